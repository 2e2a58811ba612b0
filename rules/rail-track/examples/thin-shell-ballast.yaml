# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Table 6.4 has no shell, and the formation needs a depth of more than 15 cm.
code: rail-track
title: A 12 cm layer of shell ballast, outside the guide's range
origin: computed
inputs:
  track:
    type: jointed
    U: 16 MPa                         # support modulus in summer
    traffic: 4                        # million gross t*km/km a year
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
    material: shell
    h: 12 cm                          # depth under the sleeper
  vehicle:
    kind: locomotive
    P_static: 100 kN                  # one wheel
    q_unsprung: 22 kN                 # one wheel
    d: 1.05 m                         # wheel diameter
    axle_spacings: [2.1 m, 2.1 m]     # one bogie
    V: 40 km/h
    f: 1.17                           # edge-stress factor
    sprung_method: spring_deflection
    spring_stiffness: 1150 kN/m       # one wheel
    z_max: 9.2 mm                     # spring deflection at speed
expect:
  values:
    wheel.P_sprung_max: 10.58 kN
    wheel.S_track: 8.132 kN
    wheel.P_dyn: 128.4 kN
    ballast.sigma: 0.1265 MPa
  checks:
    rail.head_strength: {verdict: pass, utilisation: 0.3497}
    rail.foot_strength: {verdict: pass, utilisation: 0.2592}
    sleeper.bearing: {verdict: pass, utilisation: 0.1965}
    ballast.bearing: {verdict: out_of_range}
    formation.bearing: {verdict: out_of_range}
  problems:
    ballast.sigma_allow: out_of_range
    formation.sigma: out_of_range
