# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  A13.2:
    title: Prestressed wall section (example 2)
    summary: >-
      Strength, losses and cracking of a wall with one row of strands at mid-thickness, as
      examples 2 and 4 work them.
    when: wall.prestressed
    invokes: ["5.4"]
    not_covered:
      - when: wall.prestressed
        text: prestress other than one central row of strands, heat-tensioned and steam-cured
    inputs:
      tendon.count:
        title: Number of strands in the strip
        type: integer
        min: 1
        usual:
          - between: ["section.height / 0.3 [m]", "section.height / 0.02 [m]"]
          - 3..100
        consistent:
          holds: wall.prestressed or not given(rebar.class)
          reason: Strands are given, but wall.prestressed is false, so no check counts them.
      tendon.area: {title: Area of one strand, unit: cm^2, above: 0 cm^2, usual: 0.07..2 cm^2}
      tendon.R_s:
        title: Design resistance of the strands
        unit: MPa
        above: 0 MPa
        usual: 500..1500 MPa
        consistent:
          holds: R_s <= R_s_ser
          reason: It is more than the resistance for serviceability.
      tendon.R_s_ser:
        title: Their resistance for serviceability
        unit: MPa
        above: 0 MPa
        usual: 580..1800 MPa
      tendon.E_s:
        title: Modulus of the strands
        unit: MPa
        above: 0 MPa
        usual: 170000..205000 MPa
      tendon.sigma_sp: {title: Initial prestress, unit: MPa, above: 0 MPa, usual: 300..1600 MPa}
      tendon.length:
        title: Length of a strand between the stops
        unit: m
        above: 0 m
        usual: 2.5..24 m
      tendon.xi_R:
        title: Limiting relative depth of the compressed zone
        above: 0
        below: 1
        usual: 0.3..0.65
        help: From SNiP 2.03.01-84. Examples 2 and 4 take 0.5 and 0.48.
      concrete.R_bt_ser:
        title: Tensile resistance for serviceability
        unit: MPa
        above: 0 MPa
        usual: 1..2.6 MPa
        help: From SNiP 2.03.01-84, by class.
      concrete.R_bp:
        title: Strength of the concrete at transfer
        unit: MPa
        above: 0 MPa
        usual:
          - between: [0.5 * concretes.strength(class), concretes.strength(class)]
          - 11..50 MPa
      joint.A_s:
        title: Area of plates across the joint
        unit: cm^2
        min: 0 cm^2
        usual: 0; 3..30 cm^2
        default: 0 cm^2
      joint.R_y:
        title: Design resistance of those plates
        unit: MPa
        above: 0 MPa
        usual: 190..450 MPa
    functions:
      tendon.hardening:
        title: Factor for stress beyond the proof strength
        ref: example 2
        arguments: {xi: {}}
        cases:
          - when: 2 * xi >= xi_R
            formula: 1.15 - 0.15 * (2 * xi / xi_R - 1)
          - otherwise: 1.15
            source:
              status: unconfirmed
              note: No example reaches the cap of 1.15. It can only make the result safer.
    groups:
      prestressed_strength:
        title: Strength of the prestressed strip, beside the group strength
        parameters:
          gamma_s6: {title: Hardening factor of the strands, above: 0}
        values:
          xi:
            title: Relative depth of the compressed zone
            min: 0
            when: wall.prestressed
            formula: 1 - sqrt(1 - 2 * min(alpha_m, tendon.alpha_R))
          A_sp_needed:
            title: Strands needed
            ref: examples 2 and 4
            unit: cm^2
            usual: 0.8..25 cm^2
            formula: >-
              silo.gamma_n
              * (xi * concrete.gamma_b * concrete.R_b * section.b * section.h_0 + N - joint.N_s)
              / (gamma_s6 * rebar.gamma_s * tendon.R_s)
    values:
      tendon.A_sp:
        title: Area of the strands in the strip
        unit: cm^2
        above: 0 cm^2
        usual:
          - between: [0.001 * section.height * wall.t, 0.01 * section.height * wall.t]
          - 1.5..25 cm^2
        formula: count * area
        consistent:
          - holds: A_sp <= 1.05 * count * area
            reason: It is more than tendon.count and tendon.area give.
          - holds: wall.prestressed or not given(rebar.class)
            reason: Strands are given, but wall.prestressed is false, so no check counts them.
      tendon.alpha_R:
        title: Limiting relative moment
        above: 0
        max: 0.5
        formula: xi_R * (1 - xi_R / 2)
      tendon.gamma_s6:
        title: Hardening factor of the strands
        above: 0
        usual: 1..1.2
        formula: hardening(section.xi)
      joint.N_s:
        title: Resistance of the plates across the joint
        unit: kN
        min: 0 kN
        usual: 0; 60..900 kN
        cases:
          - when: A_s > 0
            formula: A_s * R_y
          - otherwise: 0
      section.A_0:
        title: Transformed area of concrete and strands
        unit: cm^2
        above: 0 cm^2
        usual: 500..8000 cm^2
        formula: b * wall.t + tendon.A_sp * tendon.E_s / concrete.E_b
      section.W:
        title: Section modulus
        unit: cm^3
        above: 0 cm^3
        usual: 600..30000 cm^3
        formula: b * wall.t ^ 2 / 6
      section.r:
        title: Core distance
        unit: cm
        above: 0 cm
        usual: 0.8..5 cm
        cases:
          - when: joint.A_s > 0
            formula: W / (A_0 + joint.A_s * steel.E / concrete.E_b)
          - otherwise: W / A_0
      tendon.p:
        title: Tolerance of the prestress
        ref: example 2
        unit: MPa
        min: 0 MPa
        usual: 30..180 MPa
        formula: 30 [MPa] + 360 [MPa*m] / length
      tendon.k:
        title: Concrete stress over strength at transfer
        ref: example 2
        above: 0
        formula: 0.9 * sigma_sp * A_sp / (section.A_0 * concrete.R_bp)
      tendon.first_losses:
        title: Losses by relaxation, the form and early creep
        ref: example 2
        unit: MPa
        min: 0 MPa
        usual: 40..250 MPa
        cases:
          - when: k > 0.25 + 0.025 * concrete.R_bp / 1 [MPa]
            out_of_range: The examples give the creep loss only for a lower stress at transfer.
          - when: k > 0.75
            out_of_range: The examples give the creep loss only up to 0.75 of the strength.
            source:
              status: unconfirmed
              note: >-
                The bound of 0.75 was not confirmed in SNiP 2.03.01-84. It only withholds a result.
          - otherwise: 0.1 * sigma_sp + 34 [MPa] * k
      tendon.second_losses:
        title: Losses by shrinkage and creep
        ref: example 2
        unit: MPa
        min: 0 MPa
        usual: 35..200 MPa
        formula: >-
          35 [MPa] + 128 [MPa] * (sigma_sp - first_losses) * A_sp / (section.A_0 * concrete.R_bp)
      tendon.losses:
        title: All losses of prestress
        unit: MPa
        above: 0 MPa
        usual: 100..450 MPa
        cases:
          - when: first_losses + second_losses >= 100 [MPa]
            formula: first_losses + second_losses
          - otherwise: 100 [MPa]
            source:
              status: unconfirmed
              note: No example reaches the floor of 100 MPa. It can only make the result safer.
      tendon.gamma_sp:
        title: Accuracy factor of the prestress
        ref: example 2
        above: 0
        max: 1
        formula: 1 - max(0.1, 0.5 * p / sigma_sp * (1 + 1 / sqrt(count)))
      tendon.P_2:
        title: Prestressing force after all losses
        unit: kN
        above: 0 kN
        usual: 100..2500 kN
        formula: gamma_sp * A_sp * (sigma_sp - losses)
      section.M_r:
        title: Design moment about the core point
        ref: example 2
        unit: kN*m
        min: 0 kN*m
        usual: 3..120 kN*m
        formula: silo.gamma_n * (M + N * r)
      section.M_crc:
        title: Cracking moment
        ref: example 2
        unit: kN*m
        above: 0 kN*m
        usual: 3..120 kN*m
        formula: 1.75 * concrete.R_bt_ser * W + tendon.P_2 * r
      section.cracks_form:
        title: The prestressed section cracks
        when: wall.prestressed
        formula: M_r > M_crc
      section.M_r_long:
        title: Long-term moment about the core point
        ref: example 4
        unit: kN*m
        min: 0 kN*m
        formula: M_long + N_long * r
      section.M_closure:
        title: Moment at which the cracks close
        ref: example 4
        unit: kN*m
        formula: tendon.P_2 * r - 0.5 [MPa] * W
    checks:
      tendon.prestress_range:
        title: Prestress with its tolerance
        ref: example 2
        require: sigma_sp + p <= R_s_ser and 0.3 * R_s_ser <= sigma_sp - p
      tendon.max_prestress:
        title: Greatest prestress
        ref: example 2
        require: sigma_sp <= 0.85 * R_s_ser
        source:
          status: interpreted
          note: The limit comes from example 2. It is kept, though example 4 prestresses beyond it.
