# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: An 18 m curved frame, with its knee varied
origin: computed
inputs:
  structure: {type: curved_frame, L: 18 m, f: 5.5 m, height: 3.25 m, r: 3.3 m, gamma_n: 1.0}
  loads: {duration: dead_and_snow, g: 2.1 kN/m, s: 5.4 kN/m}
  timber: {species: pine, grade: 2, service_class: "2", t: 17 mm}
  member: {b: 165 mm, h: 884 mm, h_foot: 476 mm, h_ridge: 306 mm, braced_points: 7, k_shape: 1.13}
  section: {x: 4.5 m, h: 680 mm}
expect:
  clause: "4.13.1.1"
  verdict: pass
  doubts: {}
  checks:
    knee.inner_edge: {verdict: pass, utilisation: 0.59007, clause: "4.13.1.1"}
    knee.outer_edge: {verdict: pass, utilisation: 0.5489, clause: "4.13.1.1"}
    section.strength: {verdict: pass, utilisation: 0.31001, clause: "4.13.1.1"}
    member.shear: {verdict: pass, utilisation: 0.63292, clause: "4.13.1.1"}
    member.lateral_stability: {verdict: pass, utilisation: 0.67655, clause: "4.13.1.1"}
    member.in_plane_buckling: {verdict: pass, utilisation: 0.073141, clause: "4.13.1.1"}
variants:
  - title: The clause on arches does not apply
    set: {structure.r: 3.3 m}
    expect:
      clause: "4.12.1"
      verdict: not_applicable
  - title: Nor does that on frames of straight members
    set: {structure.r: 3.3 m}
    expect:
      clause: "4.13.2.1"
      verdict: not_applicable
  - title: A section in the bend
    set: {section.x: 2.45 m, loads.snow_on: full}
    expect:
      values:
        section.y: 3.8621 m
        section.alpha: 14.926 deg
        section.M: -70.427 kN*m
        section.N: 66.017 kN
      checks:
        section.strength: {verdict: pass, utilisation: 0.60985}
  - title: A section just past the bend
    set: {section.x: 2.55 m, loads.snow_on: full}
    expect:
      values:
        section.y: 3.8875 m
        section.alpha: 14.036 deg
  - title: A knee too shallow
    set: {member.h: 612 mm}
    expect:
      checks:
        knee.inner_edge: {verdict: fail, utilisation: 1.1414}
        knee.outer_edge: {verdict: fail, utilisation: 1.0887}
        member.lateral_stability: {verdict: pass, utilisation: 0.65645}
  - title: A wide bend still allows no more than 24 mm
    set: {structure.r: 4.1 m, member.h: 800 mm, timber.t: 24.2 mm}
    expect:
      checks:
        knee.lamination: {verdict: fail, utilisation: 1.0083}
  - title: Grade 3 has no resistance in tension
    set: {timber.grade: 3}
    expect:
      checks:
        knee.inner_edge: {verdict: pass, utilisation: 0.91099}
        knee.outer_edge: {verdict: out_of_range}
      problems:
        timber.R_tension: out_of_range
  - title: Three braced points are too few for a tapered frame
    set: {member.braced_points: 3}
    expect:
      checks:
        member.lateral_stability: {verdict: out_of_range}
  - title: A moment that opens the knee
    set: {member.M: 40 kN*m}
    expect:
      checks:
        knee.inner_edge: {verdict: out_of_range}
        knee.outer_edge: {verdict: out_of_range}
        member.lateral_stability: {verdict: out_of_range}
  - title: A knee in tension
    set: {member.N: -5 kN, member.N_0: 50 kN}
    expect:
      checks:
        knee.inner_edge: {verdict: out_of_range}
        knee.outer_edge: {verdict: out_of_range}
  - title: A section in tension
    set: {section.N: -5 kN}
    expect:
      checks:
        section.strength: {verdict: out_of_range}
  - title: A bend that leaves almost no post
    set: {structure.r: 4.15 m}
    expect:
      values:
        member.S: 11.549 m
  - title: A bend that starts below the foot
    set: {structure.r: 4.2 m}
    expect:
      checks:
        knee.inner_edge: {verdict: out_of_range}
      problems:
        member.S: out_of_range
        member.x: out_of_range
  - title: A bend that ends just short of the ridge
    set: {structure.L: 5.4 m, structure.f: 3.8 m}
    expect:
      values:
        member.S: 5.1348 m
      checks:
        knee.inner_edge: {verdict: out_of_range}    # it sags by 1.7 kN*m under snow on its half
  - title: A bend that runs past the ridge
    set: {structure.L: 5.2 m, structure.f: 3.8 m}
    expect:
      problems:
        member.S: out_of_range
  - title: A ridge below the knee
    set: {structure.f: 3.2 m}
    expect:
      problems:
        member.S: out_of_range
  - title: A section as deep as its bend is wide
    set: {structure.r: 0.44 m}
    expect:
      checks:
        knee.lamination: {verdict: out_of_range}
      problems:
        knee.k_inner: out_of_range
        knee.k_outer: out_of_range
  - title: Laminations too thick also fail the clause on proportions
    set: {timber.t: 25 mm}
    expect:
      clause: "4.10.1"
      verdict: fail
  - title: An even taper needs no section
    set: {section.x: null, section.h: null}
    expect:
      clause: "4.13.1.1"
      verdict: pass
  - title: The knee cannot be moved onto the rafter
    set: {member.x: 2.55 m}
    expect:
      checks:
        post.strength: {verdict: out_of_range}
        knee.inner_edge: {verdict: out_of_range}
  - title: The least usual radius, side plates and undercut
    set: {structure.r: 2 m, hinge.t_side: 10 mm, hinge.undercut: 17 mm}
    expect:
      checks:
        hinge.side_plates: {verdict: pass, clause: "4.13.1.1"}
        hinge.ridge_undercut: {verdict: pass}
        knee.radius: {verdict: pass}
  - title: Just below them
    set: {structure.r: 1.99 m, hinge.t_side: 9.95 mm, hinge.undercut: 16.9 mm}
    expect:
      checks:
        hinge.side_plates: {verdict: warn}
        hinge.ridge_undercut: {verdict: warn}
        knee.radius: {verdict: warn}
  - title: The greatest
    set: {structure.r: 4 m, hinge.t_side: 12 mm, hinge.undercut: 34 mm}
    expect:
      checks:
        hinge.side_plates: {verdict: pass}
        hinge.ridge_undercut: {verdict: pass}
        knee.radius: {verdict: pass}
  - title: Just above them
    set: {structure.r: 4.02 m, hinge.t_side: 12.05 mm, hinge.undercut: 34.1 mm}
    expect:
      checks:
        hinge.side_plates: {verdict: warn}
        hinge.ridge_undercut: {verdict: warn}
        knee.radius: {verdict: warn}
