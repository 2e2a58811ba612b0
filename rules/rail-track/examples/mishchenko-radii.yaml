# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The buckling force only: `normbook check clause 8.2 FILE`.
code: rail-track
title: A 2000 m curve on timber sleepers with mixed fastenings
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: curve
    R: 2000 m
  rail:
    type: R65
  sleeper:
    material: timber
    per_km: 1840
    fastening: mixed
  buckling:
    method: mishchenko
expect:
  values: {buckling.P_k: 1862 kN, buckling.l_k: 19.23 m, buckling.f_k: 0.2278 m}
variants:
  - title: At 3000 m the force of straight track governs
    set: {track.R: 3000 m}
    expect:
      values: {buckling.P_k: 1870 kN, buckling.l_k: 26.44 m, buckling.f_k: 0.1424 m}
  - title: A sharp curve
    set: {track.R: 250 m}
    expect:
      values: {buckling.P_k: 1306 kN, buckling.l_k: 22.96 m, buckling.f_k: 0.1946 m}
  - title: Straight
    set: {track.alignment: straight, track.R: null}
    expect:
      values: {buckling.P_k: 1870 kN, buckling.l_k: 26.44 m, buckling.f_k: 0.1424 m}
  - title: R50 needs its section
    set: {rail.type: R50}
    expect:
      problems: {buckling.I_frame: incomplete, buckling.dt_allow: incomplete}
  - title: The guide has no ballast resistance for 1600 sleepers
    set: {sleeper.per_km: 1600}
    expect:
      problems: {buckling.p: out_of_range, buckling.q: out_of_range, buckling.P_k: out_of_range}
