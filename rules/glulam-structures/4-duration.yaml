# yaml-language-server: $schema=../../schemas/clauses.schema.json
# The load duration factor of SP 64.13330.2017, table 4. The engineer names the combination; where
# the loads show that it lasts longer, they decide.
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
      loads.duration:
        title: Duration of the load combination
        help: >-
          Take permanent if more than 80 % of the stress is due to long-term loads. The pack sees
          that by itself only where it has the loads, and counts only dead load as long-term.
        options_from: duration_factors
        consistent:
          - holds: duration != "dead_and_snow" or not given(s) or s > 0
            reason: The combination is said to have snow, but loads.s is zero.
          - holds: duration != "with_wind" or not is_calm
            reason: >-
              The forces hold no wind, so they gain nothing from with_wind. On an arch, frame or
              triangular system, wind enters only through given forces (member.M and the rest).
          - holds: >-
              duration != "with_wind" or is_calm or structure.is_column or not given(g)
              or (given(member.N) and given(member.Q))
            reason: >-
              The moment is given, but other forces come from loads.g and loads.s, and hold no wind.
        remark:
          when: duration == "with_wind" and not is_calm and not is_mostly_dead
          text: >-
            The resistances are raised for wind. The forces must include it, and the structure must
            also be checked without it.
    tables:
      duration_factors:
        title: Load duration factor m_dl
        ref: SP 64.13330, table 4
        source:
          status: external
          note: SP 64.13330.2017, table 4, in the copy at github.com/alexefanov/wiki.
        keys:
          duration: {match: exact}
        columns: {m: {}}
        rows:
          - [permanent,     0.53]
          - [dead_and_snow, 0.66]
          - [with_wind,     0.8]
    values:
      loads.give_the_moment:
        title: The design moment comes from the loads
        formula: >-
          given(structure.type) and (given(g) or given(q_left))
          and not (given(member.M) or given(member.M_deformed) or given(knee.M)
          or given(structure.M_windward) or given(structure.M_leeward))
      loads.has_column_wind:
        title: The four wind loads of a column frame are given
        formula: given(W_1) and given(W_2) and given(q_windward) and given(q_leeward)
      loads.is_calm:
        title: The forces are known to hold no wind
        cases:
          - when: not give_the_moment
            formula: false
          - when: structure.is_column
            formula: >-
              has_column_wind and W_1 == 0 and W_2 == 0 and q_windward == 0 and q_leeward == 0
          - otherwise: true
      loads.has_column_loads:
        title: All that stresses a column is given
        when: structure.is_column
        formula: >-
          has_column_wind and given(structure.L) and given(structure.height) and given(member.b)
          and given(member.h) and given(member.weight) and given(wall.P)
          and (given(wall.t) or given(wall.M)) and given(wall.z) and wall.z <= structure.height
      loads.sigma_dead:
        title: Stress in a column from dead load and walls
        unit: MPa
        usual: 0.1..20 MPa
        when: has_column_loads
        formula: member.N_dead / member.F + wall.M_greatest / member.W
      loads.sigma_passing:
        title: Stress in a column from snow and wind
        unit: MPa
        usual: 0..20 MPa
        when: has_column_loads
        formula: s * structure.L / 2 / member.F + structure.M_wind / member.W
      loads.is_mostly_dead:
        title: Dead load gives over 80 % of the stress
        ref: SP 64.13330, table 4
        cases:
          - when: not (given(g) and given(s) and given(structure.type))
            formula: false
          # Given forces may hold a wind that the pack cannot weigh.
          - when: duration == "with_wind" and not give_the_moment
            formula: false
          - when: structure.is_column
            formula: has_column_loads and sigma_dead > 0.8 * (sigma_dead + sigma_passing)
          - otherwise: g > 0.8 * (g + s)
        source:
          status: interpreted
          note: >-
            SP 64.13330.2017, table 4, asks for the share of the stress. The pack takes one share
            for the whole structure: that of the load under full snow, or in a column that of the
            greatest first-order edge stresses.
      timber.m_duration:
        title: Load duration factor
        ref: SP 64.13330, table 4
        above: 0
        usual: 0.53..0.92
        consistent:
          holds: not loads.is_mostly_dead or m_duration <= duration_factors.m("permanent")
          reason: Dead load gives over 80 % of the stress, for which the factor is 0.53.
        cases:
          - when: loads.duration == "permanent"
            formula: duration_factors.m(loads.duration)
          - when: loads.is_mostly_dead
            formula: duration_factors.m("permanent")
            remark: >-
              Dead load gives over 80 % of the stress, so the duration is taken as permanent,
              whatever loads.duration says.
          - when: loads.duration == "with_wind" and loads.is_calm
            formula: duration_factors.m("dead_and_snow")
            remark: The forces hold no wind, so the duration is taken as dead_and_snow.
          - otherwise: duration_factors.m(loads.duration)
