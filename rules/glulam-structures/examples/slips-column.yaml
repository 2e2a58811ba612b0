# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: Leeward suction typed with the minus of a load code
origin: computed
inputs:
  structure: {type: column_frame, L: 18 m, height: 6 m, gamma_n: 1.0}
  loads:
    duration: with_wind
    g: 4.2 kN/m
    s: 10.8 kN/m
    q_windward: 2.6 kN/m
    q_leeward: -1.6 kN/m
    W_1: 4.8 kN
    W_2: -3.5 kN
  wall: {P: 20 kN, t: 200 mm, z: 3 m}
  timber: {species: pine, grade: 2, service_class: "2", t: 33 mm}
  member: {b: 185 mm, h: 495 mm, weight: 3 kN, brace_spacing: 6 m, k_shape: 1.75}
  anchor: {h_a: 560 mm, x: 240 mm, n: 2, A_net: 3.53 cm^2, R_bolt: 190 MPa, R_concrete: 11.5 MPa}
expect:
  doubts: {loads.q_leeward: inconsistent, loads.W_2: inconsistent}
  checks:
    anchor.bolts: {verdict: pass, utilisation: 0.39671}
variants:
  - title: With the right signs the anchors fail
    set: {loads.q_leeward: 1.6 kN/m, loads.W_2: 3.5 kN}
    expect:
      doubts: {}
      values: {loads.sigma_dead: 1.1812 MPa, loads.sigma_passing: 9.6585 MPa}
      checks:
        anchor.bolts: {verdict: fail, utilisation: 1.466}
  - title: A calm gains nothing from with_wind
    set: {loads.W_1: 0 kN, loads.W_2: 0 kN, loads.q_windward: 0 kN/m, loads.q_leeward: 0 kN/m}
    expect:
      doubts: {loads.duration: inconsistent}
      values: {timber.m_duration: 0.66}
      checks:
        post.strength: {verdict: pass, utilisation: 0.16816}
  - title: A heavy roof and wall in a breeze are a permanent load
    set:
      loads.g: 12 kN/m
      loads.s: 1.2 kN/m
      loads.W_1: 0.4 kN
      loads.W_2: 0.3 kN
      loads.q_windward: 0.3 kN/m
      loads.q_leeward: 0.2 kN/m
      wall.P: 100 kN
      wall.z: 5 m
    expect:
      values: {loads.sigma_dead: 5.7858 MPa, loads.sigma_passing: 1.0213 MPa}
      checks:
        post.strength: {verdict: pass, utilisation: 0.90714}
  - title: Given forces below those of the loads
    set: {loads.q_leeward: 1.6 kN/m, loads.W_2: 3.5 kN, member.M: 30 kN*m, member.N: 80 kN}
    expect:
      doubts: {member.M: inconsistent, member.N: inconsistent}
  - title: A force without snow that the given weights do not make
    set: {loads.q_leeward: 1.6 kN/m, loads.W_2: 3.5 kN, member.N_dead: 170 kN}
    expect:
      doubts: {member.N_dead: inconsistent}
  - title: Dead load gives 82 % of the stress, with the wind mostly on the windward column
    set:
      loads.g: 12 kN/m
      loads.s: 1.2 kN/m
      loads.W_1: 0.6 kN
      loads.W_2: 0.2 kN
      loads.q_windward: 0.45 kN/m
      loads.q_leeward: 0.15 kN/m
      wall.P: 100 kN
      wall.z: 5 m
    expect:
      values: {loads.sigma_passing: 1.2397 MPa, timber.m_duration: 0.53}
