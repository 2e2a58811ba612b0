# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Check it with `normbook check clause 4.1`, then 4.2 and 4.3.
code: steel-platforms
title: "The guide's girder: section, narrowed flanges and flange welds"
origin: Clauses 6.2.1 to 6.2.4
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
    k_opt: 1.2
    braced_by_deck: true
  weld: {electrode: E42}
  flange_weld: {process: automatic, sides: 2, k_f: 6 mm}
expect:
  clause: "4.1"
  verdict: warn
  doubts: {}
  values:
    girder.F: {value: 150.8 kN, printed: 150.8 kN}
    girder.V: {value: 475 kN, printed: 475.02 kN}
    girder.Q:
      value: 395.9 kN
      printed: 396.35 kN
      note: The numbers that the guide substitutes make 395.85 kN.
    girder.M:
      value: 2066 kN*m
      printed: 2276.4 kN*m
      note: The guide applies k_self_weight twice, and its numbers then make 2243 kN*m.
    girder.R_y: {value: 240 MPa}
    girder.W_req:
      value: 8092 cm^3
      printed: 8915 cm^3
      note: It inherits a moment that is 10 % too high.
    girder.h_min: {value: 164.5 cm, printed: 164.6 cm}
    girder.h_opt:
      value: 107.9 cm
      printed: 90 cm
      note: The guide drops the factor 1.2, and has an 11 mm web and its higher moment.
    girder.t_w_trial:
      value: 10.87 mm
      printed: 11.74 mm
      note: The guide has a trial depth of 1.58 m.
    girder.t_w_req: {value: 3.413 mm, printed: 3.42 mm}
    girder.A_f_req:
      value: 47.79 cm^2
      printed: 52.6 cm^2
      note: It inherits a moment that is 10 % too high.
    girder.I_x: {value: 711100 cm^4, printed: 711146 cm^4}
    girder.W_x:
      value: 11030 cm^3
      printed: 11199 cm^3
      note: The guide measures to the flange's centre, not its face.
    girder.C:
      value: 1.116
      printed: 1.113
      note: The guide interpolates table 66 wrongly.
    girder.C_1: {value: 1.116}
    girder.M_change:
      value: 1172 kN*m
      printed: 1183.8 kN*m
      note: The guide leaves k_self_weight off the loads here.
    girder.Q_change:
      value: 237.5 kN
      printed: 248.82 kN
      note: The guide leaves k_self_weight off the loads here.
    girder.W_end_req:
      value: 6046 cm^3
      printed: 6108 cm^3
      note: It inherits the printed moment.
    girder.A_f_end_req:
      value: 26.03 cm^2
      printed: 26.52 cm^2
      note: It inherits the printed moment.
    girder.I_end:
      value: 453100 cm^4
      printed: 452992 cm^4
      note: The guide transposes two digits of 162760.
    girder.W_end: {value: 7025 cm^3, printed: 7023 cm^3}
    girder.S_end: {value: 2286 cm^3, printed: 2286 cm^3}
    girder.sigma_1:
      value: 16.16 kN/cm^2
      printed: 16.33 kN/cm^2
      note: It inherits the printed moment.
    girder.tau_1:
      value: 1.198 kN/cm^2
      printed: 1.26 kN/cm^2
      note: It inherits the printed shear.
    girder.sigma_red:
      value: 16.3 kN/cm^2
      printed: 22.58 kN/cm^2
      note: The numbers that the guide substitutes make 16.48 kN/cm^2.
    girder.T:
      value: 1.997 kN/cm
      printed: 4.74 kN/cm
      note: The numbers that the guide substitutes make 2.00 kN/cm.
    flange_weld.k_f_req:
      value: 0.5215 mm
      printed: 1.27 mm
      note: It inherits the printed shear flow.
    flange_weld.k_f_min: {value: 6 mm, printed: 6 mm}
  checks:
    girder.bending: {verdict: pass, utilisation: 0.7368}
    girder.shear: {verdict: pass, utilisation: 0.3592}
    girder.deflection: {verdict: pass, utilisation: 0.8537}
    girder.flange_buckling: {verdict: pass, utilisation: 0.5906}
    girder.lateral_buckling: {verdict: not_applicable}
    girder.min_web_thickness: {verdict: pass, utilisation: 0.6}
    girder.depth_range: {verdict: warn}
    girder.min_depth: {verdict: warn, utilisation: 1.275}
    girder.web_slenderness: {verdict: pass, utilisation: 0.7757}
    girder.flange_width: {verdict: pass}
    girder.flange_thickness: {verdict: pass}
    girder.flange_stock: {verdict: pass}
    girder.web_stock: {verdict: pass}
    girder.change_position: {verdict: pass}
    girder.end_flange_width: {verdict: pass, utilisation: 1}
    girder.flange_splice: {verdict: pass, utilisation: 0.8607}
    girder.reduced_stress: {verdict: pass, utilisation: 0.6215}
    flange_weld.strength: {verdict: pass, utilisation: 0.08692}
    flange_weld.min_leg: {verdict: pass, utilisation: 1}
    flange_weld.max_leg: {verdict: pass, utilisation: 0.5}
