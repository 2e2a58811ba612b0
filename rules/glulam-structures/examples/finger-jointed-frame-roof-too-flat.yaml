# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A 1:10 roof, too flat for a finger-jointed knee
origin: computed
inputs:
  structure:
    type: finger_jointed_frame
    L: 12 m
    f: 3.6 m                  # rise of the ridge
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
    h_foot: 396 mm
    h_ridge: 330 mm
    braced_points: 4          # of the outer edge, within l_p
    k_shape: 1.13             # k_f, from table E.1 of SP 64.13330
  knee:
    k_1: 0.5                  # invented: read all four from figure 4.13.2.3
    k_2: 1.15
    k_3: 3.0
    m_alpha: 0.45
expect:
  verdict: fail
  doubts: {}
  values:
    structure.thrust: 30 kN
    member.M: -90 kN*m
    knee.alpha: 42.14 deg
  checks:
    knee.grain_angle: {verdict: fail, utilisation: 1.109}
    knee.inner_edge: {verdict: out_of_range}
    knee.outer_edge: {verdict: out_of_range}
    knee.cross_grain: {verdict: out_of_range}
    member.foot_depth: {verdict: warn, utilisation: 1.169}
    member.ridge_depth: {verdict: warn, utilisation: 1.052}
