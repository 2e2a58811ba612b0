# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A whole square wall, whose concrete fails in fatigue low down
origin: computed
inputs:
  silo: {shape: square, l: 3.84 m, h: 12 m, position: inner}
  fill: {material: grain}
  wall: {construction: monolithic_concrete, t: 160 mm}
  climate: {theta_1: 5 delta_degC}
  concrete: {class: B15, E_b: 26000 MPa}
  rebar: {class: A-III, R_s: 365 MPa, a: 31 mm, d: 14 mm, spacing: 125 mm}
expect:
  clause: "5.4"
  verdict: fail
  doubts: {}
  checks:
    wall.strength: {verdict: pass, utilisation: 0.7065}
    wall.fatigue_steel: {verdict: pass, utilisation: 0.9185}
    wall.fatigue_concrete: {verdict: fail, utilisation: 1.33, governing: {fill.z: 12 m}}
    wall.crack_width_long: {verdict: pass, utilisation: 0.949}
    wall.crack_width_short: {verdict: pass, utilisation: 0.6614}
    wall.deflection: {verdict: pass, utilisation: 0.6467}
variants:
  - title: An outer wall
    set: {silo.position: outer}
    expect:
      checks:
        wall.fatigue_steel: {verdict: fail, utilisation: 1.149}
        wall.crack_width_short: {verdict: pass, utilisation: 0.7223}
        wall.deflection: {verdict: pass, utilisation: 0.5879}
  - title: Its top, under temperature alone
    set: {silo.position: outer, fill.z: 0 m}
    expect:
      values: {section.f: 0 mm}
      checks:
        wall.crack_width_short: {verdict: pass, utilisation: 0.1271}
