# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.23":
    title: Sizes of silos
    summary: Sets the grids, diameters and heights of silos, and the volume of one in a block.
    also: {SNiP: "3.22"}
    invokes: [silo.is_bunker]
    not_covered:
      - when: >-
          given(silo.position) and silo.position != "free_standing"
          and silo_group.present and not given(silo_group.volume)
        text: the volume of silos joined by openings
    inputs:
      layout.size:
        title: Grid of a block, or outer diameter of a single silo
        unit: m
        above: 0 m
      layout.heights:
        title: Heights of the silo walls and of the floors above and below
        items: {unit: m, above: 0 m}
      layout.for_mill: {title: The silos serve a mill or feed plant, type: boolean, default: false}
      silo_group.present: {title: Silos are joined by openings, type: boolean, default: true}
      silo_group.volume:
        title: Volume of silos joined by openings
        unit: m^3
        above: 0 m^3
        help: With none, set silo_group.present to false.
      cell.capacity: {title: Capacity of one size of cell, unit: t, above: 0 t}
    tables:
      block_grids:
        title: Grids of concrete silo blocks
        ref: clause 3.23
        keys:
          size: {match: exact, unit: m}
        rows:
          - [[3, 6, 9, 12]]
      single_diameters:
        title: Outer diameters of free-standing silos
        ref: clause 3.23
        keys:
          size: {match: exact, unit: m}
        rows:
          - [[6, 9, 12, 18, 24]]
    values:
      cell.share:
        title: Recommended share of the plant's storage
        unit: percent
        above: 0 percent
        cases:
          - when: capacity <= 200 [t]
            formula: 5 [percent]
          - when: capacity in [600 [t], 800 [t], 1400 [t], 1800 [t]]
            formula: 10 [percent]
            source:
              status: interpreted
              note: >-
                The 10 % is read as the share of each of the four sizes, so that all sum to 100 %.
          - when: capacity >= 3000 [t]
            formula: 55 [percent]
          - out_of_range: The manual recommends no share for this capacity.
    checks:
      silo.max_volume:
        title: Volume of a silo in a block
        when: position != "free_standing"
        require: A * h <= 2400 [m^3]
      silo_group.max_volume:
        title: Volume of joined silos
        when: [present, given(volume) or silo.position != "free_standing"]
        require: volume <= 2400 [m^3]
      layout.standard_size:
        title: Standard grid or diameter
        cases:
          - when: silo.position == "free_standing"
            require: size in single_diameters
          - require: size in block_grids
      layout.mill_grid:
        title: Grid of a mill's silos
        level: should
        when: for_mill
        require: size == 3 [m]
      layout.height_module:
        title: Heights in steps of 0.6 m
        require: all(multiple_of(height, 0.6 [m]) for height in heights)

  "3.24":
    title: Length of a block
    summary: A concrete block without movement joints is short and compact.
    also: {SNiP: "3.23"}
    inputs:
      block.length: {title: Length of the block between joints, unit: m, above: 0 m}
      block.width: {title: Width of the block, unit: m, above: 0 m}
      block.single_row: {title: The silos stand in one row, type: boolean, default: false}
      block.on_rock:
        title: The block stands on rock or end-bearing piles
        type: boolean
        default: false
    values:
      block.length_limit:
        title: Greatest length
        unit: m
        above: 0 m
        formula: 48 [m]
      block.proportion:
        title: Length over the lesser of width and height
        above: 0
        formula: length / min(width, silo.h)
      block.proportion_limit:
        title: Greatest such ratio
        above: 0
        cases:
          - when: single_row
            formula: 3
          - otherwise: 2
    checks:
      block.max_length:
        title: Length of the block
        require: length <= length_limit
      block.max_proportion:
        title: Proportions of the block
        when: not on_rock
        require: proportion <= proportion_limit

  "3.25":
    title: Galleries as exits
    summary: A conveyor gallery to a building with stairs may serve as an exit from the top floor.
    also: {SNiP: "3.24"}
    status: review

  "3.26":
    title: Escape from above the silos
    summary: Linked blocks may use outside steel stairs, within reach and screened where high.
    also: {SNiP: "3.25"}
    inputs:
      block.escape_distance: {title: Farthest way to a stair above the silos, unit: m, above: 0 m}
      stair_screen.present: {title: There is an outside stair, type: boolean, default: true}
      stair_screen.level:
        title: Height that the outside stair reaches
        unit: m
        above: 0 m
        help: With none, set stair_screen.present to false.
      stair_screen.height: {title: Height of its solid screen above the steps, unit: m, min: 0 m}
    checks:
      block.max_escape_distance:
        title: Escape from above the silos
        require: escape_distance <= 75 [m]
      stair_screen.min_height:
        title: Screen of a high stair
        level: should
        when: present and level > 20 [m]
        require: height >= 1.8 [m]

  "3.27":
    title: When to prestress
    summary: Precast walls, and cast walls of single silos over 12 m, are normally prestressed.
    also: {SNiP: "3.27"}
    checks:
      wall.recommended_prestress:
        title: Recommended prestress
        level: should
        when:
          - is_concrete
          - >-
            construction == "precast_concrete"
            or (silo.position == "free_standing" and silo.shape == "round" and silo.d_e > 12 [m])
        require: prestressed

  "3.28":
    title: Inner finish of silos
    summary: The inner face lets the fill flow, and is coated for flour and other sticky fills.
    also: {SNiP: "3.29"}
    status: review

  "3.29":
    title: Outer finish of silos
    summary: Silos are painted in light colours, and concrete ones with a water repellent.
    also: {SNiP: "3.30"}
    status: review

  "3.30":
    title: Condensation
    summary: Silos for flour and bran are shielded from the weather by corridors or insulation.
    also: {SNiP: "3.31"}
    status: review

  "3.31":
    title: Steel structures in fire
    summary: Silos, galleries and head houses may be of steel, protected where it matters most.
    also: {SNiP: "3.33"}
    inputs:
      steelwork.rating: {title: Fire rating of the steel member, unit: hour, min: 0 h}
      steelwork.is_primary:
        title: It supports silos, or a head house below its top two floors
        type: boolean
    checks:
      steelwork.min_rating:
        title: Fire rating of steelwork
        cases:
          - when: is_primary
            require: rating >= 0.75 [hour]
          - require: rating >= 0.25 [hour]

  "3.32":
    title: Devices that relieve pressure
    summary: Silos empty through a perforated tube or through openings into a neighbouring cell.
    also: {SNiP: "3.35"}
    status: review
    when: not given(silo.pressure_relief) or silo.pressure_relief
    inputs:
      relief_opening.spacing: {title: Clear height between the openings, unit: m, above: 0 m}
      relief_opening.area: {title: Area of the openings in that height, unit: m^2, above: 0 m^2}
      relief_opening.pipe_area: {title: Section of the outlet pipe, unit: m^2, above: 0 m^2}
    checks:
      relief_opening.max_spacing:
        title: Spacing of relief openings
        ref: clause 3.32
        require: spacing <= 0.8 * silo.s
      relief_opening.min_area:
        title: Area of relief openings
        require: area >= 4 * pipe_area

  "3.33":
    title: Cover slabs
    summary: Each silo or group may have its own tight cover slab, to limit an explosion.
    status: review

  "3.34":
    title: Filling and settlement
    summary: The design says how to fill the silos and watch them settle, as in appendix 2.
    also: {SNiP: "3.36"}
    status: review
