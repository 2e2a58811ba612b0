# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.1":
    continued: true
    inputs:
      girder.plastic: {title: The plastic reserve is used, type: boolean}
      girder.k:
        title: Design over characteristic load
        ref: formula (20)
        min: 1
        max: 1.5
        usual: 1.05..1.3
        default: 1.15
        help: A smaller figure gives a larger deflection. The true one is load.q over load.q_n.
        consistent:
          holds: k <= 1.02 * load.q / load.q_n
          reason: It is more than the floor's design load over its characteristic load.
        assumed:
          when: given(load.q_live) and 1.02 * load.q / load.q_n < k
          text: The floor's own ratio is less than 1.15, so the deflection is greater than shown.
      girder.k_opt:
        title: Factor of the economical depth
        ref: formula (9)
        above: 0
        usual: 1..1.3
        help: The guide takes 1.15 to 1.2. No check depends on it.
      girder.h_w: {title: Web depth, unit: mm, above: 0 mm, usual: 400..3000 mm}
      girder.t_w: {title: Web thickness, unit: mm, above: 0 mm, usual: 5..30 mm}
      girder.b_f: {title: Flange width, unit: mm, above: 0 mm, usual: 150..900 mm}
      girder.t_f: {title: Flange thickness, unit: mm, above: 0 mm, usual: 8..60 mm}
    apply:
      - {group: grade, subject: girder}
      - group: steel
        subject: girder
        with:
          product: '"plate"'
          t_steel: max(t_f, t_w)
      - {group: service_factor, subject: girder}
      - {group: buckling_service_factor, subject: girder}
    functions:
      girder.second_moment:
        title: Second moment with flanges of a given width
        ref: formula (17)
        arguments:
          b: {unit: mm}
        unit: cm^4
        formula: t_w * h_w ^ 3 / 12 + 2 * b * t_f * (h_0 / 2) ^ 2
      girder.first_moment:
        title: First moment of a flange of a given width
        arguments:
          b: {unit: mm}
        unit: cm^3
        formula: b * t_f * h_0 / 2
    values:
      girder.h:
        title: Overall depth
        unit: cm
        above: 0 cm
        usual: 40..310 cm
        formula: h_w + 2 * t_f
      girder.h_0:
        title: Depth between the flanges' centres
        unit: cm
        above: 0 cm
        usual: 40..310 cm
        formula: h_w + t_f

      # Steps 1 to 3: sizing.
      girder.C_op:
        title: Plastic reserve for sizing
        min: 1
        max: 1.5
        cases:
          - when: plastic
            formula: 1.12
          - otherwise: 1
      girder.W_req:
        title: Required section modulus
        ref: formula (9)
        unit: cm^3
        above: 0 cm^3
        usual: 800..150000 cm^3
        formula: M / (C_op * R_y * gamma_c)
      girder.f_limit:
        title: Allowed deflection
        ref: formulas (8) and (20)
        unit: mm
        above: 0 mm
        usual:
          - between: [L / 1000, L / 200]
          - 10..120 mm
        formula: L / 400
      girder.h_min:
        title: Least depth for stiffness
        ref: formula (8)
        unit: cm
        above: 0 cm
        formula: 5 * C_op * R_y * L ^ 2 / (24 * material.E * f_limit * k)
        source:
          status: restored
          note: Formula (8) is garbled in the copy. So read, it gives the depth of clause 6.2.1.
      girder.h_opt:
        title: Economical depth
        ref: formula (9)
        unit: cm
        above: 0 cm
        formula: k_opt * sqrt(W_req / t_w)
      girder.t_w_trial:
        title: Web thickness to try first
        ref: formula (10)
        unit: mm
        above: 0 mm
        formula: 7 [mm] + 3 [mm] * h / 1 [m]
      girder.t_w_req:
        title: Least web thickness for shear
        ref: formula (11)
        unit: mm
        above: 0 mm
        formula: 1.5 * Q / (h_w * R_s)
        source:
          status: restored
          note: The factor 1.5 is illegible in the copy, and is taken from clause 6.2.1.
      girder.A_f_req:
        title: Flange area to try first
        unit: cm^2
        cases:
          - when: h > h_opt
            formula: 3 / 4 * W_req / h_0
            ref: formula (12)
          - otherwise: W_req / h_0 - t_w * h_0 / 6
            ref: formula (13)
        source:
          status: restored
          note: >-
            Formulas (12) and (13) are garbled in the copy. Clause 6.2.1 shows the first, and so
            read the two meet near the economical depth.

      # Step 4: the compressed flange.
      girder.b_ef:
        title: Outstand of the flange
        ref: formula (16)
        unit: mm
        above: 0 mm
        usual: 70..450 mm
        formula: (b_f - t_w) / 2
      girder.flange_limit:
        title: Greatest outstand over thickness
        above: 0
        cases:
          - when: not plastic
            formula: 0.5 * sqrt(material.E / R_y)
            ref: formula (14)
          - otherwise: min(0.11 * h_0 / t_w, 0.5 * sqrt(material.E / R_y))
            ref: formula (15)

      # Step 5: the chosen section.
      girder.I_x:
        title: Second moment
        ref: formula (17)
        unit: cm^4
        above: 0 cm^4
        usual: 20000..2e7 cm^4
        formula: second_moment(b_f)
      girder.W_x:
        title: Section modulus
        ref: formula (18)
        unit: cm^3
        above: 0 cm^3
        usual: 1000..150000 cm^3
        formula: 2 * I_x / h
      girder.C:
        title: Plastic reserve without shear
        min: 1
        max: 1.5
        formula: plastic_reserve.C(b_f * t_f / (t_w * h_w))
      girder.C_beside:
        title: Plastic reserve where the zone of pure bending ends
        ref: formula (2)
        min: 1
        max: 1.5
        when: plastic and pure_bending
        # The moment is as great there, and the shear is P. By 0.9 R_s no reserve is left.
        formula: beam.plastic_factor(C, min(0.9, P / (t_w * h_w * R_s)), false)
      girder.C_1:
        title: Factor of the plastic reserve
        min: 1
        max: 1.5
        cases:
          - when: not plastic
            formula: 1
          - when: pure_bending and not (given(pure_bending) or given(Q_at_M))
            formula: min(beam.plastic_factor(C, 0, true), C_beside)
          - otherwise: beam.plastic_factor(C, Q_at_M / (t_w * h_w * R_s), pure_bending)
      girder.f:
        title: Deflection
        ref: formula (20)
        unit: mm
        above: 0 mm
        formula: M * L ^ 2 / (10 * k * material.E * I_x)
        remark: >-
          Formula (20) rounds 5/48 to 1/10 and ignores narrower end flanges, so the true deflection
          is a few per cent greater.
    checks:
      girder.bending:
        title: Bending of the girder
        ref: formula (1)
        unit: kN/cm^2
        require: M / (C_1 * W_x) <= R_y * gamma_c
      girder.shear:
        title: Shear of the girder
        ref: formula (19)
        unit: kN/cm^2
        require: 1.5 * Q / (t_w * h_w) <= R_s * gamma_c
      girder.deflection:
        title: Deflection of the girder
        ref: formula (20)
        require: f <= f_limit
      girder.flange_buckling:
        title: Buckling of the girder's flange
        ref: formulas (14) and (15)
        require: b_ef / t_f <= flange_limit
      girder.min_web_thickness:
        title: Least web thickness of a girder
        ref: clause 4.1, step 2
        require: 6 [mm] <= t_w
      girder.min_depth:
        title: Least depth of the girder
        ref: formula (8)
        level: should
        require: h_min <= h
      girder.depth_range:
        title: Usual depth of the girder
        ref: clause 4.1, before step 1
        level: should
        utilisation: false
        require: L / 12 <= h <= L / 8
      girder.web_slenderness:
        title: Slenderness of the girder's web
        ref: clause 6.2.1
        level: should
        require: lambda_w <= 5.5
        remark:
          when: lambda_w > 5.5
          text: So slender a web needs a longitudinal stiffener, for which the guide has no rule.
      girder.flange_width:
        title: Usual width of a girder flange
        ref: clause 4.1, step 3
        level: should
        utilisation: false
        require: h / 5 <= b_f <= h / 3 and b_f >= 180 [mm]
      girder.flange_thickness:
        title: Usual girder flange thickness
        ref: clause 4.1, step 3
        level: should
        utilisation: false
        require: 8 [mm] <= t_f <= 40 [mm] and t_w <= t_f <= 3 * t_w
      girder.flange_stock:
        title: Girder flange of a stock size
        ref: clause 6.2.1, step 7
        level: should
        utilisation: false
        require: b_f in universal_widths and t_f in universal_thicknesses
      girder.web_stock:
        title: Girder web of a stock width
        ref: clause 4.1, step 2
        level: should
        utilisation: false
        require: h_w in sheet_widths or h_w in universal_widths or multiple_of(h, 100 [mm])
      girder.web_thickness_stock:
        title: Girder web of a stock thickness
        ref: clause 4.1, step 2
        level: should
        utilisation: false
        require: t_w in sheet_thicknesses
