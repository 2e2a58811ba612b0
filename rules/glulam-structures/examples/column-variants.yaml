# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: The 18 m hall, with its columns and anchors varied
origin: computed
inputs:
  structure: {type: column_frame, L: 18 m, height: 6 m, gamma_n: 1.0}
  loads:
    duration: with_wind
    g: 4.2 kN/m
    s: 10.8 kN/m
    q_windward: 1.6 kN/m
    q_leeward: 1.0 kN/m
    W_1: 3.0 kN
    W_2: 2.2 kN
  wall: {P: 20 kN, t: 200 mm, z: 3 m}
  timber: {species: pine, grade: 2, service_class: "2", t: 33 mm}
  member: {b: 185 mm, h: 495 mm, weight: 3 kN, brace_spacing: 6 m, k_shape: 1.75}
  anchor: {h_a: 560 mm, x: 240 mm, n: 2, A_net: 3.53 cm^2, R_bolt: 190 MPa, R_concrete: 11.5 MPa}
expect:
  clause: "4.9.1"
  verdict: pass
  doubts: {}
  values:
    structure.Q_windward: 12.828 kN
    structure.Q_leeward: 7.9719 kN
  checks:
    member.strength: {verdict: pass, utilisation: 0.51223, clause: "4.9.1"}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.27204, clause: "4.9.1"}
    member.shear: {verdict: pass, utilisation: 0.11674, clause: "4.9.1"}
    member.lateral_stability: {verdict: pass, utilisation: 0.42414, clause: "4.9.1"}
    member.min_depth: {verdict: pass, utilisation: 0.80808, clause: "4.9.1"}
    member.min_width: {verdict: pass, utilisation: 0.53514, clause: "4.9.1"}
    structure.max_span: {verdict: not_applicable}
  problems:
    structure.thrust: not_applicable
    structure.Q_ridge: not_applicable
    member.S: not_applicable
    structure.r: not_applicable
