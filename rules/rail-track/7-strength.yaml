# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "7.1":
    title: Strength conditions
    summary: >-
      The stresses in the rail's head and foot, the sleeper, the ballast and the formation stay
      within their limits. Each falls under 7.2 on jointed track and under 7.3 on welded track.
    invokes:
      - rail.head_strength
      - rail.foot_strength
      - sleeper.bearing
      - ballast.bearing
      - formation.bearing
    not_covered:
      - contact and other local stresses in the rail
      - track within 3.5 m of a joint
      - sleepers, ballast and formation when frozen
      - vehicles other than the one described
      - when: rail.type in rails and not (given(rail.W_head) and given(rail.W_foot))
        text: wear of the rail
    checks:
      rail.head_strength:
        title: Stress in the rail head
        cases:
          - when: track.type == "jointed"
            require: sigma_head <= sigma_head_allow
            ref: formula (7.1)
            clause: "7.2"
          - when: track.type == "continuous_welded"
            require: k_n * sigma_head + cwr.sigma_t_summer <= sigma_head_allow
            ref: formula (7.2)
            clause: "7.3"
            source:
              status: restored
              note: The summer condition is lost. Formula (7.5) is its inverse, and is legible.
      rail.foot_strength:
        title: Stress in the rail foot
        cases:
          - when: track.type == "jointed"
            require: sigma_foot <= sigma_foot_allow
            ref: formula (7.1)
            clause: "7.2"
          - when: track.type == "continuous_welded"
            require: k_n * sigma_foot_winter + cwr.sigma_t_winter <= sigma_foot_allow
            ref: formula (7.2)
            clause: "7.3"
      sleeper.bearing:
        title: Pressure on the sleeper
        ref: formula (7.1)
        require: sigma <= sigma_allow
        cite:
          - {when: track.type == "jointed", clause: "7.2"}
          - {when: track.type == "continuous_welded", clause: "7.3"}
        remark:
          when: sigma > sigma_allow
          text: >-
            A slight excess in the sleepers is no ground for lower speeds, but the track must be
            strengthened soon.
      ballast.bearing:
        title: Pressure on the ballast
        ref: formula (7.1)
        require: sigma <= sigma_allow
        cite:
          - {when: track.type == "jointed", clause: "7.2"}
          - {when: track.type == "continuous_welded", clause: "7.3"}
        remark:
          when: sigma > sigma_allow
          text: >-
            Overstressed ballast settles. Strengthen the track soon, or lower the speeds or the
            axle loads.
      formation.bearing:
        title: Pressure on the formation
        ref: formula (7.1)
        require: sigma <= sigma_allow
        cite:
          - {when: track.type == "jointed", clause: "7.2"}
          - {when: track.type == "continuous_welded", clause: "7.3"}

  "7.2":
    title: Strength of jointed track
    summary: >-
      The five conditions of 7.1, with no temperature stress. The limit of the rail's foot also
      serves for its head.

  "7.3":
    title: Strength of welded track
    summary: >-
      Bending and temperature together stress the head in summer and the foot in winter, which
      limits how far the rail may warm and cool. The other parts are checked as on jointed track.
    inputs:
      cwr.t_fix:
        title: Rail temperature at fastening
        unit: degC
        usual: 5..45 degC
        help: The neutral temperature, at which the fastened rail has no temperature stress.
        valid:
          - holds: not given(climate.t_min) or t_fix >= climate.t_min
            reason: It is below climate.t_min, the lowest on record. Check the signs.
          - holds: not given(climate.t_max) or t_fix <= climate.t_max
            reason: It is above climate.t_max, the highest on record.
    values:
      rail.k_n:
        title: Factor for effects left out
        ref: formula (7.2)
        min: 1
        usual: 1.3..1.5
        cases:
          - when: condition == "new"
            formula: 1.3
          - when: condition == "reused"
            formula: 1.4
          - when: condition == "past_tonnage"
            formula: 1.4
            ref: clause 6.1
      rail.sigma_foot_winter:
        title: Stress at the edge of the foot in winter
        ref: formula (7.2)
        unit: MPa
        above: 0 MPa
        usual: 35..300 MPa
        formula: with(sigma_foot, track.U = track.U_winter)
      cwr.t_neutral:
        title: Temperature at which the rail is unstressed
        unit: degC
        usual: 5..45 degC
        consistent:
          holds: t_neutral == t_fix
          reason: It differs from cwr.t_fix, which the checks of buckling and fastening still use.
        when: track.type == "continuous_welded"
        cases:
          - when: given(t_fix)
            formula: t_fix
            source:
              status: corrected
              printed: climate.t_min + climate.T_A / 2
              note: >-
                Formula (7.4) takes half the yearly amplitude for both rise and drop, which is true
                only of a rail fastened at mid-range. The actual fastening temperature is used.
          - otherwise: climate.t_min + climate.T_A / 2
            ref: formula (7.4)
            remark: >-
              Without cwr.t_fix the rail is taken as fastened at mid-range. Fastened at any other
              temperature, it is stressed more in summer or in winter.
      cwr.dt_summer:
        title: Greatest rise after fastening
        ref: formulas (7.3) and (7.4)
        unit: delta_degC
        min: 0 delta_degC
        usual: 12..65 delta_degC
        when: track.type == "continuous_welded"
        formula: climate.t_max - t_neutral
      cwr.dt_winter:
        title: Greatest drop after fastening
        ref: formulas (7.3) and (7.4)
        unit: delta_degC
        min: 0 delta_degC
        usual: 20..95 delta_degC
        when: track.type == "continuous_welded"
        valid:
          holds: not given(climate.t_max) or climate.t_min < climate.t_max
          reason: The highest rail temperature must be above the lowest.
        formula: t_neutral - climate.t_min
      cwr.dt_head:
        title: Rise that the head's strength allows
        ref: formula (7.5)
        unit: delta_degC
        usual: 20..140 delta_degC
        when: track.type == "continuous_welded"
        formula: (rail.sigma_head_allow - rail.k_n * rail.sigma_head) / (rail.alpha * rail.E)
      cwr.dt_p:
        title: Drop that the foot's strength allows
        ref: formulas (7.6) and (8.12)
        unit: delta_degC
        usual: 20..140 delta_degC
        when: track.type == "continuous_welded"
        formula: (rail.sigma_foot_allow - rail.k_n * rail.sigma_foot_winter) / (rail.alpha * rail.E)
        source:
          status: interpreted
          note: >-
            The damaged formula (7.6) appears to mark the drop with a minus. Formulas (8.11),
            (8.15) and (8.16) need it as a positive number, so the minus is left out.
