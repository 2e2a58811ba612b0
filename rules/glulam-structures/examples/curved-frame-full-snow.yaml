# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: An 18 m curved frame under full snow
origin: computed
inputs:
  structure:
    type: curved_frame
    L: 18 m
    f: 5.5 m                  # rise of the ridge
    height: 3.25 m            # to where the axes of post and rafter meet
    r: 3.3 m                  # radius of the axis
    gamma_n: 1.0
  loads:
    duration: dead_and_snow
    g: 2.1 kN/m               # design loads, per metre of plan
    s: 5.4 kN/m
    snow_on: full             # leave out to check full, left and right
  timber:
    species: pine
    grade: 2
    service_class: "2"
    t: 17 mm                  # one lamination
  member:
    b: 165 mm
    h: 884 mm
    h_foot: 476 mm
    h_ridge: 306 mm
    braced_points: 7          # of the outer edge, within l_p
    k_shape: 1.13             # k_f, from table E.1 of SP 64.13330
  section:
    x: 4.5 m                  # from the left support
    h: 680 mm
expect:
  verdict: pass
  doubts: {}
  values:
    structure.V: 67.5 kN
    structure.thrust: 55.23 kN
    member.S: 11.75 m
    member.x: 0.6989 m
    member.M: -104 kN*m
    member.N: 83.06 kN
    member.N_0: 83.06 kN
    member.Q: 55.23 kN
    structure.Q_ridge: 12.15 kN
    timber.R_A: 19.5 MPa
    timber.m_duration: 0.66
    timber.m_service: 1
    timber.m_depth: 0.879
    timber.m_layer: 1.122
    timber.m_bend: 0.8362
    timber.R_compression: 10.62 MPa
    member.l_0: 11.75 m
    member.lambda: 57.46
    member.xi: 0.941
    member.M_deformed: -110.5 kN*m
    member.h_mean: 707.5 mm
    timber.m_bend_tension: 0.6362
    timber.R_tension: 5.669 MPa
    knee.k_inner: 0.9074
    knee.k_outer: 1.085
    knee.z: 19.73 mm
    member.l_p: 11.75 m
    member.lambda_y: 246.4
    member.phi_y: 0.04942
    member.phi_M: 0.4147
    member.n: 1
    member.k_braced_N: 11.35
    member.k_braced_M: 2.02
  checks:
    knee.inner_edge: {verdict: pass, utilisation: 0.5901}
    knee.outer_edge: {verdict: pass, utilisation: 0.5489}
    knee.lamination: {verdict: pass, utilisation: 0.8922}
    member.lateral_stability: {verdict: pass, utilisation: 0.6766}
    member.strength: {verdict: not_applicable}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.07314}
    member.shear: {verdict: pass, utilisation: 0.6329}
    section.strength: {verdict: pass, utilisation: 0.1605}
    member.min_depth: {verdict: pass, utilisation: 0.6787}
    member.ridge_depth: {verdict: pass, utilisation: 0.8667}
    member.foot_depth: {verdict: not_applicable}
    structure.max_span: {verdict: pass, utilisation: 0.75}
    knee.cross_grain: {verdict: not_applicable}
