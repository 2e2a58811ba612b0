# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.10":
    title: Walls of an interstice
    summary: >-
      The wall of the star between round silos is checked with the star full, once with the silo
      beside it full and once with it empty.
    also: {SNiP: "5.9"}
    when:
      - wall.is_concrete
      - silo.shape == "round"
      - silo.position != "free_standing"
      - star.in_checked_zone
    not_covered:
      - extra bars at the joints
      - when: not (given(star.in_checked_zone) and star.in_checked_zone)
        text: the interstice in the end zones (the pack's choice, after example 3)
      - when: given(star.in_checked_zone) and not star.in_checked_zone
        text: the interstice at any depth, as star.in_checked_zone is given as false
    inputs:
      star.joint_width:
        title: Width of the joint between two silos
        unit: m
        min: 0 m
        usual: 0; 0.3..4.6 m
    tables:
      star_supports:
        title: Moment factor at the supports
        ref: table 3
        keys: &star_keys
          d_e: {match: linear, unit: m}
          h: {match: linear, unit: m}
          psi: {match: linear, unit: deg}
        columns: {alpha_3: {}}
        across:      [0,     5,     10,    15,    20,    22.5]
        rows:
          - [6,  30,  0.186, 0.153, 0.124, 0.100, 0.083, 0.057]
          - [6,  15,  0.150, 0.125, 0.100, 0.080, 0.066, 0.057]
          - [12, 30,  0.150, 0.125, 0.100, 0.080, 0.066, 0.057]
          - [12, 15,  0.075, 0.060, 0.057, 0.057, 0.057, 0.057]
        cells:
          - at: [6, 30, 22.5]
            status: unconfirmed
            note: >-
              The step from 0.083 to 0.057 is abrupt and may be a misprint. It is used as printed.
      star_spans:
        title: Moment factor in the span
        ref: table 3
        keys: *star_keys
        columns: {alpha_3: {}}
        across:      [0,     5,     10,    15,    20,    22.5]
        rows:
          - [6,  30,  0.116, 0.092, 0.072, 0.057, 0.042, 0.029]
          - [6,  15,  0.093, 0.075, 0.060, 0.045, 0.035, 0.029]
          - [12, 30,  0.093, 0.075, 0.060, 0.045, 0.035, 0.029]
          - [12, 15,  0.040, 0.037, 0.029, 0.029, 0.029, 0.029]
    values:
      star.in_checked_zone:
        title: The interstice is checked
        help: Left out, it holds in the middle zone. Given, true or false, it holds at every depth.
        formula: wall.zone == "middle"
        source:
          status: interpreted
          note: >-
            The interstice is checked in the middle zone only. That is the pack's choice: clause
            5.10 names no zone, but 5.8 allows pure tension in the end zones, and example 3 leaves
            the interstice out there. To check them too, set star.in_checked_zone to true.
      star.psi:
        title: Angle of the joint
        unit: deg
        min: 0 deg
        usual: 0; 3..22.5 deg
        formula: asin(joint_width / silo.d_e)
        source:
          status: restored
          note: Figure 14, which defines the angle, is lost. Example 3 computes it this way.
      star.alpha_3_support:
        title: Moment factor at the support
        above: 0
        usual: 0.05..0.2
        formula: star_supports.alpha_3(silo.d_e, silo.h, psi)
      star.alpha_3_span:
        title: Moment factor in the span
        above: 0
        usual: 0.025..0.12
        formula: star_spans.alpha_3(silo.d_e, silo.h, psi)
      star.p_h:
        title: Pressure in the interstice
        ref: clause 5.10
        unit: kPa
        min: 0 kPa
        usual: 2..25 kPa
        formula: 0.4 * pressure.p_h
      star.gamma_c:
        title: Service factor of the moments
        above: 0
        usual: 1..2.5
        when: wall.is_concrete
        cases:
          - when: wall.construction == "monolithic_concrete"
            formula: 1
          - when: silo.position == "inner"
            formula: 2.5
          - otherwise: 1.25
      star.N:
        title: Hoop force, silo and interstice full
        ref: formula [14]
        unit: kN/m
        min: 0 kN/m
        usual: 30..500 kN/m
        when: silo.shape == "round"
        formula: fill.gamma_f * pressure.p_h * silo.d / 2
      star.M_support:
        title: Support moment, silo and interstice full
        unit: kN*m/m
        min: 0 kN*m/m
        usual: 2..100 kN*m/m
        formula: moment(alpha_3_support)
      star.M_span:
        title: Span moment, silo and interstice full
        unit: kN*m/m
        min: 0 kN*m/m
        usual: 1..60 kN*m/m
        formula: moment(alpha_3_span)
      star.M_support_alone:
        title: Support moment, interstice alone full
        ref: formula [13]
        unit: kN*m/m
        min: 0 kN*m/m
        usual: 2..120 kN*m/m
        formula: (1 + pressure.a_3_by_height) * M_support
      star.M_span_alone:
        title: Span moment, interstice alone full
        ref: formula [13]
        unit: kN*m/m
        min: 0 kN*m/m
        formula: (1 + pressure.a_3_by_height) * M_span
      star.k_fatigue:
        title: Fatigue load over design load
        above: 0
        cases:
          - when: wall.slipformed
            formula: 1
          - otherwise: 1 / fill.gamma_f
      star.A_s_required:
        title: Bars required at each face
        unit: cm^2
        min: 0 cm^2
        valid: &not_prestressed
          holds: not wall.prestressed
          reason: The manual works no interstice with a prestressed wall.
        formula: max(star_both.A_s_needed, star_alone.A_s_needed)
      star.sigma_s_fatigue:
        title: Steel stress for fatigue
        unit: MPa
        min: 0 MPa
        valid: *not_prestressed
        formula: max(star_both.sigma_s_fatigue, star_alone.sigma_s_fatigue)
      star.sigma_b_fatigue:
        title: Concrete stress for fatigue
        unit: MPa
        min: 0 MPa
        valid: *not_prestressed
        formula: max(star_both.sigma_b_fatigue, star_alone.sigma_b_fatigue)
    functions:
      star.moment:
        title: Moment with silo and interstice full
        ref: formula [15]
        unit: kN*m/m
        arguments:
          alpha_3: {}
        formula: fill.gamma_f / gamma_c * alpha_3 * p_h * silo.d ^ 2 / 4
        source:
          status: restored
          note: The copy shows d^2 / 2 in formula [15]. Example 3 and formula [13] have d^2 / 4.
    apply:
      - group: strength
        subject: star_both
        label: Silo and interstice full
        with:
          N: star.N * section.height
          M: star.M_support * section.height
      - group: fatigue
        subject: star_both
        label: Silo and interstice full
        with: &fatigue_loads
          N_fatigue: star.k_fatigue * N
          M_fatigue: star.k_fatigue * M
      - group: strength
        subject: star_alone
        label: Interstice alone full
        with:
          N: 0
          M: star.M_support_alone * section.height
      - group: fatigue
        subject: star_alone
        label: Interstice alone full
        with: *fatigue_loads
    checks:
      star.strength:
        title: Interstice strength
        valid: *not_prestressed
        require: A_s_required <= rebar.A_s
      star.fatigue_steel:
        title: Interstice fatigue, steel
        valid: *not_prestressed
        require: sigma_s_fatigue <= section.R_s_fatigue
      star.fatigue_concrete:
        title: Interstice fatigue, concrete
        valid: *not_prestressed
        require: sigma_b_fatigue <= section.R_b_fatigue

  "5.11":
    title: Eccentric filling or discharge
    summary: >-
      From 12 m across, an uneven top of the fill bends the silo as a cantilever. Formulas (1) and
      (2), for the shear and the moment, are lost.
    also: {SNiP: "5.10"}
    status: lost
    inputs:
      eccentric.M_t:
        title: Moment of the uneven fill about the section
        unit: kN*m
        min: 0 kN*m
        usual: 0; 100..50000 kN*m
        help: By formula (2) of clause 5.11, which is lost from the pack's copy of the manual.
    values:
      eccentric.N_t:
        title: Added vertical force in the wall
        ref: formula (3)
        unit: kN/m
        min: 0 kN/m
        formula: silo.bending_force(M_t)
    functions:
      silo.bending_force:
        title: Vertical force from bending of the whole tube
        ref: formulas (3) and (27)
        unit: kN/m
        arguments:
          M: {unit: kN*m}
        formula: 4 * M / (pi * d ^ 2)
        source:
          status: restored
          note: Garbled in the copy, and restored from the statics of a thin tube.
