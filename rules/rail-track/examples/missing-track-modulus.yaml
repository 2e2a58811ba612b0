# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Without track.U no stress can be found, and the result asks for it.
code: rail-track
title: Jointed track whose support modulus is unknown
origin: computed
inputs:
  track:
    type: jointed
    traffic: 80                       # million gross t*km/km a year
  rail:
    type: R65
    heat_treated: true
    condition: new
  sleeper:
    material: timber
    per_km: 1840
    b: 25 cm                          # underside width
    omega: 612 cm^2                   # base plate or pad
    Omega_alpha: 2853 cm^2            # half a sleeper, effective
  ballast:
    material: crushed_stone
    h: 55 cm                          # depth under the sleeper
  vehicle:
    type: wagon_4_axle
    P_static: 115 kN                  # one wheel
    V: 80 km/h
    f: 1.18                           # edge-stress factor
    sprung_method: dynamic_factor
expect:
  values:
    vehicle.k_d: 0.4333
    wheel.P_mean: 149.2 kN
    rail.sigma_head_allow: 280 MPa
    rail.sigma_foot_allow: 280 MPa
    sleeper.sigma_allow: 1.1 MPa
    ballast.sigma_allow: 0.26 MPa
    formation.sigma_allow: 0.08 MPa
  checks:
    rail.foot_strength: {verdict: incomplete}
    ballast.bearing: {verdict: incomplete}
  problems:
    track.k: incomplete
    wheel.P_dyn: incomplete
