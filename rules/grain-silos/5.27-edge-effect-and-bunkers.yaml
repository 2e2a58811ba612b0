# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.27":
    title: Edge effect at a fixed foot
    summary: A round wall that is fixed to its floor bends near the joint.
    inputs:
      edge.support: {title: Joint of wall and floor, options: [fixed, hinged]}
      edge.x: {title: Height of a section above the joint, unit: m, min: 0 m, usual: 0..6 m}
    values:
      edge.s:
        title: Decay length
        ref: clause 5.27
        unit: m
        above: 0 m
        usual: 0.05..1.8 m
        when: silo.shape == "round"
        formula: 0.76 * sqrt(wall.t * silo.d / 2)
      edge.p:
        title: Design pressure at the foot
        unit: kPa
        above: 0 kPa
        usual: 20..250 kPa
        formula: fill.gamma_f / wall.gamma_c * (1 + pressure.a_1) * pressure.p_h_base
      edge.M_fixed:
        title: Moment of a fixed foot
        ref: formula (18)
        unit: kN*m/m
        above: 0 kN*m/m
        usual: 0.1..150 kN*m/m
        formula: p * s ^ 2 / 2
      edge.M:
        title: Moment at the joint
        unit: kN*m/m
        min: 0 kN*m/m
        when: silo.shape == "round"
        cases:
          - when: support == "fixed"
            formula: M_fixed
          - otherwise: 0
            ref: formula (23)
      edge.Q:
        title: Shear at the joint
        unit: kN/m
        min: 0 kN/m
        cases:
          - when: support == "fixed"
            ref: formula (19)
            formula: p * s
          - otherwise: p * s / 2
            ref: formula (23)
      edge.M_above:
        title: Greatest moment above the joint, as a magnitude
        unit: kN*m/m
        min: 0 kN*m/m
        cases:
          - when: support == "fixed"
            ref: formula (22)
            formula: 0.21 * M_fixed
          - otherwise: 0.322 * M_fixed
            ref: formula (26)
            source:
              status: corrected
              printed: 0.322 * M
              note: >-
                Formulas (24) and (26) multiply M, which formula (23) sets to zero. Shell theory
                shows that the M of formula (18) is meant.
      edge.epsilon:
        title: Height over decay length
        min: 0
        formula: x / s
      edge.k_M:
        title: Moment factor, k_1 or k_3
        cases:
          - when: support == "fixed"
            formula: exp(-epsilon) * (cos(epsilon * 1 [rad]) - sin(epsilon * 1 [rad]))
          - otherwise: exp(-epsilon) * sin(epsilon * 1 [rad])
        source: &lost_graphs
          status: restored
          note: >-
            Figures 16 and 17 are lost. These curves of shell theory give the printed extremes
            0.21 and 0.322, and the surviving points of k_2.
      edge.k_N:
        title: Hoop force factor, k_2 or k_4
        cases:
          - when: support == "fixed"
            formula: 1 - exp(-epsilon) * (cos(epsilon * 1 [rad]) + sin(epsilon * 1 [rad]))
          - otherwise: 1 - exp(-epsilon) * cos(epsilon * 1 [rad])
        source: *lost_graphs
      edge.M_x:
        title: Moment at the section
        ref: formulas (20) and (24)
        unit: kN*m/m
        formula: M_fixed * k_M
      edge.N_x:
        title: Net hoop tension at the section
        ref: formulas (21) and (25)
        unit: kN/m
        formula: p * silo.d / 2 * k_N
        source:
          status: corrected
          printed: a compressive force
          note: >-
            The manual calls the force of formula (21) compressive. Its factor rises from 0 at the
            joint to 1, so it is the net hoop tension.

  "5.28":
    title: Edge effect at a hinged foot
    summary: A hinged foot takes no moment and half the shear, and the wall bends above it.
    invokes: ["5.27"]

  "5.29":
    title: Low silos as bunkers
    summary: A low silo is also checked under a pressure that grows in proportion to depth.
    also: {SNiP: "5.21"}
    invokes: [wall.strength, shell.hoop_strength, shell.combined_strength]
    values:
      silo.is_bunker:
        title: The silo is low enough to be a bunker
        ref: clauses 3.23 and 5.29
        formula: h <= 1.5 * sqrt(A)
        source:
          status: restored
          note: >-
            The copy loses the comma and the root sign; clauses 3.23, 5.29 and 5.39 agree on them.
      pressure.p_hz:
        title: Bunker pressure
        ref: formula [22]
        unit: kPa
        min: 0 kPa
        usual: 6..120 kPa
        formula: fill.lambda * fill.gamma * fill.z
      wall.N_bunker:
        title: Design hoop force of the bunker combination
        unit: kN/m
        min: 0 kN/m
        usual: 15..2500 kN/m
        when: silo.is_bunker
        formula: fill.gamma_f / gamma_c * pressure.p_hz * silo.s / 2 + N_other
        source: &strength_only
          status: interpreted
          note: >-
            Clause 5.29 names no limit state. The bunker pressure takes the place of the fill's in
            the combination of 5.4, and enters the check of strength only.
      wall.M_bunker:
        title: Design moment of the bunker combination
        unit: kN*m/m
        min: 0 kN*m/m
        usual: 0; 1..80 kN*m/m
        when: silo.is_bunker
        formula: fill.gamma_f / gamma_c * pressure.p_hz * u_M + M_other
        source: *strength_only
    apply:
      - group: strength
        subject: bunker
        label: As a bunker
        with:
          N: wall.N_bunker * section.height
          M: wall.M_bunker * section.height
      - group: prestressed_strength
        subject: bunker
        label: As a bunker
        with:
          gamma_s6:
            cases:
              - when: given(tendon.gamma_s6)
                formula: tendon.gamma_s6
              - otherwise: tendon.hardening(xi)
