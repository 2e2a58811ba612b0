# yaml-language-server: $schema=../../../schemas/input-set.schema.json
#   normbook check clause 8 snow-dome-leeward.yaml
code: dbn-loads
title: Snow on the lee of a smooth dome, inside the 30 deg circle
origin: computed
inputs:
  site: {city: Kharkiv, altitude: 150 m}
  structure: {T: 100 year}
  roof: {shape: dome, d: 36 m, f: 6 m, z: 12 m, beta: 60 deg, rough_or_sheltered: false}
  snow: {C_e: 1.0}
expect:
  doubts: {}
  values:
    site.S_0: 1600 Pa
    roof.alpha: 23.58 deg
    roof.r_1: 15 m
    snow.gamma_fm: 1.14
    snow.C_alt: 1
    snow.mu_1: 1
    snow.C_r1: 2.334
    snow.mu_2: 1.294
    snow.S_m_1: 1824 Pa
    snow.S_m_2: 2360 Pa
  problems:
    snow.mu_3: not_applicable
variants:
  - title: Less snow than the city has
    set: {site.S_0: 1300 Pa}
    expect:
      clause: "8"
      doubts: {site.S_0: inconsistent}
