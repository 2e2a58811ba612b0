# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Slips in a hopper, a column and a foundation
origin: computed
inputs:
  silo: {shape: round, d: 5.64 m, h: 24 m}
  fill: {material: grain, G: 100000 kN}
  wall: {construction: monolithic_concrete, t: 18 cm}
  hopper: {shape: cone, alpha: 60 deg, d_z: 5.64 m}
  column: {N: 4200 kN, A: 0.36 m^2, A_1: 0.2 m^2}
  foundation: {length: 38.3 m, b: 20.3 m, Q: 210.1 MN, q: 54.1 kPa}
  soil: {kind: sand, E: 20 MPa}
expect: {doubts: {}}
variants:
  - title: A hopper wider than its silo
    set: {hopper.d_z: 6.5 m}
    expect: {clause: "5.41", doubts: {hopper.d_z: inconsistent}}
  - title: An inlet outside the wall
    set: {fill.inlet_offset: 3 m, fill.inlet_offset_2: 3 m}
    expect:
      clause: "A5"
      doubts:
        fill.inlet_offset: inconsistent
        fill.inlet_offset_2: inconsistent
  - title: An outlet outside the wall
    set: {hopper.outlet_offset: 3 m, hopper.outlet_offset_2: 3 m}
    expect:
      clause: "A5"
      doubts:
        hopper.outlet_offset: inconsistent
        hopper.outlet_offset_2: inconsistent
  - title: The sides of a rectangle swapped
    set: {rectangle.l_long: 3 m, rectangle.l_short: 4 m}
    expect: {clause: "A5", doubts: {rectangle.l_short: inconsistent}}
  - title: A column's force in tf
    set: {column.N: 420 kN}
    expect: {clause: "5.49", doubts: {column.N: unusual}}
  - title: A bearing area beyond the column's section
    set: {column.A_1: 0.4 m^2}
    expect: {clause: "5.49", doubts: {column.A_1: inconsistent}}
  - title: The sides of a slab swapped
    set: {foundation.length: 20.3 m, foundation.b: 38.3 m}
    expect: {clause: "A13.7", doubts: {foundation.b: inconsistent}}
  - title: A load that leaves out the fill
    set: {foundation.Q: 40 MN}
    expect: {clause: "A13.7", doubts: {foundation.Q: inconsistent}}
  - title: No word on preloading
    set: {soil.preloading: null}
    expect:
      clause: "5.63"
      values: {soil.preloading: 2 month}
      doubts: {soil.preloading: assumed}
