# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Some welds of the cap and base have no leg yet, so their checks are incomplete.
code: steel-platforms
title: Two 30P channels joined by lacing, under a cap with unmilled ribs
origin: computed
inputs:
  column:
    type: laced
    section: 30P
    steel: C245
    gamma_c: 1.0
    N: 1400 kN
    l_x: 9 m
    l_y: 9 m
    mu_x: 0.7
    mu_y: 1.0
    b: 400 mm
    l_1: 800 mm
    beam_support: cap
  lacing: {l: 400 mm, A_d: 3.48 cm^2, i_min: 0.89 cm}
  bearing: {b: 260 mm}
  cap:
    steel: C255
    gamma_c: 1.0
    F: 1380 kN
    t_plate: 20 mm
    t_rib: 25 mm
    h: 450 mm
    milled: false
  base:
    type: traverse
    steel: C255
    concrete: B10
    k_loc: 1.0
    gamma_c: 1.0
    B: 450 mm
    L: 750 mm
    t: 32 mm
  traverse: {t: 12 mm, h: 400 mm}
  weld: {electrode: E50}
  cap_top_weld: {process: manual, k_f: 16 mm}
expect:
  clause: "5.3"
  verdict: pass
  doubts: {}
  values:
    column.i_y: {value: 17.45 cm}
    column.lambda_x: {value: 52.51}
    column.lambda_y: {value: 51.58}
    column.lambda_1: {value: 25.68}
    column.lambda_ef: {value: 58.16}
    column.phi: {value: 0.8138}
    column.Q_fic: {value: 18.1 kN}
    lacing.a: {value: 52.72 cm}
    lacing.alpha: {value: 31.06}
    lacing.N_d: {value: 13.89 kN}
    lacing.N_heel: {value: 9.263 kN}
    lacing.A_req: {value: 2.796 cm^2}
    base.a: {value: 175 mm}
    base.M_1: {value: 8.232 kN*cm/cm}
    base.M_2: {value: 26.76 kN*cm/cm}
    base.M_3: {value: 23.89 kN*cm/cm}
    base.t_req: {value: 26.42 mm}
    cap_top_weld.k_f_req: {value: 15.28 mm}
    cap_top_weld.k_f_min: {value: 8 mm}
  checks:
    column.buckling: {verdict: pass, utilisation: 0.8849}
    column.slenderness: {verdict: pass, utilisation: 0.4583}
    column.gap: {verdict: pass, utilisation: 0.5}
    column.branch_slenderness: {verdict: pass, utilisation: 0.4415}
    lacing.slenderness: {verdict: pass, utilisation: 0.3949}
    lacing.buckling: {verdict: pass, utilisation: 0.2743}
    lacing.spacing: {verdict: pass, utilisation: 0.642}
    batten.bending: {verdict: not_applicable}
    cap.rib_crushing: {verdict: pass, utilisation: 0.8}
    cap.web_shear: {verdict: pass, utilisation: 0.8842}
    cap_top_weld.strength: {verdict: pass, utilisation: 0.9551}
    cap_top_weld.min_leg: {verdict: pass, utilisation: 0.5}
    cap_top_weld.max_leg: {verdict: pass, utilisation: 0.6667}
    base.concrete_bearing: {verdict: pass, utilisation: 0.6914}
    base.plate_bending: {verdict: pass, utilisation: 0.6816}
    traverse.bending: {verdict: pass, utilisation: 0.1861}
    traverse_weld.strength: {verdict: incomplete}
