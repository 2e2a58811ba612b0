# yaml-language-server: $schema=../../../schemas/input-set.schema.json
#   normbook check clause 4.20 vault-during-construction.yaml
code: dbn-loads
title: Climatic loads on a barrel vault, over 45 days of construction
origin: computed
inputs:
  site: {city: Poltava, terrain: II, altitude: 140 m}
  structure: {T: 60 year, n_1: 5 Hz}
  roof: {shape: vault, d: 24 m, f: 6 m, z: 6 m}
  snow: {C_e: 1.0}
  wind: {z: 12 m, C_aer: 0.8, C_rel: 1.0, C_dir: 1.0, C_d: 1.0}
  construction: {duration: 45 day}
expect:
  doubts: {}
  values:
    roof.alpha: 23.58 deg
    snow.mu_1: 0.8155
    snow.mu_2: 1.888
    snow.S_m_1: 1230 Pa
    snow.S_m_2: 2847 Pa
    wind.W_m: 369.7 Pa
    construction.k_t_max: 0.86
    construction.k_t_min: 0.63
    construction.k_snow: 0.75
    construction.k_wind: 0.85
    construction.k_ice: 0.8
    construction.S_m_1: 922.3 Pa
    construction.W_m: 314.2 Pa
variants:
  - title: A stage of just under 3 days
    set: {construction.duration: 2.9 day}
    expect:
      values:
        construction.k_t_max: 0.8
        construction.k_t_min: 0.45
        construction.k_snow: 0.64
        construction.k_wind: 0.77
  - title: A stage of 3 days
    set: {construction.duration: 3 day}
    expect:
      values:
        construction.k_t_max: 0.86
        construction.k_t_min: 0.63
        construction.k_snow: 0.75
        construction.k_wind: 0.85
  - title: A stage of just under 3 months
    set: {construction.duration: 91 day}
    expect:
      values:
        construction.k_t_max: 0.86
        construction.k_t_min: 0.63
        construction.k_snow: 0.75
        construction.k_wind: 0.85
  - title: A stage of 3 months
    set: {construction.duration: 3 month}
    expect:
      values:
        construction.k_t_max: 0.91
        construction.k_t_min: 0.74
        construction.k_snow: 0.83
        construction.k_wind: 0.9
  - title: A stage of a year
    set: {construction.duration: 1 year}
    expect:
      values:
        construction.k_t_max: 0.91
        construction.k_t_min: 0.74
        construction.k_snow: 0.83
        construction.k_wind: 0.9
  - title: A stage of just over a year
    set: {construction.duration: 366 day}
    expect:
      values:
        construction.k_ice: 0.8
      problems:
        construction.k_snow: out_of_range
        construction.W_m: out_of_range
  - title: A rough dome
    set: {roof.shape: dome, roof.beta: 90 deg, roof.rough_or_sheltered: true}
    expect:
      values:
        construction.S_m_2: 1797 Pa
        construction.S_m_3: 2331 Pa
  - title: Before the amendment
    code: dbn-loads@2006
    set: {}
    expect:
      values:
        snow.mu_1: 0.738
        snow.mu_2: 1.307
        construction.k_t_max: 0.8
        construction.k_t_min: 0.8
        construction.k_snow: 0.8
        construction.k_wind: 0.8
        construction.k_ice: 0.8
        construction.S_m_1: 890.3 Pa
        construction.S_m_2: 1577 Pa
        construction.W_m: 295.8 Pa
      problems:
        snow.mu_3: not_applicable
