# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Start here for jointed track. The vehicle is described in full, without the catalog.
code: rail-track
title: Jointed R65 rails on timber, under an 88 t wagon
origin: computed
inputs:
  track:
    type: jointed
    U: 27 MPa                         # support modulus in summer
    traffic: 18                       # million gross t*km/km a year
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
    kind: wagon
    Q: 88 tf                          # the whole vehicle, loaded
    axles: 4
    q_unsprung: 9.95 kN               # one wheel
    d: 0.95 m                         # wheel diameter
    axle_spacings: [1.85 m]           # one bogie
    V: 70 km/h
    f: 1.18                           # edge-stress factor
    sprung_method: dynamic_factor
    f_static: 48 mm                   # spring deflection at rest
expect:
  doubts: {}
  values:
    vehicle.P_static: 107.9 kN
    vehicle.k_d: 0.3917
    sleeper.spacing: 0.543 m
    sleeper.r_1: 0.8
    track.k: 0.9762 1/m
    wheel.P_sprung_max: 38.35 kN
    wheel.P_mean: 136.6 kN
    wheel.S_sprung: 3.068 kN
    wheel.S_track: 13.4 kN
    wheel.S_isolated: 4.137 kN
    wheel.S_continuous: 0.6826 kN
    wheel.S: 13.8 kN
    wheel.P_dyn: 171.1 kN
    wheel.sum_mu: -0.1981
    wheel.sum_eta: 0.1215
    wheel.P_eq_I: 144.1 kN
    wheel.P_eq_II: 187.7 kN
    rail.M_dyn: 36.9 kN*m
    rail.m_head: 1.304
    rail.sigma_head: 134.4 MPa
    rail.sigma_foot: 100.1 MPa
    sleeper.Q_dyn: 49.75 kN
    rail.z_dyn: 3.394 mm
    sleeper.sigma: 0.813 MPa
    ballast.sigma: 0.1744 MPa
    formation.m: 1.452
    formation.C_1: 0.2234
    formation.C_2: 0.1081
    formation.A: 0.2411
    formation.sigma_own: 0.03927 MPa
    formation.sigma_neighbours: 0.01845 MPa
    formation.sigma: 0.05772 MPa
    rail.sigma_head_allow: 280 MPa
    rail.sigma_foot_allow: 280 MPa
    sleeper.sigma_allow: 1.8 MPa
    ballast.sigma_allow: 0.35 MPa
    formation.sigma_allow: 0.09 MPa
  checks:
    rail.head_strength: {verdict: pass, utilisation: 0.48}
    rail.foot_strength: {verdict: pass, utilisation: 0.3574}
    sleeper.bearing: {verdict: pass, utilisation: 0.4517}
    ballast.bearing: {verdict: pass, utilisation: 0.4983}
    formation.bearing: {verdict: pass, utilisation: 0.6413}
    cwr.amplitude: {verdict: not_applicable}
    cwr.buckling: {verdict: not_applicable}
    cwr.fastening_temperature: {verdict: not_applicable}
  problems:
    buckling.P_allow: not_applicable
