# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Janssen filling pressure in a 17.9 m maize silo
origin: Design sheet to EN 1991-4, scribd.com/document/338917637, column Phf
# lambda = 0.53 x 1.14 and f = 0.53 / 1.24, from the sheet's mean values and factors.
inputs:
  silo: {shape: round, d: 17.9 m, h: 39 m}
  fill: {gamma: 7 kN/m^3, lambda: 0.6042, f: 0.42742, z: 1 m}
  wall: {construction: monolithic_concrete, t: 35 cm}
expect:
  doubts: {}
  values:
    pressure.p_h: {value: 4.11 kPa, tolerance: 0.2 %}
variants:
  - title: At 2 m
    set: {fill.z: 2 m}
    expect: {values: {pressure.p_h: {value: 7.99 kPa, tolerance: 0.2 %}}}
  - title: At 3 m
    set: {fill.z: 3 m}
    expect: {values: {pressure.p_h: {value: 11.65 kPa, tolerance: 0.2 %}}}
  - title: At 4 m
    set: {fill.z: 4 m}
    expect: {values: {pressure.p_h: {value: 15.11 kPa, tolerance: 0.2 %}}}
