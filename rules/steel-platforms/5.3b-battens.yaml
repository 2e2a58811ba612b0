# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.3":
    continued: true
    inputs:
      batten.d_s:
        title: Size of a batten along the column
        unit: mm
        above: 0 mm
        usual: 80..700 mm
      batten.t_s: {title: Thickness of a batten, unit: mm, above: 0 mm, usual: 5..30 mm}
    values:
      batten.t_s_ample:
        title: Upper end of a batten's usual thickness
        ref: clause 5.3, after formula (90)
        unit: mm
        above: 0 mm
        when: column.type == "battened"
        formula: d_s / 10
      batten.I_s:
        title: Second moment of a batten
        unit: cm^4
        above: 0 cm^4
        usual: 25..80000 cm^4
        when: column.type == "battened"
        formula: t_s * d_s ^ 3 / 12
      batten.n:
        title: Stiffness of a branch over that of a batten
        ref: formula (79)
        above: 0
        formula: column.I_1 * column.b_0 / (I_s * column.l_1)
      batten.F_s:
        title: Shear in a batten
        ref: formulas (88) and (89)
        unit: kN
        above: 0 kN
        usual: 8..200 kN
        when: column.type == "battened"
        formula: column.Q_s * (column.l_1 + d_s) / column.b_0
        source:
          status: interpreted
          note: >-
            Formulas (88) to (90) use the symbol of a branch's clear length. Statics and clause
            6.3.1 take the distance between the battens' centres, which gives the larger force.
      batten.M_s:
        title: Moment in a batten
        ref: formula (90)
        unit: kN*cm
        above: 0 kN*cm
        usual: 80..4000 kN*cm
        formula: F_s * column.b_0 / 2
      batten.sigma:
        title: Normal stress
        ref: clause 6.3.1
        unit: kN/cm^2
        above: 0 kN/cm^2
        usual: 2..35 kN/cm^2
        formula: 6 * M_s / (t_s * d_s ^ 2)
      batten.tau:
        title: Shear stress
        ref: clause 6.3.1
        unit: kN/cm^2
        above: 0 kN/cm^2
        usual: 0.5..15 kN/cm^2
        formula: F_s / (t_s * d_s)
      batten.sigma_red:
        title: Reduced stress
        ref: clause 6.3.1
        unit: kN/cm^2
        above: 0 kN/cm^2
        formula: sqrt(sigma ^ 2 + 3 * tau ^ 2)
        source:
          status: corrected
          printed: sqrt(sigma ^ 2 - 3 * tau ^ 2)
          note: Clause 6.3.1 has a minus under the root. Formulas (25) and (50) have a plus.
      batten_weld.l_w:
        title: "Batten weld: design length"
        unit: mm
        above: 0 mm
        usual: 70..700 mm
        when: column.type == "battened"
        formula: batten.d_s - 1 [cm]
        source:
          status: interpreted
          note: Clause 6.3.2 counts the whole length. 1 cm is taken off, as for the other welds.
    checks:
      batten.spacing:
        title: Usual spacing of the battens
        ref: formula (81)
        level: should
        when: column.type == "battened"
        require: column.lambda_1 <= 40
        remark:
          when: column.lambda_1 > 40
          text: >-
            The guide only recommends a branch slenderness of 40. SP 16.13330 clause 7.2.3 requires
            about the same, a reduced slenderness of 1.4.
      batten.bending:
        title: Bending of a batten
        ref: clause 5.3, after formula (90)
        when: column.type == "battened"
        require: sigma <= R_y * gamma_c
      batten.reduced_stress:
        title: Reduced stress in a batten
        ref: clause 6.3.1
        when: column.type == "battened"
        require: sigma_red <= 1.15 * R_y * gamma_c
      batten.depth:
        title: Usual size of a batten
        ref: formula (87)
        level: should
        utilisation: false
        when: column.type == "battened"
        require: 0.5 * column.b <= d_s <= 0.75 * column.b
        source:
          status: restored
          note: The copy of formula (87) shows 0.7 for the upper end. Clause 6.3.1 has 0.75.
      batten.thickness:
        title: Usual thickness of a batten
        ref: clause 5.3, after formula (90)
        level: should
        when: column.type == "battened"
        require: max(6 [mm], d_s / 15) <= t_s
        source:
          status: restored
          note: The copy loses what the thickness is a fifteenth of. The batten's size d_s is meant.
    apply:
      - {group: grade_of_part, subject: batten}
      - group: steel
        subject: batten
        when: column.type == "battened"
        with:
          product: '"plate"'
          t_steel: t_s
      - {group: service_factor, subject: batten}
      - group: fillet_weld
        subject: batten_weld
        label: Batten weld
        when: column.type == "battened"
        with:
          p:
            ref: clause 6.3.2
            formula: sqrt((batten.F_s / l_w) ^ 2 + (6 * batten.M_s / l_w ^ 2) ^ 2)
          t_thin: min(batten.t_s, column.t_f)
          t_thick: max(batten.t_s, column.t_f)
          R_un: min(batten.R_un, column.R_un)
