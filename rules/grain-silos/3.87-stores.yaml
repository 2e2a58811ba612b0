# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.87":
    title: Shape of grain stores
    summary: A grain store is a plain single-storey shed of standard sizes, clear of its heap.
    also: {SNiP: "3.37"}
    not_covered: [that a store is a single-storey rectangle of one height]
    inputs:
      store.headroom:
        title: Height from the heap to the roof's structure
        unit: m
        min: 0 m
        usual: 0..3 m
      store_frame.kind:
        title: Structure of the store
        options: [framed, vaulted, timber]
        help: Timber means local materials round an inner timber frame.
      store_frame.span: {title: Its span, unit: m, above: 0 m, usual: 3..30 m}
      store_frame.bay: {title: Its bay, unit: m, above: 0 m}
      store_frame.wall_height: {title: Its height at the walls, unit: m, above: 0 m}
    checks:
      store.min_headroom:
        title: Headroom above the grain
        require: headroom >= 0.5 [m]
      store_frame.standard_span:
        title: Span of a grain store
        cases:
          - when: kind == "vaulted"
            require: span in [18 [m], 24 [m]]
          - when: kind == "timber"
            require: span <= 6 [m] or span == 12 [m]
          - require: span in [6 [m], 12 [m]]
      store_frame.standard_bay:
        title: Bay and walls of a store
        when: kind == "framed"
        require: bay == 6 [m] and wall_height == 3.6 [m]

  "3.88":
    title: Sloping floors
    summary: Where the ground is dry, a store may have floors steep enough to empty by gravity.
    also: {SNiP: "3.38"}
    not_covered: [that the ground is dry enough for a sloping floor]
    inputs:
      sloping_floor.run:
        title: "Run of the floor per unit of fall, n in 1:n"
        above: 0
        usual: 0.7..3
    checks:
      sloping_floor.min_slope:
        title: Slope of a store's floor
        require: run <= 1.4

  "3.89":
    title: Area of grain stores
    summary: Limits the area between fire walls, and more tightly on farms.
    also: {SNiP: "3.39"}
    not_covered: [the area limits of SNiP 2.09.02-85]
    inputs:
      store.area: {title: Area between fire walls, unit: m^2, above: 0 m^2, usual: 320..6000 m^2}
      store.on_farm:
        title: The store is on a farm
        type: boolean
        default: false
        assumed:
          when: area > 1200 [m^2]
          text: The store is taken not to be on a farm, where it would be too large.
    checks:
      store.max_area:
        title: Area of the store
        cases:
          - when: on_farm
            require: area <= 1200 [m^2]
          - require: area <= 3000 [m^2]

  "3.90":
    title: Gates
    summary: A store has at least two hinged gates, and a seed store has inner gates of mesh.
    also: {SNiP: "3.40"}
    not_covered: [that the gates are hinged and where they stand]
    inputs:
      gate.count: {title: Number of gates, type: integer, min: 0, usual: 1..12}
      seed_gate.present: {title: The store has inner gates for seed, type: boolean, default: true}
      seed_gate.mesh:
        title: Mesh of a seed store's inner gates
        unit: mm
        above: 0 mm
        usual: 3..25 mm
        help: With none, as a ventilated seed store may have, set seed_gate.present to false.
    checks:
      gate.min_count:
        title: Number of gates
        require: count >= 2
      seed_gate.max_mesh:
        title: Mesh of the inner gates
        when: present
        require: mesh <= 12 [mm]

  "3.91":
    title: Windows of stores
    summary: Grain stores normally have no windows.
    also: {SNiP: "3.41"}
    status: review

  "3.92":
    title: Safety over sloping floors
    summary: Nobody can step onto the grain while a store with sloping floors is emptying.
    also: {SNiP: "3.42"}
    status: review

  "3.93":
    title: Guard columns
    summary: A lattice column stands over each outlet in a level floor, and rises above the grain.
    also: {SNiP: "3.43"}
    not_covered: [that a guard column is centred over each outlet]
    inputs:
      guard_column.projection: {title: Height of its top above the grain, unit: m, usual: 0..2 m}
      guard_column.ring_spacing: {title: Spacing of its rings, unit: mm, above: 0 mm}
    checks:
      guard_column.min_projection:
        title: Guard column above the grain
        require: projection >= 0.5 [m]
      guard_column.rings:
        title: Rings of a guard column
        require: ring_spacing == 165 [mm]

  "3.94":
    title: Materials of stores
    summary: Stores are of precast concrete, timber or local materials; seed bins may be of metal.
    also: {SNiP: "3.44"}
    status: review

  "3.95":
    title: Roofs of stores
    summary: The roof is normally of corrugated sheet, and slopes as the grain does.
    also: {SNiP: "3.45"}
    status: review
    inputs:
      store_roof.run: {title: "Run of the roof per unit of rise, n in 1:n", above: 0}
    checks:
      store_roof.slope:
        title: Slope of a store's roof
        level: should
        require: run == 2.1

  "3.96":
    title: Surfaces in stores
    summary: Walls, roofs and floors have no hollows or ledges, and do not harm the grain.
    also: {SNiP: "3.46"}
    status: review

  "3.97":
    title: Galleries in stores
    summary: Stores of fire grade III or lower may have inner galleries of treated timber.
    also: {SNiP: "3.47"}
    status: review

  "3.98":
    title: Eaves
    summary: The roof of a grain store overhangs its walls.
    also: {SNiP: "3.48"}
    inputs:
      store.eaves: {title: Overhang of the roof, unit: m, min: 0 m, usual: 0..2 m}
    checks:
      store.min_eaves:
        title: Overhang of the eaves
        require: eaves >= 0.7 [m]

  "3.99":
    title: Floors of stores
    summary: Floors are normally of asphalt concrete, and never contain tar.
    also: {SNiP: "3.49"}
    not_covered: [the ban on tar in floors]
    inputs:
      asphalt.goods: {title: What lies on the floor, options: [grain, bags]}
      asphalt.t: {title: Thickness of the asphalt, unit: mm, min: 0 mm, usual: 15..100 mm}
    checks:
      asphalt.min_thickness:
        title: Asphalt of a store's floor
        level: should
        cases:
          - when: goods == "grain"
            require: t >= 25 [mm]
          - require: t >= 50 [mm]

  "3.100":
    title: Damp course
    summary: Bearing walls of grain stores have a damp course of 1:2 cement mortar.
    inputs:
      damp_course.t: {title: Thickness of the damp course, unit: mm, min: 0 mm, usual: 10..50 mm}
      damp_course.sand: {title: "Sand in its cement mortar, n in 1:n", above: 0}
    checks:
      damp_course.min_thickness:
        title: Thickness of the damp course
        require: t >= 20 [mm]
      damp_course.mortar:
        title: Mortar of the damp course
        require: sand == 2

  "3.101":
    title: Fill lines
    summary: Bright lines on the walls mark how high the grain may lie.
    also: {SNiP: "3.50"}
    status: review

  "3.102":
    title: Stores for bagged goods
    summary: Sets the storeys, grids and heights of stores for bagged goods.
    also: {SNiP: "3.51"}
    not_covered: [that a feed plant's store of raw stock has one storey]
    inputs:
      bag_store.storeys: {title: Number of storeys, type: integer, min: 1}
      bag_store.span: {title: Span, unit: m, above: 0 m, usual: 6..24 m}
      bag_store.top_span:
        title: Span of the top storey
        unit: m
        above: 0 m
        default: {formula: span}
        assumed: The top storey is taken to have the span of the others.
      bag_store.bay: {title: Bay, unit: m, above: 0 m}
      bag_store.storey_height: {title: Height of a storey, unit: m, above: 0 m}
    checks:
      bag_store.max_storeys:
        title: Storeys of a bag store
        require: storeys <= 6
      bag_store.grid:
        title: Grid of a bag store
        cases:
          - when: storeys == 1
            require: span in [9 [m], 12 [m], 18 [m]] and bay == 6 [m]
          - require: span == 6 [m] and top_span in [6 [m], 12 [m], 18 [m]] and bay == 6 [m]
      bag_store.height:
        title: Storey height of a bag store
        cases:
          - when: storeys == 1
            require: storey_height in [6 [m], 7.2 [m]]
          - require: storey_height == 4.8 [m]

  "3.103":
    title: Charging stations
    summary: A small, walled-off station for truck batteries may stand at the end of a bag store.
    also: {SNiP: "3.52"}
    status: review
    inputs:
      charging_room.batteries: {title: Batteries on charge at once, type: integer, min: 1}
      charging_room.rating:
        title: Fire rating of its enclosure
        unit: hour
        min: 0 h
        usual: 0.25..2.5 h
      charging_room.flame_spread: {title: Its limit of flame spread, unit: cm, min: 0 cm}
    checks:
      charging_room.max_batteries:
        title: Batteries on charge
        require: batteries <= 5
      charging_room.min_rating:
        title: Fire rating of a charging room
        require: rating >= 0.75 [hour]
      charging_room.no_flame_spread:
        title: Flame spread in a charging room
        require: flame_spread == 0

  "3.104":
    title: Goods lifts in stores
    summary: A goods lift in a bag store opens through air locks that fit its loads.
    also: {SNiP: "3.53"}
    status: review

  "3.105":
    title: Smoke vents
    summary: A bag store has powered fanlights to clear smoke.
    also: {SNiP: "3.54"}
    not_covered: [the glazing and the powered opening of smoke vents]
    inputs:
      smoke_vent.area: {title: Area of one smoke vent, unit: m^2, above: 0 m^2, usual: 0.5..5 m^2}
      smoke_vent.total_area:
        title: Area of them all
        unit: m^2
        above: 0 m^2
        usual: {between: [0, 0.02 * floor_area]}
        consistent:
          holds: total_area >= area
          reason: The vents add up to less than one of them.
      smoke_vent.floor_area:
        title: Floor area of the store
        unit: m^2
        above: 0 m^2
        usual: 300..6000 m^2
    checks:
      smoke_vent.min_area:
        title: Area of one smoke vent
        level: should
        require: area >= 1.2 [m^2]
      smoke_vent.min_total_area:
        title: Area of all smoke vents
        ref: clause 3.105
        require: total_area >= 0.003 * floor_area

  "3.106":
    title: Walls of bag stores
    summary: Outer walls are normally of precast panels.
    also: {SNiP: "3.55"}
    status: review

  "3.107":
    title: Floors of bag stores
    summary: Floors that trucks drive on are precast slabs with a cast topping.
    also: {SNiP: "3.56"}
    status: review
