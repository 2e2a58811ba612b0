# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The variants read each cell of tables 6.1 and 6.2: `normbook check clause 6.1 FILE`.
code: rail-track
title: Allowable stresses in new, welded, heat-treated rails under wagons
origin: computed
inputs:
  track:
    type: continuous_welded
  rail:
    heat_treated: true
    condition: new
  vehicle:
    kind: wagon
expect:
  values: {rail.sigma_head_allow: 350 MPa, rail.sigma_foot_allow: 280 MPa}
variants:
  - title: New, welded, untreated, under wagons
    set: {rail.heat_treated: false}
    expect:
      values: {rail.sigma_head_allow: 260 MPa, rail.sigma_foot_allow: 205 MPa}
  - title: New, jointed, heat-treated, under wagons
    set: {track.type: jointed}
    expect:
      values: {rail.sigma_head_allow: 280 MPa, rail.sigma_foot_allow: 280 MPa}
  - title: New, jointed, untreated, under wagons
    set: {track.type: jointed, rail.heat_treated: false}
    expect:
      values: {rail.sigma_head_allow: 205 MPa, rail.sigma_foot_allow: 205 MPa}
  - title: New, welded, heat-treated, under locomotives
    set: {vehicle.kind: locomotive}
    expect:
      values: {rail.sigma_head_allow: 395 MPa, rail.sigma_foot_allow: 320 MPa}
  - title: New, welded, untreated, under locomotives
    set: {vehicle.kind: locomotive, rail.heat_treated: false}
    expect:
      values: {rail.sigma_head_allow: 290 MPa, rail.sigma_foot_allow: 235 MPa}
  - title: New, jointed, heat-treated, under locomotives
    set: {vehicle.kind: locomotive, track.type: jointed}
    expect:
      values: {rail.sigma_head_allow: 320 MPa, rail.sigma_foot_allow: 320 MPa}
  - title: New, jointed, untreated, under locomotives
    set: {vehicle.kind: locomotive, track.type: jointed, rail.heat_treated: false}
    expect:
      values: {rail.sigma_head_allow: 235 MPa, rail.sigma_foot_allow: 235 MPa}
  - title: Past its tonnage, welded, heat-treated, under wagons
    set: {rail.condition: past_tonnage}
    expect:
      values: {rail.sigma_head_allow: 285 MPa, rail.sigma_foot_allow: 225 MPa}
  - title: Past its tonnage, welded, untreated, under wagons
    set: {rail.condition: past_tonnage, rail.heat_treated: false}
    expect:
      values: {rail.sigma_head_allow: 210 MPa, rail.sigma_foot_allow: 165 MPa}
  - title: Past its tonnage, jointed, heat-treated, under wagons
    set: {rail.condition: past_tonnage, track.type: jointed}
    expect:
      values: {rail.sigma_head_allow: 225 MPa, rail.sigma_foot_allow: 225 MPa}
  - title: Past its tonnage, jointed, untreated, under wagons
    set: {rail.condition: past_tonnage, track.type: jointed, rail.heat_treated: false}
    expect:
      values: {rail.sigma_head_allow: 165 MPa, rail.sigma_foot_allow: 165 MPa}
  - title: Past its tonnage, welded, heat-treated, under locomotives
    set: {rail.condition: past_tonnage, vehicle.kind: locomotive}
    expect:
      values: {rail.sigma_head_allow: 325 MPa, rail.sigma_foot_allow: 265 MPa}
  - title: Past its tonnage, welded, untreated, under locomotives
    set: {rail.condition: past_tonnage, vehicle.kind: locomotive, rail.heat_treated: false}
    expect:
      values: {rail.sigma_head_allow: 240 MPa, rail.sigma_foot_allow: 195 MPa}
  - title: Past its tonnage, jointed, heat-treated, under locomotives
    set: {rail.condition: past_tonnage, vehicle.kind: locomotive, track.type: jointed}
    expect:
      values: {rail.sigma_head_allow: 265 MPa, rail.sigma_foot_allow: 265 MPa}
  - title: Past its tonnage, jointed, untreated, under locomotives
    set:
      rail.condition: past_tonnage
      vehicle.kind: locomotive
      track.type: jointed
      rail.heat_treated: false
    expect:
      values: {rail.sigma_head_allow: 195 MPa, rail.sigma_foot_allow: 195 MPa}
