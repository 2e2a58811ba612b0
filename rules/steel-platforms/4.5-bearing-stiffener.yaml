# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.5":
    title: Bearing stiffener
    summary: >-
      The plate at the girder's end passes the reaction to the column without crushing or buckling,
      and its welds carry that reaction.
    inputs:
      bearing.b:
        title: Width of the bearing stiffener
        unit: mm
        above: 0 mm
        usual: 120..700 mm
        help: To check a column's cap without its girders, give cap.b_bearing instead.
      bearing.t_s:
        title: Thickness of the bearing stiffener
        unit: mm
        above: 0 mm
        usual: 6..50 mm
    values:
      bearing.R_p:
        title: Resistance of a planed end to crushing
        ref: SNiP II-23-81*, table 52*
        unit: MPa
        above: 0 MPa
        usual: 300..550 MPa
        formula: R_un / 1.1
        source:
          status: external
          note: >-
            R_un/1.1 stands for SNiP II-23-81* table 52*, and gives the figures that clauses 6.2.5
            and 6.4.2 quote from it.
      bearing.A_req:
        title: Area needed against crushing
        ref: formula (44)
        unit: cm^2
        above: 0 cm^2
        formula: girder.V / R_p
        remark: >-
          The guide allows R_p for any bearing stiffener. SP 16.13330 clause 8.5.17 allows only R_y
          if it projects more than 1.5 times its thickness below the flange.
      bearing.A_ef:
        title: Area of the stiffener with part of the web
        ref: formula (46)
        unit: cm^2
        above: 0 cm^2
        usual: 15..450 cm^2
        formula: b * t_s + 0.65 * girder.t_w ^ 2 * sqrt(material.E / R_y)
        source:
          status: corrected
          printed: b * t_s + 0.65 * girder.t_w * 1 [cm] * sqrt(material.E / R_y)
          note: >-
            Formula (46) has the web's thickness once, which makes its last term a length. Clause
            6.2.5 describes a strip of web 0.65 t_w sqrt(E/R_y) long, whose area has it twice.
      bearing.i:
        title: Radius of gyration out of the web's plane
        ref: clause 6.2.5
        unit: cm
        above: 0 cm
        usual: 2..20 cm
        formula: sqrt(t_s * b ^ 3 / (12 * A_ef))
      bearing.lambda:
        title: Slenderness
        above: 0
        formula: girder.h_w / i
      bearing.phi:
        title: Buckling factor
        above: 0
        max: 1
        formula: snip.phi(lambda, R_y)
      bearing.b_h:
        title: Outstand from the web
        unit: mm
        above: 0 mm
        usual: 50..350 mm
        formula: (b - girder.t_w) / 2
      bearing_weld.l_w:
        title: "Bearing weld: design length of one weld"
        unit: mm
        above: 0 mm
        usual: 380..3000 mm
        formula: girder.h_w - 2 [cm]
    checks:
      bearing.crushing:
        title: Crushing of the bearing end
        ref: formulas (44) and (45)
        require: A_req <= b * t_s
      bearing.buckling:
        title: Buckling of the girder's end
        ref: formula (47)
        unit: kN/cm^2
        require: girder.V / (phi * A_ef) <= R_y * girder.gamma_c_buckling
      bearing.outstand:
        title: Outstand of bearing stiffener
        ref: clause 6.2.5
        require: b_h / t_s <= 0.5 * sqrt(material.E / R_y)
    apply:
      - group: grade_of_part
        subject: bearing
        defaults:
          steel: {formula: girder.steel}
      - group: steel
        subject: bearing
        with:
          product: '"plate"'
          t_steel: max(t_s, girder.t_w)
      - group: fillet_weld
        subject: bearing_weld
        label: Bearing weld
        with:
          p:
            ref: formulas (48) and (49)
            formula: girder.V / (2 * l_w)
          t_thin: min(girder.t_w, bearing.t_s)
          t_thick: max(girder.t_w, bearing.t_s)
          R_un: min(girder.R_un, bearing.R_un)
