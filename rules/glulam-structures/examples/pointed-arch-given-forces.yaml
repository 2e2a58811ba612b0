# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A 36 m pointed arch, with forces given in place of loads
origin: computed
inputs:
  structure:
    type: pointed_arch
    L: 36 m
    f: 15 m                   # rise of the ridge
    r: 40 m                   # radius of the axis
    tied: false
    roof: purlins
    gamma_n: 1.0
  loads:
    duration: with_wind
  timber:
    species: larch
    grade: 2
    service_class: "3"
    t: 33 mm                  # one lamination
    m_other: 0.9              # deep fire retardant
  member:
    b: 190 mm
    h: 1221 mm
    M: -310 kN*m              # negative, so it hogs
    N: 145 kN                 # compression
    N_0: 160 kN               # at the quarter span
    Q: 72 kN
    K_shear: 1.3              # K_sk, for the bearings
    brace_spacing: 6 m
    braced_points: 3          # of the outer edge, within l_p
    k_shape: 1.13             # k_f, from table E.1 of SP 64.13330
expect:
  verdict: pass
  doubts: {}
  values:
    member.S: 23.78 m
    timber.R_shear: 1.458 MPa
    timber.R_A: 19.5 MPa
    timber.m_duration: 0.8
    timber.m_service: 0.9
    timber.m_depth: 0.8
    timber.m_layer: 1
    timber.m_bend: 1
    timber.R_compression: 12.13 MPa
    member.l_0: 23.78 m
    member.lambda: 67.39
    member.xi: 0.9139
    member.M_deformed: -339.2 kN*m
    member.l_p: 23.78 m
    member.lambda_y: 433.1
    member.phi_y: 0.016
    member.phi_M: 0.1967
    member.n: 1
    member.k_braced_N: 27.51
    member.k_braced_M: 3.419
  checks:
    member.lateral_stability: {verdict: pass, utilisation: 0.9977}
    member.strength: {verdict: pass, utilisation: 0.6438}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.1158}
    member.shear: {verdict: pass, utilisation: 0.4151}
    member.lamination: {verdict: pass, utilisation: 1}
    member.min_depth: {verdict: pass, utilisation: 0.9828}
