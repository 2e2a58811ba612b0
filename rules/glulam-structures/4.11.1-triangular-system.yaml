# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.11.1":
    title: Triangular system
    summary: >-
      Two straight rafters, tied or on foundations, take their axial force below the axis, which
      relieves the moment. They are checked for strength, stability and end shear, and the tie for
      tension.
    not_covered:
      - when: structure.type == "triangular" and not member.is_followed
        text: bending at the eccentric ends of a rafter
      - {when: structure.has_tie, text: "timber ties, and the means of adjusting a steel one"}
    inputs:
      member.e:
        title: Eccentricity of the end forces, below the axis
        help: Figures 4.11.3 and 4.11.4. Give 0 for concentric joints.
        unit: mm
        min: 0 mm
        usual: [{when: e > 0, between: [0.03 * h, 0.3 * h]}, 0..400 mm]
      tie.A_n: {title: Net area of the tie, unit: cm^2, above: 0 cm^2, usual: 2..50 cm^2}
      tie.R_y:
        title: Design resistance of the steel
        help: SP 16.13330, by the grade of steel.
        unit: MPa
        above: 0 MPa
        usual: 180..600 MPa
      tie.gamma_c:
        title: Service factor of the tie
        help: SP 16.13330, table 1. It is 0.9 for a tie that is not weakened.
        above: 0
        max: 1.2
        usual: 0.7..1.05
    functions:
      member.M_e:
        title: Moment of an eccentric axial force
        arguments:
          N: {unit: kN}
        unit: kN*m
        valid:
          holds: not given(h) or e <= h / 2
          reason: The end force must act within the section.
        formula: N * e
    values:
      member.M_q:
        title: Moment from the load across the rafter
        unit: kN*m
        usual: 5..800 kN*m
        when: structure.type == "triangular"
        formula: loads.q_left * structure.L ^ 2 / 32
        source:
          status: restored
          note: >-
            The denominator is garbled in the copy. A rafter spans half of L, which gives 32, and a
            frame solver confirms it.
      member.M_N:
        title: Relieving moment of the axial force
        unit: kN*m
        usual: 0..300 kN*m
        when: structure.type == "triangular"
        formula: M_e(N)
      member.K_diagram:
        title: Factor on xi for a uniform moment
        ref: SP 64.13330, formula (39)
        above: 0
        when: structure.type == "triangular"
        formula: 0.81 + xi * (1 - 0.81)
        source:
          status: external
          note: >-
            The guide has the formula but not its constant. SP 64.13330.2017, 7.17, gives 0.81 for a
            uniform moment.
      tie.N:
        title: Tension in the tie
        unit: kN
        min: 0 kN
        usual: 30..1500 kN
        consistent:
          - holds: N >= 0.9 * (loads.g + loads.s) * structure.L ^ 2 / (8 * structure.f)
            reason: It is less than the thrust of the given loads under full snow.
          - holds: not given(member.N_0) or N >= 0.8 * member.N_0 * cos(axis.beta)
            reason: It is less than the thrust that goes with member.N_0.
        when: structure.has_tie
        cite: &by_type
          - {when: structure.type == "triangular", clause: "4.11.1"}
          - {when: structure.is_arch, clause: "4.12.1"}
        cases:
          - when: structure.type == "two_hinged_arch"
            out_of_range: The guide has no statics for a two-hinged arch. Give tie.N.
          - when: member.forces_given
            incomplete: Give it with the other forces, or give the loads.
          - otherwise: (loads.g + loads.s) * structure.L ^ 2 / (8 * structure.f)
            source:
              status: restored
              note: The guide does not state the force. It is the thrust under full snow.
            remark:
              when: given(structure.thrust)
              text: The tie's force comes from the loads, not from the given thrust. Give tie.N too.
    checks:
      tie.strength:
        title: Tie in tension
        unit: kN
        when: structure.has_tie
        cite: *by_type
        require: N * structure.gamma_n <= A_n * R_y * gamma_c
        source:
          status: interpreted
          note: The guide omits the importance factor here; the pack applies it to steel as well.
      member.eccentricity:
        title: Usual eccentricity
        ref: eccentric joints
        level: should
        unit: mm
        when: structure.type == "triangular"
        require: e <= 0.15 * h
