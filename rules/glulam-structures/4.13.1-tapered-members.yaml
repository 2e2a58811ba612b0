# yaml-language-server: $schema=../../schemas/clauses.schema.json
# A frame tapers away from its knee, so its post or rafter can fail first. Both are scanned where
# their depths and forces are known; elsewhere the engineer must describe a section.
clauses:
  "4.13.1":
    continued: true
    cite:
      - {when: structure.type == "curved_frame", clause: "4.13.1.1"}
      - {when: structure.type == "finger_jointed_frame", clause: "4.13.2.1"}
    not_covered:
      - when: structure.is_frame and not member.can_scan
        text: strength of the post and rafter, beyond the section or stresses given
    inputs:
      section.h:
        title: Depth at the section
        help: >-
          In a stepped frame, try the shallow side of every step, and several places on the rafter,
          which sags under snow on one half.
        unit: mm
        above: 0 mm
    functions:
      member.sigma_of:
        title: Edge stress away from the knee
        arguments:
          N: {unit: kN}
          M: {unit: kN*m}
          h: {unit: mm}
        unit: MPa
        valid: {holds: N >= 0, reason: The guide has no rule for a section in tension.}
        formula: N / (b * h) + 6 * abs(deformed(M)) / (b * h ^ 2)
      # t runs from 0 to 1 along the straight length, towards the ridge.
      post.h_at:
        title: Depth of the post
        arguments: &at_t
          t: {}
        unit: mm
        formula: member.h_foot + t * (member.h - member.h_foot)
      post.M_at:
        title: Moment in the post
        arguments: *at_t
        unit: kN*m
        formula: -structure.thrust * t * axis.post
      rafter.h_at:
        title: Depth of the rafter
        arguments: *at_t
        unit: mm
        formula: member.h + t * (member.h_ridge - member.h)
      rafter.x_at:
        title: Place on the rafter, from the left support
        arguments: *at_t
        unit: m
        formula: axis.x_bend + t * (structure.L / 2 - axis.x_bend)
    values:
      member.can_scan:
        title: The taper is even and the loads give the forces
        when: structure.is_frame
        formula: not (given(h_mean) or given(M) or given(N))
      post.stations:
        title: Stresses at 20 steps up the post
        when: member.can_scan
        each: t in steps(0, 1, 20)
        fields:
          y: t * axis.post
          h: h_at(t)
          N: structure.V
          M: M_at(t)
          sigma: member.sigma_of(structure.V, M_at(t), h_at(t))
      rafter.stations:
        title: Stresses at 40 steps along the rafter
        when: member.can_scan
        each: t in steps(0, 1, 40)
        fields:
          x: x_at(t)
          h: h_at(t)
          N: statics.N(x_at(t), axis.gamma)
          M: statics.M(x_at(t))
          sigma: member.sigma_of(statics.N(x_at(t), axis.gamma), statics.M(x_at(t)), h_at(t))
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
        when: structure.is_frame
        formula: member.sigma_of(N, M, h)
    groups:
      tapered:
        title: A straight member that tapers
        parameters:
          sigma_scanned: {title: stress at the worst station, unit: MPa, min: 0 MPa}
        values:
          worst_station:
            title: station with the greatest stress
            formula: argmax(station.sigma for station in stations)
          sigma:
            title: greatest stress
            unit: MPa
            min: 0 MPa
            when: structure.is_frame
            cases:
              - when: member.can_scan
                formula: sigma_scanned
                source:
                  status: interpreted
                  note: >-
                    Clause 4.13.1.1 asks for stresses along a tapered frame, but names no places. In
                    both types of frame the pack takes equal steps along post and rafter, with an
                    even taper, and the xi and the resistance of the knee.
              - when: given(member.M) or given(member.N)
                incomplete: >-
                  The given forces hold only at the knee. Describe the most stressed section with
                  section.h, section.M and section.N, or give this stress.
              - incomplete: >-
                  The depths of a stepped frame (member.h_mean) are not known. Describe the most
                  stressed section with section.x and section.h, or give this stress.
        checks:
          strength:
            title: strength along the taper
            unit: MPa
            when: structure.is_frame
            cases:
              - when: section.is_described and not (member.can_scan or given(sigma))
                not_applicable: The described section is checked in its place.
              - require: sigma <= timber.R_compression
    apply:
      - group: tapered
        subject: post
        label: Post
        with: {sigma_scanned: post.worst_station.sigma}
      - group: tapered
        subject: rafter
        label: Rafter
        with: {sigma_scanned: rafter.worst_station.sigma}
    checks:
      section.strength:
        title: Strength at the section
        unit: MPa
        when: structure.is_frame
        cases:
          - when: >-
              not is_described and (member.can_scan or (given(post.sigma) and given(rafter.sigma)))
            not_applicable: No section is described; see post.strength and rafter.strength.
          - require: sigma <= timber.R_compression
            source:
              status: interpreted
              note: >-
                Clause 4.13.1.1 asks in words for other sections of a tapered frame to be checked.
                The pack uses the xi and the resistance of the knee, in both types of frame.
