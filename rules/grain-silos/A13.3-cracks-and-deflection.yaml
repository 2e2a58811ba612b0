# yaml-language-server: $schema=../../schemas/clauses.schema.json
# Clauses 5.14 and 5.17 refer to SNiP 2.03.01-84, whose rules the manual shows only in examples.
clauses:
  A13.3:
    title: Round monolithic wall (example 3)
    summary: The strength, cracks and fatigue of a slipformed wall and its interstice.
    invokes: ["5.4", "5.14", "5.17"]

  "5.17":
    continued: true
    inputs:
      section.delta:
        title: Crack factor of a member in tension
        min: 1
        usual: 1..1.2
        default: 1.2
        source:
          status: interpreted
          note: >-
            Example 1 takes 1 and example 3 takes 1.2, though both walls are in tension. The safer
            1.2 is used, which the outer wall of example 1 does not meet.
    functions:
      section.cracked_depth:
        title: Relative depth of the compressed zone in service
        ref: appendix 13, example 1
        arguments:
          N: {unit: kN}
          M_s: {unit: kN*m}
        formula: >-
          1 / (1.8 + (1 + 5 * M_s / (b * h_0 ^ 2 * concrete.R_b_ser)) / (10 * mu_alpha))
          - 1.5 * N * h_0 / (11.5 * M_s + 5 * N * h_0)
      section.service_arm:
        title: Lever arm in service
        ref: appendix 13, examples 1 and 3
        unit: mm
        arguments: &forces
          N: {unit: kN}
          M: {unit: kN*m}
        cases:
          - when: M < 0.8 * h_0 * N
            formula: z_s
          - otherwise: h_0 * (1 - max(0, cracked_depth(N, bar_moment(N, M))) / 2)
      section.service_stress:
        title: Steel stress in service
        unit: MPa
        arguments: *forces
        cases:
          - when: N == 0 and M == 0
            formula: 0
          - otherwise: (N + bar_moment(N, M) / service_arm(N, M)) / rebar.A_s
      section.crack_width:
        title: Crack width under a brief load
        ref: appendix 13, examples 1 and 3
        unit: mm
        arguments:
          sigma_s: {unit: MPa}
        formula: >-
          silo.gamma_n * delta * rebar.eta * sigma_s / rebar.E_s
          * 20 [mm] * (3.5 - 100 * mu) * (rebar.d / 1 [mm]) ^ (1 / 3)
    values:
      section.N_long:
        title: Long-term tension in the strip
        unit: kN
        min: 0 kN
        usual: 10..1200 kN
        formula: wall.N_l * height
      section.M_long:
        title: Long-term moment in the strip
        unit: kN*m
        min: 0 kN*m
        usual: 0; 0.2..80 kN*m
        formula: wall.M_l * height
      section.N_service:
        title: Whole service tension in the strip
        unit: kN
        min: 0 kN
        usual: 12..1600 kN
        formula: N_long + wall.N_sh * height
      section.M_service:
        title: Whole service moment in the strip
        unit: kN*m
        min: 0 kN*m
        usual: 0; 0.5..100 kN*m
        formula: M_long + wall.M_sh * height
      section.mu_alpha:
        title: Steel ratio times the modular ratio
        above: 0
        formula: rebar.A_s / (b * h_0) * rebar.E_s / concrete.E_b
      section.sigma_s_long:
        title: Steel stress under the long-term load
        unit: MPa
        min: 0 MPa
        usual: 30..300 MPa
        when: not wall.prestressed
        formula: service_stress(N_long, M_long)
      section.sigma_s_short:
        title: Steel stress under the whole service load
        unit: MPa
        min: 0 MPa
        usual: 40..400 MPa
        when: not wall.prestressed
        formula: service_stress(N_service, M_service)
      section.h_tension:
        title: Depth over which the steel ratio is taken
        ref: appendix 13, example 3
        unit: mm
        above: 0 mm
        usual: 40..420 mm
        cases:
          - when: N_long == 0
            formula: h_0
          - when: M_long > 0
            formula: min(h_0, M_long / N_long + wall.t / 2)
          - otherwise: wall.t / 2
            source:
              status: corrected
              printed: h_0 / 2
              note: >-
                In central tension example 3 takes the steel ratio over h_0. Its own formula for
                eccentric tension tends to the whole thickness, which gives cracks 2 to 3 % wider.
      section.mu:
        title: Steel ratio for the crack width
        ref: appendix 13, example 3
        above: 0
        max: 0.02
        when: not wall.prestressed
        cases:
          - when: rebar.A_s <= 0.02 * b * h_tension
            formula: rebar.A_s / (b * h_tension)
          - otherwise: 0.02
            source:
              status: unconfirmed
              note: No example reaches the cap of 0.02. It can only make the result safer.
      section.phi_l:
        title: Factor of long-term load
        ref: appendix 13, example 1
        min: 1
        formula: 1.6 - 15 * mu
      rebar.eta:
        title: Bond factor of the bars
        above: 0
        usual: 1..1.4
        formula: reinforcing_bars.eta(class)
      section.a_crc_basic:
        title: Long-term crack width before c_var
        ref: appendix 13, examples 1 and 3
        unit: mm
        min: 0 mm
        usual: 0.04..0.4 mm
        formula: phi_l * crack_width(sigma_s_long)
      section.a_crc_long:
        title: Long-term crack width
        unit: mm
        min: 0 mm
        usual: 0.04..0.4 mm
        when: not wall.prestressed
        formula: c_var(sigma_s_long) * a_crc_basic
        remark:
          when: a_crc_long > 0.2 [mm]
          text: >-
            Example 1 lets a crack of 0.23 mm pass for light reinforcement. It gives no calculation
            for that, so the limit stands.
      section.a_crc_short:
        title: Short-term crack width
        unit: mm
        min: 0 mm
        usual: 0; 0.04..0.5 mm
        cases:
          - when: wall.prestressed
            incomplete: The manual works no crack width of a prestressed wall.
          - when: sigma_s_long == 0  # at the surface of the fill
            formula: c_var(sigma_s_short) * crack_width(sigma_s_short)
          - otherwise: >-
              c_var(sigma_s_short) * a_crc_basic * (1 + (sigma_s_short / sigma_s_long - 1) / phi_l)
      section.a_crc_long_limit:
        title: Allowed long-term crack width
        ref: appendix 13, example 1
        unit: mm
        above: 0 mm
        usual: 0.05..0.3 mm
        formula: 0.2 [mm]
      section.a_crc_short_limit:
        title: Allowed short-term crack width
        help: From SNiP 2.03.01-84, by the class of the strands.
        ref: appendix 13, example 1
        unit: mm
        above: 0 mm
        usual: 0.05..0.4 mm
        cases:
          - when: wall.prestressed
            incomplete: The manual has it only for walls without prestress.
          - otherwise: 0.3 [mm]

  "5.14":
    continued: true
    inputs:
      wall.deflection_span:
        title: Span for the deflection
        unit: m
        above: 0 m
        usual:
          - between: [0.7 * silo.l, silo.l_0]
          - 1..6 m
        default: {formula: span}
    values:
      section.N_f:
        title: Tension in the strip under p_h alone
        unit: kN
        min: 0 kN
        usual: 5..150 kN
        when: silo.shape == "square"
        formula: pressure.p_h * silo.l / 2 * height
      section.M_f:
        title: Span moment in the strip under p_h alone
        unit: kN*m
        min: 0 kN*m
        usual: 1..60 kN*m
        formula: pressure.p_h * wall.beta_span * wall.span ^ 2 * height
      section.M_s_f:
        title: That moment about the tension steel
        unit: kN*m
        usual: 1..60 kN*m
        formula: bar_moment(N_f, M_f)
      section.xi_f:
        title: Relative depth of the compressed zone under p_h
        ref: appendix 13, example 1
        valid:
          holds: M_f >= 0.8 * h_0 * N_f and xi_f > 0
          reason: The examples give the curvature only for a section with a compressed zone.
        formula: cracked_depth(N_f, M_s_f)
      section.curvature_cracked:
        title: Curvature of the cracked section
        ref: appendix 13, example 1
        unit: 1/m
        above: 0 1/m
        usual: 0.003..0.06 1/m
        formula: >-
          M_s_f / (h_0 ^ 2 * (1 - xi_f / 2))
          * (1 / (rebar.E_s * rebar.A_s) + 0.9 / (0.15 * xi_f * b * h_0 * concrete.E_b))
          + N_f / (h_0 * rebar.E_s * rebar.A_s)
      section.k_thin:
        title: Allowance for misplaced bars in a thin wall
        ref: appendix 13, example 1
        min: 1
        cases:
          - when: wall.t < 25 [cm]
            formula: (h_0 / (h_0 - 7 [mm])) ^ 3
          - otherwise: 1
      section.curvature:
        title: Curvature under p_h
        unit: 1/m
        min: 0 1/m
        usual: 0.001..0.08 1/m
        when: silo.shape == "square"
        cases:
          - when: M_f == 0  # at the surface of the fill
            formula: 0
          - when: not wall.prestressed
            formula: c_var(sigma_s_long) * k_thin * curvature_cracked
          - when: cracks_form
            out_of_range: The manual works the curvature of a prestressed wall only if uncracked.
          - otherwise: c_var(0) * 2 * M_f / (0.85 * concrete.E_b * b * wall.t ^ 3 / 12)
            ref: appendix 13, example 2
      section.f:
        title: Deflection under p_h
        ref: appendix 13, examples 1 and 2
        unit: mm
        min: 0 mm
        usual: 1.5..30 mm
        when: silo.shape == "square"
        formula: curvature * wall.deflection_span ^ 2 / 12
