# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A pointed arch that sags most, but buckles sideways where it hogs
origin: computed
inputs:
  structure:
    {type: pointed_arch, L: 24 m, f: 10 m, r: 32.8 m, tied: false, roof: panels, gamma_n: 1.0}
  loads: {duration: dead_and_snow, g: 4.15 kN/m, s: 8.33 kN/m}
  timber: {species: pine, grade: 2, service_class: "2", t: 33 mm}
  member: {b: 120 mm, h: 924 mm, K_shear: 1.0, brace_spacing: 2 m, braced_points: 0, k_shape: 1.0}
expect:
  verdict: fail
  doubts: {member.braced_points: inconsistent}
  checks:
    member.lateral_stability: {verdict: fail, utilisation: 5.322}
    member.strength: {verdict: pass, utilisation: 0.92106}
    member.shear: {verdict: pass, utilisation: 0.4439}
    knee.shear: {verdict: not_applicable}
    post.strength: {verdict: not_applicable}
    rafter.strength: {verdict: not_applicable}
variants:
  - title: With its outer edge braced, the half that sags governs
    set: {member.braced_points: 7}
    expect:
      verdict: pass
      checks:
        member.lateral_stability: {verdict: pass, utilisation: 0.68891}
  - title: The half under snow never hogs, so it needs no braced points
    set: {member.braced_points: null, loads.snow_on: left}
    expect:
      checks:
        member.lateral_stability: {verdict: pass, utilisation: 0.68891}
  - title: The bare half does
    set: {member.braced_points: null}
    expect:
      checks:
        member.lateral_stability: {verdict: incomplete}
  - title: An axial force given alone is held all along, while the loads give the moment
    set: {member.N: 150 kN}
    expect:
      verdict: fail
      checks:
        member.lateral_stability: {verdict: fail, utilisation: 8.3919}
        member.strength: {verdict: pass, utilisation: 0.98049}
        member.reversed_bending: {verdict: not_applicable}
  - title: A sagging moment given alone meets every axial force, and does not hide the hogging
    set: {member.M: 150 kN*m}
    expect:
      checks:
        member.strength: {verdict: fail, utilisation: 1.0224}
        member.lateral_stability: {verdict: pass, utilisation: 0.80936}
        member.reversed_bending: {verdict: fail, utilisation: 5.322, clause: "4.12.1"}
  - title: Nor does a hogging moment hide the sagging
    set: {member.M: -150 kN*m, member.braced_points: 7}
    expect:
      checks:
        member.reversed_bending: {verdict: pass, utilisation: 0.92106}
  - title: With both forces given, there is one section
    set: {member.M: 150 kN*m, member.N: 150 kN}
    expect:
      checks:
        member.lateral_stability: {verdict: pass}
        member.reversed_bending: {verdict: not_applicable}
  - title: The free length of a section that sags, given for the whole arch
    set: {member.l_p: 2 m}
    expect:
      doubts: {member.l_p: inconsistent}
  - title: Its sign and its share of compression
    set: {member.hogs: false, member.compression_term: 0.1, member.braced_points: null}
    expect:
      doubts: {member.hogs: inconsistent, member.compression_term: inconsistent}
  - title: With their section named, they raise no doubt
    set: {member.x: 6 m, member.l_p: 2 m, member.hogs: false, member.braced_points: null}
    expect:
      doubts: {}
  - title: The load on one half, given for every arrangement of snow
    set: {loads.q_left: 12.48 kN/m, member.braced_points: 7}
    expect:
      doubts: {loads.q_left: inconsistent}
