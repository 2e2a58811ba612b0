# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A stepped rafter that fails with snow on its own half
origin: computed
inputs:
  structure:
    type: curved_frame
    L: 18 m
    f: 7 m                    # rise of the ridge
    height: 3 m               # to where the axes of post and rafter meet
    r: 3 m                    # radius of the axis
    gamma_n: 1.0
  loads:
    duration: dead_and_snow
    g: 2 kN/m                 # design loads, per metre of plan
    s: 8 kN/m
    snow_on: left             # leave out to check full, left and right
  timber:
    species: pine
    grade: 1
    service_class: "2"
    t: 16 mm                  # one lamination
  member:
    b: 140 mm
    h: 800 mm
    h_mean: 520 mm            # given, since the rafter is stepped
    h_foot: 480 mm
    h_ridge: 224 mm
    braced_points: 7          # of the outer edge, within l_p
    k_shape: 1.13             # k_f, from table E.1 of SP 64.13330
  section:
    x: 6.5 m                  # from the left support
    h: 288 mm
expect:
  verdict: fail
  doubts: {}
  values:
    structure.V: 72 kN
    structure.thrust: 34.71 kN
    member.M: -59.5 kN*m
    member.N: 75.23 kN
    section.y: 5.889 m
    section.alpha: 23.96 deg
    section.M: 52.32 kN*m
    section.N: 34.57 kN
    section.Q: -7.702 kN
    timber.R_compression: 11.66 MPa
    member.l_0: 12.41 m
    member.lambda: 82.56
    member.xi: 0.8692
    member.M_deformed: -68.46 kN*m
    member.Q_at_ridge: 30.55 kN
  checks:
    knee.inner_edge: {verdict: pass, utilisation: 0.5027}
    knee.outer_edge: {verdict: pass, utilisation: 0.4643}
    section.strength: {verdict: fail, utilisation: 2.74}
    member.ridge_depth: {verdict: warn, utilisation: 1.071}
    member.shear: {verdict: pass, utilisation: 0.8139}
