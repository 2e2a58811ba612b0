# yaml-language-server: $schema=../../../schemas/input-set.schema.json
#   normbook calc wind.W_m snow.gamma_fm site-limits.yaml
code: dbn-loads
title: Wind and snow factors of a site
origin: computed
inputs:
  site: {city: Ужгород, terrain: I, altitude: 900 m}
  structure: {T: 75 year, n_1: 4 Hz}
  wind: {z: 30 m, C_aer: -0.6, C_rel: 1.2, C_dir: 0.9, C_d: 1.05}
expect:
  values:
    site.W_0: 370 Pa
    site.S_0: 1340 Pa
    wind.gamma_fm: 1.082
    wind.C_alt: 1.8
    wind.C_h: 1.475
    wind.W_m: -723 Pa
    snow.gamma_fm: 1.085
    snow.C_alt: 1.56
variants:
  - title: At an altitude of 499 m
    set: {site.altitude: 499 m}
    expect:
      values:
        wind.C_alt: 1
        snow.C_alt: 1
  - title: At an altitude of 500 m
    set: {site.altitude: 500 m}
    expect:
      values:
        wind.C_alt: 1
        snow.C_alt: 1
  - title: At an altitude of 510 m
    set: {site.altitude: 510 m}
    expect:
      values:
        wind.C_alt: 1.02
        snow.C_alt: 1.014
  - title: First period just over 0.25 s
    set: {structure.n_1: 3.9 Hz}
    expect:
      values:
        wind.C_h: 2.1
  - title: At 2 m above the ground
    set: {wind.z: 2 m}
    expect:
      values:
        wind.C_h: 0.9
  - title: At 200 m above the ground
    set: {wind.z: 200 m}
    expect:
      values:
        wind.C_h: 2.3
  - title: At 201 m above the ground
    set: {wind.z: 201 m}
    expect:
      problems:
        wind.C_h: out_of_range
  - title: Return period of 4 years
    set: {structure.T: 4 year}
    expect:
      values:
        snow.gamma_fm: 0.4725
      problems:
        wind.gamma_fm: out_of_range
  - title: Return period of 500 years
    set: {structure.T: 500 year}
    expect:
      values:
        wind.gamma_fm: 1.45
        snow.gamma_fm: 1.44
  - title: Return period of 501 years
    set: {structure.T: 501 year}
    expect:
      problems:
        wind.gamma_fm: out_of_range
        snow.gamma_fm: out_of_range
