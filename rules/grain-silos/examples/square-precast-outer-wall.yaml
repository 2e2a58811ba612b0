# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: The outer wall of example 1, and its bolts
origin: Appendix 13, example 1
# The bars are a mix of 10 and 12 mm, so their area and mean diameter are given.
inputs:
  silo:
    shape: square
    l: 2.9 m
    h: 30 m
    position: outer
  fill:
    material: grain
    z: 30 m
  pressure:
    temperature_method: simplified
  wall:
    construction: precast_concrete
    assembly: blocks_and_panels
    t: 100 mm
    span: 2.75 m
    haunch_factor: 0.55
    deflection_span: 2.3 m
    element_height: 1.2 m
  section:
    height: 2.4 m
    b: 2.34 m
  concrete:
    class: B22.5
    E_b: 26000 MPa
  rebar:
    class: A-III
    R_s: 375 MPa
    a: 20 mm
    A_s: 11.5 cm^2
    d: 11.1 mm
  bolt:
    count: 3
    z_0: 0.15 m
    A: 3.08 cm^2
    R_bt: 160 MPa
expect:
  doubts: {}
  values:
    silo.l_0: 3 m
    pressure.a_3: 0.2
    wall.beta_1: 0.05102
    wall.N: 32.78 kN/m
    wall.M: 8.722 kN*m/m
    wall.M_t: 0.9225 kN*m/m
    pressure.p_h: {value: 14.49 kPa, printed: 14.5 kPa}
    pressure.p_h3: {value: 2.898 kPa, printed: 2.9 kPa}
    pressure.p_ht: {value: 2.174 kPa, printed: 2.2 kPa}
    wall.N_total: {value: 35.9 kN/m, printed: 36 kN/m}
    wall.M_total: {value: 9.552 kN*m/m, printed: 9.6 kN*m/m}
    section.N: {value: 86.15 kN, printed: 86.4 kN}
    section.M: {value: 22.92 kN*m, printed: 23.0 kN*m}
    section.A_s_required:
      value: 9.048 cm^2
      printed: 9.19 cm^2
      note: The print rounds the eccentricity from 0.266 to 0.27 m.
    section.sigma_s_long: {value: 197.7 MPa, printed: 197 MPa}
    section.sigma_s_short: {value: 248.3 MPa, printed: 248 MPa}
    section.a_crc_long:
      value: 0.2188 mm
      printed: 0.183 mm
      note: The print takes delta = 1, where example 3 takes 1.2.
    section.a_crc_short:
      value: 0.2559 mm
      printed: 0.214 mm
      note: The print takes delta = 1, where example 3 takes 1.2.
    section.f: {value: 14.59 mm, printed: 14.5 mm}
    section.sigma_s_fatigue:
      value: 254.8 MPa
      printed: 237.5 MPa
      note: The print has a wrong eccentricity, second moment and axis.
    section.sigma_b_fatigue:
      value: 6.716 MPa
      printed: 6.2 MPa
      note: The print has a wrong eccentricity, second moment and axis.
    bolt.N: {value: 46.55 kN, printed: 46.6 kN}
  checks:
    wall.strength: {verdict: pass, utilisation: 0.7868}
    wall.crack_width_long: {verdict: fail, utilisation: 1.094}
    wall.crack_width_short: {verdict: pass, utilisation: 0.8531}
    wall.fatigue_steel: {verdict: pass, utilisation: 0.8388}
    wall.fatigue_concrete: {verdict: pass, utilisation: 0.5166}
    wall.deflection: {verdict: pass, utilisation: 0.9725}
    bolt.tension: {verdict: pass, utilisation: 0.9446}
    wall.min_thickness: {verdict: pass, utilisation: 0.8}
    concrete.min_class: {verdict: pass}
    star.strength: {verdict: not_applicable}
