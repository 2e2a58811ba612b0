# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Properties of stored materials against SP 108.13330.2012
origin: SP 108.13330.2012 with amendments 1 and 2, table V.1, focdoc.ru/article/a-1120-14.html
# The table is in kgf/m^3; the pack takes 1 kgf as 10 N, hence 2.1 %.
inputs:
  silo: {shape: round, d: 6 m, h: 30 m}
  fill: {material: grain}
  wall: {construction: monolithic_concrete}
expect:
  doubts: {}
  values:
    fill.gamma: {value: 800 kgf/m^3, tolerance: 2.1 %}
    fill.phi: 25 deg
    fill.f: 0.4
variants:
  - title: Mixed feed, 30 m high, in concrete
    set: {fill.material: mixed_feed, silo.h: 30 m, wall.construction: monolithic_concrete}
    expect:
      values: {fill.gamma: {value: 550 kgf/m^3, tolerance: 2.1 %}, fill.phi: 40 deg, fill.f: 0.4}
  - title: Mixed feed, 30 m high, in steel
    set: {fill.material: mixed_feed, silo.h: 30 m, wall.construction: steel}
    expect:
      values: {fill.gamma: {value: 550 kgf/m^3, tolerance: 2.1 %}, fill.phi: 40 deg, fill.f: 0.4}
  - title: Maize cobs, 30 m high, in concrete
    set: {fill.material: maize_cobs, silo.h: 30 m, wall.construction: monolithic_concrete}
    expect:
      values: {fill.gamma: {value: 450 kgf/m^3, tolerance: 2.1 %}, fill.phi: 30 deg, fill.f: 0.4}
  - title: Maize cobs, 30 m high, in steel
    set: {fill.material: maize_cobs, silo.h: 30 m, wall.construction: steel}
    expect:
      values: {fill.gamma: {value: 450 kgf/m^3, tolerance: 2.1 %}, fill.phi: 30 deg, fill.f: 0.4}
  - title: Flour, 15 m high, in concrete
    set: {fill.material: flour, silo.h: 15 m, wall.construction: monolithic_concrete}
    expect:
      values: {fill.gamma: {value: 650 kgf/m^3, tolerance: 2.1 %}, fill.phi: 25 deg, fill.f: 0.6}
  - title: Flour, 15 m high, in steel
    set: {fill.material: flour, silo.h: 15 m, wall.construction: steel}
    expect:
      values: {fill.gamma: {value: 650 kgf/m^3, tolerance: 2.1 %}, fill.phi: 25 deg, fill.f: 0.5}
  - title: Flour, 30 m high, in concrete
    set: {fill.material: flour, silo.h: 30 m, wall.construction: monolithic_concrete}
    expect:
      values: {fill.gamma: {value: 700 kgf/m^3, tolerance: 2.1 %}, fill.phi: 40 deg, fill.f: 0.3}
  - title: Flour, 30 m high, in steel
    set: {fill.material: flour, silo.h: 30 m, wall.construction: steel}
    expect:
      values: {fill.gamma: {value: 700 kgf/m^3, tolerance: 2.1 %}, fill.phi: 40 deg, fill.f: 0.3}
  - title: Bran, 15 m high, in concrete
    set: {fill.material: bran, silo.h: 15 m, wall.construction: monolithic_concrete}
    expect:
      values: {fill.gamma: {value: 400 kgf/m^3, tolerance: 2.1 %}, fill.phi: 35 deg, fill.f: 0.7}
  - title: Bran, 15 m high, in steel
    set: {fill.material: bran, silo.h: 15 m, wall.construction: steel}
    expect:
      values: {fill.gamma: {value: 400 kgf/m^3, tolerance: 2.1 %}, fill.phi: 35 deg, fill.f: 0.6}
  - title: Bran, 30 m high, in concrete
    set: {fill.material: bran, silo.h: 30 m, wall.construction: monolithic_concrete}
    expect:
      values: {fill.gamma: {value: 450 kgf/m^3, tolerance: 2.1 %}, fill.phi: 40 deg, fill.f: 0.3}
  - title: Bran, 30 m high, in steel
    set: {fill.material: bran, silo.h: 30 m, wall.construction: steel}
    expect:
      values: {fill.gamma: {value: 450 kgf/m^3, tolerance: 2.1 %}, fill.phi: 40 deg, fill.f: 0.3}
