# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Other hoppers, volumes and columns
origin: computed
inputs:
  silo: {shape: round, d: 5.64 m, h: 24 m}
  fill: {material: flour, apex_height: 29 m, inlet_offset: 1.2 m}
  wall: {construction: monolithic_concrete, t: 18 cm}
  pressure: {a_4: 1.5}
  concrete: {class: B25}
  hopper:
    shape: cone
    alpha: 60 deg
    d_z: 5.64 m
    g: 0.6 kPa
    G_1: 310 kN
    gamma_f1: 1.05
    gamma_c: 0.8
    outlet_offset: 0 m
  column: {N: 4200 kN, A: 0.36 m^2, A_s: 118 cm^2, A_1: 0.2 m^2, n_1: 2, embedment: 3.6 m}
expect:
  values:
    hopper.N_tau: 435.5 kN/m
variants:
  - title: A pyramid under a square silo
    set:
      silo.shape: square
      silo.d: null
      silo.l: 3 m
      hopper.shape: pyramid
      hopper.d_z: 2 m
      hopper.G_1: 40 kN
    expect:
      values: {hopper.N_h: 82.42 kN/m, hopper.N_tau: 108.6 kN/m, fill.V: 231.3 m^3}
  - title: An inlet off the axis both ways
    set: {fill.inlet_offset: 2 m, fill.inlet_offset_2: 1.9 m, fill.apex_height: 12 m}
    expect:
      values: {fill.V: 152.6 m^3}
  - title: An inlet outside the wall
    set: {fill.inlet_offset: 2.9 m}
    expect:
      problems: {fill.V: out_of_range}
  - title: A rectangular silo
    set:
      rectangle.l_long: 4.65 m
      rectangle.l_short: 3 m
      rectangle.inlet: long_side
      rectangle.outlet: centre
    expect:
      values: {rectangle.V: 344.7 m^3}
  - title: A short column with little steel
    set: {column.embedment: 2.4 m, column.A_s: 108 cm^2}
    expect:
      checks:
        column.min_embedment: {verdict: fail, utilisation: 1.068}
        column.max_reinforcement: {verdict: pass, utilisation: 1}
  - title: A column that bears directly
    set: {column.N: 2000 kN}
    expect:
      values: {column.h_z: 0 m}
  - title: Embedment by formula [27]
    set: {column.l_1: 2.4 m, column.l_an: 0.8 m}
    expect:
      values: {column.h_z: 2 m}
      checks:
        column.min_embedment: {verdict: pass, utilisation: 0.5556}
  - title: Formula [27] needs both its lengths
    set: {column.l_an: 0.8 m}
    expect:
      problems: {column.h_z: incomplete}
  - title: A precast column
    set: {column.slipformed: false}
    expect:
      checks:
        column.min_embedment: {verdict: not_applicable}
  - title: Weight of the fill
    set: {fill.G: 100000 kN}
    expect:
      values:
        column.G_fill: 117000 kN
        foundation.G_fill: 117000 kN
        foundation.G_one_sided: 78000 kN
