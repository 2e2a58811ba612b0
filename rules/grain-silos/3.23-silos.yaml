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
      - when: given(layout.size) and not given(layout.for_mill)
        text: the 3 m grid of a mill's silos, unless layout.for_mill is set
      - when: given(layout.size)
        text: the arrangement of the silos in rows
    inputs:
      layout.size:
        title: Grid of a block, or outer diameter of a single silo
        unit: m
        above: 0 m
        usual: 3..36 m
        consistent:
          holds: silo.shape != "round" or abs(silo.d_e - size) <= 0.1 * size
          reason: It is not the outer diameter of the silo that is described.
      layout.heights:
        title: Heights of the silo walls and of the floors above and below
        items: {unit: m, above: 0 m}
        usual: 2.4..48 m
      layout.for_mill: {title: The silos serve a mill or feed plant, type: boolean, default: false}
      silo_group.present: {title: Silos are joined by openings, type: boolean, default: true}
      silo_group.volume:
        title: Volume of silos joined by openings
        unit: m^3
        above: 0 m^3
        usual: 250..6000 m^3
        help: With none, set silo_group.present to false.
        consistent:
          holds: volume >= silo.A * silo.h
          reason: The joined silos hold less than one of them.
      cell.capacity: {title: Capacity of one size of cell, unit: t, above: 0 t, usual: 30..20000 t}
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
        remark:
          when: A * h > 2400 [m^3] and shape == "round" and 11 [m] < d <= 12 [m]
          text: A silo of 12 m may be larger, if that is justified.
      silo_group.max_volume:
        title: Volume of joined silos
        when: [present, given(volume) or silo.position != "free_standing"]
        require: volume <= 2400 [m^3]
      layout.standard_size:
        title: Standard grid or diameter
        cases:
          - when: silo.position != "free_standing" and block.is_concrete
            require: size in block_grids
          - when: silo.position == "free_standing" and silo.shape == "round"
            require: size in single_diameters
          - not_applicable: Sizes are set for concrete blocks and for round single silos only.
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
    summary: A concrete block is compact, and up to 48 m long has no movement joints.
    also: {SNiP: "3.23"}
    inputs:
      block.length: {title: Length of the block between joints, unit: m, above: 0 m, usual: 9..80 m}
      block.total_length:
        title: Its length across any movement joints
        unit: m
        above: 0 m
        usual: 9..200 m
        default: {formula: length}
        assumed:
          when: length < length_limit
          text: The block is taken to have no movement joints.
        consistent:
          holds: total_length >= length
          reason: The whole block is shorter than its part between joints.
      block.width:
        title: Width of the block
        unit: m
        above: 0 m
        usual: 3..48 m
        consistent:
          holds: width <= total_length
          reason: The block is wider than it is long.
      block.single_row:
        title: The silos stand in one row
        type: boolean
        default: false
        consistent:
          holds: not single_row or width < 2 * silo.s
          reason: The block is wide enough for two rows of silos.
      block.on_rock:
        title: The block stands on rock or end-bearing piles
        type: boolean
        default: false
        consistent:
          holds: not on_rock or survey.foundation != "friction_piles"
          reason: The survey is for friction piles.
    values:
      block.is_concrete:
        title: The block is of concrete, unless its wall is said to be of steel
        formula: not given(wall.construction) or wall.is_concrete
      block.length_limit:
        title: Greatest length
        unit: m
        above: 0 m
        usual: 48..72 m
        formula: 48 [m]
      block.proportion:
        title: Length over the lesser of width and height
        above: 0
        formula: length / min(width, silo.h)
      block.proportion_limit:
        title: Greatest such ratio
        above: 0
        usual: 2..4
        cases:
          - when: single_row
            formula: 3
          - otherwise: 2
    checks:
      block.no_joints:
        title: No joints in a short block
        when: is_concrete and total_length <= length_limit
        require: length == total_length
      block.max_length:
        title: Length of the block
        when: is_concrete
        require: length <= length_limit
        remark:
          when: length > length_limit
          text: A longer block is allowed if it is justified; see 5.19.
      block.max_proportion:
        title: Proportions of the block
        when: not on_rock
        require: proportion <= proportion_limit
        remark:
          when: proportion > proportion_limit
          text: A greater ratio is allowed if it is justified; see 5.19.

  "3.25":
    title: Galleries as exits
    summary: A conveyor gallery to a building with stairs may serve as an exit from the top floor.
    also: {SNiP: "3.24"}
    status: review

  "3.26":
    title: Escape from above the silos
    summary: Linked blocks may use outside steel stairs, within reach and screened where high.
    also: {SNiP: "3.25"}
    not_covered: [that outside stairs are provided and reach the roof]
    inputs:
      block.escape_distance:
        title: Farthest way to a stair above the silos
        unit: m
        above: 0 m
        usual: 10..120 m
      stair_screen.present: {title: There is an outside stair, type: boolean, default: true}
      stair_screen.level:
        title: Height that the outside stair reaches
        unit: m
        above: 0 m
        usual: 10..80 m
        help: With none, set stair_screen.present to false.
      stair_screen.height:
        title: Height of its solid screen above the steps
        unit: m
        min: 0 m
        usual: 0; 0.9..3 m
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
      steelwork.rating:
        title: Fire rating of the steel member
        unit: hour
        min: 0 h
        usual: 0.1..2 h
      steelwork.flame_spread: {title: Its limit of flame spread, unit: cm, min: 0 cm}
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
      steelwork.no_flame_spread:
        title: Flame spread over steelwork
        require: flame_spread == 0

  "3.32":
    title: Devices that relieve pressure
    summary: Silos empty through a perforated tube or through openings into a neighbouring cell.
    also: {SNiP: "3.35"}
    status: review
    when: not given(silo.pressure_relief) or silo.pressure_relief
    inputs:
      relief_opening.spacing:
        title: Clear height between the openings
        unit: m
        above: 0 m
        usual: 1..10 m
      relief_opening.area:
        title: Area of the openings in that height
        unit: m^2
        above: 0 m^2
        usual: 0.1..2.5 m^2
      relief_opening.pipe_area:
        title: Section of the outlet pipe
        unit: m^2
        above: 0 m^2
        usual: 0.03..0.3 m^2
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
