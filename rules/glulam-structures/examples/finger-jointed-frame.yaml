# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A 12 m finger-jointed frame with a 1:4 roof
origin: computed
inputs:
  structure:
    type: finger_jointed_frame
    L: 12 m
    f: 4.5 m                  # rise of the ridge
    height: 3 m               # to where the axes of post and rafter meet
    gamma_n: 1.0
  loads:
    duration: dead_and_snow
    g: 1.8 kN/m               # design loads, per metre of plan
    s: 4.2 kN/m
    snow_on: full             # leave out to check full, left and right
  timber:
    species: pine
    grade: 2
    service_class: "2"
    t: 33 mm                  # one lamination
  member:
    b: 140 mm
    h: 858 mm
    h_foot: 462 mm
    h_ridge: 330 mm
    braced_points: 4          # of the outer edge, within l_p
    k_shape: 1.13             # k_f, from table E.1 of SP 64.13330
  knee:
    k_1: 0.55                 # invented: read all four from figure 4.13.2.3
    k_2: 1.15
    k_3: 3.0
    m_alpha: 0.5
expect:
  verdict: pass
  doubts: {}
  values:
    structure.V: 36 kN
    structure.thrust: 24 kN
    member.S: 9.185 m
    member.M: -72 kN*m
    member.N: 43.15 kN
    member.Q: 24 kN
    member.h_mean: 615.6 mm
    structure.Q_ridge: 6.3 kN
    timber.R_tension: 8.91 MPa
    timber.R_compression: 11.4 MPa
    member.l_0: 9.185 m
    member.lambda: 51.63
    member.xi: 0.972
    member.M_deformed: -74.07 kN*m
    knee.alpha: 37.98 deg
    knee.h: 1089 mm
    timber.R_90: 2.97 MPa
    knee.R_alpha: 6.86 MPa
    knee.R_beta: 4.77 MPa
    member.l_p: 6.185 m
    member.lambda_y: 152.9
    member.phi_y: 0.1284
    member.phi_M: 0.5843
    member.n: 1
    member.k_braced_N: 3.868
    member.k_braced_M: 1.268
  checks:
    knee.grain_angle: {verdict: pass, utilisation: 0.9995}
    knee.inner_edge: {verdict: pass, utilisation: 0.7514}
    knee.outer_edge: {verdict: pass, utilisation: 0.4724}
    knee.cross_grain: {verdict: pass, utilisation: 0.1872}
    member.lateral_stability: {verdict: pass, utilisation: 0.5743}
    member.shear: {verdict: pass, utilisation: 0.3748}
    member.min_depth: {verdict: pass, utilisation: 0.441}
    member.foot_depth: {verdict: pass, utilisation: 0.9425}
    member.ridge_depth: {verdict: pass, utilisation: 0.9896}
    knee.lamination: {verdict: not_applicable}
