# yaml-language-server: $schema=../../schemas/clauses.schema.json
# Lateral stability. The roof braces the outer edge, so a sagging member spans between braces, while
# a hogging one has its compressed edge free.
clauses:
  common:
    continued: true
    cite:
      - {when: structure.is_column, clause: "4.9.1"}
      - {when: structure.type == "triangular", clause: "4.11.1"}
      - {when: structure.is_arch, clause: "4.12.1"}
      - {when: structure.type == "curved_frame", clause: "4.13.1.1"}
      - {when: structure.type == "finger_jointed_frame", clause: "4.13.2.1"}
    inputs:
      member.brace_spacing:
        title: Spacing of the lateral braces
        help: Along the outer edge, or along a column between the nodes of the wall bracing.
        unit: m
        above: 0 m
        usual:
          - {when: structure.is_column, between: [structure.height / 5, structure.height]}
          - 0.8..12 m
      member.braced_points:
        title: Braced points of the outer edge
        help: Evenly spaced within member.l_p, and not counting its ends.
        type: integer
        min: 0
        usual: 0..30
        consistent:
          # Four points already count in full, so more need not be counted.
          - holds: >-
              given(l_p) or braced_points >= 4
              or (braced_points + 1) * brace_spacing >= 2 / 3 * l_half
            reason: >-
              Braces at member.brace_spacing would hold the outer edge at more points. Both describe
              the same braces.
          - holds: braced_points * brace_spacing <= 1.25 * l_half
            reason: So many points do not fit on the member at member.brace_spacing.
      member.k_shape:
        title: Moment diagram factor k_f
        help: >-
          SP 64.13330, table E.1. It is 1 for a uniform moment, which is the worst. If the member
          both hogs and sags, give the smaller factor.
        above: 0
        usual: 1..2.6
    values:
      member.M_nil:
        title: A moment that is only rounding, as at a hinge
        unit: kN*m
        usual: 0..0.001 kN*m
        formula: 1e-9 [kN*m]
      member.is_at_hinge:
        title: The search has come to a section with no moment
        formula: is_searched and not is_moment_given and abs(M_deformed) < M_nil
      member.bends_both_ways:
        title: It is an arch that is searched where it sags and where it hogs
        formula: structure.is_arch and is_searched and not (is_moment_given or given(x))
      member.is_open:
        title: No section of the arch or bend is named
        formula: bends_both_ways or knee.is_open
      member.l_half:
        title: Free length of the inner edge
        unit: m
        above: 0 m
        usual: {between: [0.3 * S, 1.2 * S]}
        when: not structure.is_column
        cases:
          - when: structure.type == "finger_jointed_frame" and axis.gamma <= 40 [deg]
            formula: max(axis.post, axis.rafter)
            source:
              status: external
              note: >-
                By SP 64.13330.2017, 9.39, post and rafter count separately unless they meet at over
                130 deg. The pack takes the longer, along its axis; the code measures the outer
                edge, which is a little longer.
          - otherwise: S
      member.hogs:
        title: The inner edge is compressed
        consistent: &one_side
          holds: not member.bends_both_ways
          reason: >-
            It differs between the lengths that sag and those that hog, but is held all along.
            Give member.x with it.
        cases:
          - when: structure.is_column
            formula: false
          # At a hinge either rule will do, so an arch that only hogs needs no brace spacing.
          - when: structure.is_arch and is_at_hinge
            formula: not given(brace_spacing)
          # A bend can start at the foot, where the moment is nil.
          - when: is_at_hinge
            formula: true
          - otherwise: M_deformed < 0
        remark:
          - when: hogs
            text: >-
              The moment is read as hogging (negative): it compresses the inner edge, which is free
              between the ends of member.l_p.
          - when: not hogs and not structure.is_column
            text: >-
              The moment is read as sagging (positive): it compresses the outer edge, which the
              braces hold. If it compresses the inner edge, it must be negative.
      member.l_p:
        title: Free length of the compressed edge
        unit: m
        above: 0 m
        usual: 0.8..40 m
        consistent:
          holds: >-
            not (bends_both_ways or (structure.type == "triangular" and is_followed and e > 0))
            or l_p >= l_half
          reason: >-
            It is also taken where the member hogs, as if the inner edge were braced. Give
            member.brace_spacing for the outer edge, and member.l_half for the inner.
        cases:
          - when: hogs
            formula: l_half
          - otherwise: brace_spacing
      member.m:
        title: Braced points of the tension edge
        type: integer
        min: 0
        consistent: *one_side
        cases:
          - when: hogs
            formula: braced_points
          - otherwise: 0
      member.alpha_p:
        title: Central angle of the free length, in radians
        min: 0
        consistent: *one_side
        cases:
          - when: structure.is_arch
            formula: l_p / structure.r
          - when: structure.type == "curved_frame"
            formula: 0
            source:
              status: interpreted
              note: A curved frame is mostly straight, so the gain from its curvature is left out.
          - otherwise: 0
      member.M_reversed:
        title: Moment of the loads in the deformed state, where it opposes the given one
        unit: kN*m
        usual: -3000..3000 kN*m
        when:
          - structure.type in ["segmental_arch", "pointed_arch"]
          - statics.M(x) * sign(M_deformed) < -M_nil
        formula: deformed(statics.M(x), xi)
    checks:
      member.reversed_bending:
        title: Strength and stability where the loads bend the arch the other way
        ref: SP 64.13330, formulas (36) and (44)
        when: structure.is_arch and is_searched and is_moment_given
        require: >-
          sigma_of(N, M_reversed, h) / timber.R_compression <= 1
          and with(both_terms, member.M_deformed = M_reversed) <= 1
        source:
          status: interpreted
          note: >-
            A moment that is given without its axial force stands for the lengths that bend its
            way. The others keep the moment of the loads.
    apply:
      - group: lateral
        subject: member
        with: {is_tapered: structure.is_frame}
    # The subject has its own N, M_deformed, h, F, W, hogs, l_p, m, alpha_p, k_shape and is_open.
    # See also 4-straight-members.yaml, which gives post.phi_M, rafter.phi_M and so on.
    groups:
      lateral:
        title: Lateral stability of a free length
        parameters:
          is_tapered: {title: The free length is taken as a tapered whole}
        values:
          lambda_y:
            title: Slenderness out of plane
            consistent: *one_side
            above: 0
            formula: member.slenderness_of(l_p, member.b)
          phi_y:
            title: Buckling factor out of plane
            consistent: *one_side
            above: 0
            formula: member.phi_elastic(lambda_y)
          phi_M:
            title: Lateral buckling factor
            consistent: *one_side
            ref: SP 64.13330, formula (31)
            above: 0
            formula: 140 * member.b ^ 2 * k_shape / (l_p * h)
            source:
              status: restored
              note: The copy runs 140 b^2 together as 1400. SP 64.13330.2017 has 140.
          n:
            title: Exponent of the bending term
            consistent: *one_side
            min: 1
            max: 2
            cases:
              - when: m == 0
                formula: 2
              - otherwise: 1
            source:
              status: external
              note: >-
                The guide never defines n. By SP 64.13330.2017, 7.20, it is 1 if the tension edge
                is braced, and otherwise 2.
          w:
            title: Effectiveness of the braced points
            consistent: *one_side
            min: 0
            max: 1
            cases:
              - when: m >= 4
                formula: 1
              - otherwise: m ^ 2 / (m ^ 2 + 1)
          k_braced_M:
            title: Gain in bending from the braced points
            consistent: *one_side
            above: 0
            cases:
              - when: m == 0
                formula: 1
              - otherwise: 1 + (0.142 * l_p / h + 1.76 * h / l_p + 1.4 * alpha_p - 1) * w
                ref: SP 64.13330, formula (32)
                source:
                  status: external
                  note: The guide lacks this factor. It is formula (32) of SP 64.13330.2017.
          k_braced_N:
            title: Gain in compression from the braced points
            consistent: *one_side
            above: 0
            cases:
              - when: m == 0
                formula: 1
              - otherwise: 1 + (0.75 + 0.06 * (l_p / h) ^ 2 + 0.6 * alpha_p * l_p / h - 1) * w
                ref: SP 64.13330, formula (45)
                source:
                  status: external
                  note: The guide lacks this factor. It is formula (45) of SP 64.13330.2017.
          compression_term:
            title: Share of compression in lateral stability
            consistent: &one_place
              holds: not is_open
              reason: It varies along the member, but is held all along. Give its section with it.
            min: 0
            formula: N / (phi_y * k_braced_N * F * timber.R_compression)
          bending_term:
            title: Share of bending, before its exponent
            consistent: *one_place
            min: 0
            formula: abs(M_deformed) / (phi_M * k_braced_M * W * timber.R_compression)
          both_terms:
            title: Compression and bending together
            min: 0
            consistent: *one_place
            formula: compression_term + bending_term ^ n
        checks:
          lateral_stability:
            title: Lateral stability
            ref: SP 64.13330, formula (44)
            valid:
              - holds: structure.type != "two_hinged_arch"
                reason: The guide gives no free length for a two-hinged arch.
              - holds: not is_tapered or hogs or given(m)
                reason: >-
                  The moment is sagging (positive), and opens the knee. The guide covers only a knee
                  that a hogging (negative) moment closes.
              - holds: not is_tapered or m >= 4
                reason: >-
                  A tapered frame with fewer than four braced points on its tension edge needs
                  tables E.2 and E.3 of SP 64.13330, which the pack lacks.
            require: both_terms <= 1
            source:
              status: restored
              note: The right side is lost in the copy. Formula (44) of SP 64.13330.2017 has 1.
