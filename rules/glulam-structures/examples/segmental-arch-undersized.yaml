# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A 30 m arch, too thin for the worst arrangement of snow
origin: computed
inputs:
  structure:
    type: segmental_arch
    L: 30 m
    f: 5 m                    # rise of the ridge
    tied: true
    roof: purlins
    gamma_n: 1.1
  loads:
    duration: dead_and_snow
    g: 3.5 kN/m               # design loads, per metre of plan
    s: 9 kN/m
  timber:
    species: pine
    grade: 2
    service_class: "2"
    t: 42 mm                  # one lamination
    R_A: 22.5 MPa             # the row for wide sections, chosen for a deep one
  member:
    b: 140 mm
    h: 798 mm
    K_shear: 1.0              # K_sk, for the bearings
    brace_spacing: 3.2 m
    braced_points: 4          # of the outer edge, within l_p
    k_shape: 1.0              # k_f, from table E.1 of SP 64.13330
  tie:
    A_n: 14.1 cm^2
    R_y: 230 MPa
    gamma_c: 0.9
expect:
  verdict: fail
  doubts: {}
  values:
    timber.m_layer: 0.95
    timber.R_compression: 11.55 MPa
    member.l_0: 18.66 m
    member.lambda: 80.92
    tie.N: 281.2 kN
  checks:
    member.strength: {verdict: fail, utilisation: 1.366}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.4757}
    member.shear: {verdict: pass, utilisation: 0.4083}
    member.lateral_stability: {verdict: fail, utilisation: 1.717}
    tie.strength: {verdict: fail, utilisation: 1.06}
    tie.max_span: {verdict: warn, utilisation: 1.25}
    member.lamination: {verdict: warn, utilisation: 1.273}
    member.min_depth: {verdict: warn, utilisation: 1.253}
    structure.max_span: {verdict: pass, utilisation: 0.8333}
