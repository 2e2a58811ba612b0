# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Check it with `normbook check clause 5.4`. As in the guide, cap.F is two reactions of 993.3 kN
# with a fifth added. The ribs, the web beside them and three kinds of weld fail.
code: steel-platforms
title: Cap and base of the guide's welded I column
origin: Clauses 6.4.2 and 6.4.3
inputs:
  column:
    type: welded_i
    steel: C235
    N: 1948.3 kN
    h_w: 284 mm
    t_w: 8 mm
    b_f: 320 mm
    t_f: 18 mm
    beam_support: cap
  bearing: {b: 200 mm}
  cap:
    F: 2383.9 kN
    gamma_c: 1.0
    t_plate: 20 mm
    t_rib: 32 mm
    h: 450 mm
    milled: true
  base:
    type: traverse
    concrete: B25
    k_loc: 1.2
    gamma_c: 1.0
    B: 420 mm
    L: 420 mm
    t: 60 mm
  traverse: {t: 10 mm, h: 320 mm}
  weld: {electrode: E42}
  cap_weld: {k_f: 11 mm}
  traverse_weld: {k_f: 12 mm, k_f_min: 7 mm}
  plate_weld: {k_f: 12 mm}
expect:
  clause: "5.4"
  verdict: fail
  doubts: {}
  values:
    cap.R_y:
      value: 220 MPa
      printed: 230 MPa
      note: The guide does not reduce it for a plate over 20 mm.
    cap.l_ef:
      value: 240 mm
      printed: 232 mm
      note: The guide counts a 16 mm cap plate, having chosen 20 mm.
    cap.t_rib_req:
      value: 45.15 mm
      printed: 31.4 mm
      note: The guide takes R_p where formula (91) takes R_y.
    base.A_req:
      value: 1120 cm^2
      printed: 1221.5 cm^2
      note: Here the guide has a gain of 1.1, and later 1.2.
    base.sigma_b: {value: 1.104 kN/cm^2, printed: 1.1 kN/cm^2}
    base.c: {value: 40 mm}
    base.a: {value: 50 mm, printed: 50 mm}
    base.M_1:
      value: 8.836 kN*cm/cm
      printed: 5.4 kN*cm/cm
      note: The guide has a pressure of 1.2 kN/cm^2 and an overhang of 30 mm.
    base.M_2:
      value: 13.81 kN*cm/cm
      printed: 6.875 kN*cm/cm
      note: The guide divides by 2 once too often.
    base.M_3:
      value: 25.49 kN*cm/cm
      printed: 124 kN*cm/cm
      note: The guide has a factor of 0.4633, where table 2 makes 0.0948.
    base.R_y:
      value: 210 MPa
      printed: 230 MPa
      note: The guide does not reduce it for a plate over 40 mm.
    base.t_req:
      value: 26.98 mm
      printed: 56.9 mm
      note: It inherits the printed M_3.
    traverse.q: {value: 23.19 kN/cm}
    traverse.M: {value: 2679 kN*cm}
    plate_weld.k_f_req:
      value: 18.41 mm
      printed: 13.1 mm
      note: The guide spreads a force over 118 cm of weld instead of following clause 5.4.
    plate_weld.k_f_min: {value: 10 mm, printed: 10 mm}
  checks:
    cap.rib_crushing: {verdict: fail, utilisation: 1.411}
    cap.rib_shear: {verdict: pass, utilisation: 0.6487}
    cap.web_shear: {verdict: fail, utilisation: 2.595}
    cap.height: {verdict: pass, utilisation: 0.3556}
    cap.plate_thickness: {verdict: pass}
    cap_weld.strength: {verdict: pass, utilisation: 0.9773}
    cap_weld.min_leg: {verdict: pass, utilisation: 0.7273}
    cap_weld.max_leg: {verdict: fail, utilisation: 1.146}
    cap_weld.max_length: {verdict: pass, utilisation: 0.6723}
    base.concrete_bearing: {verdict: pass, utilisation: 0.6348}
    base.plate_bending: {verdict: pass, utilisation: 0.2023}
    base.plate_thickness: {verdict: warn}
    base.plate_size: {verdict: warn}
    base.overhang: {verdict: warn}
    traverse.bending: {verdict: pass, utilisation: 0.6825}
    traverse.thickness: {verdict: pass}
    traverse.height: {verdict: pass, utilisation: 0.6562}
    traverse_weld.strength: {verdict: fail, utilisation: 1.039}
    traverse_weld.min_leg: {verdict: pass, utilisation: 0.5833}
    traverse_weld.max_leg: {verdict: pass, utilisation: 1}
    traverse_weld.max_length: {verdict: pass, utilisation: 0.4342}
    plate_weld.strength: {verdict: fail, utilisation: 1.534}
    plate_weld.min_leg: {verdict: pass, utilisation: 0.8333}
    plate_weld.max_leg: {verdict: pass, utilisation: 1}
