# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# An end axle governs the rail, and the middle one its support.
code: rail-track
title: A diesel locomotive with three-axle bogies in a 600 m curve
origin: computed
inputs:
  track:
    type: jointed
    U: 29.5 MPa                       # support modulus in summer
    traffic: 40                       # million gross t*km/km a year
    alignment: curve
    R: 600 m
  rail:
    type: R65
    heat_treated: true
    condition: new
  sleeper:
    material: timber
    per_km: 2000
    b: 25 cm                          # underside width
    omega: 612 cm^2                   # base plate or pad
    a: 2.75 m                         # length
    alpha: 0.83                       # factor for its bending
  ballast:
    material: crushed_stone
    h: 55 cm                          # depth under the sleeper
  vehicle:
    type: 2TE116
    P_static: 113 kN                  # one wheel
    V: 90 km/h
    f: 1.43                           # edge-stress factor
    sprung_method: spring_deflection
    z_max: 14.4 mm                    # spring deflection at speed
expect:
  doubts: {}
  values:
    sleeper.Omega_alpha: 2853 cm^2
    track.k: 0.998 1/m
    wheel.P_sprung_max: 15.39 kN
    wheel.P_mean: 124.5 kN
    wheel.S_sprung: 1.231 kN
    wheel.S_track: 22.17 kN
    wheel.S_isolated: 4.421 kN
    wheel.S_continuous: 1.527 kN
    wheel.S: 22.27 kN
    wheel.P_dyn: 180.2 kN
    wheel.sum_mu: -0.203
    wheel.sum_eta: 0.2179
    wheel.P_eq_I: 154.9 kN
    wheel.P_eq_II: 207.4 kN
    rail.M_dyn: 38.81 kN*m
    rail.m_head: 1.429
    rail.sigma_head: 154.9 MPa
    rail.sigma_foot: 127.6 MPa
    sleeper.Q_dyn: 51.74 kN
    rail.z_dyn: 3.508 mm
    sleeper.sigma: 0.8454 MPa
    ballast.sigma: 0.1813 MPa
    formation.m: 1.435
    formation.C_1: 0.2234
    formation.C_2: 0.1081
    formation.A: 0.2812
    formation.sigma_own: 0.04082 MPa
    formation.sigma_neighbours: 0.02347 MPa
    formation.sigma: 0.06428 MPa
    rail.sigma_head_allow: 320 MPa
    rail.sigma_foot_allow: 320 MPa
    sleeper.sigma_allow: 1.2 MPa
    ballast.sigma_allow: 0.4 MPa
    formation.sigma_allow: 0.1 MPa
  checks:
    rail.head_strength: {verdict: pass, utilisation: 0.4842}
    rail.foot_strength: {verdict: pass, utilisation: 0.3987}
    sleeper.bearing: {verdict: pass, utilisation: 0.7045}
    ballast.bearing: {verdict: pass, utilisation: 0.4533}
    formation.bearing: {verdict: pass, utilisation: 0.6428}
variants:
  - title: An end axle loads its sleeper most, and the middle one the formation
    set: {vehicle.type: M62, track.U: 54 MPa, ballast.h: 80 cm}
    expect:
      values: {formation.sigma: 0.05764 MPa}
      checks:
        formation.bearing: {verdict: pass, utilisation: 0.5843, governing: {formation.axle: 2}}
  - title: Under the last axle alone
    set: {vehicle.type: M62, track.U: 54 MPa, ballast.h: 80 cm, formation.axle: 3}
    expect:
      checks:
        formation.bearing: {verdict: pass, utilisation: 0.5764}
  - title: An axle that the bogie lacks
    set: {formation.axle: 4}
    expect:
      checks:
        formation.bearing: {verdict: out_of_range}
  - title: A given stress needs no axles
    set: {vehicle.type: null, vehicle.kind: locomotive, formation.sigma: 0.05 MPa}
    expect:
      checks:
        formation.bearing: {verdict: pass, utilisation: 0.5}
