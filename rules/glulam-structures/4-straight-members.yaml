# yaml-language-server: $schema=../../schemas/clauses.schema.json
# The member's own checks take a column at its base, a triangular system in the middle of its
# rafter, and a frame at its knee. These follow the straight lengths from end to end.
clauses:
  common:
    continued: true
    cite:
      - {when: structure.is_column, clause: "4.9.1"}
      - {when: structure.type == "triangular", clause: "4.11.1"}
      - {when: structure.type == "curved_frame", clause: "4.13.1.1"}
      - {when: structure.type == "finger_jointed_frame", clause: "4.13.2.1"}
    inputs:
      post.y:
        title: A section of the post or column, above its foot
        help: Leave it out, and the whole length is checked.
        unit: m
        min: 0 m
        worst_of: {between: [0, y_end]}
        valid: {holds: y <= length, reason: The section must lie on the straight post or column.}
      rafter.x:
        title: A section of the rafter, from the left support
        help: Leave it out, and the whole length is checked.
        unit: m
        min: 0 m
        worst_of: {between: [x_start, x_end]}
        valid:
          holds: x_start <= x <= structure.L / 2
          reason: The section must lie on the straight rafter of the left half.
    values:
      structure.has_post: {title: It has a post or column, formula: is_column or is_frame}
      structure.has_rafter: {title: It has a rafter, formula: is_frame or type == "triangular"}
      member.has_statics:
        title: Forces and depths are known along the straight lengths
        when: not structure.is_arch
        cases:
          - when: forces_given
            formula: false
          - when: structure.is_frame
            formula: has_steps or not given(h_mean)
          - when: structure.is_column
            formula: loads.has_column_wind or not is_moment_given
          - otherwise: true
      member.is_followed:
        title: Bending is checked along the straight lengths
        formula: has_statics and not is_one_section
      member.is_shear_followed:
        title: Shear is checked along the straight lengths
        formula: has_statics and not is_shear_given
      # The two ends carry the condition, and the extents none. So a value that is given for one
      # section of a post or rafter, such as rafter.h, makes the check ask for that section.
      post.y_end:
        title: End of the search up the post or column
        unit: m
        usual: 0..14 m
        when: member.is_shear_followed
        formula: length
      rafter.x_end:
        title: End of the search along the rafter
        unit: m
        usual: 3..30 m
        when: member.is_shear_followed
        formula: structure.L / 2
      post.length:
        title: Length of the post or column
        unit: m
        min: 0 m
        usual: 0..14 m
        cases:
          - when: structure.is_column
            formula: structure.height
          - otherwise: axis.post
      rafter.alpha:
        title: Slope of the rafter
        unit: deg
        usual: 5..65 deg
        cases:
          - when: structure.type == "triangular"
            formula: axis.beta
          - otherwise: axis.gamma
      rafter.x_start:
        title: Lower end of the rafter, from the left support
        unit: m
        cases:
          - when: structure.type == "triangular"
            formula: 0
          - otherwise: axis.x_bend
      # A given moment stands for the lengths that the design section governs, and no others.
      post.is_checked:
        title: Bending of the post or column is checked at this section
        cases:
          - when: structure.is_frame
            formula: member.needs_no_section
          - when: >-
              member.is_moment_given or given(structure.M_windward) or given(structure.M_leeward)
            formula: member.is_followed and M > with(M, post.y = 0)
          - otherwise: member.is_followed
      rafter.is_checked:
        title: Bending of the rafter is checked at this section
        cases:
          - when: structure.is_frame
            formula: member.needs_no_section
          - otherwise: member.is_followed and (not member.is_moment_given or hogs)
      rafter.needs_stability:
        title: The rafter's stability is checked at this section
        cases:
          # Where a frame hogs, member.lateral_stability takes it whole, with its greatest moment.
          - when: structure.is_frame
            formula: member.is_followed and not hogs
          - otherwise: is_checked
      rafter.M_e:
        title: Moment of the eccentric force
        unit: kN*m
        usual: 0..300 kN*m
        when: structure.type == "triangular"
        cases:
          - when: given(member.M_N)
            formula: member.M_N
          - otherwise: member.M_e(N)
    groups:
      straight:
        title: A straight length, at one section
        parameters:
          N: {title: Axial force, unit: kN, usual: 5..1500 kN}
          M:
            title: Moment
            unit: kN*m
            usual: -3000..3000 kN*m
            consistent: &one_place
              holds: not is_open
              reason: It varies along the member, but is held all along. Give its section with it.
          M_deformed:
            title: Moment in the deformed state
            unit: kN*m
            usual: -3000..3000 kN*m
            consistent: *one_place
          is_open: {title: No section is named}
        values:
          h:
            title: Depth
            unit: mm
            above: 0 mm
            usual: 150..2000 mm
            cases:
              - when: structure.is_frame
                formula: h_tapered
              - otherwise: member.h
          F: {title: Area, unit: cm^2, above: 0 cm^2, usual: 150..9000 cm^2, formula: member.b * h}
          W:
            title: Section modulus
            unit: cm^3
            above: 0 cm^3
            usual: 500..300000 cm^3
            formula: member.b * h ^ 2 / 6
          sigma_edge:
            title: Edge stress
            unit: MPa
            min: 0 MPa
            consistent: *one_place
            formula: member.sigma_of(N, M_deformed, h)
            source:
              status: interpreted
              note: >-
                The guide asks for stresses along a tapered frame, but names no places. The pack
                follows every post, column and rafter from end to end, with the xi and the
                resistance of the design section. In a bend, that is its middle, unless member.x is
                given.
          hogs:
            title: The inner edge is compressed
            formula: not structure.is_column and M_deformed < -member.M_nil
            remark:
              - when: hogs
                text: The rafter is hogging where its stability is worst, with its inner edge free.
              - when: M_deformed > member.M_nil and not structure.is_column
                text: The rafter is sagging where its stability is worst, and spans between braces.
          l_p:
            title: Free length of the compressed edge
            unit: m
            above: 0 m
            usual: 0.8..40 m
            cases:
              - when: given(member.l_p) and not structure.is_frame
                formula: member.l_p
              - when: hogs
                formula: member.l_half
              - when: structure.is_frame and not given(member.brace_spacing)
                formula: member.l_half / (member.braced_points + 1)
              - otherwise: member.brace_spacing
          m:
            title: Braced points of the tension edge
            type: integer
            min: 0
            cases:
              - when: not hogs
                formula: 0
              - when: given(member.braced_points)
                formula: member.braced_points
              - otherwise: ceil(l_p / member.brace_spacing) - 1
          alpha_p: {title: Central angle of the free length, min: 0, formula: 0}
          k_shape:
            title: Moment diagram factor k_f
            above: 0
            cases:
              - when: structure.is_frame
                formula: 1
                source:
                  status: interpreted
                  note: >-
                    Neither document at hand covers a tapered rafter that sags. Each section is
                    taken as if its depth and its moment held from one brace to the next.
              - otherwise: member.k_shape
        checks:
          strength:
            title: Strength along the length
            unit: MPa
            cases:
              - when: structure.is_frame and is_sigma_given
                require: sigma <= timber.R_compression
              - when: is_checked
                require: sigma_edge <= timber.R_compression
              - when: structure.is_frame and not section.is_described
                require: sigma <= timber.R_compression
              - not_applicable: The given or described section is checked in its place.
    apply:
      - group: straight
        subject: post
        label: Post
        when: structure.has_post
        with:
          N:
            cases:
              - when: structure.is_column
                formula: member.N
                source:
                  status: interpreted
                  note: The force at the base is taken all the way up, which is on the safe side.
              - otherwise: structure.V
          M:
            cases:
              - when: structure.is_column
                formula: max(abs(M_windward), abs(M_leeward))
              - otherwise: -structure.thrust * y
          M_deformed: member.deformed(M, structure.xi)
          is_open: not given(y)
      - group: straight
        subject: rafter
        label: Rafter
        when: structure.has_rafter
        with:
          N:
            cases:
              - when: structure.type == "triangular" and given(member.N)
                formula: member.N
              - otherwise: statics.N(x, alpha)
            valid: {holds: N >= 0, reason: The guide has no rule for a section in tension.}
          M: statics.M(x)
          M_deformed:
            cases:
              # The eccentric force makes both ends hog.
              - when: structure.type == "triangular"
                formula: member.deformed(M - M_e / member.K_diagram, structure.xi)
              - otherwise: member.deformed(M, structure.xi)
          is_open: not given(x)
      - group: lateral
        subject: post
        label: Post
        when: structure.is_column and post.is_checked
        with: {is_tapered: false}
      - group: lateral
        subject: rafter
        label: Rafter
        when: rafter.needs_stability
        with: {is_tapered: false}
