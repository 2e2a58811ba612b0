# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The wind pressure and the height factors are given, in place of a city and a terrain.
#   normbook check pylon-stiff-no-resonance.yaml
code: dbn-loads
title: Stiff concrete pylon that does not resonate
origin: computed
inputs:
  site: {W_0: 500 Pa, altitude: 200 m}
  structure:
    T: 50 year
    h: 36 m
    d: 3 m
    b: 4 m
    section: rectangular
    material: reinforced_concrete
    free_standing: true
    n_1: 1.8 Hz
  wind: {C_h: 2.1, C_aer: 1.4, C_rel: 1.0, C_dir: 1.0, C_d: 1.0}
  vortex: {n_i: 1.8 Hz, C_h: 2.0}
  comfort: {x_max: 0.4 mm}
expect:
  doubts: {}
  values:
    vortex.St: 0.11
    vortex.V_cr: 49.09 m/s
    vortex.V_max: 40.48 m/s
    comfort.a_max: 0.05116 m/s^2
  checks:
    vortex.resonance: {verdict: pass, utilisation: 0.8245}
    comfort.acceleration: {verdict: pass, utilisation: 0.6396}
  problems:
    vortex.F: not_applicable
    vortex.W_m_cr: not_applicable
