# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Measured figures replace the guide's own. At 20 km/h or less, xi must be given.
code: rail-track
title: A slow special vehicle on gravel, with measured figures
origin: computed
inputs:
  track:
    type: jointed
    U: 21 MPa                         # support modulus in summer
    traffic: 6                        # million gross t*km/km a year
  rail:
    type: R65
    heat_treated: true
    condition: new
  sleeper:
    material: timber
    b: 25 cm                          # underside width
    omega: 612 cm^2                   # base plate or pad
    Omega_alpha: 2853 cm^2            # half a sleeper, effective
    spacing: 0.58 m
    r_1: 0.75
  ballast:
    material: pit_gravel
    h: 45 cm                          # depth under the sleeper
  vehicle:
    kind: wagon
    P_static: 120 kN                  # one wheel
    q_unsprung: 11 kN                 # one wheel
    d: 0.95 m                         # wheel diameter
    axle_spacings: [1.5 m, 1.9 m]     # one bogie
    V: 15 km/h
    f: 1.25                           # edge-stress factor
    sprung_method: dynamic_factor
    k_d: 0.2                          # dynamic factor
    xi: 1.47
    e_0: 1.33 mm                      # depth of a wheel defect
    q_1: 0.2                          # share of wheels that have one
expect:
  doubts: {}
  values:
    track.k: 0.9167 1/m
    wheel.P_sprung_max: 21.8 kN
    wheel.P_mean: 136.3 kN
    wheel.S_sprung: 1.744 kN
    wheel.S_track: 3.222 kN
    wheel.S_isolated: 9.696 kN
    wheel.S_continuous: 0.03068 kN
    wheel.S: 5.677 kN
    wheel.P_dyn: 150.5 kN
    wheel.sum_mu: -0.2442
    wheel.sum_eta: 0.44
    wheel.P_eq_I: 117.2 kN
    wheel.P_eq_II: 210.5 kN
    sleeper.Q_dyn: 55.97 kN
    rail.z_dyn: 4.595 mm
    sleeper.sigma: 0.9146 MPa
    ballast.sigma: 0.1962 MPa
    formation.sigma: 0.06431 MPa
    sleeper.sigma_allow: 2.7 MPa
    ballast.sigma_allow: 0.29 MPa
    formation.sigma_allow: 0.1 MPa
  checks:
    sleeper.bearing: {verdict: pass, utilisation: 0.3387}
    ballast.bearing: {verdict: pass, utilisation: 0.6765}
    formation.bearing: {verdict: pass, utilisation: 0.6431}
