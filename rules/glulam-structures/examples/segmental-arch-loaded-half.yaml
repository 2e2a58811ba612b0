# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A tied 24 m arch, the half under snow
origin: computed
inputs:
  structure:
    type: segmental_arch
    L: 24 m
    f: 4 m                    # rise of the ridge
    tied: true
    roof: panels
    gamma_n: 1.0
  loads:
    duration: dead_and_snow
    g: 3.6 kN/m               # design loads, per metre of plan
    s: 10.8 kN/m
    snow_on: left             # leave out to check full, left and right
  timber:
    species: pine
    grade: 2
    service_class: "2"
    t: 33 mm                  # one lamination
  member:
    b: 140 mm
    h: 825 mm
    K_shear: 1.0              # K_sk, for the bearings
    brace_spacing: 2.2 m
    braced_points: 5          # of the outer edge, within l_p
    k_shape: 1.0              # k_f, from table E.1 of SP 64.13330
  tie:
    A_n: 14.1 cm^2
    R_y: 230 MPa
    gamma_c: 0.9
  section:
    x: 3 m                    # from the left support
expect:
  verdict: pass
  doubts: {}
  values:
    structure.r: 20 m
    tie.N: 259.2 kN
    structure.Q_ridge: 32.4 kN
    structure.V: 140.4 kN
    structure.thrust: 162 kN
    member.S: 12.87 m
    member.x: 6 m
    member.M: 84.44 kN*m
    member.N: 170.7 kN
    member.N_0: 162 kN
    member.Q: 32.4 kN
    section.y: 1.861 m
    section.alpha: 26.74 deg
    section.M: 54.99 kN*m
    section.N: 188.4 kN
    section.Q: 13.9 kN
    timber.R_A: 19.5 MPa
    timber.m_duration: 0.66
    timber.m_service: 1
    timber.m_depth: 0.8938
    timber.m_layer: 1
    timber.m_bend: 1
    timber.R_compression: 11.5 MPa
    member.l_0: 14.93 m
    member.lambda: 62.62
    member.xi: 0.8406
    member.M_deformed: 100.4 kN*m
    member.l_p: 2.2 m
    member.lambda_y: 54.37
    member.phi_y: 1.015
    member.phi_M: 1.512
    member.n: 2
    member.k_braced_N: 1
    member.k_braced_M: 1
  checks:
    member.lateral_stability: {verdict: pass, utilisation: 0.2602}
    member.strength: {verdict: pass, utilisation: 0.6825}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.1777}
    member.shear: {verdict: pass, utilisation: 0.2834}
    tie.strength: {verdict: pass, utilisation: 0.8881}
    tie.max_span: {verdict: pass, utilisation: 1}
    member.lamination: {verdict: pass, utilisation: 1}
    member.min_depth: {verdict: pass, utilisation: 0.9697}
    member.min_width: {verdict: pass, utilisation: 0.8571}
    structure.max_span: {verdict: pass, utilisation: 0.6667}
