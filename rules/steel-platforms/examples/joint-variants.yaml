# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: A flush joint and the welds of a girder, and how each can fail
origin: computed
inputs:
  beam: {section: I30, steel: C245, V: 75 kN, connection: flush}
  cleat:
    steel: C235
    gamma_c: 1.0
    h: 250 mm
    t: 8 mm
    e: 150 mm
  cleat_weld: {k_f: 7 mm}
  bolt: {class: "4.6", d: 16 mm, n: 3, R_bp: 365 MPa}
  girder:
    steel: C255
    V: 600 kN
    Q: 550 kN
    h_w: 800 mm
    t_w: 10 mm
    b_f: 300 mm
    t_f: 20 mm
    section_change: false
    local_load: false
  flange_weld: {k_f: 6 mm}
  stiffener: {t_s: 20 mm}
  bearing: {b: 200 mm, t_s: 14 mm}
  bearing_weld: {k_f: 6 mm}
  weld: {electrode: E60}
expect:
  clause: "4.6"
  verdict: pass
  doubts: {}
  values:
    bolt.N_bp: 84.1 kN
    bearing.R_s: 139.2 MPa
  checks:
    bolt.count: {verdict: pass, utilisation: 0.5526}
    cleat_weld.strength: {verdict: pass, utilisation: 0.6417}
    flange_weld.strength: {verdict: pass, utilisation: 0.241}
    bearing_weld.strength: {verdict: pass, utilisation: 0.385}
variants:
  - title: An overloaded joint
    set: {beam.V: 500 kN}
    expect:
      checks:
        cleat.bending: {verdict: fail, utilisation: 2.348}
        cleat.shear: {verdict: fail, utilisation: 1.124}
        cleat.reduced_stress: {verdict: fail, utilisation: 2.266}
        cleat_weld.strength: {verdict: fail, utilisation: 4.278}
        bolt.count: {verdict: fail, utilisation: 3.684}
  - title: Cleats thinner than the web
    set: {cleat.t: 6 mm}
    expect:
      checks:
        cleat.thickness: {verdict: warn, utilisation: 1.083}
        cleat_weld.max_leg: {verdict: pass, utilisation: 0.9722}
  - title: Legs too small
    set:
      girder.V: 1200 kN
      girder.Q: 3000 kN
      cleat_weld.k_f: 4 mm
      flange_weld.k_f: 4 mm
      bearing_weld.k_f: 4 mm
    expect:
      checks:
        cleat_weld.min_leg: {verdict: fail, utilisation: 1.25}
        flange_weld.strength: {verdict: fail, utilisation: 1.971}
        flange_weld.min_leg: {verdict: fail, utilisation: 1.5}
        bearing_weld.strength: {verdict: fail, utilisation: 1.155}
        bearing_weld.min_leg: {verdict: fail, utilisation: 1.5}
  - title: Legs too large
    set: {flange_weld.k_f: 13 mm, bearing_weld.k_f: 13 mm}
    expect:
      checks:
        flange_weld.max_leg: {verdict: fail, utilisation: 1.083}
        bearing_weld.max_leg: {verdict: fail, utilisation: 1.083}
  - title: An automatic weld of 8 mm
    set: {flange_weld.k_f: 8 mm}
    expect:
      values:
        flange_weld.beta_f: 1.1
        flange_weld.beta_z: 1.15
  - title: An automatic weld of 8.1 mm
    set: {flange_weld.k_f: 8.1 mm}
    expect:
      values:
        flange_weld.beta_f: 0.9
        flange_weld.beta_z: 1.05
  - title: An automatic weld of 16 mm
    set: {flange_weld.k_f: 16 mm}
    expect:
      values:
        flange_weld.beta_f: 0.9
        flange_weld.beta_z: 1.05
  - title: An automatic weld of 16.1 mm
    set: {flange_weld.k_f: 16.1 mm}
    expect:
      values:
        flange_weld.beta_f: 0.7
        flange_weld.beta_z: 1
  - title: A one-sided flange weld has no least leg here
    set: {flange_weld.sides: 1}
    expect:
      checks:
        flange_weld.strength: {verdict: pass, utilisation: 0.4819}
        flange_weld.min_leg: {verdict: out_of_range}
  - title: Until one is given
    set: {flange_weld.sides: 1, flange_weld.k_f_min: 8 mm}
    expect:
      checks:
        flange_weld.min_leg: {verdict: fail, utilisation: 1.333}
  - title: Least leg on a part of 5 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 5 mm}
    expect:
      problems:
        bearing_weld.k_f_min: out_of_range
  - title: Least leg on a part of 5.1 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 5.1 mm}
    expect:
      values:
        bearing_weld.k_f_min: 5 mm
  - title: Least leg on a part of 10 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 10 mm}
    expect:
      values:
        bearing_weld.k_f_min: 5 mm
  - title: Least leg on a part of 10.1 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 10.1 mm}
    expect:
      values:
        bearing_weld.k_f_min: 6 mm
  - title: Least leg on a part of 16 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 16 mm}
    expect:
      values:
        bearing_weld.k_f_min: 6 mm
  - title: Least leg on a part of 16.1 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 16.1 mm}
    expect:
      problems:
        bearing_weld.k_f_min: out_of_range
  - title: Least leg on a part of 22 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 22 mm}
    expect:
      problems:
        bearing_weld.k_f_min: out_of_range
  - title: Least leg on a part of 22.1 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 22.1 mm}
    expect:
      values:
        bearing_weld.k_f_min: 8 mm
  - title: Least leg on a part of 32 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 32 mm}
    expect:
      values:
        bearing_weld.k_f_min: 8 mm
  - title: Least leg on a part of 32.1 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 32.1 mm}
    expect:
      problems:
        bearing_weld.k_f_min: out_of_range
  - title: Least leg on a part of 40 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 40 mm}
    expect:
      problems:
        bearing_weld.k_f_min: out_of_range
  - title: Least leg on a part of 40.1 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 40.1 mm}
    expect:
      values:
        bearing_weld.k_f_min: 10 mm
  - title: Least leg on a part of 80 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 80 mm}
    expect:
      values:
        bearing_weld.k_f_min: 10 mm
  - title: Least leg on a part of 80.1 mm
    set: {girder.t_w: 5 mm, bearing.t_s: 80.1 mm}
    expect:
      problems:
        bearing_weld.k_f_min: out_of_range
  - title: Least automatic leg on a flange of 16 mm
    set: {girder.t_f: 16 mm}
    expect:
      problems:
        flange_weld.k_f_min: out_of_range
  - title: Least automatic leg on a flange of 16.1 mm
    set: {girder.t_f: 16.1 mm}
    expect:
      values:
        flange_weld.k_f_min: 6 mm
  - title: Least automatic leg on a flange of 22 mm
    set: {girder.t_f: 22 mm}
    expect:
      values:
        flange_weld.k_f_min: 6 mm
  - title: Least automatic leg on a flange of 22.1 mm
    set: {girder.t_f: 22.1 mm}
    expect:
      problems:
        flange_weld.k_f_min: out_of_range
  - title: The strongest electrode, at a lower service factor
    set: {weld.electrode: E70, weld.gamma_c: 0.9}
    expect:
      values:
        bearing_weld.k_f_req: 2.567 mm
