# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A tapered rafter that fails although the knee holds
origin: computed
inputs:
  structure: {type: curved_frame, L: 18 m, f: 7 m, height: 3 m, r: 3 m, gamma_n: 1.0}
  loads: {duration: dead_and_snow, g: 2 kN/m, s: 8 kN/m}
  timber: {species: pine, grade: 1, service_class: "2", t: 16 mm}
  member: {b: 155 mm, h: 800 mm, h_foot: 480 mm, h_ridge: 240 mm, braced_points: 7, k_shape: 1.13}
expect:
  verdict: fail
  doubts: {}
  checks:
    rafter.strength: {verdict: fail, utilisation: 1.1617, clause: "4.13.1.1"}
    post.strength: {verdict: pass, utilisation: 0.41964, clause: "4.13.1.1"}
    knee.inner_edge: {verdict: pass, utilisation: 0.80282}
    section.strength: {verdict: not_applicable}
variants:
  - title: Full snow alone does not show it
    set: {loads.snow_on: full}
    expect:
      verdict: pass
      checks:
        rafter.strength: {verdict: pass, utilisation: 0.90456}
  - title: A deeper ridge
    set: {member.h_ridge: 320 mm}
    expect:
      verdict: pass
      checks:
        rafter.strength: {verdict: pass, utilisation: 0.86321}
  - title: A sound section does not hide the weak one
    set: {section.x: 4 m, section.h: 628 mm}
    expect:
      verdict: fail
      checks:
        rafter.strength: {verdict: fail, utilisation: 1.1617}
        section.strength: {verdict: pass, utilisation: 0.42758}
  - title: A roof so steep that the rafter is in tension at the ridge
    set: {structure.f: 14 m, member.h_ridge: 600 mm, loads.snow_on: left}
    expect:
      checks:
        rafter.strength: {verdict: out_of_range}
  - title: A stepped frame needs its steps, or a section
    set: {member.h_mean: 600 mm}
    expect:
      verdict: incomplete
      checks:
        post.strength: {verdict: incomplete}
        rafter.strength: {verdict: incomplete}
  - title: A stepped frame with its section
    set: {member.h_mean: 600 mm, section.x: 6.5 m, section.h: 520 mm}
    expect:
      verdict: pass
      checks:
        post.strength: {verdict: not_applicable}
        rafter.strength: {verdict: not_applicable}
        section.strength: {verdict: pass, utilisation: 0.74154}
  - title: Or with stresses from a separate analysis
    set: {member.h_mean: 600 mm, post.sigma: 5 MPa, rafter.sigma: 10 MPa}
    expect:
      clause: "4.13.1.1"
      verdict: pass
      checks:
        post.strength: {verdict: pass, utilisation: 0.4287}
        rafter.strength: {verdict: pass, utilisation: 0.8574}
        section.strength: {verdict: not_applicable}
  - title: Given forces need a section too
    set:
      loads.g: null
      loads.s: null
      member.M: -100 kN*m
      member.N: 100 kN
      member.Q: 55 kN
      member.Q_at_ridge: 30 kN
    expect:
      verdict: incomplete
      checks:
        post.strength: {verdict: incomplete}
        rafter.strength: {verdict: incomplete}
  - title: Given forces with those of a section
    set:
      loads.g: null
      loads.s: null
      member.M: -100 kN*m
      member.N: 100 kN
      member.Q: 55 kN
      member.Q_at_ridge: 30 kN
      section.h: 450 mm
      section.M: 45 kN*m
      section.N: 35 kN
    expect:
      verdict: pass
      checks:
        post.strength: {verdict: not_applicable}
        rafter.strength: {verdict: not_applicable}
        section.strength: {verdict: pass, utilisation: 0.87627}
  - title: A given moment sets the statics aside, even beside loads
    set: {member.M: -100 kN*m}
    expect:
      verdict: incomplete
      checks:
        post.strength: {verdict: incomplete}
        rafter.strength: {verdict: incomplete}
  - title: A finger-jointed frame with a shallow ridge
    set:
      structure.type: finger_jointed_frame
      structure.r: null
      member.b: 190 mm
      member.h: 1100 mm
      knee.k_1: 0.55
      knee.k_2: 1.15
      knee.k_3: 3.0
      knee.m_alpha: 0.5
      member.h_ridge: 160 mm
    expect:
      clause: "4.13.2.1"
      verdict: fail
      checks:
        rafter.strength: {verdict: fail, utilisation: 1.0796}
        post.strength: {verdict: pass, utilisation: 0.4164}
  - title: A finger-jointed frame, stepped
    set:
      structure.type: finger_jointed_frame
      structure.r: null
      member.b: 190 mm
      member.h: 1100 mm
      knee.k_1: 0.55
      knee.k_2: 1.15
      knee.k_3: 3.0
      knee.m_alpha: 0.5
      member.h_mean: 800 mm
    expect:
      clause: "4.13.2.1"
      verdict: incomplete
      checks:
        rafter.strength: {verdict: incomplete}
        section.strength: {verdict: incomplete}
  - title: A tall post with a narrow foot
    set: {structure.height: 6 m, structure.f: 8 m, member.h: 700 mm, member.h_foot: 200 mm}
    expect:
      checks:
        post.strength: {verdict: fail, utilisation: 1.9749}
  - title: A tall, narrow frame has its greatest shear in the rafter, at the knee
    set:
      structure.type: finger_jointed_frame
      structure.r: null
      structure.L: 6 m
      structure.height: 6 m
      loads.g: 10 kN/m
      loads.s: 20 kN/m
      member.b: 140 mm
      member.h: 660 mm
      member.h_foot: 400 mm
      member.h_ridge: 600 mm
    expect:
      checks:
        rafter.shear: {verdict: pass, utilisation: 0.71694, governing: {rafter.x: 0 m}}
  - title: A post that widens towards its foot has it at the top
    set:
      structure.type: finger_jointed_frame
      structure.r: null
      member.b: 190 mm
      member.h: 1100 mm
      member.h_foot: 1200 mm
    expect:
      checks:
        post.shear: {verdict: pass, utilisation: 0.23131, governing: {post.y: 3 m}}
  - title: A narrow frame under a heavy roof fails in shear
    set: {loads.g: 20 kN/m, member.b: 100 mm}
    expect:
      checks:
        knee.shear: {verdict: fail, utilisation: 1.692}
        rafter.shear: {verdict: fail, utilisation: 2.5361}
  - title: The tables of stations, and a section in the bend, whose depth is known
    set: {loads.snow_on: left, section.x: 1 m}
    expect:
      values:
        post.sigma: 2.9946 MPa
        rafter.sigma: 13.548 MPa
      checks:
        section.strength: {verdict: pass, utilisation: 0.31375}
        rafter.lateral_stability: {verdict: pass, utilisation: 0.058607}
  - title: The stations of a post that is weakest below its top
    set:
      structure.type: finger_jointed_frame
      structure.r: null
      loads.snow_on: full
      member.b: 190 mm
      member.h: 1100 mm
    expect:
      values:
        post.sigma: 5.3703 MPa
  - title: A bend that starts at the foot
    set: {structure.f: 3 m, post.y: 0 m}
    expect:
      values:
        post.h: 480 mm
  - title: Its nil moment at the foot does not open the knee
    set: {structure.f: 3 m}
    expect:
      checks:
        knee.inner_edge: {verdict: fail, utilisation: 1.5774}
  - title: The foot itself has only the axial stress
    set: {structure.f: 3 m, member.x: 0 m}
    expect:
      checks:
        knee.inner_edge: {verdict: pass, utilisation: 0.062231}
        member.lateral_stability: {verdict: pass}
  - title: Under light snow, that frame holds
    set: {structure.f: 3 m, loads.s: 2 kN/m}
    expect:
      checks:
        knee.inner_edge: {verdict: pass}
        knee.outer_edge: {verdict: pass}
        member.lateral_stability: {verdict: pass}
  - title: A steep rafter that fails below the length in tension
    set: {structure.f: 14 m, loads.snow_on: left}
    expect:
      checks:
        rafter.strength: {verdict: fail, utilisation: 1.7089}
  - title: A mean depth below both ends
    set: {member.h_mean: 450 mm, member.h_ridge: 480 mm}
    expect:
      doubts: {member.h_mean: inconsistent}
  - title: A section deeper than the knee
    set: {section.x: 4 m, section.h: 850 mm}
    expect:
      doubts: {section.h: inconsistent}
  - title: A given moment well below that of the loads
    set: {member.M: -40 kN*m}
    expect:
      doubts: {member.M: inconsistent}
  - title: The depth of one section of the rafter asks for that section
    set: {rafter.h: 700 mm}
    expect:
      checks:
        rafter.strength: {verdict: incomplete}
  - title: The stress of one section, given for the whole rafter
    set: {rafter.sigma_edge: 8 MPa}
    expect:
      doubts: {rafter.sigma_edge: inconsistent}
