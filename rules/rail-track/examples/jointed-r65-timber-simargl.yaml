# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: rail-track
title: Worn R65 on 2000 timber sleepers a km
origin: >-
  Track data and formulas of github.com/dasergeev/Simargl (c241234),
  Simargl/Analysis/Special/EffectWayIndicators/, row R65(6)2000(II) crushed stone. It publishes no
  results: the figures are its formulas evaluated for a 170 kN design and 135 kN mean wheel load.
inputs:
  track: {type: jointed, k: 1.023 1/m}
  rail: {type: R65}
  sleeper: {material: timber, spacing: 51 cm, b: 25 cm, omega: 612 cm^2, Omega_alpha: 2853 cm^2}
  ballast: {material: crushed_stone, h: 50 cm}
  vehicle: {axle_spacings: [1.85 m]}
  wheel: {P_dyn: 170 kN, P_mean: 135 kN}
expect:
  doubts: {}
  values:
    sleeper.sigma: {value: 7.946 kgf/cm^2, tolerance: 0.2 %}
    ballast.sigma: {value: 1.704 kgf/cm^2, tolerance: 0.2 %}
    formation.sigma: {value: 0.6036 kgf/cm^2, tolerance: 1 %}
    sleeper.r_1: 0.8
