# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.65":
    title: Making steel walls
    summary: Steel walls are made by industrial methods, such as coiling, with little site welding.
    status: review
    inputs:
      coil.t:
        title: Thickness of a wall that is delivered coiled
        unit: mm
        above: 0 mm
        usual: 2..20 mm
    checks:
      coil.max_thickness:
        title: Thickness of a coiled wall
        level: should
        require: t <= 14 [mm]

  "3.66":
    title: Steel for walls
    summary: The steel suits the climate and the method, and is galvanised or otherwise protected.
    status: review

  "3.67":
    title: Welds
    summary: Butt welds are of full penetration, and welds and sheets are inspected.
    status: review

  "3.68":
    title: Stiffening a steel silo
    summary: Ribs or a rounded transition relieve the junction with the hopper and the supports.
    status: review
    inputs:
      support_rib.height:
        title: Height of the rib over a support
        unit: m
        above: 0 m
        usual: {between: [0, 0.8 * silo.d]}
    checks:
      support_rib.min_height:
        title: Height of a support rib
        ref: clause 3.68
        level: should
        require: height >= 0.15 * silo.d

  "3.69":
    title: Silo floors
    summary: The floor is a hopper or a slab with fillets, on columns, pilasters or the ground.
    status: review
    inputs:
      floor_beam.silo_d:
        title: Diameter of a silo whose floor beams bear on the walls below
        unit: m
        above: 0 m
        usual: 3..24 m
        consistent:
          holds: silo_d >= silo.d
          reason: The silo that is described is wider.
    checks:
      floor_beam.max_silo:
        title: Floor beams borne by walls
        require: silo_d <= 6 [m]

  "3.70":
    title: Floors of steel silos
    summary: The floor of a steel silo on columns follows 3.68.
    status: review

  "3.71":
    title: Outlets
    summary: An outlet is normally central, and several are placed symmetrically.
    status: review

  "3.72":
    title: Layout of columns
    summary: Columns stand on a grid or a ring, clear of any railway's loading gauge.
    status: review

  "3.73":
    title: Columns below the silos
    summary: The columns are normally precast, of class B22.5 or better, and set in sockets.
    not_covered: [that the columns are precast and set in sockets]
    inputs:
      precast_column.class: {title: Class of a precast column's concrete, options_from: concretes}
    checks:
      precast_column.min_class:
        title: Concrete of a precast column
        utilisation: false
        require: concretes.strength(class) >= 22.5 [MPa]

  "3.74":
    title: Bars of columns
    summary: A-III is recommended for the main bars of columns.
    inputs:
      column_bars.class: {title: Class of a column's main bars, options_from: reinforcing_steels}
    checks:
      column_bars.recommended_class:
        title: Class of a column's bars
        level: should
        require: class == "A-III"

  "3.75":
    title: Roofs of silos
    summary: A shell roofs a silo over 12 m across, and a single round one with no room on top.
    not_covered: [the cladding of a room above the silos]
    inputs:
      silo_roof.is_shell: {title: The roof is a shell, type: boolean}
      silo_roof.has_room: {title: A room stands on the silo, type: boolean, default: false}
    checks:
      silo_roof.shell:
        title: Shell roof
        when:
          - silo.shape == "round"
          - silo.d_e > 12 [m] or (silo.position == "free_standing" and not has_room)
        require: is_shell

  "3.76":
    title: Floors above the silos
    summary: The top floor is best of precast slabs, or of ribbed plate on a steel silo.
    not_covered: [what the top floor bears on]
    inputs:
      top_floor.kind:
        title: Floor above the silos
        options: [precast_slabs, cast_slab, ribbed_plate, other]
        help: Ribbed plate is chequer plate with ribs, on steel beams.
      top_floor.unheated_room: {title: An unheated room stands on it, type: boolean}
      top_floor.slab_width: {title: Width of its precast slabs, unit: m, above: 0 m}
      top_floor.slab_length: {title: Their length, unit: m, above: 0 m}
    checks:
      top_floor.recommended_kind:
        title: Kind of top floor
        level: should
        cases:
          - when: not wall.is_concrete and unheated_room
            require: kind == "ribbed_plate"
          - require: kind == "precast_slabs"
        remark:
          when: kind == "cast_slab"
          text: A slab cast on the deck of the sliding form is allowed in particular cases.
      top_floor.recommended_slabs:
        title: Slabs of the top floor
        level: should
        when:
          - kind == "precast_slabs"
          - >-
            (silo.shape == "square" and silo.l <= 3 [m])
            or (silo.shape == "round" and 5.5 [m] <= silo.d <= 6 [m])
        require: slab_width == 3 [m] and slab_length == 6 [m]

  "3.77":
    title: Foundations of silos
    summary: Silos normally stand on a flat slab of B20 or better, or on footings on firm ground.
    not_covered: [the choice between a slab and footings]
    inputs:
      slab.class: {title: Class of the foundation slab's concrete, options_from: concretes}
    checks:
      slab.min_class:
        title: Concrete of the slab
        level: should
        utilisation: false
        require: concretes.strength(class) >= 20 [MPa]

  "3.78":
    title: Depth of foundations
    summary: A solid slab lies at least half the frost depth below the lowest floor.
    also: {SNiP: "5.36"}
    not_covered: [the depth that SNiP 2.02.01-83 asks for]
    inputs:
      foundation.depth:
        title: Depth of the slab's base below the floor
        unit: m
        min: 0 m
        usual: 0.4..4 m
      soil.frost_depth: {title: Design frost depth, unit: m, min: 0 m, usual: 0; 0.4..3 m}
    checks:
      foundation.min_depth:
        title: Depth of the slab
        require: depth >= soil.frost_depth / 2

  "3.79":
    title: Foundations of frames
    summary: Framed mills normally have a footing under each column.
    status: review

  "3.80":
    title: Piles
    summary: Piles are for ground that settles too much, is unstable or collapses when wet.
    status: review

  "3.81":
    title: Blinding
    summary: Cast foundations lie on lean concrete, and precast ones on compacted sand.
    not_covered: [the rammed stone under a bed on clay]
    inputs:
      blinding.t: {title: Thickness of the blinding, unit: mm, min: 0 mm, usual: 0; 50..300 mm}
      blinding.class: {title: Class of its concrete, options_from: concretes}
      blinding.is_sand:
        title: It is sand, under a precast foundation
        type: boolean
        default: false
    checks:
      blinding.min_thickness:
        title: Thickness of the blinding
        when: not is_sand
        require: t >= 100 [mm]
      blinding.min_class:
        title: Concrete of the blinding
        when: not is_sand
        utilisation: false
        require: concretes.strength(class) >= 5 [MPa]
      blinding.usual_sand:
        title: Thickness of a sand bed
        level: should
        when: is_sand
        require: t >= 100 [mm]

  "3.82":
    title: Relief in the process design
    summary: The process design provides for the pressure relief of 3.32.
    status: review

  "3.83":
    title: Discharge devices
    summary: Outlets keep the fill flowing, and prevent or break its arches.
    status: review

  "3.84":
    title: Plant and settlement
    summary: Plant tolerates the settlements and tilts of 5.60, and can be realigned.
    status: review

  "3.85":
    title: Brief for silos
    summary: The process brief states the fill's properties and how often the silos are cycled.
    status: review

  "3.86":
    title: Brief for buildings
    summary: The process brief states the plant's static and dynamic loads and its fixings.
    status: review
