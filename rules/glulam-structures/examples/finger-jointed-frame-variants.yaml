# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A 12 m finger-jointed frame, with its knee varied
origin: computed
inputs:
  structure: {type: finger_jointed_frame, L: 12 m, f: 4.5 m, height: 3 m, gamma_n: 1.0}
  loads: {duration: dead_and_snow, g: 1.8 kN/m, s: 4.2 kN/m}
  timber: {species: pine, grade: 2, service_class: "2", t: 33 mm}
  member: {b: 140 mm, h: 858 mm, h_foot: 462 mm, h_ridge: 330 mm, braced_points: 4, k_shape: 1.13}
  knee: {k_1: 0.55, k_2: 1.15, k_3: 3.0, m_alpha: 0.5}
expect:
  clause: "4.13.2.1"
  verdict: pass
  doubts: {}
  checks:
    knee.inner_edge: {verdict: pass, utilisation: 0.75135, clause: "4.13.2.1"}
    knee.outer_edge: {verdict: pass, utilisation: 0.4724, clause: "4.13.2.1"}
    knee.cross_grain: {verdict: pass, utilisation: 0.18723, clause: "4.13.2.1"}
    member.shear: {verdict: pass, utilisation: 0.37481, clause: "4.13.2.1"}
    member.lateral_stability: {verdict: pass, utilisation: 0.57428, clause: "4.13.2.1"}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.04006, clause: "4.13.2.1"}
variants:
  - title: The clause on curved frames does not apply
    set: {structure.L: 12 m}
    expect:
      clause: "4.13.1.1"
      verdict: not_applicable
  - title: A frame is not complete without its knee
    set: {knee.k_1: null, knee.k_2: null, knee.k_3: null, knee.m_alpha: null}
    expect:
      verdict: incomplete
  - title: A section of the rafter
    set: {section.x: 4.5 m, section.h: 460 mm}
    expect:
      values:
        section.y: 4.125 m
        section.alpha: 14.036 deg
      checks:
        section.strength: {verdict: pass, utilisation: 0.17679, clause: "4.13.2.1"}
  - title: Low readings of the graphs
    set: {knee.k_1: 0.4, knee.m_alpha: 0.2, knee.k_3: 0.5}
    expect:
      checks:
        knee.inner_edge: {verdict: fail, utilisation: 1.0176}
        knee.outer_edge: {verdict: fail, utilisation: 1.181}
        knee.cross_grain: {verdict: fail, utilisation: 1.1234}
  - title: A roof a little flatter than 1:4
    set: {structure.f: 4.48 m}
    expect:
      values:
        knee.alpha: 38.072 deg
      checks:
        knee.grain_angle: {verdict: fail, utilisation: 1.0019}
        knee.inner_edge: {verdict: out_of_range}
  - title: At a slope just under 40 deg, the longer limb is the free length
    set: {structure.f: 8 m, loads.snow_on: full}
    expect:
      values:
        member.l_p: 7.8102 m
      checks:
        member.lateral_stability: {verdict: pass, utilisation: 0.37254}
  - title: Just over 40 deg, the whole half-frame is
    set: {structure.f: 8.1 m, loads.snow_on: full}
    expect:
      values:
        member.l_p: 10.875 m
      checks:
        member.lateral_stability: {verdict: pass, utilisation: 0.39354}
  - title: A post longer than the rafter
    set: {structure.height: 6.5 m, structure.f: 8.2 m, loads.snow_on: full}
    expect:
      values:
        member.l_p: 6.5 m
        member.h_mean: 627.68 mm
  - title: A knee shallower than is usual
    set: {member.h: 360 mm}
    expect:
      checks:
        member.min_depth: {verdict: warn, utilisation: 1.0509}
  - title: A span of 25 m
    set: {structure.L: 25 m}
    expect:
      checks:
        structure.max_span: {verdict: warn, utilisation: 1.0417}
  - title: A ridge below the knee leaves no design section
    set: {structure.f: 2.9 m}
    expect:
      problems:
        member.x: out_of_range
  - title: The hinges fall under its own clause
    set: {hinge.t_side: 10 mm}
    expect:
      checks:
        hinge.side_plates: {verdict: pass, clause: "4.13.2.1"}
