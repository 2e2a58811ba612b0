# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Buckling only: `normbook check clause 8.1 FILE`.
code: rail-track
title: A 350 m curve, sharper than any in Pershin's table
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: curve
    R: 350 m
  rail:
    type: R65
  sleeper:
    material: concrete
    per_km: 2000
  ballast:
    material: crushed_stone
  climate:
    t_max: 55 degC                    # of the rail, not the air
    t_min: -30 degC
  buckling:
    method: pershin
    i_permille: 3                     # initial misalignment
    K_1: 1.0                          # for the ballast (figure 8.3)
    K_3: 1.0                          # for the clamp bolts (figure 8.4)
    K_safety: 2.0
  cwr:
    t_fix: 30 degC                    # rail temperature when fastened
expect:
  doubts: {}
  values:
    buckling.K_2: 1.08
  checks:
    cwr.buckling: {verdict: out_of_range}
  problems:
    buckling.A: out_of_range
    buckling.P_k: out_of_range
    buckling.P_allow: out_of_range
    buckling.dt_allow: out_of_range
