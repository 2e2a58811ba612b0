# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  common:
    continued: true
    cite:
      - {when: structure.is_column, clause: "4.9.1"}
      - {when: structure.type == "triangular", clause: "4.11.1"}
      - {when: structure.is_arch, clause: "4.12.1"}
      - {when: structure.type == "curved_frame", clause: "4.13.1.1"}
      - {when: structure.type == "finger_jointed_frame", clause: "4.13.2.1"}
    not_covered:
      - when: structure.is_curved and member.is_one_section
        text: bending at other sections of the arch or bend than the one whose forces are given
    inputs:
      member.x:
        title: Design section, from the left support
        help: Leave it out, and an arch or the bend of a frame is checked all along.
        unit: m
        min: 0 m
        worst_of:
          between: [0, x_end]
          when: is_searched
        valid:
          - holds: x <= structure.L / 2
            reason: The section must lie in the left half.
          - holds: not structure.is_frame or x <= axis.x_bend
            reason: A frame is designed at its knee. For a place on the rafter, give rafter.x.
        default:
          cases:
            - when: structure.is_column
              not_applicable: A column is designed at its base.
            - when: structure.type == "triangular"
              formula: structure.L / 4
            - when: structure.is_arch
              formula: member.worst_station.x
            - when: structure.type == "curved_frame"
              formula: knee.x_middle
            - otherwise: 0
    values:
      # An engineer who gives forces in place of loads is asked for the remaining forces, not for
      # loads. A two-hinged arch asks for them through its thrust.
      member.forces_given:
        title: Forces are given in place of loads
        formula: >-
          (given(M) or given(N)) and not (given(loads.g) or given(loads.s) or given(loads.W_1))
          and structure.type != "two_hinged_arch"
      member.is_moment_given:
        title: The moment at the design section is given
        formula: >-
          given(M) or given(M_deformed) or given(M_statics) or given(M_q)
          or (given(structure.M_windward) and given(structure.M_leeward))
      # A force that is given alone is held at every place, while the loads give the others.
      member.is_one_section:
        title: Moment and axial force are both given, so bending is not searched
        formula: forces_given or (is_moment_given and given(N))
      member.is_shear_given:
        title: The shears are given with them, so shear is not searched either
        formula: >-
          forces_given
          or (is_one_section and given(Q) and (structure.is_column or given(Q_at_ridge)))
      member.is_searched:
        title: It is checked all along its curve
        cases:
          - when: structure.is_arch
            formula: not is_one_section
          - otherwise: structure.type == "curved_frame" and not is_shear_given
      member.x_end:
        title: End of the curve, from the left support
        unit: m
        cases:
          - when: structure.is_arch
            formula: structure.L / 2
          - otherwise: axis.x_bend
      member.M_statics:
        title: Moment of the loads at the design section
        unit: kN*m
        usual: -3000..3000 kN*m
        consistent:
          holds: not knee.is_open or abs(M_statics) >= 0.995 * knee.M_greatest
          reason: &bend The given loads cause a greater moment elsewhere in the bend.
        when: structure.is_arch or structure.is_frame
        formula: statics.M(x)
      member.M:
        title: Design moment
        unit: kN*m
        usual:
          - {when: structure.is_column, between: -1000..-8 kN*m; 0; 8..1000 kN*m}
          - {when: M < 0 or structure.is_frame, between: ["-30 [MPa] * W", "-1.2 [MPa] * W"]}
          - between: ["1.2 [MPa] * W", "30 [MPa] * W"]
        consistent:
          - holds: >-
              not structure.is_column
              or abs(M) >= 0.9 * max(abs(structure.M_windward), abs(structure.M_leeward))
            reason: It is less than the moment that the given loads put on the base.
          - holds: >-
              abs(M) >= 0.8 * abs(with(M_statics, loads.snow_on = "full"))
              and (given(loads.snow_on) or abs(M) >= 0.8 * with(M_statics, loads.snow_on = "left"))
            reason: It is well below the moment that the given loads cause.
          - holds: not knee.is_open or abs(M) >= 0.995 * knee.M_greatest
            reason: *bend
        cases:
          - when: forces_given
            incomplete: &give_it Give it with the other forces, or give the loads.
          - when: structure.is_column
            formula: max(abs(structure.M_windward), abs(structure.M_leeward))
          - when: structure.type == "triangular"
            formula: M_q - M_N
            source:
              status: restored
              note: The formula is lost; its legend names a load moment and a relieving moment.
          - otherwise: M_statics
      member.N:
        title: Design axial force
        unit: kN
        usual: &axial
          between: ["0.2 [MPa] * F", "8 [MPa] * F"]
        consistent:
          holds: not structure.is_column or N >= 0.95 * (loads.g + loads.s) * structure.L / 2
          reason: It is less than the roof's reaction under the given loads.
        valid:
          holds: N >= 0
          reason: The guide has no rule for a member in tension.
        cases:
          - when: forces_given
            incomplete: *give_it
          - when: structure.is_column
            formula: N_dead + loads.s * structure.L / 2
          # The finger joint bisects the knee.
          - when: structure.type == "finger_jointed_frame"
            formula: statics.N(x, 90 [deg] - knee.alpha)
          - otherwise: statics.N(x, axis.alpha(x))
      member.N_0:
        title: Axial force for buckling in plane
        unit: kN
        usual: *axial
        consistent:
          holds: not given(N) or N_0 >= 0.4 * N
          reason: It is far below member.N, although the axial force varies little along a member.
        valid:
          holds: N_0 >= 0
          reason: The guide has no rule for a member in tension.
        cases:
          - when: structure.type == "triangular"
            formula: N
            source:
              status: corrected
              printed: structure.thrust
              note: >-
                Clause 4.11.1 takes the thrust, but 4.12.1 takes the force at the quarter span of
                the same system. That is the mean force in the rafter, and is always the larger.
          - when: not structure.is_arch
            formula: N
          - when: forces_given
            incomplete: *give_it
          - when: structure.type == "pointed_arch"
            formula: statics.N(structure.L / 4, axis.alpha(structure.L / 4))
          - otherwise: structure.thrust
      member.Q_at_ridge:
        title: Shear at the ridge
        unit: kN
        usual:
          - {when: structure.is_frame and Q_at_ridge > 0, between: [0.15 * abs(Q), 3 * abs(Q)]}
          - -300..300 kN
        when: not structure.is_column
        cases:
          - when: forces_given
            incomplete: *give_it
          - otherwise: abs(statics.Q(structure.L / 2))
      member.Q:
        title: Design shear
        help: In a frame, at the foot of the post. Otherwise the larger of the two ends.
        unit: kN
        usual:
          - {when: structure.is_column, between: -200..-3 kN; 0; 3..200 kN}
          - {when: Q < 0, between: ["-2 [MPa] * F", "-0.08 [MPa] * F"]}
          - between: ["0.08 [MPa] * F", "2 [MPa] * F"]
        cases:
          - when: forces_given
            incomplete: *give_it
          - when: structure.is_column
            formula: max(abs(structure.Q_windward), abs(structure.Q_leeward))
          - when: structure.is_frame
            formula: structure.thrust
          - otherwise: max(abs(statics.Q(0)), abs(Q_at_ridge))
