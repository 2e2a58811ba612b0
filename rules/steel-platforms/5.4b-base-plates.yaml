# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.4":
    continued: true
    not_covered:
      - {when: base.type == "milled", text: the base plate within the column's outline}
      - anchor bolts
      - the foundation
    inputs:
      base.type:
        title: Kind of base
        options: [traverse, milled]
        help: Two traverses carry the force to the plate, or the column's milled end stands on it.
      base.concrete: {title: Class of the foundation's concrete, options_from: concretes}
      base.k_loc:
        title: Gain of the concrete in local bearing
        ref: formula (93)
        above: 0
        max: 2.5
        usual: 1..1.8
        help: >-
          The product of the two factors of SNiP 2.03.01-84 clause 3.39. It is 1 if the foundation
          is no larger than the plate; the guide's examples take 1.2.
      base.B:
        title: Width of the plate across the traverses
        unit: mm
        above: 0 mm
        usual: 200..1500 mm
        help: It lies along the flanges of an I, or along the webs of two channels.
      base.L:
        title: Length of the plate along the traverses
        unit: mm
        above: 0 mm
        usual: 200..1800 mm
      base.t: {title: Thickness of the plate, unit: mm, above: 0 mm, usual: 12..100 mm}
    apply:
      - {group: grade_of_part, subject: base}
      - group: steel
        subject: base
        with:
          product: '"plate"'
          t_steel: t
      - {group: service_factor, subject: base}
    tables:
      three_sides:
        title: Moment factor of a plate held on three sides
        ref: table 1
        keys:
          ratio: {match: linear, title: Depth over the free edge}
        columns: {alpha: {}}
        across: [0.5,   0.6,   0.7,   0.8,   0.9,   1.0,   1.2,   1.4,   2]
        rows:
          -     [0.060, 0.074, 0.088, 0.097, 0.107, 0.112, 0.120, 0.126, 0.132]
        cells:
          - at: [0.7]
            status: restored
            note: >-
              The copy shows 0.089. SP 16.13330, in
              github.com/dmitrievii/fire-resistance-calculator, has 0.088.
          - at: [0.8]
            status: restored
            note: >-
              The copy shows 0.091. SP 16.13330, in
              github.com/dmitrievii/fire-resistance-calculator, has 0.097.
          - at: [1.4]
            status: corrected
            printed: 1.126
            note: Table 1 shows 1.126, between neighbours of 0.120 and 0.132.
      four_sides:
        title: Moment factor of a plate held on four sides
        ref: table 2
        source:
          status: restored
          note: >-
            Little but the last digits of table 2 survives in the copy. They fit the same table of
            SP 16.13330 in github.com/dmitrievii/fire-resistance-calculator, from which it is taken.
        keys:
          ratio: {match: linear, title: Longer side over shorter}
        columns: {beta: {}}
        across: [1.0,   1.1,   1.2,   1.3,   1.4,   1.5,   1.6,   1.7,   1.8,   1.9,   2.0]
        rows:
          -     [0.048, 0.055, 0.063, 0.069, 0.075, 0.081, 0.086, 0.091, 0.094, 0.098, 0.100]
    functions:
      base.trapezoid_moment:
        title: Moment of a trapezoidal cantilever, per width of its root
        ref: formula (109)
        arguments:
          root: {title: Side along the column, unit: mm}
          edge: {title: Side along the plate's edge, unit: mm}
          overhang: {unit: mm}
        unit: kN*cm/cm
        formula: sigma_b * overhang ^ 2 * (2 * edge + root) / (6 * root)
        source:
          status: restored
          note: >-
            Formula (109) is mostly lost in the copy. It is restored by statics, as the pressure on
            the trapezoid times the distance to its centroid.
    values:
      base.R_b:
        title: Design resistance of the concrete
        unit: MPa
        above: 0 MPa
        max: 100 MPa
        usual: 4..25 MPa
        formula: concretes.R_b(concrete)
      base.A_req:
        title: Required area of the plate
        ref: formula (93)
        unit: cm^2
        above: 0 cm^2
        usual: 300..25000 cm^2
        formula: column.N / (R_b * k_loc)
      base.L_req:
        title: Required length of the plate
        ref: formula (95)
        unit: mm
        above: 0 mm
        formula: A_req / B
      base.sigma_b:
        title: Pressure on the concrete
        ref: formula (96)
        unit: kN/cm^2
        above: 0 kN/cm^2
        usual: 0.2..2 kN/cm^2
        formula: column.N / (B * L)
      base.w:
        title: Size of the column along B
        unit: mm
        above: 0 mm
        usual: 100..900 mm
        cases:
          - when: column.is_built_up
            formula: column.h
          - otherwise: column.b
      base.s:
        title: Size of the column along L
        unit: mm
        above: 0 mm
        usual: 100..1400 mm
        cases:
          - when: column.is_built_up
            formula: column.b
          - otherwise: column.h
      # In the three overhangs, max only keeps a flush edge from rounding to less than nothing.
      base.a:
        title: Overhang beyond the column, along L
        unit: mm
        min: 0 mm
        usual: 30..450 mm
        valid:
          holds: L >= s
          reason: The plate is shorter than the column.
        formula: max(0, (L - s) / 2)
      base.a_B:
        title: Overhang beyond the column, along B
        unit: mm
        min: 0 mm
        usual: 30..450 mm
        when: type == "milled"
        valid:
          holds: B >= w
          reason: The plate is narrower than the column.
        formula: max(0, (B - w) / 2)
      base.c:
        title: Overhang beyond a traverse
        ref: formula (94)
        unit: mm
        min: 0 mm
        usual: 30..200 mm
        when: type == "traverse"
        valid:
          holds: B >= w + 2 * traverse.t
          reason: The plate is narrower than the column and its traverses.
        formula: max(0, (B - w) / 2 - traverse.t)
      base.panel_along:
        title: Side of the enclosed panel along the web
        unit: mm
        above: 0 mm
        usual: 80..1300 mm
        when: type == "traverse"
        formula: column.h - 2 * column.t_f
      base.panel_across:
        title: Side of the enclosed panel across the web
        unit: mm
        above: 0 mm
        usual: 40..1200 mm
        when: type == "traverse"
        cases:
          - when: column.is_built_up
            formula: column.b - 2 * column.t_w
          - otherwise: (column.b - column.t_w) / 2
      base.panel_short:
        title: Shorter side of the enclosed panel
        unit: mm
        above: 0 mm
        usual: 40..500 mm
        formula: min(panel_along, panel_across)
      base.panel_ratio:
        title: Its longer side over the shorter
        min: 1
        formula: max(panel_along, panel_across) / panel_short
      base.M_1:
        title: Moment of the cantilever beyond a traverse
        ref: formula (97)
        unit: kN*cm/cm
        min: 0 kN*cm/cm
        usual: 2..150 kN*cm/cm
        formula: sigma_b * c ^ 2 / 2
      base.M_2:
        title: Moment of the panel held on three sides
        unit: kN*cm/cm
        min: 0 kN*cm/cm
        usual: 3..300 kN*cm/cm
        when: type == "traverse"
        cases:
          - when: a / w < 0.5
            formula: sigma_b * a ^ 2 / 2
            ref: formula (101)
          - when: a / w <= 2
            formula: three_sides.alpha(a / w) * sigma_b * w ^ 2
            ref: formula (98)
            source:
              status: corrected
              printed: three_sides.alpha(w / a) * sigma_b * w ^ 2
              note: >-
                The guide enters table 1 with the free edge over the depth, which can halve the
                moment. The factor must tend to a beam's 1/8 as the depth grows, and both examples
                take the depth over the free edge.
          - otherwise: 0.133 * sigma_b * w ^ 2
            ref: formula (100); table 1
            source:
              status: corrected
              printed: sigma_b * w ^ 2 / 8
              note: For a deep panel formula (100) has 1/8, but the last cell of table 1 is 0.133.
      base.M_3:
        title: Moment of the panel held on four sides
        unit: kN*cm/cm
        above: 0 kN*cm/cm
        usual: 3..300 kN*cm/cm
        cases:
          - when: panel_ratio <= 2
            formula: four_sides.beta(panel_ratio) * sigma_b * panel_short ^ 2
            ref: formula (99)
          - otherwise: sigma_b * panel_short ^ 2 / 8
            ref: formula (100)
      base.M_max:
        title: Greatest moment in the plate
        unit: kN*cm/cm
        min: 0 kN*cm/cm
        usual: 8..350 kN*cm/cm
        cases:
          - when: type == "traverse"
            formula: max(M_1, M_2, M_3)
          - otherwise: max(trapezoid_moment(w, B, a), trapezoid_moment(s, L, a_B))
      base.t_req:
        title: Required thickness of the plate
        ref: formulas (104) and (111)
        unit: mm
        min: 0 mm
        formula: sqrt(6 * M_max / (R_y * gamma_c))
    checks:
      base.concrete_bearing:
        title: Bearing on the concrete
        ref: formula (96)
        require: sigma_b <= R_b * k_loc
      base.plate_bending:
        title: Bending of the base plate
        ref: formulas (102), (103) and (110)
        unit: kN/cm^2
        require: 6 * M_max / t ^ 2 <= R_y * gamma_c
      base.plate_thickness:
        title: Usual base plate thickness
        ref: clause 5.4, after formula (104)
        level: should
        utilisation: false
        when: type == "traverse"
        require: 20 [mm] <= t <= 40 [mm]
      base.plate_size:
        title: Base plate in steps of 50 mm
        ref: clause 5.4, after formulas (94) and (95)
        level: should
        utilisation: false
        when: type == "traverse"
        require: multiple_of(B, 50 [mm]) and multiple_of(L, 50 [mm])
      base.overhang:
        title: Usual base plate overhangs
        ref: clause 5.4, after formulas (94) and (95)
        level: should
        utilisation: false
        when: type == "traverse"
        require: 50 [mm] <= c <= 120 [mm] and a >= 50 [mm]
