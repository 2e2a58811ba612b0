# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.2":
    title: Change of section along the girder
    summary: >-
      Where the flanges narrow towards the supports, the butt weld carries the moment elastically
      and the web carries the reduced stress.
    when: girder.section_change
    inputs:
      girder.section_change: {title: The flanges narrow towards the supports, type: boolean}
      girder.x_change:
        title: From the support to the change of section
        unit: m
        above: 0 m
        usual:
          - between: [L / 12, L / 3]
          - 0.8..8 m
        valid:
          holds: not given(L) or x_change <= L / 2
          reason: The change of section lies beyond midspan.
      girder.b_f_end:
        title: Flange width near the supports
        unit: mm
        above: 0 mm
        usual: 150..700 mm
        valid:
          holds: not given(b_f) or b_f_end <= b_f
          reason: The flange is wider near the supports than at midspan.
      girder.local_load:
        title: Beams load the top flange between stiffeners
        type: boolean
        help: True if any beam rests on the top flange with no pair of stiffeners under it.
        consistent:
          - holds: >-
              local_load or connection == "flush" or multiple_of(a, stiffener.a) or
              given(stiffener.a_end)
            reason: The beams rest on top, and at these spacings some have no stiffener under them.
          - holds: not local_load or connection == "on_top"
            reason: Flush beams do not load the top flange.
    functions:
      girder.reduced:
        title: Reduced stress at the web's edge
        ref: formulas (25) and (26)
        arguments:
          sigma: {unit: kN/cm^2}
          tau: {unit: kN/cm^2}
        unit: kN/cm^2
        formula: sqrt(sigma ^ 2 - sigma * sigma_loc + sigma_loc ^ 2 + 3 * tau ^ 2)
    values:
      girder.M_change:
        title: Moment at the change
        unit: kN*m
        above: 0 kN*m
        usual:
          - between: [0.25 * M, M]
          - 100..20000 kN*m
        when: section_change
        formula: M_at(x_change)
        consistent:
          holds: M_change >= 0.95 * M_at(x_change)
          reason: It is less than the moment of the girder's load there.
      girder.Q_change:
        title: Shear at the change
        unit: kN
        min: 0 kN
        usual:
          - between: [0.25 * Q, Q]
          - 50..4000 kN
        when: section_change
        formula: Q_at(x_change)
        consistent:
          holds: Q_change >= 0.95 * Q_at(x_change)
          reason: It is less than the shear of the girder's load there.
      girder.R_wy:
        title: Resistance of the butt weld
        ref: clause 4.2
        unit: MPa
        above: 0 MPa
        usual: 170..450 MPa
        when: section_change
        formula: 0.85 * R_y
        source:
          status: restored
          note: The last digit of 0.85 is lost in the copy, and is taken from clause 6.2.2.
      girder.W_end_req:
        title: Required modulus at the change
        ref: formula (22)
        unit: cm^3
        above: 0 cm^3
        usual: 500..100000 cm^3
        formula: M_change / (R_wy * gamma_c)
      girder.A_f_end_req:
        title: End flange area to try first
        ref: formula (23)
        unit: cm^2
        usual: 3..400 cm^2
        formula: W_end_req / h - t_w * h_w / 6
        source:
          status: restored
          note: Formula (23) is garbled in the copy, and is restored from its use in clause 6.2.2.
      girder.b_f_end_req:
        title: End flange width to try first
        ref: the second formula (24)
        unit: mm
        formula: A_f_end_req / t_f
      girder.b_end:
        title: Flange width of the end section
        unit: mm
        above: 0 mm
        usual: 150..900 mm
        cases:
          - when: section_change
            formula: b_f_end
          - otherwise: b_f
      girder.I_end:
        title: Second moment of the end section
        unit: cm^4
        above: 0 cm^4
        usual: 20000..2e7 cm^4
        formula: second_moment(b_end)
      girder.W_end:
        title: Modulus of the end section
        unit: cm^3
        above: 0 cm^3
        usual: 1000..150000 cm^3
        formula: 2 * I_end / h
      girder.S_end:
        title: First moment of an end flange
        unit: cm^3
        above: 0 cm^3
        usual: 250..70000 cm^3
        formula: first_moment(b_end)
      girder.sigma_1:
        title: Normal stress at the web's edge
        ref: formula (27)
        unit: kN/cm^2
        above: 0 kN/cm^2
        usual: 5..40 kN/cm^2
        formula: M_change * h_w / (2 * I_end)
      girder.tau_1:
        title: Shear stress at the web's edge
        ref: formula (28)
        unit: kN/cm^2
        min: 0 kN/cm^2
        usual: 1..20 kN/cm^2
        formula: Q_change * S_end / (I_end * t_w)
      girder.sigma_loc:
        title: Local stress under a beam
        unit: kN/cm^2
        min: 0 kN/cm^2
        usual: 0; 3..35 kN/cm^2
        cases:
          - when: local_load
            formula: F / (t_w * (b_beam + 2 * t_f))
            ref: formula (29)
            source:
              status: restored
              note: >-
                Figure 6 is lost. The loaded length is read as the width of the beam's flange plus
                twice the thickness of the girder's, and the force as that of both beams.
          - otherwise: 0
      girder.sigma_red:
        title: Reduced stress at the web's edge
        ref: formulas (25) and (26)
        unit: kN/cm^2
        above: 0 kN/cm^2
        formula: reduced(sigma_1, tau_1)
    checks:
      girder.flange_splice:
        title: Butt weld of the flange
        ref: formula (22)
        require: W_end_req <= W_end
      girder.reduced_stress:
        title: Stress where the flanges narrow
        ref: formulas (25) and (26)
        require: sigma_red <= 1.15 * R_y * gamma_c
      girder.end_flange_width:
        title: Least width of the end flange
        ref: the second formula (24)
        require: max(180 [mm], 0.1 * h, 0.5 * b_f) <= b_f_end
      girder.end_flange_stock:
        title: End flange of a stock width
        ref: clause 4.2, step 4
        level: should
        utilisation: false
        require: b_f_end in universal_widths
      girder.change_position:
        title: Usual place to narrow flanges
        ref: clause 4.2, before formula (21)
        level: should
        utilisation: false
        require: L >= 10 [m] and L / 6 <= x_change <= L / 5
