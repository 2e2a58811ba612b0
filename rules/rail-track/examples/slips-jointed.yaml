# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: rail-track
title: Slips in describing jointed track
origin: computed
inputs:
  track: {type: jointed, U: 27 MPa, traffic: 18}
  rail: {type: R65, heat_treated: true, condition: new}
  sleeper: {material: timber, per_km: 1840, b: 25 cm, omega: 612 cm^2, Omega_alpha: 2853 cm^2}
  ballast: {material: crushed_stone, h: 55 cm}
  vehicle:
    type: wagon_4_axle
    Q: 88 tf
    axles: 4
    V: 70 km/h
    f: 1.18
    sprung_method: dynamic_factor
expect:
  verdict: pass
  doubts: {}
variants:
  - title: Tonnes typed as kilonewtons
    set: {vehicle.Q: 140 kN}
    expect:
      doubts: {vehicle.Q: unusual}
  - title: Ballast in metres for centimetres
    set: {ballast.h: 20 m}
    expect:
      doubts: {ballast.h: unusual}
  - title: The modulus of concrete sleepers under timber
    set: {track.U: 110 MPa}
    expect:
      doubts: {track.U: unusual}
  - title: The edge-stress factor of straight track in a curve
    set: {track.alignment: curve, track.R: 400 m}
    expect:
      doubts: {vehicle.f: unusual}
  - title: The same, with only the radius given
    set: {track.R: 400 m}
    expect:
      doubts: {vehicle.f: unusual}
  - title: Wheels counted as axles
    set: {vehicle.axles: 8}
    expect:
      doubts: {vehicle.axles: inconsistent}
  - title: A wheel load below its share of the weight
    set: {vehicle.P_static: 80 kN}
    expect:
      doubts: {vehicle.P_static: inconsistent}
  - title: A wagon of the catalog called a locomotive
    set: {vehicle.kind: locomotive}
    expect:
      doubts: {vehicle.kind: inconsistent}
  - title: A mean load below the static one
    set: {wheel.P_mean: 90 kN}
    expect:
      doubts: {wheel.P_mean: inconsistent}
  - title: A design load below the mean one
    set: {wheel.P_dyn: 110 kN}
    expect:
      doubts: {wheel.P_dyn: inconsistent}
  - title: A spacing of 2000 sleepers beside 1840
    set: {sleeper.spacing: 0.5 m}
    expect:
      doubts: {sleeper.spacing: inconsistent}
  - title: A bearing area larger than the sleeper gives
    set: {sleeper.a: 2.5 m, sleeper.alpha: 0.8}
    expect:
      doubts: {sleeper.Omega_alpha: inconsistent}
  - title: Head and foot swapped
    set: {rail.W_head: 435 cm^3, rail.W_foot: 358 cm^3}
    expect:
      doubts: {rail.W_head: inconsistent}
  - title: The foot of a heavier rail
    set: {rail.W_head: 358 cm^3, rail.W_foot: 509 cm^3}
    expect:
      doubts: {rail.W_foot: inconsistent}
  - title: A spent rail with the section of a new one
    set: {rail.condition: past_tonnage}
    expect:
      doubts: {rail.W_head: assumed, rail.W_foot: assumed}
  - title: Wear given for the foot alone
    set: {rail.W_foot: 417 cm^3}
    expect:
      doubts: {rail.W_head: assumed}
  - title: The two moments of inertia swapped
    set: {rail.I: 564 cm^4, rail.I_lateral: 3540 cm^4}
    expect:
      problems: {track.k: out_of_range}
  - title: A moment of inertia that the section cannot have
    set: {rail.I: 4490 cm^4, rail.F: 66 cm^2, rail.Z_head: 81.5 mm, rail.Z_foot: 70.5 mm}
    expect:
      problems: {track.k: out_of_range}
