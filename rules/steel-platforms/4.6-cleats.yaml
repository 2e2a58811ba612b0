# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.6":
    title: Joint of a beam and the girder
    summary: >-
      A flush beam hangs on two cleats, welded to its web and bolted to a stiffener of the girder.
      All carry the reaction with a fifth added. A beam on top needs no calculation.
    when: girder.connection == "flush"
    not_covered:
      - {when: girder.connection == "flush", text: spacing and edge distances of bolts}
    inputs:
      cleat.h:
        title: Depth of a cleat
        unit: mm
        above: 0 mm
        usual: 70..600 mm
        consistent:
          - holds: not beam.coped or h <= beam.h_coped
            reason: The cleat is deeper than the web left at the cope.
          - holds: h <= beam.h_w
            reason: The cleat does not fit between the beam's flanges.
      cleat.t: {title: Thickness of each cleat, unit: mm, above: 0 mm, usual: 4..25 mm}
      cleat.e:
        title: Lever arm of the reaction
        unit: mm
        above: 0 mm
        usual: 40..350 mm
        help: From the line of bolts to the weld; b + c in formula (53).
      bolt.class: {title: Strength class of the bolts, options_from: bolt_classes}
      bolt.d: {title: Diameter of a bolt, unit: mm, above: 0 mm, usual: 10..48 mm}
      bolt.n:
        title: Number of bolts
        type: integer
        min: 1
        usual: 2..12
        consistent:
          holds: 2 * n * d <= cleat.h
          reason: So many bolts do not fit in one line down the cleat.
      bolt.R_bp:
        title: Bearing resistance of the joined parts
        unit: MPa
        above: 0 MPa
        usual: 300..750 MPa
        help: From SNiP II-23-81* table 59*. The guide takes 365 MPa for C235.
      bolt.gamma_b:
        title: Service factor of the joint
        above: 0
        max: 1
        usual: 0.75..1
        default: 0.9
      bolt.gamma_c:
        title: Service factor of the bolts
        above: 0
        max: 1.5
        usual: 0.75..1
        default: 1
    values:
      cleat.P:
        title: Design force of the joint
        ref: clause 4.6
        unit: kN
        above: 0 kN
        usual: 15..700 kN
        when: girder.connection == "flush"
        formula: 1.2 * beam.V
        consistent:
          holds: P >= beam.V
          reason: It is less than the beam's reaction.
      cleat.M:
        title: Moment in the cleats
        ref: formulas (53) and (58)
        unit: kN*cm
        above: 0 kN*cm
        usual: 100..15000 kN*cm
        formula: P * e
      cleat.W:
        title: Section modulus of both cleats
        ref: formula (54)
        unit: cm^3
        above: 0 cm^3
        usual: 8..3000 cm^3
        formula: 2 * t * h ^ 2 / 6
      cleat.A:
        title: Area of both cleats
        ref: formula (55)
        unit: cm^2
        above: 0 cm^2
        usual: 6..300 cm^2
        formula: 2 * t * h
      cleat.sigma:
        title: Normal stress
        ref: formula (51)
        unit: kN/cm^2
        above: 0 kN/cm^2
        usual: 3..35 kN/cm^2
        formula: M / W
      cleat.tau:
        title: Shear stress
        ref: formula (52)
        unit: kN/cm^2
        above: 0 kN/cm^2
        usual: 0.7..20 kN/cm^2
        formula: P / A
      cleat.sigma_red:
        title: Reduced stress
        ref: formula (50)
        unit: kN/cm^2
        above: 0 kN/cm^2
        formula: sqrt(sigma ^ 2 + 3 * tau ^ 2)
      cleat_weld.l_w:
        title: "Cleat weld: design length of one weld"
        ref: clause 6.2.6
        unit: mm
        above: 0 mm
        usual: 60..600 mm
        valid:
          holds: not (given(beam.section) or given(beam.h)) or cleat.h - 1 [cm] <= beam.h
          reason: The weld is longer than the beam is deep.
        formula: cleat.h - 1 [cm]
      bolt.R_bs:
        title: Shear resistance of the bolts
        unit: MPa
        above: 0 MPa
        usual: 140..450 MPa
        formula: bolt_classes.R_bs(class)
      bolt.N_bs:
        title: Capacity of a bolt in double shear
        ref: formula (63)
        unit: kN
        above: 0 kN
        usual: 20..800 kN
        formula: R_bs * gamma_b * (pi * d ^ 2 / 4) * 2
      bolt.N_bp:
        title: Capacity of a bolt in bearing
        ref: formula (64)
        unit: kN
        above: 0 kN
        usual: 15..500 kN
        formula: R_bp * gamma_b * d * min(2 * cleat.t, stiffener.t_s)
      bolt.n_req:
        title: Bolts needed
        ref: formula (65)
        above: 0
        formula: cleat.P / (min(N_bs, N_bp) * gamma_c)
        source:
          status: corrected
          printed: beam.V / (min(N_bs, N_bp) * gamma_c)
          note: >-
            Formula (65) seems to take the bare reaction. The text of clause 4.6 and the example in
            clause 6.2.6 add a fifth to it.
    checks:
      cleat.reduced_stress:
        title: Reduced stress in the cleats
        ref: formula (50)
        require: sigma_red <= 1.15 * R_y * gamma_c
        source:
          status: corrected
          printed: sigma_red <= 1.15 * R_y
          note: Formula (50) omits the service factor, which clause 6.2.6 applies.
      cleat.bending:
        title: Bending of the cleats
        ref: formula (51)
        require: sigma <= R_y * gamma_c
      cleat.shear:
        title: Shear of the cleats
        ref: formula (52)
        require: tau <= R_s * gamma_c
        source:
          status: corrected
          printed: tau <= R_y * gamma_c
          note: Formula (52) seems to limit the shear stress by R_y. Every other one takes R_s.
      cleat.thickness:
        title: Usual thickness of the cleats
        ref: clause 4.6, before formula (50)
        level: should
        require: beam.t_w <= min(t, stiffener.t_s)
      bolt.count:
        title: Number of bolts
        ref: formula (65)
        require: n_req <= n
    apply:
      - {group: grade, subject: cleat}
      - group: steel
        subject: cleat
        when: girder.connection == "flush"
        with:
          product: '"plate"'
          t_steel: t
      - {group: service_factor, subject: cleat}
      - group: fillet_weld
        subject: cleat_weld
        label: Cleat weld
        with:
          p:
            ref: formulas (56) to (62)
            formula: sqrt((cleat.P / l_w) ^ 2 + (6 * cleat.M / l_w ^ 2) ^ 2) / 2
          t_thin: min(cleat.t, beam.t_w)
          t_thick: max(cleat.t, beam.t_w)
          R_un: min(cleat.R_un, beam.R_un)
