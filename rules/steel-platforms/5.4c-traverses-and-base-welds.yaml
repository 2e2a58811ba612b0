# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.4":
    continued: true
    inputs:
      traverse.t: {title: Thickness of a traverse, unit: mm, above: 0 mm, usual: 6..25 mm}
      traverse.h: {title: Height of a traverse, unit: mm, above: 0 mm, usual: 150..1000 mm}
      traverse.gamma_c:
        title: Service factor of a traverse
        above: 0
        max: 1.5
        usual: 0.75..1.1
        default:
          cases:
            - when: base.gamma_c <= 1
              formula: base.gamma_c
            - otherwise: 1
              source:
                status: interpreted
                note: >-
                  The guide writes one gamma_c for the whole base. Table 1 of SP 16.13330 allows up
                  to 1.2 for the plate only, so a traverse takes no more than 1.
      plate_weld.l_w:
        title: "Base plate weld: total design length"
        unit: mm
        above: 0 mm
        usual: 500..4500 mm
        help: Of the welds around a milled end.
        consistent:
          holds: l_w <= 4 * column.b + 2 * column.h
          reason: It is longer than the outline of the column's section.
    values:
      traverse.q:
        title: Load on a traverse
        ref: formula (105)
        unit: kN/cm
        above: 0 kN/cm
        usual: 3..60 kN/cm
        when: base.type == "traverse"
        formula: base.sigma_b * base.B / 2
      traverse.M_cantilever:
        title: Moment of the overhang
        ref: formula (106)
        unit: kN*cm
        min: 0 kN*cm
        usual: 50..30000 kN*cm
        formula: q * base.a ^ 2 / 2
      traverse.M_span:
        title: Moment between the welds
        ref: formula (107)
        unit: kN*cm
        usual: -30000..50000 kN*cm
        formula: q * (base.s ^ 2 / 8 - base.a ^ 2 / 2)
        source:
          status: restored
          note: Formula (107) is mostly lost in the copy, and is restored by statics.
      traverse.M:
        title: Greatest moment in a traverse
        unit: kN*cm
        above: 0 kN*cm
        usual: 300..50000 kN*cm
        formula: max(M_cantilever, M_span)
      traverse.h_ample:
        title: Upper end of the height that stiffness asks for
        ref: clause 5.4, after formula (108)
        unit: mm
        above: 0 mm
        when: base.type == "traverse"
        formula: 0.7 * base.B
      plate_weld.t_upright:
        title: "Base plate weld: thickness of the part above"
        unit: mm
        above: 0 mm
        usual: 4..30 mm
        cases:
          - when: base.type == "traverse"
            formula: traverse.t
          - otherwise: column.t_w
    checks:
      traverse.bending:
        title: Bending of a traverse
        ref: formula (108)
        unit: kN/cm^2
        when: base.type == "traverse"
        require: 6 * M / (t * h ^ 2) <= R_y * gamma_c
      traverse.thickness:
        title: Usual thickness of a traverse
        ref: clause 5.4, after formula (94)
        level: should
        utilisation: false
        when: base.type == "traverse"
        require: 8 [mm] <= t <= 16 [mm]
      traverse.height:
        title: Usual height of a traverse
        ref: clause 5.4, after formula (108)
        level: should
        when: base.type == "traverse"
        require: 0.5 * base.B <= h
        source:
          status: restored
          note: >-
            The symbol is unclear in the copy. It is read as the plate's width B, which is stricter
            than the column's width b.
    apply:
      - {group: grade_of_part, subject: traverse}
      - group: steel
        subject: traverse
        when: base.type == "traverse"
        with:
          product: '"plate"'
          t_steel: t
      - group: fillet_weld
        subject: traverse_weld
        label: Traverse weld
        when: base.type == "traverse"
        with:
          p: column.N / (4 * l_w)
          t_thin: min(traverse.t, column.t_f)
          t_thick: max(traverse.t, column.t_f)
          R_un: min(traverse.R_un, column.R_un)
      - group: side_weld
        subject: traverse_weld
        label: Traverse weld
        when: base.type == "traverse"
        with:
          l_w:
            ref: clause 6.3.4.2
            formula: traverse.h - 1 [cm]
      - group: fillet_weld
        subject: plate_weld
        label: Base plate weld
        with:
          p:
            ref: clause 5.4
            cases:
              - when: base.type == "traverse"
                formula: traverse.q
              - otherwise: 0.15 * column.N / l_w
          t_thin: min(base.t, t_upright)
          t_thick: max(base.t, t_upright)
          R_un:
            cases:
              - when: base.type == "traverse"
                formula: min(base.R_un, traverse.R_un)
              - otherwise: min(base.R_un, column.R_un)
