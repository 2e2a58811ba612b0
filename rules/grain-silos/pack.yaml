# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: grain-silos
version: 1.3.0
title: Grain silos, stores and processing buildings
summary: >-
  Pressures of grain and other bulk fills; the forces, strength, cracking and fatigue of concrete
  silo walls; the strength and buckling of steel shells; hoppers, columns and foundations; and the
  siting, fire, layout and detailing limits of elevators, mills and stores.
document:
  designation: Manual to SNiP 2.10.05-85
  title: Design manual for enterprises, buildings and structures that store and process grain
  language: ru
  publisher: TsNIIpromzernoproekt, Moscow
  year: 1989
notice: Read from a damaged copy. No licensed engineer has reviewed this pack.
catalogs: [concretes, reinforcement]
numberings:
  SNiP: {title: "SNiP 2.10.05-85, which the manual explains", aliases: [СНиП]}
subjects:
  silo: {title: One silo}
  fill: {title: The stored material and the depth of the section}
  wall: {title: The silo's wall, part_of: silo}
  concrete: {title: The wall's concrete, part_of: wall}
  rebar: {title: The wall's reinforcing bars, part_of: wall}
  tendon: {title: The wall's prestressing strands, part_of: wall}
  star: {title: The interstice between four round silos, part_of: wall}
  shell: {title: The sheet of a steel wall, part_of: wall}
  section: {title: The strip of wall that is checked}
  pressure: {title: Pressures of the fill}
  climate: {title: The climate}
  air: {title: Air blown into the fill}
  tube: {title: A discharge tube}
  cable: {title: A thermometer cable}
  polygon: {title: A polygonal silo}
  rectangle: {title: A rectangular silo}
  eccentric: {title: Off-centre filling}
  bunker: {title: The wall loaded as a bunker's}
  star_both: {title: The wall with silo and interstice full}
  star_alone: {title: The wall with only the interstice full}
  joint: {title: A staggered joint of a precast ring, part_of: wall}
  bolt: {title: The corner bolts of precast blocks, part_of: wall.assembly}
  edge: {title: The joint of wall and floor}
  pier: {title: The wall beside a doorway}
  steel: {title: Structural steel}
  roof: {title: The silo's roof loads}
  wind: {title: Wind on the silo}
  posts: {title: Posts inside a steel wall}
  shear: {title: Shear in a steel wall}
  hopper: {title: The hopper}
  column: {title: A column below the silos}
  column_length: {title: The effective length of a column}
  foundation: {title: The foundation}
  footing: {title: A separate footing}
  soil: {title: The soil}

  # The site and its buildings. Each of the rest is checked only if the input set describes it.
  site: {title: The site}
  structure: {title: The class and fire grade of a structure}
  furnace: {title: The furnace room of a dryer}
  infill: {title: Plant between grain stores}
  product_store: {title: A mill's product store}
  building: {title: A production or work building}
  frame: {title: A building's frame}
  round_building: {title: A round work building}
  built_in_silo: {title: A silo built into a frame}
  adjoining_silo: {title: A silo next to a production room}
  room: {title: One room}
  long_room: {title: A long room with explosion vents}
  premises: {title: The use of a room}
  lighting: {title: The lighting of a room}
  light: {title: A room's opening lights}
  vent_panel: {title: A blow-out panel}
  pit: {title: Open pits in a room}
  floor: {title: The live load of a floor}
  finish: {title: A floor finish}
  sheeted_floor: {title: A floor on profiled sheet}
  flange: {title: The flange of a holed slab}
  open_hole: {title: Holes left open in floors}
  slab_hole: {title: Holes in the analysis of a slab}
  partition: {title: A partition in a gallery}
  railing: {title: A platform's railing}
  roof_railing: {title: A roof's railing}
  steelwork: {title: A steel member in fire}
  cabin: {title: A warming cabin}

  # Stairs, lifts and escape
  stair: {title: A stairwell}
  flight: {title: A flight of the main stair}
  outside_stair: {title: An open steel escape stair}
  stair_screen: {title: The screen of a high outside stair}
  platform_stair: {title: A stair to a platform or pit}
  ladder: {title: An inspection ladder}
  single_exit: {title: The only escape stair}
  escape: {title: The way out of an explosive room}
  overpressure: {title: Air pressure against smoke}
  lift: {title: The passenger lift}
  shared_lift: {title: A neighbouring building's lift}

  # Layout and details of silos
  block: {title: A block of silos}
  layout: {title: The nominal sizes of the silos}
  cell: {title: One size of cell in the plant's mix}
  silo_group: {title: Silos joined by openings}
  relief_opening: {title: Openings that relieve pressure, part_of: silo.pressure_relief}
  silo_roof: {title: The form of a silo's roof}
  top_floor: {title: The floor above the silos}
  hoop_steel: {title: The choice of hoop steel}
  element: {title: The form of precast elements}
  course: {title: A course of precast elements}
  vertical_joint: {title: A joint between precast silos}
  bed_joint: {title: A mortar bed}
  rib: {title: A rib of a precast wall, part_of: wall.profile}
  rebate: {title: A rebated joint}
  deviation: {title: A measured deviation of a precast wall}
  cement: {title: The cement of a cast wall}
  ring: {title: One ring of hoop bars}
  passage: {title: A working gap between bars}
  junction: {title: A junction of cast silos}
  bar_ladder: {title: The welded ladders that hold the hoops}
  vertical_bars: {title: The steel and rows of the vertical bars}
  starter: {title: Starter bars}
  foot_bars: {title: Vertical bars at the foot of a wall}
  vertical_lap: {title: A lap of vertical bars}
  opening: {title: An opening in a silo wall}
  trimming: {title: The bars round such an opening}
  lower_wall: {title: A wall below the silo floor}
  doorway: {title: A doorway in such a wall}
  chase: {title: A chase for a floor}
  slipformed_beam: {title: A slipformed beam}
  slipformed_column: {title: A slipformed column}
  precast_column: {title: A precast column}
  column_bars: {title: The main bars of a column}
  floor_beam: {title: Floor beams that bear on walls}
  coil: {title: A coiled steel wall}
  support_rib: {title: A rib over a steel silo's support}
  slab: {title: The concrete of the foundation slab}
  blinding: {title: The bed under a foundation}
  survey: {title: The soil survey}
  field_tests: {title: Its soundings and field tests}
  special_soil: {title: Collapsible or other special soil}
  first_filling: {title: The first filling}
  levelling: {title: The watch on settlement}

  # Stores, galleries and intakes
  store: {title: A flat grain store}
  store_frame: {title: A grain store's structure}
  store_floor: {title: A grain store's level floor}
  sloping_floor: {title: A grain store's sloping floor}
  store_roof: {title: A grain store's roof}
  gate: {title: A grain store's gates}
  seed_gate: {title: A seed store's inner gates}
  guard_column: {title: A guard column over an outlet}
  asphalt: {title: The asphalt of a store's floor}
  damp_course: {title: A damp course}
  bag_store: {title: A store for bagged goods}
  charging_room: {title: A battery charging room}
  smoke_vent: {title: A bag store's smoke vents}
  intake: {title: An intake for road or rail}
  gallery: {title: A conveyor gallery}
  gallery_stair: {title: A gallery's stair}
  tunnel: {title: A conveyor tunnel}
  tunnel_exit: {title: The exits of a tunnel, part_of: tunnel}
  exits: {title: The number of exits of a gallery or tunnel}
