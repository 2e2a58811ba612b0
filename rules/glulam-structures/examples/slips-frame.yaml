# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: Wind loads that a frame cannot take do not raise its resistances
origin: computed
inputs:
  structure: {type: curved_frame, L: 18 m, f: 5.5 m, height: 3.25 m, r: 3.3 m, gamma_n: 1.0}
  loads:
    duration: with_wind
    g: 2.1 kN/m
    s: 9.4 kN/m
    q_windward: 1.6 kN/m
    q_leeward: 1.0 kN/m
    W_1: 3.0 kN
    W_2: 2.2 kN
  timber: {species: pine, grade: 2, service_class: "2", t: 17 mm}
  member:
    b: 165 mm
    h: 884 mm
    h_foot: 476 mm
    h_ridge: 306 mm
    braced_points: 7
    k_shape: 1.13
    brace_spacing: 1.5 m
expect:
  verdict: fail
  doubts:
    loads.duration: inconsistent
    loads.q_windward: unused
    loads.q_leeward: unused
    loads.W_1: unused
    loads.W_2: unused
  values: {timber.m_duration: 0.66}
  checks:
    knee.inner_edge: {verdict: pass, utilisation: 0.93305}
    member.lateral_stability: {verdict: fail}
