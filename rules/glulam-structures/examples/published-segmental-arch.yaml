# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: Dead-load statics of a circular three-hinged arch, 18 x 7.4 m
origin: >-
  Course project to SNiP II-25-80, at ukrbukva.net,
  page,N,56861-Raschet-i-konstruirovanie-elementov-derevyannogo-karkasnogo-zdaniya.html,
  N = 6, 8, 9
# The source rounds ordinates and sines to two places. Its triangular snow load cannot be entered.
inputs:
  structure: {type: segmental_arch, L: 18 m, f: 7.4 m}
  loads: {g: 317.7 kgf/m, s: 0 kgf/m, snow_on: full}
  section: {x: 2.03 m}
expect:
  doubts: {}
  values:
    structure.V: 2859.3 kgf
    structure.thrust: 1738.76 kgf
    section.y: {value: 4.18 m, tolerance: 0.5 %}
    section.M: {value: -2118.31 kgf*m, tolerance: 1 %}
    section.N: {value: 2795.72 kgf, tolerance: 1 %}
variants:
  - title: At 2.76 m
    set: {section.x: 2.76 m}
    expect:
      values:
        section.M: {value: -1925.31 kgf*m, tolerance: 1 %}
        section.N: {value: 2617.35 kgf, tolerance: 1 %}
        section.Q: {value: 264.83 kgf, tolerance: 3 %}
  - title: At 4.87 m
    set: {section.x: 4.87 m}
    expect:
      values:
        section.M: {value: -988.15 kgf*m, tolerance: 2 %}
        section.N: {value: 2137.94 kgf, tolerance: 1 %}
        section.Q: {value: 385.32 kgf, tolerance: 3 %}
