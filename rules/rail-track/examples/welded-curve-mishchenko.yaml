# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Buckling only, which needs no vehicle: `normbook check clause 8.1 FILE`.
code: rail-track
title: A 600 m curve on timber sleepers, fastened too cold for Mishchenko's limit
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: curve
    R: 600 m
  rail:
    type: R65
  sleeper:
    material: timber
    per_km: 2000
    fastening: separate
  ballast:
    material: crushed_stone
  climate:
    t_max: 58 degC                    # of the rail, not the air
    t_min: -28 degC
  buckling:
    method: mishchenko
  cwr:
    t_fix: 15 degC                    # rail temperature when fastened
expect:
  doubts: {}
  values:
    buckling.p: 13.73 kN/m
    buckling.q: 8.826 kN/m
    buckling.I_frame: 2256 cm^4
    buckling.P_k: 1834 kN
    buckling.l_k: 22.37 m
    buckling.n: 2.493
    buckling.f_k: 0.2439 m
    buckling.P_allow: 1528 kN
    buckling.dt_allow: 37.35 delta_degC
    cwr.dt_summer: 43 delta_degC
    cwr.P_t_track_summer: 1759 kN
  checks:
    cwr.buckling: {verdict: fail, utilisation: 1.151}
