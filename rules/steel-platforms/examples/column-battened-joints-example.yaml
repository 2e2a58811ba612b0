# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Check it with `normbook check clause 5.4`. As in the guide, cap.F is the column's force with a
# fifth added, and the web has a 20 mm insert.
code: steel-platforms
title: Cap and base of the guide's battened column
origin: Clauses 6.3.3 and 6.3.4
inputs:
  column:
    type: battened
    steel: C235
    N: 889.4 kN
    b: 280 mm
    h: 240 mm
    t_w: 7.5 mm
    t_f: 12.6 mm
    beam_support: cap
  bearing: {b: 280 mm}
  cap:
    F: 1067.3 kN
    gamma_c: 1.0
    t_plate: 20 mm
    t_rib: 20 mm
    t_web: 20 mm
    h: 270 mm
    milled: true
  base:
    type: traverse
    concrete: B15
    k_loc: 1.2
    gamma_c: 1.0
    B: 410 mm
    L: 450 mm
    t: 30 mm
  traverse: {t: 12 mm, h: 280 mm}
  weld: {electrode: E42}
  cap_weld: {k_f: 10 mm, k_f_min: 7 mm}
  traverse_weld: {k_f: 14.4 mm}
  plate_weld: {k_f: 8 mm}
expect:
  clause: "5.4"
  verdict: warn
  doubts: {}
  values:
    cap.l_ef: {value: 320 mm, printed: 320 mm}
    cap.t_rib_req:
      value: 14.5 mm
      printed: 18.7 mm
      note: The guide takes R_p, and its numbers do not make this result.
    cap_weld.k_f_req:
      value: 8.145 mm
      printed: 9.8 mm
      note: The numbers that the guide substitutes make 7.8 mm.
    base.A_req: {value: 872 cm^2}
    base.sigma_b:
      value: 0.4821 kN/cm^2
      printed: 0.7 kN/cm^2
      note: The numbers that the guide substitutes make 0.482 kN/cm^2.
    base.c: {value: 73 mm, printed: 73 mm}
    base.a:
      value: 85 mm
      printed: 105 mm
      note: The guide takes off the column's other side, 240 mm.
    base.M_1:
      value: 12.84 kN*cm/cm
      printed: 18.65 kN*cm/cm
      note: It inherits a pressure of 0.7 kN/cm^2.
    base.M_2:
      value: 17.41 kN*cm/cm
      printed: 25.3 kN*cm/cm
      note: It inherits a pressure of 0.7 kN/cm^2, with an overhang of 85 mm.
    base.M_3:
      value: 14.46 kN*cm/cm
      printed: 37.1 kN*cm/cm
      note: The guide inverts the ratio and squares the longer side; that makes 24.6.
    base.R_y:
      value: 220 MPa
      printed: 230 MPa
      note: The guide does not reduce it for a plate over 20 mm.
    base.t_req: {value: 21.79 mm}
    traverse.q:
      value: 9.882 kN/cm
      printed: 18.55 kN/cm
      note: Even with its pressure of 0.7 kN/cm^2, the numbers make 14.35 kN/cm.
    traverse.M:
      value: 611.5 kN*cm
      printed: 670.1 kN*cm
      note: The guide has only the overhang, of 85 mm, under its printed load.
    plate_weld.k_f_req:
      value: 7.843 mm
      printed: 3.6 mm
      note: The guide spreads the force over 180 cm of weld instead of following clause 5.4.
    plate_weld.k_f_min: {value: 8 mm, printed: 8 mm}
  checks:
    cap.rib_crushing: {verdict: pass, utilisation: 0.7251}
    cap.rib_shear: {verdict: pass, utilisation: 0.7408}
    cap.web_shear: {verdict: pass, utilisation: 0.3704}
    cap.height: {verdict: pass, utilisation: 0.5185}
    cap.plate_thickness: {verdict: pass}
    cap_weld.strength: {verdict: pass, utilisation: 0.8145}
    cap_weld.min_leg: {verdict: pass, utilisation: 0.7}
    cap_weld.max_leg: {verdict: pass, utilisation: 0.4167}
    cap_weld.max_length: {verdict: pass, utilisation: 0.437}
    base.concrete_bearing: {verdict: pass, utilisation: 0.4726}
    base.plate_bending: {verdict: pass, utilisation: 0.5277}
    base.plate_thickness: {verdict: pass}
    base.plate_size: {verdict: warn}
    base.overhang: {verdict: pass}
    traverse.bending: {verdict: pass, utilisation: 0.1695}
    traverse.thickness: {verdict: pass}
    traverse.height: {verdict: pass, utilisation: 0.7321}
    traverse_weld.strength: {verdict: pass, utilisation: 0.4539}
    traverse_weld.min_leg: {verdict: pass, utilisation: 0.4167}
    traverse_weld.max_leg: {verdict: pass, utilisation: 1}
    traverse_weld.max_length: {verdict: pass, utilisation: 0.3151}
    plate_weld.strength: {verdict: pass, utilisation: 0.9804}
    plate_weld.min_leg: {verdict: pass, utilisation: 1}
    plate_weld.max_leg: {verdict: pass, utilisation: 0.5556}
