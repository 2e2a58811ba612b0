# yaml-language-server: $schema=../../schemas/clauses.schema.json
# A value that changes with depth is true of one section. Given, it stops the search of the wall.
clauses:
  "4.6":
    continued: true
    groups:
      given_strength:
        title: Steps of the strength of a section
        values:
          strength_given:
            title: A step of the strength is given
            formula: given(M) or given(M_s) or given(alpha_m) or given(z) or given(A_s_needed)
      given_fatigue:
        title: Steps of the fatigue of a section
        values:
          fatigue_given:
            title: A step of the fatigue is given
            formula: >-
              given(M_fatigue) or given(M_s_fatigue) or given(xi_fatigue) or given(x)
              or given(A_red) or given(y_s) or given(I_red) or given(M_c_fatigue)
              or not wall.prestressed and (given(sigma_s_fatigue) or given(sigma_b_fatigue))
    apply:
      - {group: given_strength, subject: section}
      - {group: given_strength, subject: bunker, label: Bunker}
      - {group: given_strength, subject: star_both, label: "Interstice, with the silo"}
      - {group: given_strength, subject: star_alone, label: Interstice alone}
      - {group: given_fatigue, subject: section}
      - {group: given_fatigue, subject: star_both, label: "Interstice, with the silo"}
      - {group: given_fatigue, subject: star_alone, label: Interstice alone}
    values:
      wall.is_one_section:
        title: A value of one section is given
        formula: >-
          load_given or section.is_given or bunker.is_given or star.is_given or joint.is_given
          or shell.is_given
      wall.load_given:
        title: A pressure or force at one depth is given
        formula: >-
          given(z) or given(zone) or given(pressure.p_h) or given(pressure.p_h3)
          or given(pressure.p_hz) or given(p_ht) or given(p_sh) or given(a_N) or given(v_M)
          or given(a_end) or given(N) or given(M) or given(N_t) or given(M_t)
          or given(N_other) or given(M_other) or given(N_total) or given(M_total) or given(N_l)
          or given(M_l) or given(N_sh) or given(M_sh) or given(N_z) or given(N_bunker)
          or given(M_bunker) or given(N_z_bunker) or given(bolt.p) or given(bolt.N)
      section.is_given:
        title: A value of one concrete section is given
        formula: >-
          strength_given or fatigue_given or given(N) or given(N_fatigue) or given(xi)
          or given(gamma_s6) or given(tendon.gamma_s6) or given(A_sp_needed) or given(A_s_required)
          or given(A_sp_required) or given(alpha_m_max) or given(N_long) or given(M_long)
          or given(N_service) or given(M_service) or given(M_r) or given(M_r_long)
          or given(cracks_form) or given(sigma_s_long) or given(sigma_s_short) or given(h_tension)
          or given(mu) or given(phi_l) or given(a_crc_basic) or given(a_crc_long) or given(N_f)
          or given(M_f) or given(M_s_f) or given(xi_f) or given(curvature_cracked)
          or given(curvature) or given(f) or not wall.prestressed and given(a_crc_short)
      bunker.is_given:
        title: A value of one section of a bunker is given
        formula: strength_given or given(N) or given(xi) or given(gamma_s6) or given(A_sp_needed)
      star.is_given:
        title: A value of the interstice at one depth is given
        formula: >-
          star_both.strength_given or star_both.fatigue_given or star_alone.strength_given
          or star_alone.fatigue_given or given(p_h) or given(N) or given(M_support)
          or given(M_support_alone) or given(A_s_required) or given(sigma_s_fatigue)
          or given(sigma_b_fatigue) or given(star_both.N) or given(star_both.N_fatigue)
      joint.is_given:
        title: A value of one bed joint is given
        formula: given(p_h) or given(N_z) or given(Q) or given(N_g) or given(Q_cr)
      shell.is_given:
        title: A value of the shell at one depth is given
        formula: >-
          given(N_hoop) or given(sigma_hoop) or given(G) or given(N_vertical)
          or given(sigma_vertical) or given(sigma_eq) or given(delta_sigma_cr)
          or given(sigma_cr_filled) or given(sigma_1_wind)
