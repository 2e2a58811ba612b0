# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: A two-hinged arch, with forces from a separate analysis
origin: computed
inputs:
  structure: {type: two_hinged_arch, L: 21 m, f: 3 m, tied: true, roof: panels, gamma_n: 1.0}
  loads: {duration: dead_and_snow}
  timber: {species: pine, grade: 2, service_class: "2", t: 33 mm}
  member:
    b: 140 mm
    h: 726 mm
    K_shear: 1.0
    brace_spacing: 1.5 m
    braced_points: 6
    k_shape: 1.0
    M: -62 kN*m
    N: 150 kN
    N_0: 145 kN
    Q: 28 kN
  tie: {N: 200 kN, A_n: 10.2 cm^2, R_y: 230 MPa, gamma_c: 0.9}
expect:
  doubts: {}
  values:
    member.xi: 0.85013
    member.M_deformed: -72.93 kN*m
  checks:
    member.strength: {verdict: pass, utilisation: 0.62398, clause: "4.12.1"}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.17153}
    member.shear: {verdict: pass, utilisation: 0.27826}
    member.lateral_stability: {verdict: out_of_range}
    tie.strength: {verdict: pass, utilisation: 0.94724}
variants:
  - title: Without the shear, the missing statics show
    set: {member.Q: null}
    expect:
      checks:
        member.shear: {verdict: out_of_range}
  - title: A larger shear at the ridge governs, whatever its sign
    set: {member.Q_at_ridge: -110 kN}
    expect:
      checks:
        member.shear: {verdict: fail, utilisation: 1.0932}
  - title: A member in tension
    set: {member.N: -10 kN}
    expect:
      checks:
        member.strength: {verdict: out_of_range}
  - title: Tension at the crown
    set: {member.N_0: -10 kN}
    expect:
      checks:
        member.strength: {verdict: out_of_range}
        member.in_plane_buckling: {verdict: out_of_range}
  - title: A three-hinged arch needs no loads either
    set: {structure.type: segmental_arch}
    expect:
      verdict: pass
      checks:
        member.lateral_stability: {verdict: pass, utilisation: 0.63487}
  - title: Whichever force is left out is asked for
    set:
      structure.type: segmental_arch
      member.N: null
      member.N_0: null
      member.Q: null
      tie.N: null
    expect:
      problems:
        member.N: incomplete
        member.N_0: incomplete
        member.Q: incomplete
        member.Q_at_ridge: incomplete
        tie.N: incomplete
  - title: So is the moment
    set: {structure.type: segmental_arch, member.M: null}
    expect:
      problems:
        member.M: incomplete
  - title: With loads, the other forces come from the statics
    set:
      structure.type: segmental_arch
      loads.g: 3 kN/m
      loads.s: 8 kN/m
      loads.snow_on: right
      member.N_0: null
      member.Q: null
    expect:
      values:
        member.N_0: 128.62 kN
        member.Q: 23.377 kN
      checks:
        member.strength: {verdict: pass, utilisation: 0.61423}
  - title: A triangular system, whose given moment includes N e
    set: {structure.type: triangular, member.M: 60 kN*m, member.N_0: null, member.e: 90 mm}
    expect:
      values:
        member.M_N: 13.5 kN*m
        member.M_deformed: 67.257 kN*m
      checks:
        member.strength: {verdict: pass, utilisation: 0.58511}
        member.lateral_stability: {verdict: pass, utilisation: 0.090408}
  - title: A curved frame
    set:
      structure.type: curved_frame
      structure.f: 6 m
      structure.height: 3.3 m
      structure.r: 3.5 m
      timber.t: 19 mm
      member.N_0: null
      member.Q_at_ridge: 20 kN
      member.h_foot: 400 mm
      member.h_ridge: 300 mm
    expect:
      checks:
        knee.inner_edge: {verdict: pass, utilisation: 0.82993}
        knee.outer_edge: {verdict: pass, utilisation: 0.86739}
        member.shear: {verdict: pass, utilisation: 0.45914}
        member.lateral_stability: {verdict: fail, utilisation: 1.0758}
        tie.strength: {verdict: not_applicable}
  - title: A column
    set:
      structure.type: column_frame
      structure.height: 6 m
      member.N_0: null
      member.N_dead: 55 kN
      anchor.h_a: 790 mm
      anchor.x: 300 mm
    expect:
      values:
        anchor.N_a: 86.525 kN
      checks:
        member.strength: {verdict: pass, utilisation: 0.63245}
        member.lateral_stability: {verdict: pass, utilisation: 0.097632}
        member.shear: {verdict: pass, utilisation: 0.27826}
  - title: A column without its dead load
    set: {structure.type: column_frame}
    expect:
      problems:
        member.N_dead: incomplete
  - title: A radius that does not fit the span and rise
    set: {structure.r: 25 m}
    expect:
      doubts: {structure.r: inconsistent}
  - title: A force at the crown far below the design force
    set: {member.N_0: 50 kN}
    expect:
      doubts: {member.N_0: inconsistent}
  - title: A tie force below that at the crown
    set: {tie.N: 90 kN}
    expect:
      doubts: {tie.N: inconsistent}
  - title: A deformed moment below the moment
    set: {member.M_deformed: -50 kN*m}
    expect:
      doubts: {member.M_deformed: inconsistent}
  - title: More force in a column without snow than with it
    set:
      structure.type: column_frame
      structure.height: 6 m
      structure.f: null
      structure.tied: null
      structure.roof: null
      member.N_0: null
      member.braced_points: null
      tie.N: null
      tie.A_n: null
      tie.R_y: null
      tie.gamma_c: null
      member.N_dead: 170 kN
    expect:
      doubts: {member.N_dead: inconsistent}
