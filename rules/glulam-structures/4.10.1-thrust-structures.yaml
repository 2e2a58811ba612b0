# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.10.1":
    title: Proportions and statics of thrust structures
    summary: >-
      Usual spans and sections of triangular systems, arches and frames, and the moment, shear and
      axial force at any section of a three-hinged system. The catalogue widths of 135 to 140 mm
      are not checked.
    invokes: [knee.lamination]
    inputs:
      structure.f:
        title: Rise
        help: Of the ridge hinge, or of the crown, above the support hinges.
        unit: m
        above: 0 m
        usual: [{between: [L / 12, L]}, 1..30 m]
      structure.tied: {title: A steel tie takes the thrust, type: boolean}
      structure.roof: {title: What the roof is laid on, options: [panels, purlins]}
      member.h_foot:
        title: Depth at the foot of the post
        unit: mm
        above: 0 mm
        usual: {between: [0.3 * h, 1.2 * h]}
      member.h_ridge:
        title: Depth at the ridge
        unit: mm
        above: 0 mm
        usual: {between: [0.2 * h, h]}
      loads.snow_on:
        title: Where the snow lies
        help: Leave it out, and each check takes the worst of the three.
        options: [full, left, right]
        worst_of: true
        remark:
          when: given(snow_on)
          text: >-
            Only the left half is examined, under one arrangement of snow. Leave out loads.snow_on
            to check all three.
      section.x:
        title: A section, from the left support
        unit: m
        min: 0 m
        worst_of: {between: [0, x_end]}
        valid: {holds: x <= structure.L / 2, reason: The section must lie in the left half.}
    functions:
      # The axis. Arches take their geometry from 4.12.1, frames from 4.13.1.
      axis.alpha:
        title: Slope of the axis
        arguments: &at_x
          x: {unit: m}
        unit: deg
        when: not structure.is_column
        cases:
          - when: structure.type == "triangular"
            formula: beta
          - when: structure.is_arch
            formula: asin(sin(alpha_0) - x / structure.r)
          - when: x < x_bend
            formula: asin(1 - x / structure.r)
          - otherwise: gamma
      axis.y:
        title: Height of the axis
        arguments: *at_x
        unit: m
        when: not structure.is_column
        cases:
          - when: structure.type == "triangular"
            formula: x * tan(beta)
          - when: structure.is_arch
            formula: structure.r * (cos(alpha(x)) - cos(alpha_0))
          - when: x < x_bend
            formula: post + structure.r * cos(alpha(x))
          - otherwise: structure.height + x * tan(gamma)
        source:
          status: restored
          note: >-
            The drawings are lost. The axis is built of straight lines and circular arcs, and the
            posts of a frame are vertical.

      statics.M_b:
        title: Moment in a simple beam
        arguments: *at_x
        unit: kN*m
        formula: structure.V * x - loads.q_left * x ^ 2 / 2
      statics.Q_b:
        title: Shear in a simple beam
        arguments: *at_x
        unit: kN
        formula: structure.V - loads.q_left * x
      statics.M:
        title: Moment
        arguments: *at_x
        unit: kN*m
        formula: M_b(x) - structure.thrust * axis.y(x)
      statics.Q:
        title: Shear
        arguments: *at_x
        unit: kN
        formula: Q_b(x) * cos(axis.alpha(x)) - structure.thrust * sin(axis.alpha(x))
      statics.N:
        title: Axial force
        arguments:
          x: {unit: m}
          alpha: {unit: deg}
        unit: kN
        formula: Q_b(x) * sin(alpha) + structure.thrust * cos(alpha)
        source:
          status: corrected
          printed: Q_b(x) * sin(alpha) - structure.thrust * cos(alpha)
          note: >-
            The print subtracts the thrust, which would put the crown of an arch in tension. A frame
            solver confirms the plus.
    values:
      structure.has_tie:
        title: It is a tied arch or triangular system
        formula: (type == "triangular" or is_arch) and tied
      structure.L_max:
        title: Greatest usual span
        unit: m
        above: 0 m
        when: not is_column
        cases:
          - when: type == "triangular" and timber.construction == "built_up"
            formula: 12 [m]
          - when: type == "segmental_arch"
            formula: 36 [m]
          - when: type == "pointed_arch"
            formula: 45 [m]
          - when: is_frame
            formula: 24 [m]
            source:
              status: interpreted
              note: Clause 4.10.1 allows frames 24 m, and 4.13.1 has 18 to 30 m. The first is taken.
          - otherwise: 24 [m]
      axis.c:
        title: Chord from support to ridge
        unit: m
        above: 0 m
        usual: 3..45 m
        when: structure.type == "triangular" or structure.is_arch
        formula: sqrt((structure.L / 2) ^ 2 + structure.f ^ 2)
      axis.beta:
        title: Slope of the chord
        unit: deg
        above: 0 deg
        below: 90 deg
        usual: 8..65 deg
        when: structure.type == "triangular" or structure.is_arch
        formula: atan(2 * structure.f / structure.L)
      member.S:
        title: Length of one half, along its axis
        unit: m
        above: 0 m
        usual: {between: [structure.L / 2, 1.5 * structure.L]}
        when: not structure.is_column
        cases:
          - when: structure.type == "triangular"
            formula: axis.c
          - when: structure.is_arch
            formula: 2 * structure.r * axis.psi / 1 [rad]
          - otherwise: axis.post + axis.bend + axis.rafter
      loads.q_left:
        title: Load on the left half
        unit: kN/m
        min: 0 kN/m
        usual: 1..45 kN/m
        consistent:
          - {holds: q_left >= g, reason: It is less than the dead load.}
          - holds: given(snow_on) or given(q_right)
            reason: &one_snow It is held wherever the snow lies. Give loads.snow_on, or both halves.
        when: not structure.is_column
        cases:
          - when: snow_on == "right"
            formula: g
          - otherwise: g + s
      loads.q_right:
        title: Load on the right half
        unit: kN/m
        min: 0 kN/m
        usual: 1..45 kN/m
        consistent:
          - {holds: q_right >= g, reason: It is less than the dead load.}
          - {holds: given(snow_on) or given(q_left), reason: *one_snow}
        when: not structure.is_column
        cases:
          - when: snow_on == "left"
            formula: g
          - otherwise: g + s
      structure.V:
        title: Vertical reaction at the left support
        unit: kN
        min: 0 kN
        usual: 10..1000 kN
        formula: (3 * loads.q_left + loads.q_right) * L / 8
      structure.thrust:
        title: Thrust
        unit: kN
        min: 0 kN
        usual: 10..1500 kN
        valid:
          holds: type != "two_hinged_arch"
          reason: >-
            The guide has no statics for a two-hinged arch. Give member.M, N, N_0 and Q from your
            own analysis.
        formula: (loads.q_left + loads.q_right) * L ^ 2 / (16 * f)
        source:
          status: restored
          note: >-
            The guide uses the reactions without stating them. They follow from equilibrium with no
            moment at the ridge, and a frame solver confirms them.
      section.y:
        title: Height of the axis at the section
        unit: m
        formula: axis.y(x)
      section.alpha:
        title: Slope of the axis at the section
        unit: deg
        usual: 0..90 deg
        formula: axis.alpha(x)
      section.M:
        title: Moment at the section
        unit: kN*m
        usual:
          - {when: given(member.M) and M * member.M > 0, between: [2 * member.M, 0.1 * member.M]}
          - {when: given(member.M) and M > 0, between: [-0.1 * member.M, -2 * member.M]}
          - -3000..3000 kN*m
        formula: statics.M(x)
      section.Q:
        title: Shear at the section
        unit: kN
        formula: statics.Q(x)
      section.N:
        title: Axial force at the section
        unit: kN
        usual:
          - {when: given(member.N), between: [0.15 * member.N, 2 * member.N]}
          - 5..1500 kN
        formula: statics.N(x, alpha)
    checks:
      tie.max_span:
        title: Usual span with a tie
        level: should
        when: structure.has_tie
        require: structure.L <= 24 [m]
      structure.max_span:
        title: Usual span
        level: should
        require: L <= L_max
        remark:
          when: L > L_max and is_arch
          text: Transport limits the span. An arch with rigid site splices can be longer.
      # Where the guide gives a range of least depths, its lower end is the limit.
      member.min_depth:
        title: Least usual depth
        level: should
        unit: mm
        cases:
          - when: structure.is_column
            require: h >= structure.height / 15
            clause: "4.9.1"
          - when: structure.type == "finger_jointed_frame"
            require: knee.h >= structure.L / 25
            source:
              status: interpreted
              note: The guide gives the least depth as 1/12 to 1/25 of the span. The lower is taken.
          - otherwise: h >= structure.L / 30
            source:
              status: interpreted
              note: The guide gives the least depth as 1/20 to 1/30 of the span. The lower is taken.
      member.min_width:
        title: Least usual width
        level: should
        unit: mm
        when: not structure.is_frame
        cases:
          - when: structure.is_column
            require: b >= h / 5
            clause: "4.9.1"
          - when: structure.roof == "panels"
            require: b >= 120 [mm]
          - otherwise: b >= 80 [mm]
      member.foot_depth:
        title: Usual depth at the foot
        ref: proportions of frames
        level: should
        unit: mm
        when: structure.type == "finger_jointed_frame"
        require: h_foot >= 0.4 * knee.h
      member.ridge_depth:
        title: Usual depth at the ridge
        ref: proportions of frames
        level: should
        unit: mm
        when: structure.is_frame
        require: h_ridge >= 0.3 * knee.h
