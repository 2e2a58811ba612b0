# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A prestressed precast ring, at a staggered joint
origin: Appendix 13, example 4
# The manual works neither fatigue nor crack width for prestress, so those checks ask for figures.
inputs:
  wall:
    prestressed: true
    construction: precast_concrete
    t: 100 mm
    element_height: 1.17 m
  tendon:
    area: 0.227 cm^2
    R_s: 1230 MPa
    R_s_ser: 1480 MPa
    E_s: 180000 MPa
    count: 24
    sigma_sp: 1350 MPa
    length: 4.35 m
    xi_R: 0.48
    gamma_s6: 1
  silo:
    shape: round
    d: 5.76 m
    h: 30 m
    position: outer
  fill:
    material: grain
    z: 25 m
  climate:
    theta_1: 8 delta_degC
  section:
    height: 2.4 m
    b: 1.17 m
  concrete:
    class: B25
    R_b: 14.8 MPa
    R_bt_ser: 1.63 MPa
    R_bp: 20 MPa
    E_b: 27500 MPa
  joint:
    A_s: 12 cm^2
    R_y: 230 MPa
    overlap: 2.355 m
  steel:
    E: 210000 MPa
expect:
  doubts: {}
  values:
    wall.t_nom: 17.97 cm
    section.cracks_form: true
    pressure.p_h: {value: 27.44 kPa, printed: 27.4 kPa}
    pressure.p_ht:
      value: 6.231 kPa
      printed: 6.14 kPa
      note: The print takes E_m at the section, not at the foot.
    wall.alpha_1: {value: 0.6283, printed: 0.63}
    wall.alpha_2:
      value: 0.01662
      printed: 0.0164
      note: The print takes h/d with the nominal 6 m, not the inner diameter.
    wall.N_total: {value: 185.1 kN/m, printed: 184.6 kN/m}
    wall.M:
      value: 4.919 kN*m/m
      printed: 4.85 kN*m/m
      note: The print takes h/d with the nominal 6 m, not the inner diameter.
    wall.N_l: {value: 93.94 kN/m, printed: 93.8 kN/m}
    wall.N_sh:
      value: 50.91 kN/m
      printed: 52.5 kN/m
      note: The print drops the combination factor of formula (6).
    section.A_sp_required:
      value: 3.54 cm^2
      printed: 3.47 cm^2
      note: A small change of moment shows in this difference of large forces.
    tendon.losses: {value: 214.2 MPa, printed: 215.7 MPa}
    tendon.P_2: {value: 556.9 kN, printed: 553 kN}
    section.M_crc: {value: 13.93 kN*m, printed: 14.0 kN*m}
    section.M_r:
      value: 17.56 kN*m
      printed: 18.3 kN*m
      note: The print drops gamma_n, which example 2 applies.
    section.M_r_long: {value: 6.113 kN*m, printed: 6.075 kN*m}
    section.M_closure: {value: 7.396 kN*m, printed: 7.38 kN*m}
    joint.Q: {value: 138.7 kN, printed: 139 kN}
    joint.Q_cr: {value: 773.5 kN, printed: 777 kN}
  checks:
    wall.strength: {verdict: pass, utilisation: 0.8306}
    wall.crack_width_long: {verdict: not_applicable}
    wall.crack_width_short: {verdict: incomplete}
    wall.fatigue_steel: {verdict: incomplete}
    wall.fatigue_concrete: {verdict: incomplete}
    wall.deflection: {verdict: not_applicable}
    wall.crack_formation: {verdict: warn, utilisation: 1.26}
    wall.crack_closure: {verdict: pass, utilisation: 0.8265}
    tendon.prestress_range: {verdict: pass, utilisation: 0.9884}
    joint.bond: {verdict: pass, utilisation: 0.1793}
    wall.recommended_thickness: {verdict: pass, utilisation: 0.898}
    tendon.max_prestress:
      verdict: fail
      utilisation: 1.073
      note: Example 4 exceeds the limit that example 2 sets.
