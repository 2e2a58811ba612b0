# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The variants try the ends of formulas (4.8) to (4.18).
code: rail-track
title: The formation under 50 cm of ballast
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
    h: 50 cm                          # depth under the sleeper
  vehicle:
    type: wagon_4_axle
    P_static: 115 kN                  # one wheel
    V: 80 km/h
    f: 1.18                           # edge-stress factor
    sprung_method: dynamic_factor
expect:
  values: {formation.sigma_own: 0.04798 MPa, formation.sigma_neighbours: 0.01876 MPa}
  checks: {formation.bearing: {verdict: pass, utilisation: 0.7416}}
variants:
  - title: At a depth of 15 cm there is no rule
    set: {ballast.h: 15 cm}
    expect:
      checks: {formation.bearing: {verdict: out_of_range}}
      problems:
        formation.C_1: out_of_range
        formation.C_2: out_of_range
        formation.A: out_of_range
  - title: Just over 15 cm
    set: {ballast.h: 15.1 cm}
    expect:
      values: {formation.C_1: 0.6387, formation.C_2: 0.2456, formation.A: 0.01986}
      checks: {formation.bearing: {verdict: fail, utilisation: 1.329}}
  - title: Under a high ballast stress m stays at 1
    set: {ballast.sigma: 0.5 MPa}
    expect:
      values: {formation.m: 1, formation.sigma_own: 0.1222 MPa}
  - title: An unequal bogie loads the two neighbours differently
    set: {vehicle.axle_spacings: [1.3 m, 2.2 m]}
    expect:
      values: {formation.sigma_own: 0.05693 MPa, formation.sigma_neighbours: 0.02346 MPa}
      checks: {formation.bearing: {verdict: pass, utilisation: 0.8931}}
  - title: A sleeper twice as wide as the ballast is deep
    set: {sleeper.b: 32 cm, ballast.h: 16 cm}
    expect:
      values: {formation.C_1: 0.6667}
  - title: A sleeper wider still
    set: {sleeper.b: 33 cm, ballast.h: 16 cm}
    expect:
      checks: {formation.bearing: {verdict: out_of_range}}
      problems: {formation.C_1: out_of_range}
  - title: Sleepers that would overlap
    set: {sleeper.b: 55 cm}
    expect:
      checks: {formation.bearing: {verdict: out_of_range}}
      problems: {formation.A: out_of_range}
  - title: No effective area of the sleeper
    set: {sleeper.Omega_alpha: null}
    expect:
      checks: {ballast.bearing: {verdict: incomplete}, formation.bearing: {verdict: incomplete}}
  - title: A given ballast stress needs no sleeper material
    set: {ballast.sigma: 0.5 MPa, sleeper.material: null}
    expect:
      values: {formation.sigma_own: 0.1222 MPa}
