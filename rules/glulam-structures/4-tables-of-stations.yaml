# yaml-language-server: $schema=../../schemas/clauses.schema.json
# Tables for a calculation note. The checks search between the stations too, so they can find more.
clauses:
  common:
    continued: true
    cite:
      - {when: structure.is_arch, clause: "4.12.1"}
      - {when: structure.type == "curved_frame", clause: "4.13.1.1"}
      - {when: structure.type == "finger_jointed_frame", clause: "4.13.2.1"}
    # t runs from 0 to 1 along the straight length, towards the ridge.
    functions:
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
      member.stations:
        title: Moments at ten steps along the half-span
        when: structure.is_arch
        each: x in steps(0, structure.L / 2, 10)
        fields:
          x: x
          y: axis.y(x)
          M: statics.M(x)
      member.worst_station:
        title: Station with the largest moment
        formula: argmax(abs(station.M) for station in stations)
      post.stations:
        title: Stresses at 20 steps up the post
        when: member.can_scan
        each: t in steps(0, 1, 20)
        fields:
          y: t * axis.post
          h: h_at(t)
          N: structure.V
          M: M_at(t)
          sigma: member.sigma_of(structure.V, member.deformed(M_at(t), member.xi), h_at(t))
      rafter.stations:
        title: Stresses at 40 steps along the rafter
        when: member.can_scan
        each: t in steps(0, 1, 40)
        fields:
          x: x_at(t)
          h: h_at(t)
          N: statics.N(x_at(t), axis.gamma)
          M: statics.M(x_at(t))
          sigma: >-
            member.sigma_of(statics.N(x_at(t), axis.gamma),
            member.deformed(statics.M(x_at(t)), member.xi), h_at(t))
    groups:
      tabled:
        title: The greatest stress in a table
        values:
          worst_station:
            title: Station with the greatest stress
            formula: argmax(station.sigma for station in stations)
          sigma_scanned:
            title: Stress at the worst station
            unit: MPa
            min: 0 MPa
            usual: 1.5..25 MPa
            formula: max(station.sigma for station in stations)
          # Given, it stands for the whole length in the check of strength.
          sigma:
            title: Greatest stress
            unit: MPa
            min: 0 MPa
            usual: 1.5..25 MPa
            when: structure.is_frame
            cases:
              - when: member.can_scan
                formula: sigma_scanned
              - when: given(member.M) or given(member.N)
                incomplete: >-
                  The given forces hold only at the knee. Describe the most stressed section with
                  section.h, section.M and section.N, or give this stress.
              - when: member.has_steps
                not_applicable: A stepped frame has no table of stations.
              - incomplete: >-
                  The depths of a stepped frame (member.h_mean) are not known. Give post.steps and
                  rafter.steps, or give this stress.
          is_sigma_given:
            title: The greatest stress is given
            when: structure.is_frame
            formula: given(sigma) or (member.can_scan and given(sigma_scanned))
    apply:
      - {group: tabled, subject: post, label: Post}
      - {group: tabled, subject: rafter, label: Rafter}
