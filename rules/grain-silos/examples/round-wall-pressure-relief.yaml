# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: An inner silo with a discharge tube
origin: Appendix 13, example 3, table 5
inputs:
  silo:
    shape: round
    d: 5.64 m
    h: 30 m
    position: inner
    gamma_n: 0.95
    pressure_relief: true
  fill:
    material: grain
    z: 25 m
  wall:
    construction: monolithic_concrete
    t: 18 cm
  climate:
    theta_1: 6 delta_degC
  concrete:
    class: B15
  star:
    joint_width: 1.55 m
  rebar:
    class: A-III
    R_s: 375 MPa
    d: 8 mm
    spacing: 175 mm
    a: 25 mm
expect:
  doubts: {}
  values:
    pressure.a_2: 0.3048
    wall.alpha_1: 0.1219
    wall.alpha_2: 0.006096
    wall.M: 1.699 kN*m/m
    section.a_crc_long: 0.1841 mm
    wall.N_total: {value: 110.9 kN/m, printed: 111 kN/m}
    section.A_s_required: {value: 1.928 cm^2, printed: 1.92 cm^2}
  checks:
    star.strength:
      verdict: fail
      utilisation: 1.273
      note: The example's extra 6 mm bars beside the joints are left out here.
    wall.strength: {verdict: pass, utilisation: 0.6713}
    wall.crack_width_long: {verdict: pass, utilisation: 0.9205}
    wall.crack_width_short: {verdict: pass, utilisation: 0.7093}
    wall.fatigue_steel: {verdict: pass, utilisation: 0.8724}
    wall.fatigue_concrete: {verdict: not_applicable}
    wall.deflection: {verdict: not_applicable}
