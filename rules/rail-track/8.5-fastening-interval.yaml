# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "8.5":
    title: Temperatures for laying and service
    summary: >-
      Welded track needs no seasonal de-stressing if the rise and drop that it allows span the
      yearly amplitude, with an interval left for fastening. A small shortfall can be met by lower
      speeds in hard frost.
    not_covered:
      - when: track.type == "continuous_welded"
        text: soundness of the formation under welded track
      - when: track.type == "continuous_welded"
        text: track with seasonal de-stressing
    inputs:
      cwr.dt_fix_min:
        title: Narrowest interval for fastening
        ref: formula (8.11)
        unit: delta_degC
        min: 0 delta_degC
        usual: 5..20 delta_degC
        default: 10 delta_degC
        valid:
          holds: dt_fix_min >= 5 [delta_degC]
          reason: The guide allows no fastening interval under 5 degrees.
        remark:
          when: dt_fix_min < 10 [delta_degC]
          text: >-
            An interval under 10 degrees needs a steady rail temperature during the work: in autumn,
            under cloud, or early or late in the day.
    values:
      climate.T_A:
        title: Yearly amplitude of the rail temperature
        ref: formula (8.10)
        unit: delta_degC
        above: 0 delta_degC
        usual: 65..125 delta_degC
        formula: t_max - t_min
      cwr.T_allow:
        title: Allowable amplitude
        ref: formula (8.11)
        unit: delta_degC
        usual: 50..190 delta_degC
        when: track.type == "continuous_welded"
        formula: dt_p + dt_c - dt_fix_min
      cwr.dt_c:
        title: Allowable rise
        ref: formula (8.13)
        unit: delta_degC
        usual: 15..75 delta_degC
        when: track.type == "continuous_welded"
        formula: min(dt_head + 6 [delta_degC], buckling.dt_allow)
        remark:
          when: dt_head < buckling.dt_allow
          text: >-
            Formula (8.13) adds 6 degrees to the rise that the head allows, and does not say why.
            A rail fastened at cwr.t_fix_min may then exceed the head's limit by up to 15 MPa.
      cwr.dt_fix:
        title: Width of the fastening interval
        ref: formula (8.15)
        unit: delta_degC
        when: track.type == "continuous_welded"
        formula: dt_p + dt_c - climate.T_A
      cwr.t_fix_min:
        title: Lowest fastening temperature
        ref: formula (8.16)
        unit: degC
        usual: -15..45 degC
        when: track.type == "continuous_welded"
        formula: climate.t_max - dt_c
      cwr.t_fix_max:
        title: Highest fastening temperature
        ref: formula (8.16)
        unit: degC
        usual: 5..100 degC
        when: track.type == "continuous_welded"
        formula: climate.t_min + dt_p

      # Where the amplitude is too large: lower speeds in hard frost
      cwr.t_fix_max_restricted:
        title: Highest fastening temperature with a speed restriction
        ref: formula (8.17)
        unit: degC
        usual: 5..55 degC
        when: [track.type == "continuous_welded", climate.T_A > T_allow]
        formula: t_fix_min + 10 [delta_degC]
      cwr.t_full_speed:
        title: Lowest rail temperature for full speed
        ref: formula (8.18)
        unit: degC
        usual: -55..-5 degC
        when: [track.type == "continuous_welded", climate.T_A > T_allow]
        formula: t_fix_max_restricted - dt_p
      cwr.V_cut:
        title: Cut in speed at the lowest temperature
        ref: formula (8.18)
        unit: km/h
        usual: 5..75 km/h
        when: [track.type == "continuous_welded", climate.T_A > T_allow]
        valid:
          - holds: t_full_speed >= climate.t_min
            reason: With a fastening interval of 10 degrees, no frost calls for a lower speed.
          - holds: t_full_speed - climate.t_min <= 10 [delta_degC]
            reason: The guide offers a speed restriction only for a shortfall of up to 10 degrees.
        formula: 5 [km/h] * (t_full_speed - climate.t_min) / 1 [delta_degC]
        source:
          status: interpreted
          note: >-
            The guide offers the restriction for a shortfall of 8 to 10 degrees, which is read as
            at most 10. Its 5 km/h a degree is an average; formula (7.6) can need 5.5 to 7.5.
      cwr.V_restricted:
        title: Estimated speed at the lowest temperature
        unit: km/h
        above: 0 km/h
        when: [track.type == "continuous_welded", climate.T_A > T_allow]
        valid:
          holds: V_cut < vehicle.V
          reason: The restriction leaves no speed at all.
        formula: vehicle.V - V_cut
        remark: >-
          cwr.V_restricted is an estimate, not a permitted speed. Prove it by rail.foot_strength,
          at that speed and with cwr.t_fix at cwr.t_fix_max_restricted.
    checks:
      cwr.amplitude:
        title: Yearly temperature amplitude
        ref: formula (8.14)
        when: track.type == "continuous_welded"
        require: climate.T_A <= T_allow
        unit: delta_degC
        help: >-
          Track that fails it must be de-stressed each spring and autumn. Whatever the verdict, the
          formation must be sound before welded rail goes on it.
        remark:
          when: climate.T_A > T_allow
          text: >-
            As it is, this track must be de-stressed each spring and autumn. The other remedies are
            a heavier structure, or lower speeds in hard frost (cwr.V_restricted).
      cwr.fastening_temperature:
        title: Fastening temperature
        ref: formula (8.16)
        when: track.type == "continuous_welded"
        require: t_fix_min <= t_fix <= t_fix_max
        utilisation: false
