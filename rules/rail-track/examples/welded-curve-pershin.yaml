# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Buckling only, which needs no vehicle: `normbook check clause 8.1 FILE`.
code: rail-track
title: A 700 m curve by Pershin, interpolated in table 8.1
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: curve
    R: 700 m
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
    K_3: 1.05                         # for the clamp bolts (figure 8.4)
    K_safety: 1.7
  cwr:
    t_fix: 25 degC                    # rail temperature when fastened
expect:
  doubts: {}
  values:
    buckling.A: 3.38 MN
    buckling.alpha: 0.36
    buckling.K_2: 1.08
    buckling.P_k: 2581 kN
    buckling.P_allow: 1518 kN
    buckling.dt_allow: 37.1 delta_degC
  checks:
    cwr.buckling: {verdict: pass, utilisation: 0.8085}
