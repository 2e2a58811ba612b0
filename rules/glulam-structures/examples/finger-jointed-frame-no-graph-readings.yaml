# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A finger-jointed knee with no readings of figure 4.13.2.3
origin: computed
inputs:
  structure:
    type: finger_jointed_frame
    L: 15 m
    f: 5.5 m                  # rise of the ridge
    height: 3 m               # to where the axes of post and rafter meet
    gamma_n: 1.0
  loads:
    duration: dead_and_snow
    g: 2 kN/m                 # design loads, per metre of plan
    s: 4.5 kN/m
    snow_on: full             # leave out to check full, left and right
  timber:
    species: pine
    grade: 2
    service_class: "2"
    t: 33 mm                  # one lamination
  member:
    b: 140 mm
    h: 924 mm
    h_foot: 462 mm
    h_ridge: 363 mm
    l_p: 4 m                  # the inner edge is braced too
    braced_points: 2          # of the outer edge, within l_p
    k_shape: 1.13             # k_f, from table E.1 of SP 64.13330
expect:
  verdict: out_of_range
  doubts: {}
  values:
    member.M: -99.72 kN*m
    member.N: 58.98 kN
    member.M_deformed: -104.4 kN*m
    knee.alpha: 35.78 deg
    knee.h: 1139 mm
    timber.R_90: 2.97 MPa
    knee.R_alpha: 7.202 MPa
    knee.R_beta: 4.516 MPa
  checks:
    knee.grain_angle: {verdict: pass, utilisation: 0.9416}
    knee.inner_edge: {verdict: incomplete}
    knee.outer_edge: {verdict: incomplete}
    knee.cross_grain: {verdict: incomplete}
    member.lateral_stability: {verdict: out_of_range}
