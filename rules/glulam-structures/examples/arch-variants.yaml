# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A 24 m arch, with its shape and bracing varied
origin: computed
inputs:
  structure: {type: segmental_arch, L: 24 m, f: 4 m, tied: true, roof: panels, gamma_n: 1.0}
  loads: {duration: dead_and_snow, g: 3.6 kN/m, s: 10.8 kN/m}
  timber: {species: pine, grade: 2, service_class: "2", t: 33 mm}
  member: {b: 165 mm, h: 825 mm, K_shear: 1.0, brace_spacing: 2.2 m, braced_points: 6, k_shape: 1.0}
  tie: {A_n: 14.1 cm^2, R_y: 230 MPa, gamma_c: 0.9}
expect:
  clause: "4.12.1"
  verdict: pass
  doubts: {}
  checks:
    member.strength: {verdict: pass, utilisation: 0.70437, clause: "4.12.1"}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.24119, clause: "4.12.1"}
    member.shear: {verdict: pass, utilisation: 0.27248, clause: "4.12.1"}
    member.lateral_stability: {verdict: pass, utilisation: 0.6376, clause: "4.12.1"}
    tie.strength: {verdict: pass, utilisation: 0.88807, clause: "4.12.1"}
  problems:
    structure.thrust: incomplete
variants:
  - title: The clause on triangular systems does not apply
    set: {structure.tied: true}
    expect:
      clause: "4.11.1"
      verdict: not_applicable
  - title: A tied arch is not complete without its tie
    set: {tie.A_n: null, tie.R_y: null, tie.gamma_c: null}
    expect:
      verdict: incomplete
      checks:
        tie.strength: {verdict: incomplete}
  - title: Four braced points count in full
    set: {member.braced_points: 4, loads.snow_on: right}
    expect:
      values:
        member.k_braced_M: 3.2289
        member.k_braced_N: 21.375
      checks:
        member.lateral_stability: {verdict: pass, utilisation: 0.6376}
  - title: Three count in part
    set: {member.braced_points: 3, loads.snow_on: right}
    expect:
      values:
        member.k_braced_M: 3.006
        member.k_braced_N: 19.337
      checks:
        member.lateral_stability: {verdict: pass, utilisation: 0.68876}
  - title: One counts by half
    set: {member.braced_points: 1, loads.snow_on: right}
    expect:
      values:
        member.k_braced_M: 2.1145
        member.k_braced_N: 11.187
        member.n: 1
  - title: With none, the bending term is squared
    set: {member.braced_points: 0, loads.snow_on: right}
    expect:
      values:
        member.k_braced_M: 1
        member.n: 2
      checks:
        member.lateral_stability: {verdict: fail, utilisation: 5.4046}
  - title: A semicircle, the highest circular arch
    set: {structure.f: 12 m, loads.snow_on: right, section.x: 1 m}
    expect:
      values:
        member.S: 18.85 m
        member.x: 2.4 m
        member.M: -217.73 kN*m
        member.Q: 54 kN
        section.y: 4.7958 m
      checks:
        member.lamination: {verdict: pass, utilisation: 1}
  - title: Higher still, it would overhang
    set: {structure.f: 12.1 m}
    expect:
      checks:
        member.strength: {verdict: out_of_range}
      problems:
        member.S: out_of_range
  - title: A section at the ridge
    set: {section.x: 12 m, loads.snow_on: left}
    expect:
      values:
        section.y: 4 m
        section.Q: -32.4 kN
        section.N: 162 kN
  - title: A section beyond the ridge
    set: {section.x: 12.1 m, loads.snow_on: left}
    expect:
      problems:
        section.y: out_of_range
        section.M: out_of_range
  - title: A design section chosen at the ridge
    set: {member.x: 12 m, loads.snow_on: left}
    expect:
      values:
        member.N: 162 kN
  - title: A design section chosen beyond the ridge
    set: {member.x: 12.1 m, loads.snow_on: left}
    expect:
      problems:
        member.N: out_of_range
  - title: A tight curve asks for thin laminations
    set: {structure.L: 12 m, structure.f: 3 m}
    expect:
      values:
        timber.m_bend: 0.92955
      checks:
        member.lamination: {verdict: warn, utilisation: 1.3968}
  - title: Too narrow for panels
    set: {member.b: 115 mm}
    expect:
      checks:
        member.min_width: {verdict: warn, utilisation: 1.0435}
  - title: Too wide for its halves to be carried to site
    set: {structure.L: 37 m}
    expect:
      checks:
        structure.max_span: {verdict: warn, utilisation: 1.0278}
  - title: Pointed, with halves that meet at just under 10 deg
    set: {structure.type: pointed_arch, structure.r: 27.2 m}
    expect:
      values:
        member.l_0: 14.809 m
      checks:
        member.in_plane_buckling: {verdict: pass, utilisation: 0.25237}
        member.strength: {verdict: pass, utilisation: 0.82308}
  - title: Pointed, with halves that meet at just over 10 deg
    set: {structure.type: pointed_arch, structure.r: 27.4 m}
    expect:
      values:
        member.l_0: 12.764 m
      checks:
        member.in_plane_buckling: {verdict: pass, utilisation: 0.25234}
        member.strength: {verdict: pass, utilisation: 0.79925}
  - title: Pointed and high, with N_0 taken at the quarter span
    set: {structure.type: pointed_arch, structure.f: 10 m, structure.r: 15 m, loads.snow_on: full}
    expect:
      values:
        member.x: 2.4 m
        member.N: 172.76 kN
        member.N_0: 134.05 kN
  - title: Pointed, with no radius
    set: {structure.type: pointed_arch}
    expect:
      checks:
        member.strength: {verdict: incomplete}
      problems:
        structure.r: incomplete
  - title: Pointed, with a radius that would rise above the ridge
    set: {structure.type: pointed_arch, structure.r: 19.9 m}
    expect:
      problems:
        member.S: out_of_range
  - title: Pointed, with a radius that cannot reach the ridge
    set: {structure.type: pointed_arch, structure.r: 6 m}
    expect:
      problems:
        member.S: out_of_range
  - title: Two-hinged, at the highest usual rise
    set: {structure.type: two_hinged_arch}
    expect:
      checks:
        structure.rise_ratio: {verdict: pass, utilisation: null}
        tie.strength: {verdict: out_of_range}
        member.lateral_stability: {verdict: out_of_range}
      problems:
        tie.N: out_of_range
        structure.Q_ridge: not_applicable
  - title: Two-hinged, and higher
    set: {structure.type: two_hinged_arch, structure.f: 4.05 m}
    expect:
      checks:
        structure.rise_ratio: {verdict: warn, utilisation: null}
  - title: Two-hinged, at the lowest usual rise
    set: {structure.type: two_hinged_arch, structure.f: 3 m}
    expect:
      checks:
        structure.rise_ratio: {verdict: pass, utilisation: null}
  - title: Two-hinged, and lower
    set: {structure.type: two_hinged_arch, structure.f: 2.95 m}
    expect:
      checks:
        structure.rise_ratio: {verdict: warn, utilisation: null}
  - title: A half that only hogs needs no brace spacing
    set: {member.brace_spacing: null, loads.snow_on: right}
    expect:
      checks:
        member.lateral_stability: {verdict: pass, utilisation: 0.6376}
  - title: Between braces far apart, the force at the support governs
    set: {member.brace_spacing: 8 m}
    expect:
      checks:
        member.lateral_stability: {verdict: fail, utilisation: 1.8637, governing: {member.x: 0 m}}
