# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Example 3 as designed, with 10 mm hoops every 200 mm
origin: Appendix 13, example 3, zone 5
# The manual passes this wall, but it fails in fatigue. Run: normbook check clause 5.4 FILE
# With --as-printed the interstice passes, as in the manual. The wall still fails under the silo's
# own loading, which clause 5.4 asks for and the example skips.
inputs:
  silo:
    shape: round
    d: 5.64 m
    h: 30 m
    position: outer
    gamma_n: 0.95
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
    d: 10 mm
    spacing: 200 mm
    a: 25 mm
expect:
  clause: "5.4"
  verdict: fail
  doubts: {}
  values:
    wall.zone: middle
    silo.d_e: 6 m
    wall.t_nom: 18 cm
    wall.M: 5.662 kN*m/m
    rebar.A_s: 3.927 cm^2
    section.mu: 0.003729
    section.sigma_s_fatigue: 322.5 MPa
    star.alpha_3_support: 0.1001
    star.alpha_3_span: 0.05709
    pressure.p_ht: {value: 9.74 kPa, printed: 9.7 kPa}
    wall.alpha_1:
      value: 0.4064
      printed: 0.4
      note: The print takes h/d with the nominal 6 m, not the inner diameter.
    wall.alpha_2:
      value: 0.02032
      printed: 0.02
      note: The print takes h/d with the nominal 6 m, not the inner diameter.
    wall.N: {value: 139 kN/m, printed: 138.5 kN/m}
    wall.N_t: {value: 30.21 kN/m, printed: 30.1 kN/m}
    wall.N_total: {value: 166.2 kN/m, printed: 165.6 kN/m}
    wall.N_l: {value: 85.28 kN/m, printed: 85.2 kN/m}
    wall.M_l: {value: 1.307 kN*m/m, printed: 1.32 kN*m/m}
    wall.N_sh: 46.34 kN/m
    wall.M_sh: 3.049 kN*m/m
    section.A_s_required: {value: 3.565 cm^2, printed: 3.55 cm^2}
    section.sigma_s_long: {value: 134.2 MPa, printed: 133 MPa}
    section.sigma_s_short: {value: 252.9 MPa, printed: 252.9 MPa}
    section.a_crc_long:
      value: 0.1591 mm
      printed: 0.165 mm
      note: The print puts gamma_n on the limit, not on the width.
    section.a_crc_short:
      value: 0.2503 mm
      printed: 0.204 mm
      note: The print's own inputs give 0.261 mm without gamma_n.
    star.psi: {value: 14.97 deg, printed: 14.9 deg}
    star.N: {value: 98.82 kN/m, printed: 99.1 kN/m}
    star.M_support:
      value: 11.16 kN*m/m
      printed: 11.3 kN*m/m
      note: The print rounds the factor of p_h from 0.413 to 0.42.
    star.M_span: 6.363 kN*m/m
    star.M_support_alone:
      value: 13.39 kN*m/m
      printed: 13.8 kN*m/m
      note: The print has 0.51 p_h where its terms give 0.496 p_h.
    star.M_span_alone: 7.636 kN*m/m
    star.A_s_required: {value: 3.656 cm^2, printed: 3.69 cm^2}
    star.sigma_s_fatigue:
      value: 333.9 MPa
      printed: 271.6 MPa
      note: The print takes the moment about mid-thickness, not the centroid.
    star.sigma_b_fatigue:
      value: 4.152 MPa
      printed: 1.24 MPa
      note: The print has the wrong axis, and skips the interstice alone, which governs.
  checks:
    wall.strength: {verdict: pass, utilisation: 0.9077}
    wall.crack_width_long: {verdict: pass, utilisation: 0.7956}
    wall.crack_width_short: {verdict: pass, utilisation: 0.8344}
    wall.fatigue_steel: {verdict: fail, utilisation: 1.18, note: The print skips this loading.}
    wall.fatigue_concrete: {verdict: not_applicable}
    wall.deflection: {verdict: not_applicable}
    wall.crack_formation: {verdict: not_applicable}
    wall.crack_closure: {verdict: not_applicable}
    star.strength: {verdict: pass, utilisation: 0.931}
    star.fatigue_steel:
      verdict: fail
      utilisation: 1.222
      note: The print passes it, at 271.6 of 273.4 MPa.
    star.fatigue_concrete: {verdict: pass, utilisation: 0.6514}
