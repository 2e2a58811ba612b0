# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Pressure on the walls of other flat stores
origin: computed
inputs:
  fill: {material: grain}
  store: {H: 2.5 m, H_1: 6 m}
expect:
  values:
    store.tan_alpha: 1.56
    store.k_1: 0.6861
    store.k_2: 0.7251
    store.p_hz: 13.72 kPa
    store.N_h: 18.13 kN/m
variants:
  - title: The flattest heap in the table
    set: {store.H_1: 0.625 m}
    expect:
      values: {store.k_1: 0.413, store.k_2: 0.464}
  - title: A flatter heap
    set: {store.H_1: 0.6 m}
    expect:
      problems: {store.p_hz: out_of_range}
  - title: Mixed feed
    set: {fill.material: mixed_feed}
    expect:
      problems: {store.N_h: out_of_range}
  - title: Flour
    set: {fill.material: flour}
    expect:
      problems: {store.k_1: out_of_range}
  - title: The factors alone
    set: {fill.material: null}
    expect:
      values: {store.k_1: 0.6861}
  - title: The table's own angle and friction, given
    set: {fill.phi: 25 deg, fill.f: 0.4}
    expect:
      values: {store.k_1: 0.6861}
  - title: Another friction
    set: {fill.f: 0.3}
    expect:
      problems: {store.k_1: out_of_range}
