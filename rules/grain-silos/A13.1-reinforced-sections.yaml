# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  A13.1:
    title: Reinforced wall section (example 1)
    summary: >-
      The rules of SNiP 2.03.01-84 for a strip of wall with equal bars at both faces, as examples
      1 and 3 work them: materials, strength and fatigue.
    invokes: ["5.4"]
    inputs:
      section.height: {title: Height of the strip of wall, unit: m, above: 0 m, default: 1 m}
      section.b:
        title: Height of concrete in the strip
        unit: m
        above: 0 m
        default: {formula: height}
        valid:
          holds: b <= height
          reason: The strip cannot hold more concrete than its height.
      concrete.class: {title: Class of the concrete, options_from: concretes}
      concrete.E_b:
        title: Modulus of the concrete
        unit: MPa
        above: 0 MPa
        help: From SNiP 2.03.01-84, by class and curing.
      rebar.class: {title: Class of the hoop bars, options_from: reinforcing_bars}
      rebar.R_s:
        title: Design resistance of the bars
        unit: MPa
        above: 0 MPa
        help: From SNiP 2.03.01-84. The examples' 375 MPa for A-III is 3750 kgf/cm^2, or 368 MPa.
      rebar.d: {title: Diameter of the hoop bars, unit: mm, above: 0 mm}
      rebar.spacing: {title: Spacing of the hoop bars, unit: mm, above: 0 mm}
      rebar.a: {title: Distance from the face to the bars' axis, unit: mm, above: 0 mm}
    tables:
      fatigue_ratios:
        title: Modular ratio under repeated load
        ref: examples 1 and 3
        keys:
          class: {match: exact}
        columns: {alpha: {}}
        rows:
          - [B15,   25]
          - [B22.5, 21.25]
    values:
      concrete.is_listed:
        title: The catalog has this class's resistances
        formula: 15 [MPa] <= concretes.strength(class) <= 40 [MPa]
      concrete.R_b:
        title: Design compressive resistance
        unit: MPa
        above: 0 MPa
        cases:
          - when: is_listed
            formula: concretes.R_b(class)
          - &unlisted
            incomplete: Take it from SNiP 2.03.01-84; the pack has B15 to B40 only.
      concrete.R_bt:
        title: Design tensile resistance
        unit: MPa
        above: 0 MPa
        cases:
          - when: is_listed
            formula: concretes.R_bt(class)
          - *unlisted
      concrete.R_b_ser:
        title: Compressive resistance for serviceability
        unit: MPa
        above: 0 MPa
        cases:
          - when: is_listed
            formula: concretes.R_b_ser(class)
          - *unlisted
      concrete.alpha_fatigue:
        title: Modular ratio under repeated load
        above: 0
        cases:
          - when: class in fatigue_ratios
            formula: fatigue_ratios.alpha(class)
          - incomplete: Take it from SNiP 2.03.01-84; the manual has it for B15 and B22.5 only.
      rebar.E_s:
        title: Modulus of the bars
        unit: MPa
        above: 0 MPa
        formula: 200000 [MPa]
      rebar.gamma_s3:
        title: Fatigue factor of the steel
        help: From table 25 of SNiP 2.03.01-84, at the cycle ratio of 4.13.
        above: 0
        max: 1
        cases:
          - when: not wall.prestressed and class == "A-III"
            formula: 0.81
            remark:
              when: silo.pressure_relief
              text: The fatigue factor is kept at the cycle ratio 0.7, which is the safe side.
          - incomplete: The manual has it only for A-III bars without prestress.
      rebar.A_s:
        title: Bars provided at each face of the strip
        unit: cm^2
        above: 0 cm^2
        valid:
          holds: spacing > d
          reason: Bars cannot lie closer than their diameter.
        formula: pi * d ^ 2 / 4 * section.height / spacing
      section.a:
        title: Distance from the face to the steel
        unit: mm
        above: 0 mm
        cases:
          - when: wall.prestressed
            formula: wall.t / 2
          - when: rebar.a < wall.t / 2 and (not given(rebar.d) or rebar.a > rebar.d / 2)
            formula: rebar.a
          - out_of_range: The bars of each face must lie inside their own half of the wall.
      section.h_0:
        title: Effective depth
        unit: mm
        above: 0 mm
        formula: wall.t - a
      section.z_s:
        title: Distance between the two layers of bars
        unit: mm
        above: 0 mm
        when: not wall.prestressed
        formula: wall.t - 2 * a
      section.alpha_mu:
        title: Steel ratio times the modular ratio for fatigue
        above: 0
        formula: concrete.alpha_fatigue * rebar.A_s / (b * h_0)
      section.R_s_fatigue:
        title: Fatigue resistance of the steel
        unit: MPa
        above: 0 MPa
        cases:
          - when: wall.prestressed
            formula: rebar.gamma_s3 * rebar.gamma_s * tendon.R_s
          - otherwise: rebar.gamma_s3 * rebar.gamma_s * rebar.R_s
      section.R_b_fatigue:
        title: Fatigue resistance of the concrete
        unit: MPa
        above: 0 MPa
        cases:
          - when: wall.slipformed
            formula: concrete.gamma_b * concrete.R_b
          - otherwise: concrete.R_b
    functions:
      section.bar_moment:
        title: Moment about the tension steel
        unit: kN*m
        arguments:
          N: {unit: kN}
          M: {unit: kN*m}
        formula: M - N * (wall.t / 2 - a)
    groups:
      strength:
        title: Strength of the strip under one loading
        parameters:
          N: {title: Design tension in the strip, unit: kN, min: 0 kN}
          M: {title: Design moment in the strip, unit: kN*m, min: 0 kN*m}
        values:
          M_s:
            title: Moment about the tension steel
            unit: kN*m
            formula: section.bar_moment(N, M)
          alpha_m:
            title: Relative moment
            formula: M_s / (concrete.gamma_b * concrete.R_b * section.b * section.h_0 ^ 2)
          z:
            title: Lever arm
            ref: examples 1 and 3
            unit: mm
            above: 0 mm
            cases:
              - when: M_s > 0 and alpha_m < 0.5
                formula: max(section.z_s, section.h_0 * (1 + sqrt(1 - 2 * alpha_m)) / 2)
              - otherwise: section.z_s
          A_s_needed:
            title: Bars needed at each face
            ref: examples 1 and 3
            unit: cm^2
            min: 0 cm^2
            formula: silo.gamma_n * (N + M_s / z) / (rebar.gamma_s * rebar.R_s)
      fatigue:
        title: Elastic stresses in the cracked strip under one loading
        parameters:
          N_fatigue: {title: Tension for fatigue, unit: kN, min: 0 kN}
          M_fatigue: {title: Moment for fatigue, unit: kN*m, min: 0 kN*m}
        values:
          M_s_fatigue:
            title: Moment about the tension steel, for fatigue
            unit: kN*m
            formula: section.bar_moment(N_fatigue, M_fatigue)
          xi_fatigue:
            title: Relative depth of the compressed zone
            ref: example 1
            above: 0
            below: 1
            when: M_s_fatigue > 0
            solve:
              equation: >-
                xi_fatigue ^ 2 * (3 * M_s_fatigue + (3 - xi_fatigue) * N_fatigue * section.h_0)
                == 6 * M_s_fatigue * section.alpha_mu * (1 - xi_fatigue)
              between: [0, 1]
          x:
            title: Depth of the compressed zone
            unit: cm
            above: 0 cm
            formula: xi_fatigue * section.h_0
          A_red:
            title: Area of the cracked section
            unit: cm^2
            above: 0 cm^2
            formula: section.b * x + concrete.alpha_fatigue * rebar.A_s
          y_s:
            title: Distance from its centroid to the tension steel
            unit: cm
            above: 0 cm
            formula: section.b * x * (section.h_0 - x / 2) / A_red
          I_red:
            title: Its second moment of area
            unit: cm^4
            above: 0 cm^4
            formula: >-
              section.b * x ^ 3 / 12 + section.b * x * (section.h_0 - y_s - x / 2) ^ 2
              + concrete.alpha_fatigue * rebar.A_s * y_s ^ 2
          M_c_fatigue:
            title: Moment about that centroid
            unit: kN*m
            min: 0 kN*m
            formula: M_s_fatigue + N_fatigue * y_s
            source:
              status: corrected
              printed: M_fatigue
              note: >-
                Example 3 passes at 271.6 MPa by taking the moment about mid-thickness, not the
                cracked section's centroid. It also skips the silo's own loading.
          sigma_s_fatigue:
            title: Steel stress for fatigue
            unit: MPa
            min: 0 MPa
            cases:
              - &by_the_engineer
                when: wall.prestressed
                incomplete: The manual works no fatigue check of a prestressed wall.
              - when: M_s_fatigue <= 0
                formula: (N_fatigue + M_s_fatigue / section.z_s) / rebar.A_s
              - otherwise: concrete.alpha_fatigue * (N_fatigue / A_red + M_c_fatigue * y_s / I_red)
          sigma_b_fatigue:
            title: Concrete stress for fatigue
            unit: MPa
            min: 0 MPa
            cases:
              - *by_the_engineer
              - when: M_s_fatigue <= 0
                formula: 0
              - otherwise: max(0, M_c_fatigue * (section.h_0 - y_s) / I_red - N_fatigue / A_red)
