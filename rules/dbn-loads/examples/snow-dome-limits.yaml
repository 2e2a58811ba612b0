# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# A city may be named in Ukrainian.
#   normbook check clause Zh.2b snow-dome-limits.yaml
code: dbn-loads
title: Snow across a rough hemispherical dome
origin: computed
inputs:
  site: {city: Львів, altitude: 300 m}
  structure: {T: 50 year}
  snow: {C_e: 0.9}
  roof: {shape: dome, d: 20 m, f: 10 m, z: 6 m, beta: 70 deg, rough_or_sheltered: true}
expect:
  values:
    snow.mu_1: 0.771
    snow.mu_2: 1.943
    snow.mu_3: 2.727
    snow.S_m_1: 909 Pa
    snow.S_m_2: 2291 Pa
    snow.S_m_3: 3216 Pa
variants:
  - title: At the crown
    set: {roof.z: 0 m}
    expect:
      values:
        snow.mu_1: 1
        snow.mu_2: 0
        snow.mu_3: 0
  - title: At a slope of 30 deg
    set: {roof.z: 5 m}
    expect:
      values:
        snow.mu_1: 1
        snow.mu_2: 2.394
        snow.mu_3: 2.819
  - title: At 31 deg
    set: {roof.z: 5.15 m}
    expect:
      values:
        snow.mu_1: 0.9668
        snow.mu_2: 2.329
        snow.mu_3: 2.817
  - title: At 44 deg
    set: {roof.z: 6.95 m}
    expect:
      values:
        snow.mu_1: 0.5324
        snow.mu_2: 1.473
        snow.mu_3: 2.429
  - title: At 46 deg
    set: {roof.z: 7.19 m}
    expect:
      values:
        snow.mu_1: 0.4676
        snow.mu_2: 1.318
        snow.mu_3: 2.308
  - title: At 59 deg
    set: {roof.z: 8.57 m}
    expect:
      values:
        snow.mu_1: 0.03395
        snow.mu_2: 0.09572
        snow.mu_3: 0.6509
  - title: At 61 deg
    set: {roof.z: 8.75 m}
    expect:
      values:
        snow.mu_1: 0
        snow.mu_2: 0
        snow.mu_3: 0
  - title: At the rim
    set: {roof.z: 10 m}
    expect:
      values:
        snow.mu_1: 0
        snow.mu_2: 0
        snow.mu_3: 0
  - title: Beyond the rim
    set: {roof.z: 10.1 m}
    expect:
      problems:
        snow.mu_1: out_of_range
        snow.mu_2: out_of_range
        snow.mu_3: out_of_range
  - title: Variant 3 falls with sin(beta), not with its root
    set: {roof.d: 30 m, roof.f: 6 m, roof.z: null, roof.alpha: 30 deg, roof.beta: 30 deg}
    expect:
      values:
        snow.mu_3: 0.9487
  - title: On the windward side
    set: {roof.beta: 270 deg}
    expect:
      values:
        snow.mu_1: 0.771
        snow.mu_2: 0
        snow.mu_3: 0
  - title: More than a hemisphere
    set: {roof.f: 10.1 m}
    expect:
      problems:
        snow.mu_1: out_of_range
        snow.mu_2: out_of_range
        snow.mu_3: out_of_range
  - title: A rise of 0.05 of the diameter
    set: {roof.f: 1 m}
    expect:
      values:
        snow.mu_1: 1
      problems:
        snow.mu_2: not_applicable
        snow.mu_3: not_applicable
        snow.C_r1: not_applicable
  - title: A slightly greater rise
    set: {roof.f: 1.02 m}
    expect:
      values:
        snow.mu_1: 1
        snow.mu_2: 0.08054
        snow.mu_3: 0.5374
        snow.C_r1: 1.46
  - title: Beyond the rim of a shallow dome
    set: {roof.f: 2 m, roof.z: 10.1 m}
    expect:
      problems:
        snow.mu_1: out_of_range
        snow.mu_2: out_of_range
        snow.mu_3: out_of_range
  - title: Before the amendment
    code: dbn-loads@2006
    set: {}
    expect:
      problems:
        snow.mu_1: out_of_range
        snow.mu_2: out_of_range
        snow.mu_3: not_applicable
