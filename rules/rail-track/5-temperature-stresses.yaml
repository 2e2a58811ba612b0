# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.1":
    title: How welded rail works
    summary: >-
      All but the last 70 to 100 m of a welded string is held fast, so heat may buckle the track
      and frost may break the rail. Sleepers, ballast and formation are as in chapter 4.
    status: review

  "5.2":
    title: Temperature stresses and forces
    summary: >-
      The change of length that the fastenings prevent, and the stress and force that follow. The
      product alpha * E is taken as it is, 2.478 MPa a degree, not rounded to 2.5 as in (5.5).
    inputs:
      cwr.l: {title: Length of the welded string, unit: m, above: 0 m, usual: 150..30000 m}
    values:
      rail.alpha:
        title: Thermal expansion of rail steel
        ref: formula (7.3)
        unit: 1/delta_degC
        above: 0 1/delta_degC
        usual: 1.1e-5..1.25e-5 1/delta_degC
        formula: 0.0000118 [1/delta_degC]
      cwr.free_elongation:
        title: Summer elongation of a string left free
        ref: formula (5.1)
        unit: mm
        when: track.type == "continuous_welded"
        formula: rail.alpha * l * dt_summer
      cwr.sigma_t_summer:
        title: Temperature compression in summer
        ref: formulas (5.4) and (7.3)
        unit: MPa
        min: 0 MPa
        usual: 30..160 MPa
        when: track.type == "continuous_welded"
        formula: rail.alpha * rail.E * dt_summer
      cwr.sigma_t_winter:
        title: Temperature tension in winter
        ref: formulas (5.4) and (7.3)
        unit: MPa
        min: 0 MPa
        usual: 50..230 MPa
        when: track.type == "continuous_welded"
        formula: rail.alpha * rail.E * dt_winter
      cwr.P_t_rail_winter:
        title: Tension in one rail in winter
        ref: formula (5.6)
        unit: kN
        when: track.type == "continuous_welded"
        formula: rail.F * sigma_t_winter
      cwr.P_t_track_summer:
        title: Compression in both rails in summer
        ref: formula (5.7)
        unit: kN
        when: track.type == "continuous_welded"
        formula: 2 * rail.F * sigma_t_summer
