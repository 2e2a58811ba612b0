# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A precast square wall that holds, but for its bolts
origin: computed
inputs:
  silo: {shape: square, l: 2.9 m, h: 30 m, position: outer}
  fill: {material: grain}
  pressure: {temperature_method: simplified}
  wall:
    construction: precast_concrete
    assembly: blocks_and_panels
    t: 100 mm
    span: 2.75 m
    haunch_factor: 0.55
    deflection_span: 2.3 m
    element_height: 1.2 m
  section: {height: 2.4 m, b: 2.34 m}
  concrete: {class: B22.5, E_b: 26000 MPa}
  rebar: {class: A-III, R_s: 375 MPa, a: 20 mm, A_s: 14 cm^2, d: 11.1 mm}
  bolt: {count: 3, z_0: 0.15 m, A: 1.5 cm^2, R_bt: 160 MPa}
expect:
  clause: "5.4"
  verdict: fail
  doubts: {}
  checks:
    bolt.tension: {verdict: fail, utilisation: 1.94, governing: {fill.z: 30 m}}
variants:
  - title: Bolted blocks must describe their bolts
    set: {bolt.count: null, bolt.z_0: null, bolt.A: null, bolt.R_bt: null}
    expect: {clause: "5.4", verdict: incomplete}
  - title: Another assembly need not
    set:
      wall.assembly: other
      wall.beta_1: 0.05
      wall.beta_span: 0.05
      bolt.count: null
      bolt.z_0: null
      bolt.A: null
      bolt.R_bt: null
    expect: {clause: "5.4", verdict: pass}
  - title: Nor a wall that is known only by its factors
    set:
      wall.assembly: null
      wall.beta_1: 0.05
      wall.beta_span: 0.05
      bolt.count: null
      bolt.z_0: null
      bolt.A: null
      bolt.R_bt: null
    expect: {clause: "5.4", verdict: pass}
  - title: Another assembly that has bolts
    set: {wall.assembly: other}
    expect:
      checks:
        bolt.tension: {verdict: fail, utilisation: 1.94}
