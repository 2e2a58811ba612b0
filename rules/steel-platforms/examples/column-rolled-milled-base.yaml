# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: Rolled 30K1 column with seats and a milled end
origin: computed
inputs:
  column:
    type: rolled_i
    section: 30K1
    steel: C345
    gamma_c: 1.0
    N: 2100 kN
    l_x: 6 m
    l_y: 6 m
    mu_x: 1.0
    mu_y: 0.7
    A_n: 96 cm^2
    beam_support: seat
  seat: {steel: C255, F: 600 kN, t: 30 mm}
  base:
    type: milled
    concrete: B20
    k_loc: 1.2
    gamma_c: 1.0
    B: 450 mm
    L: 450 mm
    t: 40 mm
  weld: {electrode: E50}
  seat_weld: {process: manual, k_f: 10 mm, l_w: 480 mm}
  plate_weld: {k_f: 10 mm, k_f_min: 9 mm, l_w: 1000 mm}
expect:
  verdict: pass
  doubts: {}
  values:
    column.R_y: {value: 315 MPa}
    column.lambda_x: {value: 46.33}
    column.lambda_y: {value: 55.98}
    column.phi: {value: 0.7909}
    base.R_y: {value: 300 MPa}
    base.sigma_b: {value: 1.037 kN/cm^2}
    base.M_max: {value: 40.99 kN*cm/cm}
    base.t_req: {value: 28.63 mm}
    seat_weld.k_f_req: {value: 8.306 mm}
    plate_weld.k_f_req: {value: 2.093 mm}
  checks:
    column.buckling: {verdict: pass, utilisation: 0.7804}
    column.strength: {verdict: pass, utilisation: 0.6944}
    column.slenderness: {verdict: pass, utilisation: 0.4204}
    column.flange_buckling: {verdict: not_applicable}
    column.web_buckling: {verdict: not_applicable}
    cap.rib_crushing: {verdict: not_applicable}
    seat.thickness: {verdict: pass}
    seat_weld.strength: {verdict: pass, utilisation: 0.8306}
    seat_weld.min_leg: {verdict: pass, utilisation: 0.8}
    seat_weld.max_leg: {verdict: pass, utilisation: 0.6173}
    base.concrete_bearing: {verdict: pass, utilisation: 0.7515}
    base.plate_bending: {verdict: pass, utilisation: 0.5124}
    base.overhang: {verdict: not_applicable}
    traverse.bending: {verdict: not_applicable}
    plate_weld.strength: {verdict: pass, utilisation: 0.2093}
    plate_weld.min_leg: {verdict: pass, utilisation: 0.9}
    plate_weld.max_leg: {verdict: pass, utilisation: 0.9259}
variants:
  - title: The base plate takes the strong steel of the shaft
    set: {column.A_n: null}
    expect:
      doubts: {base.steel: assumed}
  - title: A seat under more than the column
    set: {column.N: 900 kN, seat.F: 1200 kN}
    expect:
      doubts: {seat.F: inconsistent}
  - title: A weld longer than the outline of the shaft
    set: {plate_weld.l_w: 2000 mm}
    expect:
      doubts: {plate_weld.l_w: inconsistent}
  - title: A seat under less than the girder's reaction
    set: {girder.V: 700 kN}
    expect:
      doubts: {seat.F: inconsistent}
