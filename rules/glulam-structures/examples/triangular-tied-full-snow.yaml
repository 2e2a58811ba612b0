# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A tied 18 m triangular system under full snow
origin: computed
inputs:
  structure:
    type: triangular
    L: 18 m
    f: 3 m                    # rise of the ridge
    tied: true
    roof: panels
    gamma_n: 1.0
  loads:
    duration: dead_and_snow
    g: 2.4 kN/m               # design loads, per metre of plan
    s: 6.3 kN/m
    snow_on: full             # leave out to check full, left and right
  timber:
    species: pine
    grade: 2
    service_class: "2"
    t: 33 mm                  # one lamination
  member:
    b: 140 mm
    h: 660 mm
    e: 90 mm                  # of the end forces, below the axis
    K_shear: 1.5              # K_sk, for the bearings
    brace_spacing: 1.5 m
    k_shape: 1.0              # k_f, from table E.1 of SP 64.13330
  tie:
    A_n: 8.04 cm^2
    R_y: 230 MPa
    gamma_c: 0.9
expect:
  verdict: pass
  doubts: {}
  values:
    structure.V: 78.3 kN
    structure.thrust: 117.5 kN
    member.S: 9.487 m
    member.x: 4.5 m
    member.M: 76.95 kN*m
    member.N: 123.8 kN
    member.N_0: 123.8 kN
    member.Q: 37.14 kN
    member.M_q: 88.09 kN*m
    member.M_N: 11.14 kN*m
    member.K_diagram: 0.9827
    tie.N: 117.5 kN
    structure.Q_ridge: 14.18 kN
    timber.R_shear: 1.485 MPa
    timber.R_A: 19.5 MPa
    timber.m_duration: 0.66
    timber.m_service: 1
    timber.m_depth: 0.942
    timber.m_layer: 1
    timber.m_bend: 1
    timber.R_compression: 12.12 MPa
    member.l_0: 9.487 m
    member.lambda: 49.74
    member.xi: 0.9089
    member.M_deformed: 84.44 kN*m
    member.l_p: 1.5 m
    member.lambda_y: 37.07
    member.phi_y: 2.183
    member.phi_M: 2.772
    member.n: 2
    member.k_braced_N: 1
    member.k_braced_M: 1
  checks:
    member.lateral_stability: {verdict: pass, utilisation: 0.1118}
    member.strength: {verdict: pass, utilisation: 0.7958}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.1378}
    member.shear: {verdict: pass, utilisation: 0.609}
    tie.strength: {verdict: pass, utilisation: 0.7057}
    tie.max_span: {verdict: pass, utilisation: 0.75}
    member.eccentricity: {verdict: pass, utilisation: 0.9091}
    member.min_depth: {verdict: pass, utilisation: 0.9091}
    member.min_width: {verdict: pass, utilisation: 0.8571}
    structure.max_span: {verdict: pass, utilisation: 0.75}
    member.slenderness: {verdict: not_applicable}
