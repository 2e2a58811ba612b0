# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A two-hinged arch, of which only the proportions can be checked
origin: computed
inputs:
  structure:
    type: two_hinged_arch
    L: 21 m
    f: 3 m                    # rise of the ridge
    tied: false
    roof: panels
    gamma_n: 1.0
  loads:
    duration: dead_and_snow
    g: 3 kN/m                 # design loads, per metre of plan
    s: 8 kN/m
    snow_on: full             # leave out to check full, left and right
  timber:
    species: pine
    grade: 2
    service_class: "2"
    t: 33 mm                  # one lamination
  member:
    b: 140 mm
    h: 726 mm
    K_shear: 1.0              # K_sk, for the bearings
    brace_spacing: 1.5 m
    braced_points: 6          # of the outer edge, within l_p
    k_shape: 1.0              # k_f, from table E.1 of SP 64.13330
expect:
  verdict: out_of_range
  doubts: {}
  values:
    structure.r: 19.88 m
    member.l_0: 12.83 m
  checks:
    member.strength: {verdict: out_of_range}
    structure.rise_ratio: {verdict: pass}
    structure.max_span: {verdict: pass, utilisation: 0.875}
    member.min_depth: {verdict: pass, utilisation: 0.9642}
  problems:
    structure.thrust: out_of_range
