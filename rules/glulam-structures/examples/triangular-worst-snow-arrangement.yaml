# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A 21 m triangular system, under the worst arrangement of snow
origin: computed
inputs:
  structure:
    type: triangular
    L: 21 m
    f: 7 m                    # rise of the ridge
    tied: false
    roof: purlins
    gamma_n: 1.0
  loads:
    duration: dead_and_snow
    g: 2.8 kN/m               # design loads, per metre of plan
    s: 6.6 kN/m
  timber:
    species: pine
    grade: 2
    service_class: "2"
    t: 33 mm                  # one lamination
  member:
    b: 140 mm
    h: 726 mm
    e: 120 mm                 # of the end forces, below the axis
    K_shear: 1.6              # K_sk, for the bearings
    brace_spacing: 2.1 m
    braced_points: 5          # of the outer edge, within l_p
    k_shape: 1.0              # k_f, from table E.1 of SP 64.13330
expect:
  verdict: warn
  doubts: {}
  values:
    structure.Q_ridge: 17.32 kN
    timber.R_compression: 11.87 MPa
    member.lambda: 60.15
  checks:
    member.strength: {verdict: pass, utilisation: 0.9662}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.1038}
    member.shear: {verdict: pass, utilisation: 0.6529}
    member.lateral_stability: {verdict: pass, utilisation: 0.3121}
    member.eccentricity: {verdict: warn, utilisation: 1.102}
    member.min_depth: {verdict: pass, utilisation: 0.9642}
    member.min_width: {verdict: pass, utilisation: 0.5714}
    tie.strength: {verdict: not_applicable}
    tie.max_span: {verdict: not_applicable}
