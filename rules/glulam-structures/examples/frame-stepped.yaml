# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A curved frame whose post and rafter are stepped
origin: computed
inputs:
  structure: {type: curved_frame, L: 18 m, f: 7 m, height: 3 m, r: 3 m, gamma_n: 1.0}
  loads: {duration: dead_and_snow, g: 2 kN/m, s: 8 kN/m}
  timber: {species: pine, grade: 1, service_class: "2", t: 16 mm}
  member: {b: 155 mm, h: 800 mm, h_foot: 480 mm, h_ridge: 320 mm, braced_points: 7, k_shape: 1.13}
  post:
    steps:                    # from the foot; member.h beyond the last
      - {up_to: 0.5 m, h: 480 mm}
  rafter:
    steps:                    # from the ridge, along the slope
      - {up_to: 1 m, h: 320 mm}
      - {up_to: 5 m, h: 560 mm}
expect:
  verdict: pass
  doubts: {}
  values:
    member.h_mean: 671.04 mm
  checks:
    post.strength: {verdict: pass, utilisation: 0.56526, governing: {post.y: 0.5 m}}
    rafter.strength: {verdict: pass, utilisation: 0.96868, governing: {rafter.x: 8.0862 m}}
    rafter.shear: {verdict: pass, utilisation: 0.5146}
    knee.inner_edge: {verdict: pass, utilisation: 0.78574}
    section.strength: {verdict: not_applicable}
  problems:
    rafter.sigma: not_applicable
variants:
  - title: The shallow end of the rafter runs too far
    set:
      rafter.steps: [{up_to: 5 m, h: 560 mm}, {up_to: 2.5 m, h: 320 mm}]
    expect:
      checks:
        rafter.strength: {verdict: fail, utilisation: 1.8246, governing: {rafter.x: 6.7155 m}}
  - title: So does that of the post
    set:
      member.h_foot: 320 mm
      post.steps: [{up_to: 1 m, h: 320 mm}]
    expect:
      checks:
        post.strength: {verdict: fail, utilisation: 2.2509, governing: {post.y: 1 m}}
  - title: A post with no steps tapers evenly
    set: {post.steps: []}
    expect:
      values:
        member.h_mean: 670.39 mm
      checks:
        post.strength: {verdict: pass, utilisation: 0.41135}
  - title: The rafter's steps say nothing of the post, even beside a section
    set: {post.steps: null, member.h_mean: 671 mm, section.x: 4 m, section.h: 800 mm}
    expect:
      verdict: incomplete
      checks:
        post.strength: {verdict: incomplete}
  - title: Between braces far apart, the rafter buckles sideways where it sags
    set: {member.brace_spacing: 9 m}
    expect:
      checks:
        rafter.lateral_stability: {verdict: fail, utilisation: 1.6688}
        member.lateral_stability: {verdict: pass, utilisation: 0.85137}
  - title: A step beyond the straight post
    set:
      post.steps: [{up_to: 1.06 m, h: 480 mm}]
    expect:
      checks:
        post.strength: {verdict: out_of_range}
  - title: A step deeper than the knee
    set:
      rafter.steps: [{up_to: 1 m, h: 320 mm}, {up_to: 5 m, h: 810 mm}]
    expect:
      checks:
        rafter.strength: {verdict: out_of_range}
  - title: Steps measured from the wrong end
    set:
      rafter.steps: [{up_to: 1 m, h: 560 mm}, {up_to: 5 m, h: 320 mm}]
    expect:
      checks:
        rafter.strength: {verdict: out_of_range}
  - title: Steps that leave out the depth at the ridge
    set: {member.h_ridge: 240 mm}
    expect:
      checks:
        rafter.strength: {verdict: out_of_range}
  - title: A given moment holds only at the knee, and the loads still give the shear
    set: {member.M: -100 kN*m}
    expect:
      checks:
        rafter.strength: {verdict: incomplete}
        rafter.shear: {verdict: pass, utilisation: 0.5146}
        knee.shear: {verdict: pass}
  - title: Nor does it hide a rafter that buckles sideways
    set: {member.M: -100 kN*m, member.brace_spacing: 9 m}
    expect:
      checks:
        rafter.lateral_stability: {verdict: fail, utilisation: 1.6688}
  - title: A finger-jointed frame
    set:
      structure.type: finger_jointed_frame
      structure.r: null
      member.b: 190 mm
      member.h: 1100 mm
      post.steps: [{up_to: 1 m, h: 480 mm}, {up_to: 2 m, h: 800 mm}]
      rafter.steps: [{up_to: 1 m, h: 320 mm}, {up_to: 6 m, h: 560 mm}]
    expect:
      values:
        member.h_mean: 757.56 mm
      checks:
        post.strength: {verdict: pass, utilisation: 0.71715, clause: "4.13.2.1"}
        rafter.strength: {verdict: pass, utilisation: 0.6851, clause: "4.13.2.1"}
