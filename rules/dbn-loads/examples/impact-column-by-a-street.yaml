# yaml-language-server: $schema=../../../schemas/input-set.schema.json
#   normbook check clause 15 impact-column-by-a-street.yaml
code: dbn-loads
title: A truck strikes a column beside a town street
origin: computed
inputs:
  structure: {consequence_class: CC2}
  impact:
    road: urban
    vehicle: truck
    member_width: 0.6 m
    analysis: equivalent_static
    V: 10 m/s
    Q: 200 kN
    k: 300 kN/m
expect:
  doubts: {}
  values:
    impact.F_dx: 750 kN
    impact.F_dy: 375 kN
    impact.h: 1 m
    impact.a: 0.5 m
    impact.loaded_width: 0.6 m
    impact.soffit_angle: 10 deg
    impact.overhead_side: 0.25 m
    impact.F_overhead: 375 kN
    impact.m: 20390 kg
    impact.F: {value: 782.1 kN, note: With the square root that the copy has lost.}
    impact.delta_t: 0.2607 s
  checks:
    impact.analysis_method: {verdict: pass}
variants:
  - title: Motorway, wide pier
    set: {impact.road: motorway, impact.member_width: 2 m}
    expect:
      values:
        impact.F_dx: 1000 kN
        impact.F_dy: 500 kN
        impact.F_overhead: 500 kN
        impact.loaded_width: 1.5 m
        impact.gamma_fm: 1
  - title: Rural road
    set: {impact.road: rural}
    expect:
      values:
        impact.F_dx: 500 kN
        impact.F_dy: 250 kN
        impact.F_overhead: 250 kN
  - title: Truck in a yard
    set: {impact.road: yard_or_garage}
    expect:
      values:
        impact.F_dx: 150 kN
        impact.F_dy: 75 kN
        impact.F_overhead: 75 kN
  - title: Car in a garage
    set: {impact.road: yard_or_garage, impact.vehicle: car}
    expect:
      values:
        impact.F_dx: 50 kN
        impact.F_dy: 25 kN
        impact.h: 0.5 m
        impact.a: 0.25 m
  - title: Class CC2 may use either method, so none need be named
    set: {impact.analysis: null}
    expect:
      checks:
        impact.analysis_method: {verdict: pass}
  - title: A truck in tonnes typed as kilonewtons
    set: {impact.Q: 20 kN}
    expect:
      clause: "15"
      doubts: {impact.Q: unusual}
