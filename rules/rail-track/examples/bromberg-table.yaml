# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The variants read each row of table 8.2: `normbook check clause 8.4 FILE`.
code: rail-track
title: A 500 m curve by Bromberg
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: curve
    R: 500 m
  rail:
    type: R65
  sleeper:
    material: concrete
    per_km: 1840
  ballast:
    material: crushed_stone
  buckling:
    method: bromberg
expect:
  values: {buckling.P_allow: 1512 kN}
variants:
  - title: R75, 2000 concrete sleepers
    set: {rail.type: R75, sleeper.material: concrete, sleeper.per_km: 2000}
    expect:
      values: {buckling.P_allow: 1912 kN}
  - title: R75, 1840 concrete sleepers
    set: {rail.type: R75, sleeper.material: concrete, sleeper.per_km: 1840}
    expect:
      values: {buckling.P_allow: 1792 kN}
  - title: R75, 2000 timber sleepers
    set: {rail.type: R75, sleeper.material: timber, sleeper.per_km: 2000}
    expect:
      values: {buckling.P_allow: 1628 kN}
  - title: R75, 1840 timber sleepers
    set: {rail.type: R75, sleeper.material: timber, sleeper.per_km: 1840}
    expect:
      values: {buckling.P_allow: 1548 kN}
  - title: R65, 2000 concrete sleepers
    set: {rail.type: R65, sleeper.material: concrete, sleeper.per_km: 2000}
    expect:
      values: {buckling.P_allow: 1648 kN}
  - title: R65, 2000 timber sleepers
    set: {rail.type: R65, sleeper.material: timber, sleeper.per_km: 2000}
    expect:
      values: {buckling.P_allow: 1428 kN}
  - title: R65, 1840 timber sleepers
    set: {rail.type: R65, sleeper.material: timber, sleeper.per_km: 1840}
    expect:
      values: {buckling.P_allow: 1326 kN}
  - title: R50, 2000 concrete sleepers
    set: {rail.type: R50, sleeper.material: concrete, sleeper.per_km: 2000}
    expect:
      values: {buckling.P_allow: 1478 kN}
  - title: R50, 1840 concrete sleepers
    set: {rail.type: R50, sleeper.material: concrete, sleeper.per_km: 1840}
    expect:
      values: {buckling.P_allow: 1364 kN}
  - title: R50, 2000 timber sleepers
    set: {rail.type: R50, sleeper.material: timber, sleeper.per_km: 2000}
    expect:
      values: {buckling.P_allow: 1284 kN}
  - title: R50, 1840 timber sleepers
    set: {rail.type: R50, sleeper.material: timber, sleeper.per_km: 1840}
    expect:
      values: {buckling.P_allow: 1182 kN}
  - title: The doubtful cell for R50 on asbestos
    set: {rail.type: R50, sleeper.material: timber, ballast.material: asbestos}
    expect:
      values: {buckling.P_allow: 832 kN}
  - title: Straight
    set: {track.alignment: straight, track.R: null}
    expect:
      values: {buckling.P_allow: 2240 kN}
  - title: Sand is not in the table
    set: {ballast.material: sand}
    expect:
      problems: {buckling.P_allow: out_of_range}
  - title: Nor is UIC60
    set: {rail.type: UIC60}
    expect:
      problems: {buckling.P_allow: out_of_range}
  - title: Nor are 1600 sleepers
    set: {sleeper.per_km: 1600}
    expect:
      problems: {buckling.P_allow: out_of_range}
  - title: A curve that leaves almost no force
    set: {track.R: 165 m}
    expect:
      values: {buckling.P_allow: 33.94 kN}
  - title: A curve that leaves none
    set: {track.R: 162.5 m}
    expect:
      problems: {buckling.P_allow: out_of_range}
