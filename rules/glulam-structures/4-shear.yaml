# yaml-language-server: $schema=../../schemas/clauses.schema.json
# Shear. In a three-hinged arch or a triangular system, no section has more than one of the ends.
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
      member.K_shear:
        title: Shear concentration factor K_sk
        help: >-
          For the bearings of figures 4.11.3, 4.11.4 and 4.12.3. The pack's copy has no graph of it.
          It is 1 for a full, concentric bearing, and more for an eccentric one.
        min: 1
        usual: 1..3
        consistent:
          holds: structure.type != "triangular" or e == 0 or K_shear > 1
          reason: The bearing is eccentric (member.e), for which the guide takes a factor above 1.
        default:
          cases:
            - when: structure.is_column or structure.is_frame
              formula: 1
    functions:
      member.tau_of:
        title: Peak shear stress in a rectangle
        ref: SP 64.13330, formula (24)
        arguments:
          Q: {unit: kN}
          h: {unit: mm}
        unit: MPa
        formula: 1.5 * abs(Q) / (b * h)
        source:
          status: restored
          note: The formula is broken up in the copy. For a rectangle, Q S/(b I) is 1.5 Q/(b h).
    values:
      member.tau:
        title: Greatest shear stress at the ends
        unit: MPa
        min: 0 MPa
        usual: 0.1..2.6 MPa
        cases:
          - when: structure.is_frame
            formula: K_shear * max(tau_of(Q, h_foot), tau_of(Q_at_ridge, h_ridge))
            source:
              status: external
              note: >-
                The guide has no shear formula for frames. SP 64.13330.2017, 7.18, is applied to the
                two shallow ends.
          - when: structure.is_column
            formula: K_shear * tau_of(Q, h)
            source:
              status: external
              note: The guide has no shear check for columns. It is from SP 64.13330.2017, 7.18.
          - when: given(Q_at_ridge)
            formula: K_shear * max(tau_of(Q, h), tau_of(Q_at_ridge, h))
          - otherwise: K_shear * tau_of(Q, h)
    checks:
      member.shear:
        title: Shear at the ends
        ref: SP 64.13330, 7.18, formula (24)
        unit: MPa
        require: tau <= timber.R_shear
      post.shear:
        title: "Post: shear (added from SP 64, 7.18)"
        ref: SP 64.13330, 7.18, formula (24)
        unit: MPa
        when: member.is_shear_followed
        cases:
          - when: structure.is_column
            require: member.tau_of(max(abs(Q_windward), abs(Q_leeward)), h) <= timber.R_shear
          # The shear in the post of a frame is constant, and its foot is usually the shallowest.
          - when: structure.is_frame and member.h < member.h_foot
            require: member.tau_of(structure.thrust, h) <= timber.R_shear
          - not_applicable: The ends govern; see member.shear.
        source: &along
          status: external
          note: The guide has no such check. It is from SP 64.13330.2017, 7.18.
      rafter.shear:
        title: "Rafter: shear (added from SP 64, 7.18)"
        ref: SP 64.13330, 7.18, formula (24)
        unit: MPa
        when: structure.is_frame and member.is_shear_followed
        require: member.tau_of(statics.Q(x), h) <= timber.R_shear
        source: *along
