# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# With no roof.z or wind.z, ask for the greatest values by name:
#   normbook calc snow.S_m_2_max wind.W_m_top greatest-snow-and-wind.yaml
code: dbn-loads
title: The greatest snow on a dome, and the wind at the top of a tower
origin: computed
inputs:
  site: {S_0: 1600 Pa, W_0: 370 Pa, terrain: IV, altitude: 150 m}
  structure: {T: 100 year, h: 96 m, n_1: 0.45 Hz}
  roof: {shape: dome, d: 36 m, f: 6 m, rough_or_sheltered: true}
  snow: {C_e: 1.0}
  wind: {C_aer: 1.4, C_rel: 1.0, C_dir: 1.0, C_d: 1.0}
  cladding: {zone: edge}
expect:
  doubts: {}
  values:
    roof.z_drift: 15 m
    snow.S_m_1_max: 1824 Pa
    snow.S_m_2_max: 4258 Pa
    snow.S_m_3_max: 3159 Pa
    wind.W_m_top: 1571 Pa
    cladding.W_m_top: -2244 Pa
variants:
  - title: A given point and height leave the greatest values as they are
    set: {roof.z: 18 m, roof.beta: 270 deg, wind.z: 20 m}
    expect:
      values: {snow.mu_2: 0, snow.mu_2_max: 2.334, wind.W_m: 826.7 Pa, wind.W_m_top: 1571 Pa}
  - title: On a shallow dome the drift peaks at the rim
    set: {roof.f: 3 m}
    expect:
      values: {roof.z_drift: 18 m, snow.mu_2_max: 0.7813, snow.mu_3_max: 1.12}
  - title: On a cone too
    set: {roof.shape: cone}
    expect:
      values: {snow.mu_1_max: 1, snow.mu_2_max: 1.473}
      problems: {snow.S_m_3_max: not_applicable}
  - title: On a vault it peaks where the slope is 30 deg
    set: {roof.shape: vault}
    expect:
      values: {snow.mu_1_max: 1, snow.mu_2_max: 2}
  - title: A vault before the amendment, whose rim slopes just under 50 deg
    code: dbn-loads@2006
    set: {roof.shape: vault, roof.f: 8.35 m}
    expect:
      values: {snow.mu_1_max: 1, snow.mu_2_max: 2.251}
      problems: {snow.S_m_3_max: not_applicable}
  - title: Any steeper, and the known scheme ends before the rim
    code: dbn-loads@2006
    set: {roof.shape: vault, roof.f: 8.45 m}
    expect:
      problems: {snow.S_m_2_max: not_applicable}
  - title: A given slope or height factor is that of one place
    set: {roof.alpha: 20 deg, wind.C_h: 1.5}
    expect:
      problems:
        snow.S_m_1_max: not_applicable
        snow.S_m_2_max: not_applicable
        wind.W_m_top: not_applicable
  - title: The highest top of the tables
    set: {structure.h: 200 m}
    expect:
      values: {wind.C_h_top: 3.4}
  - title: A top above the tables
    set: {structure.h: 201 m}
    expect:
      problems: {wind.W_m_top: not_applicable}
