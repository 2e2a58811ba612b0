# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The guide does not apply clause 4.4 to its girder. With stiffeners only under the beams, they
# stand too far apart.
code: steel-platforms
title: "The guide's girder with no deck to brace it: buckling and bearing"
origin: Clauses 6.2.3 and 6.2.5; the web panel is computed
inputs:
  beam: {V: 75.4 kN, a: 2.9 m}
  girder:
    steel: C245
    gamma_c: 0.95
    L: 17.4 m
    loading: point
    k_self_weight: 1.05
    plastic: true
    h_w: 1250 mm
    t_w: 10 mm
    b_f: 340 mm
    t_f: 20 mm
    section_change: true
    x_change: 3 m
    b_f_end: 180 mm
    local_load: false
    braced_by_deck: false
  stiffener: {a: 2.9 m, b_h: 85 mm, t_s: 8 mm}
  panel: {section: end, M: 900 kN*m, Q: 395.85 kN}
  bearing: {b: 180 mm, t_s: 14 mm}
  weld: {electrode: E42}
  bearing_weld: {process: manual, k_f: 8 mm}
expect:
  clause: "4.4"
  verdict: fail
  doubts: {}
  values:
    girder.l_ef_ratio_limit:
      value: 15.45
      printed: 15.87
      note: The guide also makes 290/18 into 15.82, and so skips formula (7).
    girder.phi_b: {value: 1}
    girder.phi_b_end: {value: 1}
    girder.lambda_w: {value: 4.267}
    girder.needs_stiffeners: {value: true}
    panel.sigma: {value: 12.41 kN/cm^2}
    panel.tau: {value: 3.167 kN/cm^2}
    panel.delta: {value: 0.9216}
    panel.C_cr: {value: 30.91}
    panel.sigma_cr: {value: 40.75 kN/cm^2}
    panel.tau_cr: {value: 8.988 kN/cm^2}
    bearing.R_p: {value: 336.4 MPa, printed: 336 MPa}
    bearing.A_req: {value: 14.12 cm^2, printed: 14.14 cm^2}
    bearing.A_ef:
      value: 44.24 cm^2
      printed: 60.15 cm^2
      note: Here the guide has a 280 mm stiffener and an 11 mm web.
    bearing.lambda: {value: 31.88}
    bearing.phi:
      value: 0.9245
      printed: 0.949
      note: Here the guide has a 280 mm stiffener.
    bearing_weld.k_f_req:
      value: 1.533 mm
      printed: 3.1 mm
      note: The numbers that the guide substitutes make 1.53 mm.
    bearing_weld.k_f_min: {value: 6 mm, printed: 6 mm}
  checks:
    girder.lateral_buckling: {verdict: pass, utilisation: 0.822}
    girder.web_buckling: {verdict: pass, utilisation: 0.4903}
    stiffener.spacing: {verdict: fail, utilisation: 1.16}
    stiffener.width: {verdict: pass, utilisation: 0.9608}
    stiffener.thickness: {verdict: pass, utilisation: 0.7253}
    bearing.crushing: {verdict: pass, utilisation: 0.5604}
    bearing.buckling: {verdict: pass, utilisation: 0.5094}
    bearing.outstand: {verdict: pass, utilisation: 0.4145}
    bearing_weld.strength: {verdict: pass, utilisation: 0.1916}
    bearing_weld.min_leg: {verdict: pass, utilisation: 0.75}
    bearing_weld.max_leg: {verdict: pass, utilisation: 0.6667}
