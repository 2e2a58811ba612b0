# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.4":
    title: Walls of concrete silos
    summary: >-
      A concrete wall must be strong enough, survive fatigue, and neither crack nor deflect too
      much, under the fill together with temperature, air pressure and wind.
    also: {SNiP: "5.3"}
    when: wall.is_concrete
    invokes:
      - star.strength
      - star.fatigue_steel
      - star.fatigue_concrete
      - wall.deflection
      - joint.bond
      - bolt.tension
      - tendon.prestress_range
      - tendon.max_prestress
    not_covered:
      - when: wall.is_concrete
        text: vertical compression
      - fluidised fill
      - when: wall.is_concrete and silo.shape == "round"
        text: walls without rigid end diaphragms
      - when: wall.is_concrete and silo.shape == "round" and silo.d_e >= 12 [m]
        text: eccentric filling or discharge (4.9, 5.11)
      - when: wall.is_concrete and wall.profile == "ribbed"
        text: the true section of a ribbed wall, which is taken as solid
      - when: wall.is_concrete and silo.is_bunker
        text: cracking under the bunker pressure
      - when: >-
          wall.is_concrete and silo.shape == "round" and silo.position != "free_standing"
          and not (given(star.in_checked_zone) and star.in_checked_zone)
        text: the interstice in the end zones (the pack's choice, after example 3)
      - when: given(star.in_checked_zone) and not star.in_checked_zone
        text: the interstice at any depth, as star.in_checked_zone is given as false
      - when: >-
          wall.construction == "precast_concrete" and silo.shape == "round" and not joint.present
        text: vertical joints (give joint.overlap if they are staggered)
      - when: >-
          wall.construction == "precast_concrete" and silo.shape == "square" and not bolt.present
        text: corner joints (give bolt.count if they are bolted)
    values:
      wall.psi_t:
        title: Combination factor of air and temperature
        above: 0
        max: 1
        usual: 0.8..1
        formula: 0.9
      wall.psi_wind:
        title: Combination factor of wind
        above: 0
        max: 1
        usual: 0.8..1
        formula: 0.8
      wall.N_other:
        title: Design hoop force from temperature, air and wind
        unit: kN/m
        min: 0 kN/m
        usual: 0; 2..300 kN/m
        formula: >-
          psi_t * (N_t + pressure.gamma_f / gamma_c * pressure.p_air * silo.s / 2)
          + psi_wind * N_wind
      wall.M_other:
        title: Design moment from temperature, air and wind
        unit: kN*m/m
        min: 0 kN*m/m
        usual: 0; 0.3..30 kN*m/m
        formula: >-
          psi_t * (M_t + pressure.gamma_f / gamma_c * pressure.p_air * u_M) + psi_wind * M_wind
      wall.N_total:
        title: Design hoop force of the combination
        unit: kN/m
        min: 0 kN/m
        usual: 15..2000 kN/m
        formula: N + N_other
        consistent:
          - holds: N_total >= 0.95 * N
            reason: It is less than the fill's own force, wall.N.
          - holds: not is_concrete or N_total <= 1.05 * fill.gamma_f / gamma_c * (N_l + N_sh)
            reason: >-
              It is more than the service forces account for, so cracks are checked under less. Give
              wall.N_l and wall.N_sh too.
      wall.M_total:
        title: Design moment of the combination
        unit: kN*m/m
        min: 0 kN*m/m
        usual: 0; 1..80 kN*m/m
        formula: M + M_other
        consistent:
          - holds: M_total >= 0.95 * M
            reason: It is less than the fill's own moment, wall.M.
          - holds: not is_concrete or M_total <= 1.05 * fill.gamma_f / gamma_c * (M_l + M_sh)
            reason: >-
              It is more than the service forces account for, so cracks are checked under less. Give
              wall.M_l and wall.M_sh too.
      wall.fatigue_factored:
        title: Fatigue is checked under the design loads
        formula: slipformed and (silo.shape == "square" or silo.d_e <= 12 [m])
      section.A_s_required:
        title: Bars required at each face
        unit: cm^2
        min: 0 cm^2
        when: not wall.prestressed
        cases:
          - when: silo.is_bunker
            formula: max(A_s_needed, bunker.A_s_needed)
          - otherwise: A_s_needed
      section.A_sp_required:
        title: Strands required
        unit: cm^2
        when: wall.prestressed
        cases:
          - when: silo.is_bunker
            formula: max(A_sp_needed, bunker.A_sp_needed)
          - otherwise: A_sp_needed
      section.alpha_m_max:
        title: Greatest relative moment
        when: wall.prestressed
        min: 0
        cases:
          - when: silo.is_bunker
            formula: max(alpha_m, bunker.alpha_m)
          - otherwise: alpha_m
    apply:
      - group: strength
        subject: section
        with:
          N:
            formula: wall.N_total * height
            consistent:
              holds: 0.95 * wall.N * height <= N <= 1.05 * fill.gamma_f * N_service
              reason: It is below the fill's own force, or beyond what section.N_service allows for.
          M:
            formula: wall.M_total * height
            consistent:
              holds: 0.95 * wall.M * height <= M <= 1.05 * fill.gamma_f * M_service
              reason: It is below the fill's moment, or beyond what section.M_service allows for.
      - group: prestressed_strength
        subject: section
        with:
          gamma_s6: tendon.gamma_s6
      - group: fatigue
        subject: section
        with:
          N_fatigue:
            cases:
              - when: wall.fatigue_factored
                formula: N
              - otherwise: N_service
          M_fatigue:
            cases:
              - when: wall.fatigue_factored
                formula: M
              - otherwise: M_service
    checks:
      wall.strength:
        title: Wall strength
        ref: appendix 13, examples 1 to 4
        valid:
          holds: not (given(fill.z) and given(silo.h)) or fill.z <= silo.h + silo.s
          reason: The section lies more than the silo's width below the wall's foot. Check fill.z.
        cases:
          - when: prestressed
            require: >-
              section.A_sp_required <= tendon.A_sp and section.alpha_m_max <= tendon.alpha_R
          - require: section.A_s_required <= rebar.A_s
      wall.fatigue_steel:
        title: Wall fatigue, steel
        ref: with 4.13; appendix 13, examples 1 and 3
        require: section.sigma_s_fatigue <= section.R_s_fatigue
      wall.fatigue_concrete:
        title: Wall fatigue, concrete
        ref: with 4.13; appendix 13, examples 1 and 3
        when: prestressed or section.M_s_fatigue > 0
        require: section.sigma_b_fatigue <= section.R_b_fatigue
      wall.crack_width_long:
        title: Crack width, long-term
        ref: with 5.17; appendix 13, examples 1 and 3
        when: not prestressed
        require: section.a_crc_long <= section.a_crc_long_limit
      wall.crack_width_short:
        title: Crack width, short-term
        ref: with 5.17; appendix 13, examples 1 and 3
        when: not prestressed or section.cracks_form
        require: section.a_crc_short <= section.a_crc_short_limit
      wall.crack_formation:
        title: Crack formation
        ref: with 5.17; appendix 13, examples 2 and 4
        level: should
        when: prestressed
        require: section.M_r <= section.M_crc
      wall.crack_closure:
        title: Crack closure
        ref: with 5.17; appendix 13, example 4
        when: prestressed and section.cracks_form
        require: section.M_r_long <= section.M_closure

  "5.5":
    title: Several stored materials
    summary: >-
      A wall is designed for the worst of the materials that it may hold. List them all in
      fill.material, as [grain, flour], and each check of the wall takes its worst. The walls of a
      mill or feed plant may be designed for grain alone.
    also: {SNiP: "5.4"}
    invokes: ["5.4", "5.30"]
    not_covered:
      - materials that fill.material does not list
      - the silo's floor under flour or bran

  "5.6":
    title: Analysis of the walls
    summary: >-
      Round silos of a block may be analysed as separate elastic shells. Precast elements are also
      checked for transport and erection.
    also: {SNiP: "5.5"}
    status: review
