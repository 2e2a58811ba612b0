# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The variants read table 8.1 and try its ends: `normbook check clause 8.3 FILE`.
code: rail-track
title: A 500 m curve by Pershin
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: curve
    R: 500 m
  rail:
    type: R65
  sleeper:
    per_km: 1600
  buckling:
    method: pershin
    i_permille: 2.5                   # initial misalignment
    K_1: 0.9                          # for the ballast (figure 8.3)
    K_3: 1.03                         # for the clamp bolts (figure 8.4)
    K_safety: 1.8
expect:
  values:
    buckling.A: 2.815 MN
    buckling.alpha: 0.2835
    buckling.P_k: 1811 kN
    buckling.P_allow: 1006 kN
variants:
  - title: R50 at 500 m
    set: {rail.type: R50, track.R: 500 m}
    expect:
      values: {buckling.A: 2.665 MN, buckling.alpha: 0.3325}
  - title: R50 at 900 m
    set: {rail.type: R50, track.R: 900 m}
    expect:
      values: {buckling.A: 3.46 MN, buckling.alpha: 0.43}
  - title: R65 at 400 m
    set: {rail.type: R65, track.R: 400 m}
    expect:
      values: {buckling.A: 2.48 MN, buckling.alpha: 0.232}
  - title: R65 at 600 m
    set: {rail.type: R65, track.R: 600 m}
    expect:
      values: {buckling.A: 3.15 MN, buckling.alpha: 0.335}
  - title: R65 at 800 m
    set: {rail.type: R65, track.R: 800 m}
    expect:
      values: {buckling.A: 3.61 MN, buckling.alpha: 0.385}
  - title: R65 at 1000 m
    set: {rail.type: R65, track.R: 1000 m}
    expect:
      values: {buckling.A: 3.83 MN, buckling.alpha: 0.41}
  - title: R75 at 500 m
    set: {rail.type: R75, track.R: 500 m}
    expect:
      values: {buckling.A: 2.885 MN, buckling.alpha: 0.2325}
  - title: R75 at 900 m
    set: {rail.type: R75, track.R: 900 m}
    expect:
      values: {buckling.A: 3.97 MN, buckling.alpha: 0.3675}
  - title: R50 on straight track
    set: {rail.type: R50, track.alignment: straight, track.R: null}
    expect:
      values: {buckling.A: 5.17 MN, buckling.alpha: 0.6}
  - title: R75 on straight track
    set: {rail.type: R75, track.alignment: straight, track.R: null}
    expect:
      values: {buckling.A: 6.5 MN, buckling.alpha: 0.56}
  - title: Just under 400 m
    set: {track.R: 399 m}
    expect:
      problems: {buckling.A: out_of_range, buckling.alpha: out_of_range}
  - title: Just over 1000 m
    set: {track.R: 1001 m}
    expect:
      problems: {buckling.A: out_of_range, buckling.alpha: out_of_range}
  - title: The table has no UIC60
    set: {rail.type: UIC60}
    expect:
      problems: {buckling.A: out_of_range, buckling.alpha: out_of_range}
  - title: A curve has no default misalignment
    set: {buckling.i_permille: null}
    expect:
      problems: {buckling.P_k: incomplete}
  - title: No factor for 1680 sleepers
    set: {sleeper.per_km: 1680}
    expect:
      problems: {buckling.K_2: out_of_range}
  - title: A safety factor of 1.49
    set: {buckling.K_safety: 1.49}
    expect:
      problems: {buckling.P_allow: out_of_range}
  - title: A safety factor of 1.5
    set: {buckling.K_safety: 1.5}
    expect:
      values: {buckling.P_allow: 1208 kN}
  - title: A safety factor of 2
    set: {buckling.K_safety: 2}
    expect:
      values: {buckling.P_allow: 905.6 kN}
  - title: A safety factor of 2.01
    set: {buckling.K_safety: 2.01}
    expect:
      problems: {buckling.P_allow: out_of_range}
  - title: A slope of 1 per mille leaves the table's force undivided
    set: {track.alignment: straight, rail.type: R65, sleeper.per_km: 1840, buckling.i_permille: 1}
    expect:
      values: {buckling.P_k: 5404 kN}
  - title: A smaller slope, such as a fraction given by mistake, has no rule
    set: {buckling.i_permille: 0.99}
    expect:
      problems: {buckling.P_k: out_of_range}
