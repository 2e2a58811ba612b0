# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.13.1.1":
    title: Curved frames
    summary: >-
      The laminations are thin enough to bend round the knee. Both edges are checked all through the
      bend as those of a curved bar, and post and rafter all along because the frame tapers.
    when: structure.type == "curved_frame"
    values:
      knee.x_middle:
        title: Middle of the bend, from the left support
        unit: m
        usual: 0.1..2 m
        when: structure.type == "curved_frame"
        formula: structure.r * (1 - cos(axis.theta / 2))
        source:
          status: interpreted
          note: The guide sizes the section at the knee; the pack takes the middle of the bend.
      knee.xi_middle:
        title: Factor for the deformed state, in the middle of the bend
        max: 1
        formula: member.xi_of(statics.N(x_middle, 90 [deg] - axis.theta / 2))
      # These serve the doubts about a given value, which is held all through the bend.
      knee.is_open:
        title: No section of the bend is named
        formula: structure.type == "curved_frame" and not (given(member.x) or member.forces_given)
      knee.M_scanned:
        title: Greatest closing moment of the loads, at 40 steps through the bend
        unit: kN*m
        usual: 8..3000 kN*m
        when: structure.type == "curved_frame"
        formula: max(-statics.M(x) for x in steps(0, axis.x_bend, 40))
      knee.M_greatest:
        title: That moment under full snow
        unit: kN*m
        usual: 8..3000 kN*m
        formula: with(M_scanned, loads.snow_on = "full")
      knee.M_greatest_deformed:
        title: That moment in the deformed state
        unit: kN*m
        usual: 8..3000 kN*m
        formula: member.deformed(M_greatest, with(xi_middle, loads.snow_on = "full"))
      knee.sigma_outer:
        title: Tension at the outer edge
        unit: MPa
        min: 0 MPa
        consistent: &one_place
          holds: not is_open
          reason: It varies through the bend, but is held all along. Give member.x with it.
        formula: member.N / F + M * timber.R_tension / (W * k_outer * timber.R_compression)
        source:
          status: restored
          note: >-
            The copy does not show whether the axial stress is added or subtracted. It is added,
            which is the safer. The bending resistance equals that in compression.
      knee.sigma_inner:
        title: Compression at the inner edge
        unit: MPa
        min: 0 MPa
        consistent: *one_place
        formula: member.N / F + M / (W * k_inner)
      knee.k_inner:
        title: Curvature factor of the inner edge
        ref: curvature factor (a)
        above: 0
        when: structure.type == "curved_frame"
        valid: &fits
          holds: h < 2 * structure.r
          reason: The section is deeper than the diameter of its bend.
        formula: (1 - 0.5 * h / structure.r) / (1 - 0.17 * h / structure.r)
      knee.k_outer:
        title: Curvature factor of the outer edge
        ref: curvature factor (b)
        above: 0
        when: structure.type == "curved_frame"
        valid: *fits
        formula: (1 + 0.5 * h / structure.r) / (1 + 0.17 * h / structure.r)
      knee.z:
        title: Shift of the neutral axis
        unit: mm
        when: structure.type == "curved_frame"
        formula: h ^ 2 / (12 * structure.r)
    checks:
      knee.radius:
        title: Usual radius of the bend
        level: should
        require: 2 [m] <= structure.r <= 4 [m]
        utilisation: false
      knee.lamination:
        title: Lamination in the bend
        unit: mm
        require: timber.t <= min(member.r_inner / 150, 24 [mm])
        source:
          status: interpreted
          note: >-
            Clause 4.10.1 limits laminations to 19 to 24 mm, and 4.13.1.1 mentions 16 to 25 mm. The
            pack takes 24 mm.
      knee.shear:
        title: Shear in the bend (added from SP 64, 7.18)
        ref: SP 64.13330, 7.18, formula (24)
        unit: MPa
        when: member.is_searched
        require: member.tau_of(statics.Q(member.x), member.h) <= timber.R_shear
        source:
          status: external
          note: The guide has no shear formula for frames. It is from SP 64.13330.2017, 7.18.
