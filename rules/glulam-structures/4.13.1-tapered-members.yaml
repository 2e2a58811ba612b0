# yaml-language-server: $schema=../../schemas/clauses.schema.json
# A frame tapers away from its knee, evenly or in steps, so its post or rafter can fail first. Where
# their depths or forces are not known, the engineer must describe a section.
clauses:
  "4.13.1":
    continued: true
    cite:
      - {when: structure.type == "curved_frame", clause: "4.13.1.1"}
      - {when: structure.type == "finger_jointed_frame", clause: "4.13.2.1"}
    not_covered:
      - when: structure.is_frame and not member.needs_no_section
        text: the strength of post and rafter, beyond the section or stresses given
      - when: structure.is_frame and not member.is_followed
        text: the stability of the rafter where it sags
      - when: structure.is_frame and not member.is_shear_followed
        text: shear along the post and rafter
    inputs:
      section.h:
        title: Depth at the section
        help: For a stepped frame, give post.steps and rafter.steps instead.
        unit: mm
        above: 0 mm
        usual: {between: [0.2 * member.h, 1.2 * member.h]}
        consistent:
          holds: h <= max(member.h, member.h_foot)
          reason: The section is deeper than the knee and the foot.
        default:
          cases:
            - when: member.can_scan and x < axis.x_bend
              formula: member.h
    values:
      member.has_steps:
        title: The steps are described
        when: structure.is_frame
        formula: given(post.steps) or given(rafter.steps)
      member.needs_no_section:
        title: The loads give the stresses all along the post and rafter
        when: structure.is_frame
        formula: has_statics and not (given(M) or given(N))
      member.can_scan:
        title: The taper is even and the loads give the forces
        when: structure.is_frame
        formula: needs_no_section and not has_steps
      # This makes section.x a place, so that a verdict on one section says "only". It is never
      # searched, because section.h holds at one place.
      section.x_end:
        title: End of the half-frame for which one section stands
        unit: m
        when: structure.is_frame and not member.needs_no_section and given(h)
        formula: structure.L / 2
      section.is_described:
        title: A section is described
        when: structure.is_frame
        formula: >-
          given(x) or given(h) or given(y) or given(alpha)
          or given(M) or given(Q) or given(N) or given(sigma)
      section.sigma:
        title: Stress at the section
        unit: MPa
        min: 0 MPa
        usual: 1.5..25 MPa
        when: structure.is_frame
        formula: member.sigma_of(N, member.deformed(M, member.xi), h)
    groups:
      tapered:
        title: A straight member that tapers from the knee to a hinge
        parameters:
          l: {title: Straight length, unit: m, min: 0 m, usual: 0..20 m}
          s: {title: Distance of the section from the hinge, unit: m, usual: 0..20 m}
          h_hinge: {title: Depth at the hinge, unit: mm, above: 0 mm, usual: 150..1200 mm}
        inputs:
          steps:
            title: Steps in the depth
            help: >-
              Each depth h holds up to its distance from the hinge (foot or ridge) along the axis,
              and member.h beyond the last: [{up_to: 1.5 m, h: 320 mm}, {up_to: 4 m, h: 560 mm}].
              Give [] for no steps, and the taper is even.
            items:
              fields:
                up_to: {unit: m, above: 0 m, usual: 0.3..20 m}
                h: {unit: mm, above: 0 mm, usual: 150..2000 mm}
            valid:
              - holds: all(step.up_to <= l and step.h <= member.h for step in steps)
                reason: A step must lie on the straight length, and be no deeper than the knee.
              - holds: >-
                  all(count(b for b in steps if b.up_to <= a.up_to and b.h >= a.h) == 1
                  for a in steps)
                reason: Each step must be deeper than those nearer the hinge.
              - holds: count(steps) == 0 or min(step.h for step in steps) == h_hinge
                reason: The first step must have the depth of the hinge, member.h_foot or h_ridge.
        values:
          is_stepped:
            title: It is stepped
            formula: member.has_steps and count(steps) > 0
          h_tapered:
            title: Depth of the taper at the section
            unit: mm
            above: 0 mm
            usual: 150..2000 mm
            cases:
              - when: not member.has_statics
                incomplete: Give the loads, and post.steps and rafter.steps if the frame has any.
              - when: is_stepped and any(s <= step.up_to for step in steps)
                formula: min(step.h for step in steps if s <= step.up_to)
              - when: is_stepped
                formula: member.h
              - when: l == 0
                formula: h_hinge
              - otherwise: h_hinge + (member.h - h_hinge) * s / l
          ends:
            title: Where the depth changes, from the hinge
            when: is_stepped
            each: step in steps
            formula: step.up_to
          lengths:
            title: Length of each depth
            when: is_stepped
            each: step in steps
            fields:
              h: step.h
              l: min(step.up_to - end for end in join([0], ends) if end < step.up_to)
          h_mean:
            title: Mean depth
            unit: mm
            above: 0 mm
            usual: 200..2000 mm
            cases:
              - when: is_stepped
                formula: member.h - sum((member.h - part.h) * part.l for part in lengths) / l
              - otherwise: (h_hinge + member.h) / 2
    apply:
      - group: tapered
        subject: post
        label: Post
        when: structure.is_frame
        with: {l: axis.post, s: y, h_hinge: member.h_foot}
      - group: tapered
        subject: rafter
        label: Rafter
        when: structure.is_frame
        with:
          l: axis.rafter
          s: (structure.L / 2 - x) / cos(axis.gamma)
          h_hinge: member.h_ridge
    checks:
      section.strength:
        title: Strength at the section
        unit: MPa
        when: structure.is_frame
        cases:
          - when: >-
              not is_described
              and (member.needs_no_section or (given(post.sigma) and given(rafter.sigma)))
            not_applicable: No section is described; see post.strength and rafter.strength.
          - when: given(sigma)
            require: sigma <= timber.R_compression
          # As section.sigma, but with a xi that the search of the bend leaves alone.
          - require: member.sigma_of(N, member.deformed(M, structure.xi), h) <= timber.R_compression
            source:
              status: interpreted
              note: >-
                Clause 4.13.1.1 asks in words for other sections of a tapered frame to be checked.
                The pack uses the xi and the resistance of the knee, in both types of frame.
        remark:
          when: not member.has_statics and not (given(member.M) or given(member.N))
          text: >-
            The steps of this frame are not known, so only this section is checked. Give post.steps
            and rafter.steps to check it all.
