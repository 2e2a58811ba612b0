# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A 7.2 m column, too slender and on bolts too small
origin: computed
inputs:
  structure:
    type: column_frame
    L: 15 m
    height: 7.2 m             # to the top of the column
    gamma_n: 1.0
  loads:
    duration: with_wind
    g: 3 kN/m                 # design loads, per metre of plan
    s: 7 kN/m
    q_windward: 1.4 kN/m
    q_leeward: 0.9 kN/m       # wind is positive down the wind, suction too
    W_1: 2.0 kN               # at the tops of the columns
    W_2: 1.3 kN
  wall:
    P: 12 kN                  # on one column
    t: 150 mm
    z: 3.6 m                  # where the wall hangs
  timber:
    species: spruce
    grade: 2
    service_class: "3"
    t: 33 mm                  # one lamination
  member:
    b: 160 mm
    h: 429 mm
    F_net: 620 cm^2
    W_net: 4600 cm^3
    weight: 2.7 kN            # of one column
    brace_spacing: 7.2 m
    k_shape: 1.75             # k_f, from table E.1 of SP 64.13330
  anchor:
    h_a: 490 mm               # from the compressed edge to the bolts
    x: 280 mm                 # length of the compression block
    n: 2                      # on the tension side
    A_net: 2.45 cm^2          # of one bolt
    R_bolt: 200 MPa
    R_concrete: 11.5 MPa
expect:
  verdict: fail
  doubts: {}
  values:
    member.N: 89.7 kN
    member.M: 43.74 kN*m
    member.lambda_y: 155.7
    timber.R_compression: 16.2 MPa
    member.l_0: 15.84 m
    member.lambda: 127.8
    member.xi: 0.5611
    member.M_deformed: 77.96 kN*m
    anchor.D_c: 222.4 kN
    anchor.N_a: 185.2 kN
    anchor.N_bolt: 108.9 kN
    anchor.A_required: 5.446 cm^2
  checks:
    member.lateral_stability: {verdict: pass, utilisation: 0.8851}
    member.strength: {verdict: fail, utilisation: 1.135}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.4389}
    member.shear: {verdict: pass, utilisation: 0.1564}
    member.slenderness: {verdict: fail, utilisation: 1.298}
    member.out_of_plane_buckling: {verdict: pass, utilisation: 0.6519}
    member.min_depth: {verdict: warn, utilisation: 1.119}
    member.max_depth: {verdict: pass, utilisation: 0.4767}
    member.min_width: {verdict: pass, utilisation: 0.5363}
    anchor.bolts: {verdict: fail, utilisation: 2.223}
    anchor.bearing: {verdict: fail, utilisation: 1.005}
