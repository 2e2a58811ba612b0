# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: An 18 m triangular system, with its joints varied
origin: computed
inputs:
  structure: {type: triangular, L: 18 m, f: 3 m, tied: true, roof: panels, gamma_n: 1.0}
  loads: {duration: dead_and_snow, g: 2.4 kN/m, s: 6.3 kN/m}
  timber: {species: pine, grade: 2, service_class: "2", t: 33 mm}
  member:
    b: 140 mm
    h: 660 mm
    e: 90 mm
    K_shear: 1.5
    brace_spacing: 1.5 m
    k_shape: 1.0
    braced_points: 5
  tie: {A_n: 8.04 cm^2, R_y: 230 MPa, gamma_c: 0.9}
expect:
  clause: "4.11.1"
  verdict: pass
  doubts: {}
  checks:
    member.strength: {verdict: pass, utilisation: 0.79581, clause: "4.11.1"}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.13779, clause: "4.11.1"}
    member.shear: {verdict: pass, utilisation: 0.60903, clause: "4.11.1"}
    member.lateral_stability: {verdict: pass, utilisation: 0.11176, clause: "4.11.1"}
    tie.strength: {verdict: pass, utilisation: 0.70571, clause: "4.11.1"}
variants:
  - title: The clause on arches does not apply
    set: {structure.tied: true}
    expect:
      clause: "4.12.1"
      verdict: not_applicable
  - title: Concentric joints
    set: {member.e: 0 mm, member.K_shear: 1, loads.snow_on: full, section.x: 3 m}
    expect:
      values:
        member.M: 88.087 kN*m
        member.M_deformed: 96.92 kN*m
        section.y: 1 m
        section.alpha: 18.435 deg
        section.M: 78.3 kN*m
      checks:
        member.shear: {verdict: pass, utilisation: 0.40602}
  - title: Under a light roof, the eccentric force makes the bare half hog
    set: {loads.g: 0.6 kN/m, member.e: 200 mm, loads.snow_on: right}
    expect:
      values:
        member.M: -4.5977 kN*m
        member.M_deformed: -4.8692 kN*m
        member.l_p: 9.4868 m
        member.k_braced_M: 2.1635
        member.k_braced_N: 13.147
      checks:
        member.lateral_stability: {verdict: pass, utilisation: 0.10808}
  - title: The force at the very edge
    set: {member.e: 330 mm, loads.snow_on: full}
    expect:
      values:
        member.M_N: 40.855 kN*m
  - title: The force outside the section
    set: {member.e: 335 mm, loads.snow_on: full}
    expect:
      checks:
        member.strength: {verdict: out_of_range}
      problems:
        member.M_N: out_of_range
  - title: A bearing that concentrates the shear
    set: {member.K_shear: 2.6}
    expect:
      checks:
        member.shear: {verdict: fail, utilisation: 1.0556}
  - title: The concentration factor has no default
    set: {member.K_shear: null}
    expect:
      checks:
        member.shear: {verdict: incomplete}
  - title: Without saying whether it is tied, it is not complete
    set: {structure.tied: null}
    expect:
      verdict: incomplete
      checks:
        tie.strength: {verdict: incomplete}
  - title: A span of 25 m
    set: {structure.L: 25 m}
    expect:
      checks:
        structure.max_span: {verdict: warn, utilisation: 1.0417}
        tie.max_span: {verdict: warn, utilisation: 1.0417}
  - title: With no point of the outer edge braced, the ends that hog buckle sideways
    set: {member.braced_points: 0}
    expect:
      checks:
        member.lateral_stability: {verdict: pass, utilisation: 0.11176}
        rafter.lateral_stability: {verdict: fail, utilisation: 2.2925, governing: {rafter.x: 0 m}}
        rafter.strength: {verdict: pass, utilisation: 0.79581, clause: "4.11.1"}
        rafter.shear: {verdict: not_applicable}
  - title: Left out, the braced points follow from their spacing
    set: {member.braced_points: null, member.brace_spacing: 2.4 m}
    expect:
      checks:
        rafter.lateral_stability: {verdict: pass, utilisation: 0.31085}
  - title: Under a flat roof, the eccentric ends are weaker than the middle
    set: {structure.f: 1.5 m, member.e: 280 mm, member.b: 165 mm}
    expect:
      checks:
        rafter.strength: {verdict: pass, utilisation: 0.74669, governing: {rafter.x: 0 m}}
  - title: With concentric joints no length hogs
    set: {member.e: 0 mm, member.braced_points: 0}
    expect:
      checks:
        rafter.lateral_stability: {verdict: pass, utilisation: 0.1312}
  - title: A given free length holds all along
    set: {member.e: 0 mm, member.l_p: 1.5 m, member.brace_spacing: null}
    expect:
      checks:
        rafter.lateral_stability: {verdict: pass, utilisation: 0.1312}
  - title: An axial force given alone is held all along the rafter
    set: {member.braced_points: 0, member.N: 124 kN}
    expect:
      checks:
        rafter.lateral_stability: {verdict: fail, utilisation: 2.0821}
  - title: So is a relieving moment
    set: {member.braced_points: 0, member.M_N: 11 kN*m}
    expect:
      checks:
        rafter.lateral_stability: {verdict: fail, utilisation: 2.2799}
  - title: A moment given alone stands for the span, but not for the ends that hog
    set: {member.braced_points: 0, member.M: 77 kN*m}
    expect:
      checks:
        rafter.lateral_stability: {verdict: fail, utilisation: 2.2925}
  - title: With both forces given, there is one section
    set: {member.braced_points: 0, member.M: 77 kN*m, member.N: 124 kN}
    expect:
      checks:
        rafter.lateral_stability: {verdict: not_applicable}
        rafter.strength: {verdict: not_applicable}
  - title: The free length of the middle, given for the ends that hog
    set: {member.l_p: 1.5 m}
    expect:
      doubts: {member.l_p: inconsistent}
