# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: rail-track
title: Slips in describing welded track
origin: computed
inputs:
  track: {type: continuous_welded, alignment: straight, U: 100 MPa, U_winter: 150 MPa, traffic: 30}
  rail: {type: R65, heat_treated: true, condition: new}
  sleeper: {material: concrete, per_km: 1840, b: 27.6 cm, omega: 518 cm^2, Omega_alpha: 3092 cm^2}
  ballast: {material: crushed_stone, h: 60 cm}
  vehicle: {type: VL80, P_static: 118 kN, V: 100 km/h, f: 1.08, sprung_method: dynamic_factor}
  climate: {t_max: 56 degC, t_min: -32 degC}
  buckling: {method: mishchenko}
  cwr: {t_fix: 20 degC}
expect:
  verdict: pass
  doubts: {}
variants:
  - title: The temperature of the air, not of the rail
    set: {climate.t_max: 38 degC}
    expect:
      doubts: {climate.t_max: unusual}
  - title: The frost has lost its sign
    set: {climate.t_min: 18 degC}
    expect:
      doubts: {climate.t_min: unusual}
  - title: Summer and winter swapped
    set: {track.U: 150 MPa, track.U_winter: 100 MPa}
    expect:
      doubts: {track.U_winter: inconsistent}
  - title: A curve given as straight
    set: {track.R: 400 m}
    expect:
      doubts: {track.R: inconsistent, vehicle.f: unusual}
  - title: Two neutral temperatures
    set: {cwr.t_neutral: 12 degC}
    expect:
      doubts: {cwr.t_neutral: inconsistent}
  - title: A relaid rail with the section of a new one
    set: {rail.condition: reused}
    expect:
      doubts: {rail.W_head: assumed, rail.W_foot: assumed, rail.I_lateral: assumed}
