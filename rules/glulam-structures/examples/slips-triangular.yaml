# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A heavy roof in light snow is a permanent load
origin: computed
inputs:
  structure: {type: triangular, L: 18 m, f: 3 m, tied: true, roof: panels, gamma_n: 1.0}
  loads: {duration: dead_and_snow, g: 9 kN/m, s: 1.2 kN/m}
  timber: {species: pine, grade: 2, service_class: "2", t: 33 mm}
  member: {b: 140 mm, h: 660 mm, e: 90 mm, K_shear: 1.5, brace_spacing: 1.5 m, k_shape: 1.0}
  tie: {A_n: 8.04 cm^2, R_y: 230 MPa, gamma_c: 0.9}
expect:
  verdict: fail
  doubts: {timber.m_other: assumed, member.W_net: assumed}
  values: {timber.m_duration: 0.53}
  checks:
    member.strength: {verdict: fail, utilisation: 1.209}
variants:
  - title: Dead load of just 80 % is not
    set: {loads.g: 8 kN/m, loads.s: 2 kN/m}
    expect:
      values: {timber.m_duration: 0.66}
  - title: A little more is
    set: {loads.g: 8 kN/m, loads.s: 1.98 kN/m}
    expect:
      values: {timber.m_duration: 0.53}
  - title: Given forces may hold a wind, which the loads do not show
    set: {loads.duration: with_wind, member.M: 90 kN*m}
    expect:
      values: {timber.m_duration: 0.8}
      doubts: {loads.duration: inconsistent}
  - title: The factor for snow, given in spite of the heavy roof
    set: {timber.m_duration: 0.66}
    expect:
      doubts: {timber.m_duration: inconsistent}
  - title: An eccentric bearing with the factor of a concentric one
    set: {member.K_shear: 1}
    expect:
      doubts: {member.K_shear: inconsistent}
  - title: No braced points beside a brace spacing
    set: {member.braced_points: 0}
    expect:
      doubts: {member.braced_points: inconsistent}
  - title: More braced points than their spacing allows
    set: {member.braced_points: 9}
    expect:
      doubts: {member.braced_points: inconsistent}
  - title: A tie force below the thrust
    set: {tie.N: 100 kN}
    expect:
      doubts: {tie.N: inconsistent}
  - title: Loads on the halves below the dead load
    set: {loads.q_left: 8 kN/m, loads.q_right: 8 kN/m}
    expect:
      doubts: {loads.q_left: inconsistent, loads.q_right: inconsistent}
  - title: A weakened modulus beside a whole area
    set: {member.W_net: 9000 cm^3}
    expect:
      doubts: {member.F_net: assumed}
  - title: Steel in kgf/cm^2, typed as MPa
    set: {tie.R_y: 2300 MPa}
    expect:
      doubts: {tie.R_y: unusual}
  - title: Solid timbers, built up, span 12 m and are not checked for strength
    set: {timber.construction: built_up}
    expect:
      checks:
        structure.max_span: {verdict: warn, utilisation: 1.5}
        member.strength: {verdict: out_of_range}
  - title: A combination with snow, but no snow
    set: {loads.s: 0 kN/m}
    expect:
      values: {timber.m_duration: 0.53}
      doubts: {loads.duration: inconsistent}
