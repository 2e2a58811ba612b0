# yaml-language-server: $schema=../../../schemas/input-set.schema.json
#   normbook check clause Zh.2 snow-cone-and-vault-limits.yaml
code: dbn-loads
title: Snow on cones and vaults of every slope
origin: computed
inputs:
  site: {city: Львів, altitude: 300 m}
  structure: {T: 50 year}
  snow: {C_e: 0.9}
  roof: {shape: cone, d: 20 m, f: 10 m, z: 10 m, beta: 90 deg}
expect:
  values:
    roof.alpha: 45 deg
    snow.mu_1: 0.5
    snow.mu_2: 1.133
    snow.C_r2: 1.133
  problems:
    snow.mu_3: not_applicable
variants:
  - title: Cone of 7 deg
    set: {roof.alpha: 7 deg}
    expect:
      values:
        snow.mu_1: 1
      problems:
        snow.mu_2: not_applicable
  - title: Cone of 7.1 deg
    set: {roof.alpha: 7.1 deg}
    expect:
      values:
        snow.mu_1: 1
        snow.mu_2: 1.072
  - title: Cone of 30 deg
    set: {roof.alpha: 30 deg}
    expect:
      values:
        snow.mu_1: 1
        snow.mu_2: 1.733
  - title: Cone of 31 deg
    set: {roof.alpha: 31 deg}
    expect:
      values:
        snow.mu_1: 0.9667
        snow.mu_2: 1.645
  - title: Cone of 60 deg
    set: {roof.alpha: 60 deg}
    expect:
      values:
        snow.mu_1: 0
        snow.mu_2: 0.85
  - title: Cone of 60.1 deg
    set: {roof.alpha: 60.1 deg}
    expect:
      values:
        snow.mu_1: 0
      problems:
        snow.mu_2: not_applicable
  - title: Beyond the rim
    set: {roof.z: 10.1 m}
    expect:
      problems:
        snow.mu_1: out_of_range
        snow.mu_2: out_of_range
  - title: Vault at 59 deg
    set: {roof.shape: vault, roof.alpha: 59 deg}
    expect:
      values:
        snow.mu_1: 0.02618
        snow.mu_2: 0.1047
  - title: Vault at 61 deg
    set: {roof.shape: vault, roof.alpha: 61 deg}
    expect:
      values:
        snow.mu_1: 0
        snow.mu_2: 0
  - title: Vault at 50 deg, before the amendment
    code: dbn-loads@2006
    set: {roof.shape: vault, roof.alpha: 50 deg}
    expect:
      values:
        snow.mu_1: 0
        snow.mu_2: 2.255
  - title: Vault at 51 deg, before the amendment
    code: dbn-loads@2006
    set: {roof.shape: vault, roof.alpha: 51 deg}
    expect:
      problems:
        snow.mu_1: out_of_range
        snow.mu_2: out_of_range
