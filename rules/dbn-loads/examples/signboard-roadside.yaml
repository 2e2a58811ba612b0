# yaml-language-server: $schema=../../../schemas/input-set.schema.json
#   normbook check clause I.1b signboard-roadside.yaml
code: dbn-loads
title: Roadside signboard of 6 m by 3 m
origin: computed
inputs:
  site: {city: Lviv, terrain: III, altitude: 300 m}
  structure: {T: 25 year, n_1: 2.5 Hz}
  wind: {C_rel: 1.0, C_dir: 1.0, C_d: 1.1}
  signboard: {b: 6 m, d: 3 m, z_g: 5 m, k: 0.64}
expect:
  doubts: {}
  values:
    signboard.C_x: 1.6
    signboard.z_e: 6.5 m
    signboard.C_h: 0.99
    signboard.W_m: 788.3 Pa
    signboard.F: 14.19 kN
    signboard.e: 1.5 m
    signboard.M_t: 21.28 kN*m
variants:
  - title: Raised by a quarter of its height
    set: {signboard.z_g: 0.75 m}
    expect:
      values:
        signboard.C_x: 1.6
        signboard.C_h: 0.9
        signboard.F: 12.9 kN
  - title: Just lower
    set: {signboard.z_g: 0.74 m}
    expect:
      problems:
        signboard.C_x: out_of_range
        signboard.F: out_of_range