variants:
  - title: The clause on proportions of thrust structures does not apply
    set: {wall.P: 20 kN}
    expect:
      clause: "4.10.1"
      verdict: not_applicable
  - title: Heavy walls hung low load the leeward column more
    set: {wall.P: 60 kN, wall.z: 1.5 m}
    expect:
      values:
        structure.X_wall: 2.2805 kN
        structure.M_windward: 33.183 kN*m
        structure.M_leeward: 44.817 kN*m
        member.M: 44.817 kN*m
        member.Q: 13.805 kN
      checks:
        member.strength: {verdict: pass, utilisation: 0.62015}
        anchor.bolts: {verdict: pass, utilisation: 0.93395}
  - title: Walls hung at the very top
    set: {wall.z: 6 m}
    expect:
      values:
        structure.X_wall: 1.7375 kN
  - title: Walls above the column
    set: {wall.z: 6.1 m}
    expect:
      checks:
        member.strength: {verdict: out_of_range}
      problems:
        structure.X_wall: out_of_range
  - title: In a calm, the dead load holds the base down alone
    set:
      loads.duration: dead_and_snow
      loads.q_windward: 0 kN/m
      loads.q_leeward: 0 kN/m
      loads.W_1: 0 kN
      loads.W_2: 0 kN
    expect:
      values:
        anchor.D_c: 60.8 kN
        anchor.N_a: 0 kN
      checks:
        anchor.bolts: {verdict: pass, utilisation: 0}
        anchor.bearing: {verdict: pass, utilisation: 0.61888}
  - title: A narrow column buckles sideways
    set: {member.b: 95 mm}
    expect:
      checks:
        member.out_of_plane_buckling: {verdict: fail, utilisation: 3.4288}
        member.lateral_stability: {verdict: fail, utilisation: 8.9666}
        member.min_width: {verdict: warn, utilisation: 1.0421}
        member.slenderness: {verdict: fail, utilisation: 1.8212}
  - title: A shallow column buckles in the frame
    set: {member.h: 297 mm}
    expect:
      values:
        member.xi: -0.25943
      checks:
        member.in_plane_buckling: {verdict: fail, utilisation: 1.2594}
        member.strength: {verdict: out_of_range}
        member.slenderness: {verdict: fail, utilisation: 1.2816}
        anchor.bolts: {verdict: out_of_range}
      problems:
        member.M_deformed: out_of_range
  - title: A column deeper than an eighth of its height
    set: {member.h: 792 mm, anchor.h_a: 860 mm}
    expect:
      checks:
        member.max_depth: {verdict: warn, utilisation: 1.056}
        anchor.bolts: {verdict: pass, utilisation: 0.29501}
  - title: Braces that give a slenderness just under 70
    set: {member.brace_spacing: 3.74 m}
    expect:
      values:
        member.lambda_y: 69.952
      checks:
        member.out_of_plane_buckling: {verdict: pass, utilisation: 0.15752}
  - title: Braces that give a slenderness of 73
    set: {member.brace_spacing: 3.9 m}
    expect:
      values:
        member.lambda_y: 72.945
      checks:
        member.out_of_plane_buckling: {verdict: pass, utilisation: 0.17001}
  - title: Strong concrete leaves the timber to govern the bearing
    set: {anchor.R_concrete: 22 MPa, structure.gamma_n: 1.1}
    expect:
      checks:
        anchor.bearing: {verdict: pass, utilisation: 0.62049}
        anchor.bolts: {verdict: pass, utilisation: 0.97754}
  - title: Weak concrete in an important building
    set: {anchor.R_concrete: 8.5 MPa, structure.gamma_n: 1.1}
    expect:
      checks:
        anchor.bearing: {verdict: fail, utilisation: 1.314}
  - title: A compression block over the whole depth
    set: {anchor.x: 495 mm}
    expect:
      values:
        anchor.D_c: 191.45 kN
  - title: A compression block longer than the column is deep
    set: {anchor.x: 500 mm}
    expect:
      checks:
        anchor.bolts: {verdict: out_of_range}
        anchor.bearing: {verdict: out_of_range}
  - title: Bolts inside the resultant of the compression have no lever
    set: {anchor.h_a: 78 mm}
    expect:
      checks:
        anchor.bolts: {verdict: out_of_range}
  - title: Bolts just beyond it would need a huge force
    set: {anchor.h_a: 80.5 mm}
    expect:
      checks:
        anchor.bolts: {verdict: fail, utilisation: 814.57}
  - title: A net area larger than the section
    set: {member.F_net: 920 cm^2}
    expect:
      checks:
        member.strength: {verdict: out_of_range}
  - title: A net modulus larger than the gross
    set: {member.W_net: 7600 cm^3}
    expect:
      checks:
        member.strength: {verdict: out_of_range}
  - title: A column frame is not complete without its anchors
    set:
      anchor.h_a: null
      anchor.x: null
      anchor.n: null
      anchor.A_net: null
      anchor.R_bolt: null
      anchor.R_concrete: null
    expect:
      verdict: incomplete
      checks:
        anchor.bolts: {verdict: incomplete}
  - title: In a calm, a heavy wall breaks the column at its bracket, not at its base
    set:
      loads.duration: dead_and_snow
      loads.q_windward: 0 kN/m
      loads.q_leeward: 0 kN/m
      loads.W_1: 0 kN
      loads.W_2: 0 kN
      wall.P: 150 kN
      wall.t: 380 mm
      wall.z: 6 m
    expect:
      checks:
        post.strength: {verdict: fail, utilisation: 3.1597, governing: {post.y: 6 m}}
        post.lateral_stability: {verdict: fail, utilisation: 2.1593, clause: "4.9.1"}
        post.shear: {verdict: pass, utilisation: 0.22535}
  - title: The moment at the base, given alone, does not hide that
    set:
      loads.duration: dead_and_snow
      loads.q_windward: 0 kN/m
      loads.q_leeward: 0 kN/m
      loads.W_1: 0 kN
      loads.W_2: 0 kN
      wall.P: 150 kN
      wall.t: 380 mm
      wall.z: 6 m
      member.M: 33 kN*m
    expect:
      checks:
        post.lateral_stability: {verdict: fail}
        post.strength: {verdict: fail, governing: {post.y: 6 m}}
  - title: A wall hung in a light wind
    set:
      loads.q_windward: 0.4 kN/m
      loads.q_leeward: 0.25 kN/m
      loads.W_1: 0.8 kN
      loads.W_2: 0.5 kN
      wall.P: 100 kN
      wall.z: 5 m
    expect:
      checks:
        post.strength: {verdict: pass, utilisation: 0.48386, governing: {post.y: 5 m}}
        post.lateral_stability: {verdict: pass, utilisation: 0.62059}
        post.shear: {verdict: pass, utilisation: 0.10308}
  - title: A given moment stands for a column that is bent most at its base
    set: {member.M: 40 kN*m}
    expect:
      checks:
        post.strength: {verdict: not_applicable}
        post.lateral_stability: {verdict: not_applicable}
        post.shear: {verdict: pass, utilisation: 0.11674}
  - title: With every force given, there is one section
    set: {member.M: 40 kN*m, member.N: 160 kN, member.Q: 13 kN}
    expect:
      checks:
        post.strength: {verdict: not_applicable}
        post.shear: {verdict: not_applicable}
  - title: Nor is there more to check where a given moment replaces the wind
    set: {member.M: 40 kN*m, member.Q: 13 kN, loads.W_1: null, loads.W_2: null}
    expect:
      checks:
        post.strength: {verdict: not_applicable}
        post.shear: {verdict: not_applicable}
  - title: The moment of one section, given for the whole column
    set: {post.M_windward: 30 kN*m}
    expect:
      doubts: {post.M_windward: inconsistent}
  - title: Above its bracket, the wall no longer bends the column
    set: {post.y: 4 m}
    expect:
      values:
        post.M_windward: 9.6563 kN*m
        post.M_leeward: 5.9438 kN*m
      problems:
        member.x: not_applicable
  - title: Forces at the tops that shear the column
    set: {loads.W_1: 110 kN, loads.W_2: 109.2 kN}
    expect:
      checks:
        post.shear: {verdict: fail, utilisation: 1.0904, governing: {post.y: 0 m}}
