# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  A13.1:
    title: Reinforced wall section (example 1)
    summary: >-
      The rules of SNiP 2.03.01-84 for a strip of wall with equal bars at both faces, as examples
      1 and 3 work them: materials, strength and fatigue.
    invokes: ["5.4"]
    inputs:
      section.height:
        title: Height of the strip of wall
        unit: m
        above: 0 m
        usual: 0.5..3.6 m
        help: The height of wall that rebar.A_s, or the strands, are counted over.
        default:
          cases:
            - when: wall.prestressed and (given(tendon.count) or given(tendon.A_sp))
              incomplete: Give the height of wall that the strands are counted over.
            - when: given(rebar.A_s) and not (given(rebar.d) and given(rebar.spacing))
              incomplete: Give the height of wall that rebar.A_s is counted over.
            - otherwise: 1 [m]
        assumed:
          when: given(rebar.A_s) or given(tendon.count) or given(tendon.A_sp)
          text: The steel that is given is taken to lie in 1 m of wall.
      section.b:
        title: Height of concrete in the strip
        unit: m
        above: 0 m
        usual:
          - between: [0.4 * height, height]
          - 0.4..3.6 m
        default: {formula: height}
        valid:
          holds: b <= height
          reason: The strip cannot hold more concrete than its height.
        assumed:
          when: wall.construction == "precast_concrete"
          text: The whole strip is taken as concrete, with nothing off for the joints.
      concrete.class: {title: Class of the concrete, options_from: concretes}
      concrete.E_b:
        title: Modulus of the concrete
        unit: MPa
        above: 0 MPa
        usual: 16000..40000 MPa
        help: From SNiP 2.03.01-84, by class and curing.
      rebar.class: {title: Class of the hoop bars, options_from: reinforcing_bars}
      rebar.R_s:
        title: Design resistance of the bars
        unit: MPa
        above: 0 MPa
        usual:
          - {when: class == "A-I", between: 200..240 MPa}
          - {when: class == "A-II", between: 250..300 MPa}
          - {when: class == "A-III", between: 330..385 MPa}
          - 200..450 MPa
        help: From SNiP 2.03.01-84. The examples' 375 MPa for A-III is 3750 kgf/cm^2, or 368 MPa.
      rebar.d: {title: Diameter of the hoop bars, unit: mm, above: 0 mm, usual: 4..32 mm}
      rebar.spacing: {title: Spacing of the hoop bars, unit: mm, above: 0 mm, usual: 50..300 mm}
      rebar.a:
        title: Distance from the face to the bars' axis
        unit: mm
        above: 0 mm
        usual: 15..70 mm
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
        usual:
          - between: [0.4 * concretes.strength(class), 0.65 * concretes.strength(class)]
          - 6..35 MPa
        cases:
          - when: is_listed
            formula: concretes.R_b(class)
          - &unlisted
            incomplete: Take it from SNiP 2.03.01-84; the pack has B15 to B40 only.
      concrete.R_bt:
        title: Design tensile resistance
        unit: MPa
        above: 0 MPa
        usual: 0.5..1.8 MPa
        cases:
          - when: is_listed
            formula: concretes.R_bt(class)
          - *unlisted
      concrete.R_b_ser:
        title: Compressive resistance for serviceability
        unit: MPa
        above: 0 MPa
        usual:
          - between: [0.6 * concretes.strength(class), 0.8 * concretes.strength(class)]
          - 7..45 MPa
        cases:
          - when: is_listed
            formula: concretes.R_b_ser(class)
          - *unlisted
      concrete.alpha_fatigue:
        title: Modular ratio under repeated load
        above: 0
        usual: 10..30
        cases:
          - when: class in fatigue_ratios
            formula: fatigue_ratios.alpha(class)
          - incomplete: Take it from SNiP 2.03.01-84; the manual has it for B15 and B22.5 only.
      rebar.E_s:
        title: Modulus of the bars
        unit: MPa
        above: 0 MPa
        usual: 170000..215000 MPa
        formula: 200000 [MPa]
      rebar.gamma_s3:
        title: Fatigue factor of the steel
        help: From table 25 of SNiP 2.03.01-84, at the cycle ratio of 4.13.
        above: 0
        max: 1
        usual: 0.3..1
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
        usual:
          - between: [0.001 * section.height * wall.t, 0.015 * section.height * wall.t]
          - 1.5..60 cm^2
        valid:
          holds: spacing > d
          reason: Bars cannot lie closer than their diameter.
        formula: pi * d ^ 2 / 4 * section.height / spacing
        consistent:
          holds: A_s <= 1.05 * pi * d ^ 2 / 4 * section.height / spacing
          reason: It is more than rebar.d and rebar.spacing give at one face of the strip.
      section.a:
        title: Distance from the face to the steel
        unit: mm
        above: 0 mm
        usual: 15..120 mm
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
        usual:
          - between: [0.45 * wall.t, 0.95 * wall.t]
          - 40..420 mm
        formula: wall.t - a
      section.z_s:
        title: Distance between the two layers of bars
        unit: mm
        above: 0 mm
        usual:
          - between: [0.3 * wall.t, 0.9 * wall.t]
          - 30..390 mm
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
        usual:
          - {when: wall.prestressed, between: 400..1400 MPa}
          - 100..380 MPa
        cases:
          - when: wall.prestressed
            formula: rebar.gamma_s3 * rebar.gamma_s * tendon.R_s
          - otherwise: rebar.gamma_s3 * rebar.gamma_s * rebar.R_s
      section.R_b_fatigue:
        title: Fatigue resistance of the concrete
        unit: MPa
        above: 0 MPa
        usual: 4..35 MPa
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
          N: {title: Design tension in the strip, unit: kN, min: 0 kN, usual: 0; 15..2000 kN}
          M: {title: Design moment in the strip, unit: kN*m, min: 0 kN*m, usual: 0; 1..120 kN*m}
        values:
          M_s:
            title: Moment about the tension steel
            unit: kN*m
            usual: -150..120 kN*m
            formula: section.bar_moment(N, M)
          alpha_m:
            title: Relative moment
            formula: M_s / (concrete.gamma_b * concrete.R_b * section.b * section.h_0 ^ 2)
          z:
            title: Lever arm
            ref: examples 1 and 3
            unit: mm
            above: 0 mm
            usual: 30..420 mm
            cases:
              - when: M_s > 0 and alpha_m < 0.5
                formula: max(section.z_s, section.h_0 * (1 + sqrt(1 - 2 * alpha_m)) / 2)
              - otherwise: section.z_s
          A_s_needed:
            title: Bars needed at each face
            ref: examples 1 and 3
            unit: cm^2
            min: 0 cm^2
            usual: 1..60 cm^2
            formula: silo.gamma_n * (N + M_s / z) / (rebar.gamma_s * rebar.R_s)
      fatigue:
        title: Elastic stresses in the cracked strip under one loading
        parameters:
          N_fatigue: {title: Tension for fatigue, unit: kN, min: 0 kN, usual: 0; 12..2000 kN}
          M_fatigue: {title: Moment for fatigue, unit: kN*m, min: 0 kN*m, usual: 0; 1..120 kN*m}
        values:
          M_s_fatigue:
            title: Moment about the tension steel, for fatigue
            unit: kN*m
            usual: -150..120 kN*m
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
            usual: 0.2..20 cm
            formula: xi_fatigue * section.h_0
          A_red:
            title: Area of the cracked section
            unit: cm^2
            above: 0 cm^2
            usual: 50..5000 cm^2
            formula: section.b * x + concrete.alpha_fatigue * rebar.A_s
          y_s:
            title: Distance from its centroid to the tension steel
            unit: cm
            above: 0 cm
            usual: 0.5..35 cm
            formula: section.b * x * (section.h_0 - x / 2) / A_red
          I_red:
            title: Its second moment of area
            unit: cm^4
            above: 0 cm^4
            usual: 1000..1000000 cm^4
            formula: >-
              section.b * x ^ 3 / 12 + section.b * x * (section.h_0 - y_s - x / 2) ^ 2
              + concrete.alpha_fatigue * rebar.A_s * y_s ^ 2
          M_c_fatigue:
            title: Moment about that centroid
            unit: kN*m
            min: 0 kN*m
            usual: 1..200 kN*m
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
            usual:
              - {when: wall.prestressed, between: 300..1500 MPa}
              - 50..450 MPa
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
            usual: 0; 1.5..25 MPa
            cases:
              - *by_the_engineer
              - when: M_s_fatigue <= 0
                formula: 0
              - otherwise: max(0, M_c_fatigue * (section.h_0 - y_s) / I_red - N_fatigue / A_red)
