# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The limits from strength are given, so no vehicle is needed: `normbook check clause 8 FILE`.
code: rail-track
title: Straight track by Pershin, fastened above its interval
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: straight
  rail:
    type: R65
  sleeper:
    material: concrete
    per_km: 1840
  ballast:
    material: crushed_stone
  climate:
    t_max: 55 degC                    # of the rail, not the air
    t_min: -34 degC
  buckling:
    method: pershin
    K_1: 0.9                          # for the ballast (figure 8.3)
    K_3: 1.03                         # for the clamp bolts (figure 8.4)
    K_safety: 1.5
  cwr:
    dt_head: 70 delta_degC            # rise allowed by the head
    dt_p: 62 delta_degC               # drop allowed by the foot
    t_fix: 31 degC                    # rail temperature when fastened
expect:
  doubts: {}
  values:
    buckling.i_permille: 2
    buckling.A: 5.83 MN
    buckling.alpha: 0.585
    buckling.K_2: 1
    buckling.P_k: 3603 kN
    buckling.P_allow: 2402 kN
    buckling.dt_allow: 58.7 delta_degC
    cwr.dt_c: 58.7 delta_degC
    cwr.T_allow: 110.7 delta_degC
    cwr.t_fix_min: -3.702 degC
    cwr.t_fix_max: 28 degC
  checks:
    cwr.amplitude: {verdict: pass, utilisation: 0.804}
    cwr.buckling: {verdict: pass, utilisation: 0.4088}
    cwr.fastening_temperature: {verdict: fail}
  problems:
    buckling.l_k: not_applicable
