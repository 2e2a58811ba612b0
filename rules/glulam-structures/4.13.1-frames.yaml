# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.13.1":
    title: Frames
    summary: >-
      In a three-hinged frame, load on either half closes both knees, so the knee governs. This
      clause holds what curved and finger-jointed frames share.
    invokes: ["4.13.2.1"]
    cite:
      - {when: structure.type == "curved_frame", clause: "4.13.1.1"}
      - {when: structure.type == "finger_jointed_frame", clause: "4.13.2.1"}
    not_covered:
      - {when: structure.is_frame, text: frames with ties or struts}
    values:
      axis.gamma:
        title: Slope of the roof
        unit: deg
        min: 0 deg
        below: 90 deg
        usual: 5..50 deg
        when: structure.is_frame
        valid:
          holds: structure.f >= structure.height
          reason: The ridge lies below the knee.
        formula: atan((structure.f - structure.height) / (structure.L / 2))
      axis.theta:
        title: Angle through which the knee turns
        unit: deg
        above: 0 deg
        max: 90 deg
        usual: 40..85 deg
        formula: 90 [deg] - gamma
      axis.T:
        title: Length that the bend takes from post and rafter
        unit: m
        min: 0 m
        usual: 0..5 m
        when: structure.is_frame
        valid:
          holds: T <= structure.height and T * cos(gamma) <= structure.L / 2
          reason: The bend is too wide to fit between the foot and the ridge.
        cases:
          - when: structure.type == "curved_frame"
            formula: structure.r * tan(theta / 2)
          - otherwise: 0
      axis.x_bend:
        title: End of the bend, from the left support
        unit: m
        min: 0 m
        usual: 0..5 m
        formula: T * cos(gamma)
      axis.post:
        title: Straight length of the post
        unit: m
        min: 0 m
        usual: 0..10 m
        formula: max(structure.height - T, 0)    # rounding, where the bend starts at the foot
      axis.bend:
        title: Length of the bend
        unit: m
        min: 0 m
        usual: 0..8 m
        when: structure.is_frame
        cases:
          - when: structure.type == "curved_frame"
            formula: structure.r * theta / 1 [rad]
          - otherwise: 0
      axis.rafter:
        title: Straight length of the rafter
        unit: m
        min: 0 m
        usual: 1..20 m
        formula: structure.L / 2 / cos(gamma) - T
      member.h_mean:
        title: Mean depth along the half-frame
        unit: mm
        above: 0 mm
        usual: {between: [0.4 * h, h]}
        consistent:
          holds: min(h_foot, h_ridge) <= h_mean <= max(h, h_foot)
          reason: A mean depth lies between the least depth and the greatest.
        when: structure.is_frame
        formula: (axis.post * post.h_mean + axis.bend * h + axis.rafter * rafter.h_mean) / S
        source:
          status: interpreted
          note: The guide asks for a weighted mean. The pack weights by length.
        remark:
          when: not has_steps
          text: >-
            Post and rafter are taken to taper evenly. For a stepped frame, give post.steps and
            rafter.steps.

      knee.h:
        title: Depth of the knee section
        unit: mm
        above: 0 mm
        usual: {between: [0.7 * member.h, 1.5 * member.h]}
        when: &frames structure.type in ["curved_frame", "finger_jointed_frame"]
        cases:
          - when: structure.type == "curved_frame"
            formula: member.h
            clause: "4.13.1.1"
          - when: structure.type == "finger_jointed_frame"
            formula: member.h / cos(alpha)
            clause: "4.13.2.1"
      knee.F:
        title: Area of the knee section
        unit: cm^2
        above: 0 cm^2
        usual: {between: [0.5 * member.b * h, member.b * h]}
        formula: member.b * h
        remark:
          when: given(member.F_net) or given(member.W_net)
          text: A frame does not use member.F_net or W_net. For a weakened knee, give knee.F and W.
      knee.W:
        title: Modulus of the knee section
        unit: cm^3
        above: 0 cm^3
        usual: {between: [member.b * h ^ 2 / 12, member.b * h ^ 2 / 6]}
        formula: member.b * h ^ 2 / 6
      knee.M:
        title: Closing moment in the deformed state
        unit: kN*m
        min: 0 kN*m
        usual: {between: ["1.2 [MPa] * W", "30 [MPa] * W"]}
        consistent:
          holds: not is_open or M >= 0.995 * M_greatest_deformed
          reason: The given loads cause a greater moment elsewhere in the bend.
        when: structure.is_frame
        valid:
          - holds: member.M_deformed < 0 or member.is_at_hinge
            reason: >-
              The moment is sagging (positive), and opens the knee. The guide covers only a knee
              that a hogging (negative) moment closes.
          - holds: member.N >= 0
            reason: The guide covers only a knee in compression.
          - holds: structure.type == "curved_frame" or alpha <= alpha_max
            reason: The finger joint lies too steeply to the grain for the guide's formulas.
        formula: abs(member.M_deformed)
    checks:
      knee.inner_edge:
        title: Knee, inner edge
        unit: MPa
        when: *frames
        cases:
          - when: structure.type == "curved_frame"
            require: sigma_inner <= timber.R_compression
            clause: "4.13.1.1"
          - when: structure.type == "finger_jointed_frame"
            require: sigma_compression <= R_alpha
            clause: "4.13.2.1"
      knee.outer_edge:
        title: Knee, outer edge
        unit: MPa
        when: *frames
        cases:
          - when: structure.type == "curved_frame"
            require: sigma_outer <= timber.R_tension
            clause: "4.13.1.1"
          - when: structure.type == "finger_jointed_frame"
            require: sigma_tension <= timber.R_tension * m_alpha
            clause: "4.13.2.1"
