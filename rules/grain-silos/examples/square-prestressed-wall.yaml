# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: The prestressed square wall of example 2
origin: Appendix 13, example 2
# The manual works no fatigue for prestress, so those checks ask for figures.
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
    prestressed: true
  section:
    height: 2.4 m
    b: 2.34 m
  concrete:
    class: B22.5
    E_b: 26000 MPa
    R_bt_ser: 1.5 MPa
    R_bp: 18 MPa
  tendon:
    area: 0.227 cm^2
    R_s: 1230 MPa
    R_s_ser: 1480 MPa
    E_s: 180000 MPa
    count: 48
    sigma_sp: 1000 MPa
    length: 3 m
    xi_R: 0.5
expect:
  doubts: {}
  values:
    section.cracks_form: false
    tendon.A_sp: {value: 10.9 cm^2, printed: 10.9 cm^2}
    section.A_sp_required:
      value: 4.942 cm^2
      printed: 5.04 cm^2
      note: The print rounds the eccentricity from 0.266 to 0.27 m.
    tendon.losses: {value: 171.3 MPa, printed: 170.9 MPa}
    tendon.P_2: {value: 812.7 kN, printed: 813.3 kN}
    section.M_r: {value: 23.1 kN*m, printed: 23.21 kN*m}
    section.M_crc: {value: 23.36 kN*m, printed: 23.29 kN*m}
    section.f: {value: 3.924 mm, printed: 3.9 mm}
  checks:
    wall.strength: {verdict: pass, utilisation: 0.8932}
    wall.crack_width_long: {verdict: not_applicable}
    wall.crack_width_short: {verdict: not_applicable}
    wall.fatigue_steel: {verdict: incomplete}
    wall.fatigue_concrete: {verdict: incomplete}
    wall.deflection: {verdict: pass, utilisation: 0.2616}
    wall.crack_formation: {verdict: pass, utilisation: 0.9889}
    wall.crack_closure: {verdict: not_applicable}
    tendon.prestress_range: {verdict: pass, utilisation: 0.777}
    tendon.max_prestress: {verdict: pass, utilisation: 0.7949}
