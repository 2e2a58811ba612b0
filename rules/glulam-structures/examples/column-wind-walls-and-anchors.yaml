# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: Columns and anchors of an 18 m hall, under wind and walls
origin: computed
inputs:
  structure:
    type: column_frame
    L: 18 m
    height: 6 m               # to the top of the column
    gamma_n: 1.0
  loads:
    duration: with_wind
    g: 4.2 kN/m               # design loads, per metre of plan
    s: 10.8 kN/m
    q_windward: 1.6 kN/m
    q_leeward: 1.0 kN/m       # wind is positive down the wind, suction too
    W_1: 3.0 kN               # at the tops of the columns
    W_2: 2.2 kN
  wall:
    P: 20 kN                  # on one column
    t: 200 mm
    z: 3 m                    # where the wall hangs
  timber:
    species: pine
    grade: 2
    service_class: "2"
    t: 33 mm                  # one lamination
  member:
    b: 185 mm
    h: 495 mm
    weight: 3 kN              # of one column
    brace_spacing: 6 m
    k_shape: 1.75             # k_f, from table E.1 of SP 64.13330
  anchor:
    h_a: 560 mm               # from the compressed edge to the bolts
    x: 240 mm                 # length of the compression block
    n: 2                      # on the tension side
    A_net: 3.53 cm^2          # of one bolt
    R_bolt: 190 MPa
    R_concrete: 11.5 MPa
expect:
  verdict: pass
  doubts: {}
  values:
    structure.X_w: 0.4 kN
    structure.X_q: 0.675 kN
    wall.M: 6.95 kN*m
    structure.X_wall: 1.303 kN
    structure.X: -0.2281 kN
    structure.M_windward: 41.22 kN*m
    structure.M_leeward: 36.78 kN*m
    member.N_dead: 60.8 kN
    member.N: 158 kN
    member.M: 41.22 kN*m
    member.Q: 12.83 kN
    timber.R_A: 22.5 MPa
    timber.m_duration: 0.8
    timber.m_service: 1
    timber.m_depth: 1
    timber.m_layer: 1
    timber.m_bend: 1
    timber.R_compression: 18 MPa
    member.l_0: 13.2 m
    member.lambda: 92.27
    member.xi: 0.728
    member.M_deformed: 56.62 kN*m
    timber.R_shear: 1.8 MPa
    member.l_p: 6 m
    member.lambda_y: 112.2
    member.phi_y: 0.2382
    member.phi_M: 2.823
    member.n: 2
    member.k_braced_N: 1
    member.k_braced_M: 1
    anchor.D_c: 157.5 kN
    anchor.N_a: 96.75 kN
    anchor.N_bolt: 56.91 kN
    anchor.A_required: 2.995 cm^2
  checks:
    member.lateral_stability: {verdict: pass, utilisation: 0.4241}
    member.strength: {verdict: pass, utilisation: 0.5122}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.272}
    member.shear: {verdict: pass, utilisation: 0.1167}
    member.slenderness: {verdict: pass, utilisation: 0.9352}
    member.out_of_plane_buckling: {verdict: pass, utilisation: 0.4024}
    member.min_depth: {verdict: pass, utilisation: 0.8081}
    member.max_depth: {verdict: pass, utilisation: 0.66}
    member.min_width: {verdict: pass, utilisation: 0.5351}
    anchor.bolts: {verdict: pass, utilisation: 0.8485}
    anchor.bearing: {verdict: pass, utilisation: 0.865}
    tie.strength: {verdict: not_applicable}
    knee.inner_edge: {verdict: not_applicable}
