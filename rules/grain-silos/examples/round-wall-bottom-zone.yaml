# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: The foot of the wall of example 3, and its edge effect
origin: Appendix 13, example 3, zone 6
# silo.slenderness is set to the example's 30 / 6.
inputs:
  silo:
    shape: round
    d: 5.64 m
    h: 30 m
    position: outer
    gamma_n: 0.95
    slenderness: 5
  fill:
    material: grain
    z: 30 m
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
    d: 10 mm
    spacing: 200 mm
    a: 25 mm
  edge:
    support: fixed
expect:
  doubts: {}
  values:
    wall.zone: bottom
    wall.N_total: 252.3 kN/m
    section.sigma_s_fatigue: 321.3 MPa
    edge.M: 13.12 kN*m/m
    edge.s: 0.5415 m
    edge.Q: 48.45 kN/m
    edge.M_above: 2.755 kN*m/m
    pressure.p_h: {value: 27.53 kPa, printed: 27.5 kPa}
    pressure.a_1: {value: 1.5, printed: 1.5}
    wall.N: {value: 252.3 kN/m, printed: 252.2 kN/m}
    wall.N_l: {value: 112.6 kN/m, printed: 112.6 kN/m}
    section.A_s_required: {value: 3.551 cm^2, printed: 3.55 cm^2}
    section.sigma_s_long: {value: 143.3 MPa, printed: 143 MPa}
    section.sigma_s_short:
      value: 247.1 MPa
      printed: 267 MPa
      note: The print's own force and area give 247 MPa.
    section.a_crc_long:
      value: 0.1655 mm
      printed: 0.132 mm
      note: The print's own inputs give 0.169 mm without gamma_n.
    section.a_crc_short:
      value: 0.2436 mm
      printed: 0.207 mm
      note: The print's own inputs give 0.249 mm without gamma_n.
  checks:
    wall.strength: {verdict: pass, utilisation: 0.9044}
    wall.crack_width_long: {verdict: pass, utilisation: 0.8276}
    wall.crack_width_short: {verdict: pass, utilisation: 0.8121}
    wall.fatigue_steel: {verdict: fail, utilisation: 1.175}
    wall.fatigue_concrete: {verdict: not_applicable}
    wall.deflection: {verdict: not_applicable}
    star.strength: {verdict: not_applicable}
