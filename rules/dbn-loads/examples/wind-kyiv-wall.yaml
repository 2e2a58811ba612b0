# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: dbn-loads
title: Windward wall in Kyiv, terrain III, 10 m, T = 100 years
origin: github.com/binkoiv-afk/structcalc, packages/core/test/loads.test.ts (commit e80d05e3)
# The source chooses table 9.01 by a flag; n_1 = 5 Hz stands for it.
inputs:
  site: {city: Київ, terrain: III, altitude: 0 m}
  structure: {T: 100 year, n_1: 5 Hz}
  wind: {z: 10 m, C_aer: 0.8, C_rel: 1, C_dir: 1, C_d: 1}
expect:
  doubts: {}
  values: {site.W_0: 370 Pa, wind.W_m: 202.46 Pa}
variants:
  - title: Below 5 m
    set: {wind.z: 3 m}
    expect: {values: {wind.C_h: 0.4}}
  - title: Terrain II at 15 m
    set: {wind.z: 15 m, site.terrain: II}
    expect: {values: {wind.C_h: 1.025}}
  - title: "Flexible, terrain IV at 30 m"
    set: {wind.z: 30 m, site.terrain: IV, structure.n_1: 1 Hz}
    expect: {values: {wind.C_h: 1.675}}
  - title: T = 60 years
    set: {structure.T: 60 year}
    expect: {values: {wind.gamma_fm: 1.035}}
  - title: Lviv
    set: {site.city: Львів}
    expect: {values: {site.W_0: 520 Pa, site.S_0: 1310 Pa}}
