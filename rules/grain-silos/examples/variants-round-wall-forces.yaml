# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Forces in other zones and kinds of round wall
origin: computed
inputs:
  silo: {shape: round, d: 5.64 m, h: 30 m, position: outer, gamma_n: 0.95}
  fill: {material: grain, z: 25 m}
  wall: {construction: monolithic_concrete, t: 18 cm}
  climate: {theta_1: 6 delta_degC}
  concrete: {class: B15}
  star: {joint_width: 1.55 m}
  rebar: {class: A-III, R_s: 375 MPa, d: 12 mm, spacing: 200 mm, a: 31 mm}
expect:
  values:
    wall.N_inner: 118.9 kN/m
    wall.M_inner: 2.831 kN*m/m
    star.M_span_alone: 7.636 kN*m/m
variants:
  - title: Foot of the top zone
    set: {fill.z: 5 m}
    expect:
      values:
        wall.zone: top
        wall.N: 71.99 kN/m
        wall.M: 0 kN*m/m
        wall.N_total: 71.99 kN/m
        wall.N_t: 0 kN/m
        wall.N_l: 42.46 kN/m
        wall.N_sh: 12.92 kN/m
      problems: {wall.N_inner: not_applicable}
  - title: Head of the second zone
    set: {fill.z: 5.1 m}
    expect:
      values: {wall.zone: second, wall.N: 122.6 kN/m, wall.M: 0 kN*m/m, wall.N_total: 122.6 kN/m}
  - title: Foot of the second zone
    set: {fill.z: 10 m}
    expect:
      values: {wall.zone: second}
  - title: Head of the middle zone
    set: {fill.z: 10.1 m}
    expect:
      values: {wall.zone: middle}
  - title: Head of the bottom zone
    set: {fill.z: 25.1 m}
    expect:
      values: {wall.zone: bottom}
  - title: Zones stop growing at 5 m
    set: {silo.h: 36 m, fill.z: 5.1 m}
    expect:
      values: {wall.zone: second}
  - title: Zones of a lower wall
    set: {silo.h: 18 m, fill.z: 2.95 m}
    expect:
      values: {wall.zone: top}
  - title: Zones under a heap
    set: {fill.heaped: true, fill.z: 5.4 m}
    expect:
      values: {wall.zone: top}
  - title: End zone at 12 m
    set: {silo.d: 11.64 m, fill.z: 28 m}
    expect:
      values: {wall.zone: bottom, wall.N: 794 kN/m, wall.M: 0 kN*m/m, wall.N_total: 794 kN/m}
  - title: End zone beyond 12 m
    set: {silo.d: 11.7 m, fill.z: 28 m}
    expect:
      problems: {wall.N: out_of_range, wall.M: out_of_range}
  - title: End zone under 6 m
    set: {silo.d: 5.6 m, fill.z: 28 m}
    expect:
      problems: {wall.N: out_of_range}
  - title: A wall nearly too thick for 5.7
    set: {silo.d: 5.36 m, wall.t: 32 cm}
    expect:
      values: {wall.alpha_1: 0.01144, wall.alpha_2: 0.027}
  - title: A wall too thick for 5.7
    set: {silo.d: 5.34 m, wall.t: 33 cm}
    expect:
      problems: {wall.N: out_of_range, wall.alpha_2: out_of_range}
  - title: Over 12 m, the wind is asked for
    set: {silo.d: 11.7 m}
    expect:
      problems: {wall.N_total: incomplete, wall.M_total: incomplete}
  - title: Ribbed steel
    set: {wall.construction: ribbed_steel, steel.E: 206000 MPa}
    expect:
      values: {wall.zone: middle, wall.N: 173.7 kN/m, wall.M: 7.078 kN*m/m, wall.N_total: 228 kN/m}
      checks:
        wall.strength: {verdict: not_applicable}
        shell.hoop_strength: {verdict: out_of_range}
  - title: Fixed foot, 0.4 m up
    set: {edge.support: fixed, edge.x: 0.4 m}
    expect:
      values: {edge.M_x: 0.4166 kN*m/m, edge.N_x: 82.67 kN/m}
  - title: Hinged foot, 0.4 m up
    set: {edge.support: hinged, edge.x: 0.4 m}
    expect:
      values:
        edge.M: 0 kN*m/m
        edge.Q: 24.41 kN/m
        edge.M_above: 4.256 kN*m/m
        edge.M_x: 4.252 kN*m/m
        edge.N_x: 164.5 kN/m
  - title: A hexagon
    set: {silo.shape: null, silo.d: null, polygon.sides: 6, polygon.l: 3.4 m}
    expect:
      values:
        polygon.d: 5.889 m
        polygon.N: 150.8 kN/m
        polygon.M_support: 41.32 kN*m/m
        polygon.M_span: 23.81 kN*m/m
  - title: A hexagon in its bottom zone
    set: {silo.shape: null, silo.d: null, polygon.sides: 6, polygon.l: 3.4 m, fill.z: 29 m}
    expect:
      problems: {polygon.N: out_of_range, polygon.M_span: out_of_range}
  - title: Eccentric filling
    set: {eccentric.M_t: 900 kN*m}
    expect:
      values: {eccentric.N_t: 36.02 kN/m}
  - title: A doorway in a long wall
    set: {pier.N: 600 kN/m, pier.doorway: 1.2 m, pier.length: 2 m}
    expect:
      values: {pier.sigma: 7.037 MPa}
  - title: A doorway beside a short pier
    set: {pier.N: 600 kN/m, pier.doorway: 1.2 m, pier.length: 0.4 m}
    expect:
      values: {pier.sigma: 8.333 MPa}
