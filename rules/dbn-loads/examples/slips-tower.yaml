# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: dbn-loads
title: Slips in describing a slender tower
origin: computed
inputs:
  site: {city: Dnipro, terrain: II, altitude: 120 m}
  structure: {T: 50 year, h: 45 m, d: 2 m, section: round, free_standing: true, n_1: 0.9 Hz}
  wind: {z: 45 m, C_aer: 0.7, C_rel: 1, C_dir: 1, C_d: 1.15}
  vortex: {n_i: 0.9 Hz}
  comfort: {x_max: 2 mm}
expect:
  verdict: warn
  doubts: {}
variants:
  - title: A frequency ten times too high escapes resonance
    set: {vortex.n_i: 9 Hz}
    expect:
      doubts: {vortex.n_i: unusual}
  - title: A tenth of the sway
    set: {comfort.x_max: 0.2 mm}
    expect:
      doubts: {comfort.x_max: unusual}
  - title: A tenth of the depth makes a thin rectangle
    set: {structure.section: rectangular, structure.b: 0.2 m}
    expect:
      doubts: {structure.b: unusual}
  - title: A mode below the lowest
    set: {vortex.n_i: 0.5 Hz}
    expect:
      doubts: {vortex.n_i: inconsistent}
  - title: A round section with two sizes
    set: {structure.b: 3 m}
    expect:
      doubts: {structure.section: inconsistent}
  - title: A circular frequency below the lowest
    set: {comfort.omega: 3 1/s}
    expect:
      doubts: {comfort.omega: inconsistent}
  - title: Less wind than the city has
    set: {site.W_0: 370 Pa}
    expect:
      doubts: {site.W_0: inconsistent}
  - title: A point above the top
    set: {wind.z: 54 m}
    expect:
      clause: "9"
      verdict: warn
      doubts: {wind.z: inconsistent}
