# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A curved frame bent too tightly for its laminations
origin: computed
inputs:
  structure:
    type: curved_frame
    L: 12 m
    f: 4.5 m                  # rise of the ridge
    height: 3 m               # to where the axes of post and rafter meet
    r: 2.5 m                  # radius of the axis
    gamma_n: 1.0
  loads:
    duration: dead_and_snow
    g: 2 kN/m                 # design loads, per metre of plan
    s: 5 kN/m
    snow_on: full             # leave out to check full, left and right
  timber:
    species: pine
    grade: 2
    service_class: "2"
    t: 19 mm                  # one lamination
  member:
    b: 140 mm
    h: 608 mm
    h_foot: 380 mm
    h_ridge: 228 mm
    braced_points: 5          # of the outer edge, within l_p
    k_shape: 1.13             # k_f, from table E.1 of SP 64.13330
expect:
  verdict: fail
  doubts: {}
  values:
    member.M: -51.17 kN*m
    member.N: 47.41 kN
    knee.k_inner: 0.9163
  checks:
    knee.lamination: {verdict: fail, utilisation: 1.298}
    knee.inner_edge: {verdict: out_of_range}
    knee.outer_edge: {verdict: out_of_range}
  problems:
    timber.m_bend: out_of_range
    timber.R_compression: out_of_range
