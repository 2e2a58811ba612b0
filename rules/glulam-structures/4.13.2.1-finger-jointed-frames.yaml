# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.13.2.1":
    title: Frames of straight members
    summary: >-
      Post and rafter meet in a finger joint that bisects the knee. Three stresses are checked in
      it, with factors that the engineer reads from figure 4.13.2.3. The ridge joint takes the shear
      of snow on one half.
    when: structure.type == "finger_jointed_frame"
    not_covered:
      - {when: structure.type == "finger_jointed_frame", text: "dowelled, gusseted and inset knees"}
    inputs:
      knee.k_1:
        title: Factor k_1 of figure 4.13.2.3
        help: &graph Read it from figure 4.13.2.3 at knee.alpha. The pack's copy lacks the graphs.
        above: 0
        usual: 0.2..1.2
      knee.k_2: {title: Factor k_2 of figure 4.13.2.3, help: *graph, above: 0, usual: 0.5..2.5}
      knee.k_3: {title: Factor k_3 of figure 4.13.2.3, help: *graph, above: 0, usual: 1..8}
      knee.m_alpha:
        title: Factor m_alpha of figure 4.13.2.3
        help: *graph
        above: 0
        max: 1
        usual: 0.1..0.9
    values:
      knee.alpha:
        title: Angle of the joint's normal to the grain
        unit: deg
        above: 0 deg
        below: 90 deg
        usual: 20..43 deg
        when: structure.type == "finger_jointed_frame"
        formula: axis.theta / 2
      knee.alpha_max:
        title: Greatest angle to the grain
        unit: deg
        above: 0 deg
        when: structure.type == "finger_jointed_frame"
        formula: 38 [deg]
      knee.sigma_compression:
        title: Compression at the inner edge
        unit: MPa
        min: 0 MPa
        when: structure.type == "finger_jointed_frame"
        formula: member.N / F + M / (W * k_1)
        remark: &weakening >-
          Whether the graphs of figure 4.13.2.3 allow for the weakening by the fingers is not known.
      knee.sigma_tension:
        title: Tension at the outer edge
        unit: MPa
        min: 0 MPa
        when: structure.type == "finger_jointed_frame"
        formula: member.N / F + M * timber.R_tension / (W * k_2 * timber.R_compression)
        remark: *weakening
        source:
          status: restored
          note: >-
            The copy does not show whether the axial stress is added or subtracted. It is added,
            which is the safer. The bending resistance equals that in compression.
      knee.sigma_across:
        title: Compression along the joint
        unit: MPa
        min: 0 MPa
        when: structure.type == "finger_jointed_frame"
        formula: M / (W * k_3)
        remark: *weakening
      knee.R_alpha:
        title: Bearing resistance at the angle alpha
        unit: MPa
        above: 0 MPa
        formula: timber.R_at(alpha)
      knee.R_beta:
        title: Bearing resistance at 90 deg less alpha
        unit: MPa
        above: 0 MPa
        formula: timber.R_at(90 [deg] - alpha)
      structure.Q_ridge:
        title: Shear on the ridge joint, snow on one half
        unit: kN
        when: not is_column and type != "two_hinged_arch"
        cite:
          - {when: type == "triangular", clause: "4.11.1"}
          - {when: is_arch, clause: "4.12.1"}
          - {when: type == "curved_frame", clause: "4.13.1.1"}
        formula: loads.s * L / 8
        source:
          status: restored
          note: >-
            The denominator in 4.13.2.1 reads as 3 in the copy. Equilibrium gives 8 for every
            three-hinged system, and a frame solver confirms it.
    checks:
      knee.grain_angle:
        title: Angle of the finger joint
        require: alpha <= alpha_max
        source:
          status: corrected
          printed: 0 < alpha > 38 deg
          note: >-
            The printed limits are no range. The angle must be at most 38 deg, as a joint weakens
            when it turns across the grain. A 1:4 roof gives just that angle.
      knee.cross_grain:
        title: Knee, across the grain
        unit: MPa
        require: sigma_across <= R_beta
