# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The buckling force only: `normbook check clause 8.2 FILE`.
code: rail-track
title: A 4000 m curve, which buckles as straight track does
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: curve
    R: 4000 m
  rail:
    type: R65
  sleeper:
    material: concrete
    per_km: 2000
  ballast:
    material: crushed_stone
  buckling:
    method: mishchenko
expect:
  doubts: {}
  values:
    buckling.I_frame: 2820 cm^4
    buckling.P_k: 2211 kN
    buckling.l_k: 31.39 m
    buckling.n: 2.282
    buckling.f_k: 0.1798 m
    buckling.P_allow: 1842 kN
    buckling.dt_allow: 45.02 delta_degC
