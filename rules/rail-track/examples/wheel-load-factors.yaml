# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The variants try each vehicle and factor of chapter 2, and the ends of its range.
code: rail-track
title: The design wheel load of a four-axle wagon on timber sleepers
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
  values: {wheel.S_track: 16.56 kN, wheel.P_dyn: 191.7 kN}
variants:
  - title: The rail typed in Cyrillic
    set: {rail.type: Р65}
    expect:
      values: {wheel.S_track: 16.56 kN, wheel.P_dyn: 191.7 kN}
  - title: R50 needs its section
    set: {rail.type: R50}
    expect:
      checks: {rail.foot_strength: {verdict: incomplete}}
      problems: {rail.I: incomplete, rail.W_foot: incomplete}
  - title: R75 needs its section
    set: {rail.type: R75}
    expect:
      checks: {rail.head_strength: {verdict: incomplete}}
      problems: {rail.F: incomplete, rail.I: incomplete}
  - title: R75 with its moment of inertia
    set: {rail.type: R75, rail.I: 4490 cm^4}
    expect:
      values: {wheel.S_track: 16.08 kN, wheel.P_dyn: 190.6 kN}
  - title: A worn R65 rail replaces one cell of the catalog
    set: {rail.W_foot: 417 cm^3}
    expect:
      values: {rail.I: 3540 cm^4, rail.sigma_foot: 117.5 MPa}
  - title: Graded gravel
    set: {ballast.material: graded_gravel}
    expect:
      values: {wheel.S_track: 16.56 kN, ballast.sigma_allow: 0.25 MPa}
  - title: A VL60 locomotive
    set: {vehicle.type: VL60}
    expect:
      values: {vehicle.k_d: 0.3667, wheel.S_continuous: 1.05 kN, wheel.P_eq_II: 210.8 kN}
  - title: An M62 locomotive, by the deflection of its springs
    set:
      vehicle.type: M62
      vehicle.P_static: 96 kN
      vehicle.sprung_method: spring_deflection
      vehicle.z_max: 13 mm
    expect:
      values: {wheel.P_sprung_max: 16.45 kN, wheel.S_continuous: 1.187 kN, wheel.P_eq_II: 165.7 kN}
  - title: No vehicle of the catalog and no data in its place
    set: {vehicle.type: null}
    expect:
      problems: {vehicle.q_unsprung: incomplete, wheel.P_dyn: incomplete}
  - title: No load
    set: {vehicle.P_static: null}
    expect:
      problems: {vehicle.P_static: incomplete, wheel.P_mean: incomplete}
  - title: At 20 km/h the guide has no xi
    set: {vehicle.V: 20 km/h}
    expect:
      checks: {rail.foot_strength: {verdict: out_of_range}}
      problems: {vehicle.xi: out_of_range}
  - title: Just over 20 km/h, where the isolated defect matters most
    set: {vehicle.V: 20.1 km/h}
    expect:
      values: {vehicle.xi: 1.47, wheel.S: 4.037 kN, wheel.P_dyn: 139.6 kN}
  - title: Little but the wheel defects
    set: {wheel.S_sprung: 0.1 kN, wheel.S_track: 0 kN, vehicle.V: 160 km/h}
    expect:
      values: {wheel.S_isolated: 4.137 kN, wheel.S_continuous: 3.527 kN, wheel.S: 3.561 kN}
  - title: A number of sleepers that the guide does not list
    set: {sleeper.per_km: 1440}
    expect:
      checks: {sleeper.bearing: {verdict: out_of_range}}
      problems: {sleeper.spacing: out_of_range}
  - title: A soft support, near the end of formula (2.15)
    set: {vehicle.type: VL60, track.U: 8 MPa}
    expect:
      values: {wheel.S_continuous: 1.585 kN}
  - title: A support too soft for formula (2.15)
    set: {vehicle.type: VL60, track.U: 6 MPa}
    expect:
      checks: {rail.foot_strength: {verdict: out_of_range}}
      problems: {wheel.S_continuous: out_of_range}
  - title: A wheel load below its own unsprung weight
    set: {vehicle.P_static: 9 kN}
    expect:
      checks: {rail.foot_strength: {verdict: out_of_range}}
      problems: {wheel.P_sprung_max: out_of_range}
