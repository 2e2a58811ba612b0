# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.35":
    title: Concrete of precast walls
    summary: Precast walls are of class B22.5 or better.
    checks:
      concrete.min_class:
        title: Class of the wall's concrete
        when: wall.is_concrete
        utilisation: false
        cases:
          - when: wall.construction == "monolithic_concrete"
            clause: "3.47"
            require: concretes.strength(class) >= 15 [MPa]
          - require: concretes.strength(class) >= 22.5 [MPa]

  "3.36":
    title: Steel of precast walls
    summary: Names the bars, wires and strands for the hoops of precast and prestressed walls.
    not_covered: [hoop steel in aggressive surroundings]
    inputs:
      hoop_steel.class:
        title: Class of the hoop steel
        options_from: reinforcing_steels
        consistent:
          holds: wall.prestressed or class == rebar.class
          reason: The wall is calculated with another class of hoops, rebar.class.
      hoop_steel.d: {title: Diameter of the wire, unit: mm, above: 0 mm}
      hoop_steel.is_nominal:
        title: The hoops are nominal, or at the top of a cast wall
        type: boolean
        default: false
    checks:
      hoop_steel.allowed_class:
        title: Class of the hoop steel
        when: wall.is_concrete
        cases:
          - when: wall.prestressed
            require: reinforcing_steels.prestressing(class)
          - when: wall.construction == "monolithic_concrete"
            clause: "3.50"
            require: class in ["A-II", "A-III"] or (class == "A-I" and is_nominal)
          - require: class in ["A-II", "A-III", "Bp-I"] or (class == "A-I" and is_nominal)
      hoop_steel.wire_diameter:
        title: Diameter of ordinary wire
        when: class == "Bp-I"
        require: 3 [mm] <= d <= 5 [mm]

  "3.37":
    title: Where elements are made
    summary: Precast elements come from a factory unless casting on site is justified.
    status: review

  "3.38":
    title: Layout of prestressing steel
    summary: Two symmetrical rows are preferred; one row in the core, or outside, is allowed.
    status: review

  "3.39":
    title: Precast elements
    summary: Silos of 3 m are built of closed rings or boxes, and larger ones of segments.
    not_covered: [joining segments into rings before they are lifted]
    inputs:
      element.closed: {title: The elements are made as closed rings or boxes, type: boolean}
      course.height:
        title: Height of an element with its bed joint
        unit: mm
        above: 0 mm
        usual: 600..3600 mm
        consistent:
          holds: abs(height - wall.element_height) <= 30 [mm]
          reason: It differs from wall.element_height by more than a bed joint.
    checks:
      element.form:
        title: Form of precast elements
        when: wall.construction == "precast_concrete"
        cases:
          - when: silo.s <= 3 [m]
            require: closed
          - require: not closed
      course.height_module:
        title: Courses in steps of 600 mm
        require: multiple_of(height, 600 [mm])

  "3.40":
    title: Joints between precast silos
    summary: Vertical joints are wide enough to take up the tolerances of appendix 3.
    not_covered: [the allowance for the tolerances of appendix 3]
    inputs:
      vertical_joint.width:
        title: Width of the joint between silos
        unit: mm
        min: 0 mm
        usual: 15..100 mm
    checks:
      vertical_joint.usual_width:
        title: Joint between round silos
        level: should
        when: silo.shape == "round"
        cases:
          - when: silo.d_e <= 3 [m]
            require: width >= 30 [mm]
          - require: width >= 40 [mm]
            remark:
              when: silo.d_e < 6 [m]
              text: No joint is given for silos between 3 and 6 m; the wider one is asked for.
      vertical_joint.min_corner_width:
        title: Corner joint of square silos
        when: silo.shape == "square"
        require: width >= 30 [mm]

  "3.41":
    title: Weatherproof joints
    summary: The joints of precast walls keep out rain, by their shape or by a coating.
    also: {SNiP: "3.26"}
    status: review

  "3.42":
    title: Thickness of precast walls
    summary: Sets the least thickness of a precast wall, and recommends one for a round wall.
    also: {SNiP: "3.32"}
    inputs:
      wall.profile:
        title: Outer face of the wall
        options: [smooth, ribbed]
        default: smooth
        assumed:
          when: construction == "precast_concrete"
          text: The wall is taken as smooth, so no ribs or panels are checked.
      wall.encloses_stair:
        title: The wall encloses a stairwell
        type: boolean
        default: false
        assumed:
          when: t < 100 [mm] or profile == "ribbed"
          text: The wall is taken not to enclose a stairwell, which needs 100 mm.
      rib.width:
        title: Width of a precast wall's ribs
        unit: mm
        above: 0 mm
        usual: 40..300 mm
        consistent:
          holds: wall.profile == "ribbed"
          reason: Ribs are given, but wall.profile is smooth.
      rib.panel_t:
        title: Thickness of the panel between the ribs
        unit: mm
        above: 0 mm
        usual: 25..150 mm
        consistent:
          holds: panel_t <= wall.t
          reason: The panel is thicker than the equivalent thickness of the whole wall.
      rebate.present: {title: The wall has rebated joints, type: boolean, default: true}
      rebate.t:
        title: Thickness of the wall at a rebated joint
        unit: mm
        above: 0 mm
        usual: 100..350 mm
        help: With none, set rebate.present to false.
    values:
      wall.t_min:
        title: Least thickness
        unit: mm
        above: 0 mm
        usual: 40..150 mm
        when: &has_least_thickness slipformed or construction == "precast_concrete"
        cases:
          - when: slipformed
            clause: "3.51"
            formula: 150 [mm]
          - when: encloses_stair
            formula: 100 [mm]
          - when: profile == "ribbed"
            formula: 40 [mm]
          - otherwise: 80 [mm]
      wall.t_recommended:
        title: Recommended thickness
        unit: mm
        above: 0 mm
        usual: 70..270 mm
        when: is_concrete and silo.shape == "round" and profile == "smooth"
        cases:
          - when: construction == "monolithic_concrete"
            clause: "3.51"
            formula: 12 [cm] + 1 [cm/m] * silo.d_e / 2
          - otherwise: 6 [cm] + 1 [cm/m] * silo.d_e / 2
        source:
          status: restored
          note: The term d_e / 2 is blurred in the copy for cast walls, and legible for precast.
    checks:
      wall.min_thickness:
        title: Least wall thickness
        when: *has_least_thickness
        cite:
          - {when: construction != "precast_concrete", clause: "3.51"}
        require: t >= t_min
        remark:
          when: profile == "ribbed"
          text: wall.t is the equivalent thickness. The panel has its own check, rib.min_panel.
      wall.recommended_thickness:
        title: Recommended wall thickness
        level: should
        when: is_concrete and silo.shape == "round" and profile == "smooth"
        cite:
          - {when: construction == "monolithic_concrete", clause: "3.51"}
        require: t >= t_recommended
      rib.min_width:
        title: Width of a wall's ribs
        when: &has_ribs >-
          given(width) or given(panel_t)
          or (wall.construction == "precast_concrete" and wall.profile == "ribbed")
        require: width >= 60 [mm]
      rib.min_panel:
        title: Panel between a wall's ribs
        when: *has_ribs
        require: panel_t >= wall.t_min
      rebate.min_thickness:
        title: Wall at a rebated joint
        when: [present, given(t) or wall.construction == "precast_concrete"]
        require: t >= 160 [mm]
        source:
          status: restored
          note: The copy shows "160 m", having lost a letter of the unit.

  "3.43":
    title: Bed joints
    summary: Courses are tied together by mortar, bars, welded plates or bolts.
    status: review
    inputs:
      bed_joint.t: {title: Thickness of the mortar bed, unit: mm, above: 0 mm}
    checks:
      bed_joint.thickness:
        title: Thickness of a bed joint
        require: 20 [mm] <= t <= 30 [mm]

  "3.44":
    title: Staggering the joints
    summary: The vertical joints of round precast walls are best staggered; see 5.18.
    status: review
    inputs:
      joint.z:
        title: Bed joint's depth from the top of the wall
        unit: m
        min: 0 m
        help: >-
          Leave it out, with fill.z, to check every bed joint. For a belt, list the depths of its
          bed joints, which are multiples of wall.element_height.
        default:
          formula: max(0, fill.z - fill.z_heap)
        worst_of:
          among: spaced(wall.element_height, silo.h, wall.element_height)
          when: present and not (given(fill.z) or wall.is_one_section)

  "3.45":
    title: Square silos of blocks
    summary: Square precast silos are normally built of box units, and merged where possible.
    also: {SNiP: "3.28"}
    status: review

  "3.46":
    title: Vertical joints
    summary: Vertical joints are bolted, welded or prestressed.
    status: review
