# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The guide covers asbestos only for buckling: `normbook check clause 8.4 FILE`.
code: rail-track
title: Welded R75 track on asbestos ballast, by Bromberg
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: curve
    U: 100 MPa                        # support modulus in summer
    U_winter: 150 MPa                 # and in winter
    traffic: 30                       # million gross t*km/km a year
    R: 1000 m
  rail:
    type: R75
    heat_treated: true
    condition: new
    F: 95.04 cm^2
    I: 4490 cm^4
    I_lateral: 665 cm^4
    W_head: 432 cm^3
    W_foot: 509 cm^3
    Z_head: 103.8 mm
    Z_foot: 88.2 mm
    b_head: 75 mm
    b_foot: 150 mm
  sleeper:
    material: concrete
    per_km: 1840
    b: 27.6 cm                        # underside width
    omega: 518 cm^2                   # base plate or pad
    Omega_alpha: 3092 cm^2            # half a sleeper, effective
  ballast:
    material: asbestos
    h: 60 cm                          # depth under the sleeper
  vehicle:
    type: wagon_4_axle
    P_static: 115 kN                  # one wheel
    V: 80 km/h
    f: 1.18                           # edge-stress factor
    sprung_method: dynamic_factor
  buckling:
    method: bromberg
expect:
  doubts: {}
  values:
    track.k: 1.276 1/m
    buckling.P_allow: 2066 kN
    buckling.dt_allow: 43.86 delta_degC
  problems:
    wheel.S_track: out_of_range
    ballast.sigma_allow: out_of_range
