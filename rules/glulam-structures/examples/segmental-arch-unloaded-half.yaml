# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: The same 24 m arch fails in the half without snow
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
    snow_on: right            # leave out to check full, left and right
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
  section:
    x: 0 m                    # from the left support
expect:
  verdict: fail
  doubts: {}
  values:
    structure.V: 75.6 kN
    structure.thrust: 162 kN
    member.S: 12.87 m
    member.x: 6 m
    member.M: -110 kN*m
    member.N: 170.7 kN
    member.N_0: 162 kN
    member.Q: 36.72 kN
    section.alpha: 36.87 deg
    section.N: 175 kN
    section.Q: -36.72 kN
    timber.R_compression: 11.5 MPa
    member.l_0: 14.93 m
    member.lambda: 62.62
    member.xi: 0.8406
    member.M_deformed: -130.8 kN*m
    member.l_p: 12.87 m
    member.lambda_y: 318.1
    member.phi_y: 0.02965
    member.phi_M: 0.2584
    member.n: 1
    member.k_braced_N: 21.37
    member.k_braced_M: 3.229
  checks:
    member.lateral_stability: {verdict: fail, utilisation: 1.068}
    member.strength: {verdict: pass, utilisation: 0.8503}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.1777}
    member.shear: {verdict: pass, utilisation: 0.3211}
