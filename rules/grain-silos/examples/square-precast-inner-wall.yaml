# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: The inner wall of example 1, in 3 x 3 m precast silos
origin: Appendix 13, example 1
# section.delta is set to the example's 1. Leave it out for the safer 1.2.
inputs:
  silo:
    shape: square
    l: 2.9 m
    h: 30 m
    position: inner
  fill:
    material: grain
    z: 30 m
  pressure:
    temperature_method: simplified
  wall:
    construction: precast_concrete
    assembly: blocks
    t: 100 mm
    span: 2.75 m
    haunch_factor: 0.55
    deflection_span: 2.3 m
  section:
    height: 2.4 m
    b: 2.34 m
    delta: 1
  concrete:
    class: B22.5
    E_b: 26000 MPa
  rebar:
    class: A-III
    R_s: 375 MPa
    a: 20 mm
    d: 10 mm
    spacing: 200 mm
expect:
  doubts: {}
  values:
    wall.beta_1: 0.04583
    rebar.A_s: {value: 9.425 cm^2, printed: 9.42 cm^2}
    section.N: {value: 78.66 kN, printed: 78.7 kN}
    section.M: {value: 18.8 kN*m, printed: 18.8 kN*m}
    section.A_s_required: {value: 7.471 cm^2, printed: 7.51 cm^2}
    section.sigma_s_long: {value: 217.7 MPa, printed: 218 MPa}
    section.sigma_s_short: {value: 246.2 MPa, printed: 246.8 MPa}
    section.a_crc_long: {value: 0.229 mm, printed: 0.23 mm}
    section.a_crc_short:
      value: 0.2577 mm
      printed: 0.25 mm
      note: The print works out c_var = 1.17 but applies 1.13.
  checks:
    wall.strength: {verdict: pass, utilisation: 0.7926}
    wall.crack_width_long:
      verdict: fail
      utilisation: 1.145
      note: The print accepts 0.23 mm with no calculation.
    wall.crack_width_short: {verdict: pass, utilisation: 0.8589}
    wall.fatigue_steel: {verdict: pass, utilisation: 0.8314}
    wall.fatigue_concrete: {verdict: pass, utilisation: 0.4453}
    wall.deflection:
      verdict: fail
      utilisation: 1.058
      note: The print has no deflection for the inner wall.
