# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A tall curved frame that fails below the middle of its bend
origin: computed
inputs:
  structure: {type: curved_frame, L: 12 m, f: 7 m, height: 5.8 m, r: 3.3 m, gamma_n: 1.0}
  loads: {duration: dead_and_snow, g: 1.4 kN/m, s: 4.32 kN/m}
  timber: {species: pine, grade: 2, service_class: "2", t: 17 mm}
  member: {b: 140 mm, h: 442 mm, h_foot: 272 mm, h_ridge: 198 mm, braced_points: 7, k_shape: 1.13}
expect:
  verdict: fail
  doubts: {}
  checks:
    knee.inner_edge: {verdict: fail, utilisation: 1.0708}
    knee.outer_edge: {verdict: fail, utilisation: 1.0414}
    knee.shear: {verdict: pass, utilisation: 0.23112, governing: {member.x: 2.6528 m}}
    member.lateral_stability: {verdict: pass, utilisation: 0.45426}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.13736}
    post.strength: {verdict: pass, utilisation: 0.83102, governing: {post.y: 3.0946 m}}
    post.shear: {verdict: not_applicable}
    post.lateral_stability: {verdict: not_applicable}
    rafter.strength: {verdict: pass, utilisation: 0.40686, governing: {rafter.x: 2.6528 m}}
    rafter.shear: {verdict: pass, utilisation: 0.26462, governing: {rafter.x: 6 m}}
variants:
  - title: The middle of the bend alone holds
    set: {member.x: 0.9113 m}
    expect:
      verdict: pass
  - title: A wide bend on a short post, whose upper end opens under snow on one half
    set:
      structure.L: 24 m
      structure.f: 9 m
      structure.height: 2.6 m
      structure.r: 4 m
      loads.g: 1 kN/m
      member.h: 900 mm
    expect:
      checks:
        knee.inner_edge: {verdict: out_of_range}
  - title: Places beyond the straight post and rafter
    set: {post.y: 3.1 m, rafter.x: 2.6 m}
    expect:
      checks:
        post.strength: {verdict: out_of_range}
        rafter.strength: {verdict: out_of_range}
  - title: A place beyond the ridge
    set: {rafter.x: 6.01 m}
    expect:
      checks:
        rafter.shear: {verdict: out_of_range}
  - title: A given design section gives xi to the whole frame
    set: {member.x: 2.5 m, section.x: 4 m, section.h: 350 mm}
    expect:
      checks:
        post.strength: {verdict: pass, utilisation: 0.78765}
        rafter.strength: {verdict: pass, utilisation: 0.38631}
        section.strength: {verdict: pass, utilisation: 0.32345}
  - title: A given stress stands for the section
    set: {section.sigma: 10 MPa}
    expect:
      checks:
        section.strength: {verdict: pass, utilisation: 0.69594}
  - title: An axial force given alone is held all through the bend
    set: {member.N: 30 kN}
    expect:
      checks:
        knee.inner_edge: {verdict: fail, utilisation: 1.0384}
        knee.shear: {verdict: pass, utilisation: 0.23112}
        rafter.shear: {verdict: pass, utilisation: 0.26462}
  - title: A moment given alone, below the greatest of the loads
    set: {member.M: -50 kN*m}
    expect:
      verdict: incomplete
      doubts: {member.M: inconsistent}
      values: {knee.M_greatest: 55.702 kN*m, knee.M_greatest_deformed: 63.519 kN*m}
      checks:
        knee.inner_edge: {verdict: pass, utilisation: 0.96772}
  - title: Moments just over half a per cent below it
    set:
      member.M_statics: -55.4 kN*m
      member.M: -55.4 kN*m
      member.M_deformed: -63.15 kN*m
      knee.M: 63.15 kN*m
    expect:
      doubts:
        member.M_statics: inconsistent
        member.M: inconsistent
        member.M_deformed: inconsistent
        knee.M: inconsistent
  - title: And just within that
    set: {member.M: -55.45 kN*m, member.M_deformed: -63.23 kN*m, knee.M: 63.23 kN*m}
    expect:
      doubts: {}
  - title: The stress of one section, given for the whole bend
    set: {knee.sigma_inner: 14 MPa}
    expect:
      doubts: {knee.sigma_inner: inconsistent}
  - title: With the shears given too, nothing is searched
    set: {member.M: -56 kN*m, member.N: 30 kN, member.Q: 15 kN, member.Q_at_ridge: 7 kN}
    expect:
      checks:
        knee.shear: {verdict: not_applicable}
        rafter.shear: {verdict: not_applicable}
        rafter.lateral_stability: {verdict: not_applicable}
