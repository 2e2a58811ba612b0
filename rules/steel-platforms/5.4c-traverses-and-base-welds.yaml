# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.4":
    continued: true
    inputs:
      traverse.t: {title: Thickness of a traverse, unit: mm, above: 0 mm}
      traverse.h: {title: Height of a traverse, unit: mm, above: 0 mm}
      plate_weld.l_w:
        title: "Base plate weld: total design length"
        unit: mm
        above: 0 mm
        help: Of the welds around a milled end.
    values:
      traverse.q:
        title: Load on a traverse
        ref: formula (105)
        unit: kN/cm
        above: 0 kN/cm
        when: base.type == "traverse"
        formula: base.sigma_b * base.B / 2
      traverse.M_cantilever:
        title: Moment of the overhang
        ref: formula (106)
        unit: kN*cm
        min: 0 kN*cm
        formula: q * base.a ^ 2 / 2
      traverse.M_span:
        title: Moment between the welds
        ref: formula (107)
        unit: kN*cm
        formula: q * (base.s ^ 2 / 8 - base.a ^ 2 / 2)
        source:
          status: restored
          note: Formula (107) is mostly lost in the copy, and is restored by statics.
      traverse.M:
        title: Greatest moment in a traverse
        unit: kN*cm
        above: 0 kN*cm
        formula: max(M_cantilever, M_span)
      plate_weld.t_upright:
        title: "Base plate weld: thickness of the part above"
        unit: mm
        above: 0 mm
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
        require: 6 * M / (t * h ^ 2) <= R_y * base.gamma_c
      traverse.thickness:
        title: Usual thickness of a traverse
        level: should
        utilisation: false
        when: base.type == "traverse"
        require: 8 [mm] <= t <= 16 [mm]
      traverse.height:
        title: Usual height of a traverse
        level: should
        when: base.type == "traverse"
        require: 0.5 * base.B <= h
        source:
          status: restored
          note: >-
            The symbol is unclear in the copy. It is read as the plate's width B, which is stricter
            than the column's width b.
    apply:
      - group: steel
        subject: traverse
        when: base.type == "traverse"
        defaults:
          steel: {formula: column.steel}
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
