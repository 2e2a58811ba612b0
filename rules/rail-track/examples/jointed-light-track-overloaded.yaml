# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# R50 is not in the catalog, so its section is given. All five conditions fail.
code: rail-track
title: Old untreated R50 track on sand, overloaded by an eight-axle wagon
origin: computed
inputs:
  track:
    type: jointed
    U: 18 MPa                         # support modulus in summer
    traffic: 25                       # million gross t*km/km a year
  rail:
    type: R50
    heat_treated: false
    condition: past_tonnage
    F: 65.99 cm^2
    I: 2018 cm^4
    I_lateral: 375 cm^4
    W_head: 247 cm^3
    W_foot: 286 cm^3
    Z_head: 81.5 mm
    Z_foot: 70.5 mm
    b_head: 72 mm
    b_foot: 132 mm
  sleeper:
    material: timber
    per_km: 1600
    b: 23 cm                          # underside width
    omega: 527 cm^2                   # base plate or pad
    Omega_alpha: 2561 cm^2            # half a sleeper, effective
  ballast:
    material: sand
    h: 35 cm                          # depth under the sleeper
  vehicle:
    type: wagon_8_axle
    P_static: 108 kN                  # one wheel
    V: 80 km/h
    f: 1.37                           # edge-stress factor
    sprung_method: dynamic_factor
expect:
  doubts: {}
  values:
    track.k: 1.015 1/m
    wheel.P_sprung_max: 42.57 kN
    wheel.P_mean: 139.9 kN
    wheel.S_sprung: 3.406 kN
    wheel.S_track: 24.68 kN
    wheel.S_isolated: 2.652 kN
    wheel.S_continuous: 0.7332 kN
    wheel.S: 24.93 kN
    wheel.P_dyn: 202.3 kN
    wheel.sum_mu: -0.2265
    wheel.sum_eta: 0.4083
    wheel.P_eq_I: 170.6 kN
    wheel.P_eq_II: 259.4 kN
    rail.M_dyn: 42.01 kN*m
    rail.m_head: 1.358
    rail.sigma_head: 230.9 MPa
    rail.sigma_foot: 201.2 MPa
    sleeper.Q_dyn: 82.29 kN
    rail.z_dyn: 7.314 mm
    sleeper.sigma: 1.561 MPa
    ballast.sigma: 0.3213 MPa
    formation.m: 1.167
    formation.C_1: 0.3167
    formation.C_2: 0.1483
    formation.A: 0.07963
    formation.sigma_own: 0.1008 MPa
    formation.sigma_neighbours: 0.01151 MPa
    formation.sigma: 0.1123 MPa
    rail.sigma_head_allow: 165 MPa
    rail.sigma_foot_allow: 165 MPa
    sleeper.sigma_allow: 1.5 MPa
    ballast.sigma_allow: 0.19 MPa
    formation.sigma_allow: 0.08 MPa
  checks:
    rail.head_strength: {verdict: fail, utilisation: 1.4}
    rail.foot_strength: {verdict: fail, utilisation: 1.22}
    sleeper.bearing: {verdict: fail, utilisation: 1.041}
    ballast.bearing: {verdict: fail, utilisation: 1.691}
    formation.bearing: {verdict: fail, utilisation: 1.404}
