# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A low 18 m concrete silo under wind and air pressure
origin: computed
inputs:
  silo:
    shape: round
    d: 17.46 m
    h: 21 m
    position: free_standing
  fill:
    material: grain
    z: 17 m
  climate:
    theta_1: 7 delta_degC
  pressure:
    p_air: 2 kPa
  wall:
    construction: monolithic_concrete
    t: 270 mm
    slipformed: false
    N_wind: 12 kN/m
    M_wind: 3 kN*m/m
  concrete:
    class: B25
    alpha_fatigue: 20
  rebar:
    class: A-III
    R_s: 365 MPa
    d: 16 mm
    spacing: 125 mm
    a: 35 mm
expect:
  clause: "5.4"
  verdict: pass
  doubts: {}
  values:
    silo.is_bunker: true
    pressure.p_hz: 59.84 kPa
    pressure.p_ht: 14.66 kPa
    wall.N: 513.8 kN/m
    wall.M: 9.72 kN*m/m
    wall.N_total: 667.4 kN/m
    wall.M_total: 12.12 kN*m/m
    wall.N_z: 213.1 kN/m
    section.A_s_required: 11.15 cm^2
    section.sigma_s_long: 126.1 MPa
    section.sigma_s_short: 197.2 MPa
    section.a_crc_long: 0.122 mm
    section.a_crc_short: 0.1702 mm
    section.sigma_s_fatigue: 197.2 MPa
  checks:
    wall.strength: {verdict: pass, utilisation: 0.6931}
    wall.crack_width_long: {verdict: pass, utilisation: 0.6102}
    wall.crack_width_short: {verdict: pass, utilisation: 0.5674}
    wall.fatigue_steel: {verdict: pass, utilisation: 0.6671}
    wall.fatigue_concrete: {verdict: not_applicable}
    wall.deflection: {verdict: not_applicable}
    star.strength: {verdict: not_applicable}
    wall.min_thickness: {verdict: not_applicable}
    silo.max_volume: {verdict: not_applicable}
