# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: "A beam from given forces: plastic reserve and lateral buckling"
origin: computed
inputs:
  deck: {type: concrete_slab}
  beam:
    section: I30
    steel: C245
    gamma_c: 0.9
    l: 6 m
    a: 2 m
    M: 60 kN*m
    V: 40 kN
    q_n: 11 kN/m
    coped: false
    braced_by_deck: false
    restraints: 2
expect:
  verdict: pass
  doubts: {}
  values:
    beam.alpha: 3.197
    beam.phi_1: 2.274
    beam.phi_b: 1
  checks:
    beam.bending: {verdict: pass, utilisation: 0.5378}
    beam.lateral_buckling: {verdict: pass, utilisation: 0.5885}
variants:
  - title: Pure bending
    set: {beam.pure_bending: true}
    expect:
      values:
        beam.C_1: 1.047
  - title: Shear just below 0.5 R_s leaves the reserve whole
    set: {beam.Q_at_M: 126.2 kN}
    expect:
      values:
        beam.C_1: 1.094
  - title: Shear of 0.52 R_s reduces it
    set: {beam.Q_at_M: 131.6 kN}
    expect:
      values:
        beam.C_1: 1.09
  - title: Shear of 0.65 R_s
    set: {beam.Q_at_M: 164.4 kN}
    expect:
      values:
        beam.C_1: 1.041
  - title: Shear just below 0.9 R_s leaves none
    set: {beam.Q_at_M: 227.4 kN}
    expect:
      values:
        beam.C_1: 1
  - title: Shear just above 0.9 R_s
    set: {beam.Q_at_M: 227.9 kN}
    expect:
      checks:
        beam.bending: {verdict: out_of_range}
  - title: A web that fails in shear
    set: {beam.V: 220 kN}
    expect:
      checks:
        beam.shear: {verdict: fail, utilisation: 1.023}
  - title: A cope deeper than the beam
    set: {beam.coped: true, beam.h_coped: 301 mm}
    expect:
      checks:
        beam.shear: {verdict: out_of_range}
  - title: Flanges too light for table 66
    set: {beam.b: 44 mm}
    expect:
      problems:
        beam.C: out_of_range
  - title: Light flanges
    set: {beam.b: 50 mm}
    expect:
      values:
        beam.C: 1.181
  - title: Heavy flanges
    set: {beam.b: 350 mm}
    expect:
      values:
        beam.C: 1.041
  - title: Flanges too heavy for table 66
    set: {beam.b: 360 mm}
    expect:
      problems:
        beam.C: out_of_range
  - title: One restraint
    set: {beam.restraints: 1}
    expect:
      values:
        beam.phi_1: 1.283
        beam.phi_b: 0.9493
  - title: A channel
    set: {beam.section: 30P, beam.restraints: 1}
    expect:
      values:
        beam.alpha: 5.011
        beam.phi_b: 0.9322
  - title: A long beam with no restraint
    set: {beam.l: 12 m, beam.restraints: 0}
    expect:
      values:
        beam.alpha: 115.1
        beam.phi_b: 0.1889
  - title: Torsion parameter of 0.099, no restraint
    set: {beam.alpha: 0.099, beam.restraints: 0}
    expect:
      problems:
        beam.phi_1: out_of_range
  - title: Torsion parameter of 0.1, no restraint
    set: {beam.alpha: 0.1, beam.restraints: 0}
    expect:
      values:
        beam.phi_1: 0.1642
  - title: Torsion parameter of 40, no restraint
    set: {beam.alpha: 40, beam.restraints: 0}
    expect:
      values:
        beam.phi_1: 0.4903
  - title: Torsion parameter of 41.9, no restraint
    set: {beam.alpha: 41.9, beam.restraints: 0}
    expect:
      values:
        beam.phi_1: 0.4881
  - title: Torsion parameter of 400, no restraint
    set: {beam.alpha: 400, beam.restraints: 0}
    expect:
      values:
        beam.phi_1: 1.515
  - title: Torsion parameter of 401, no restraint
    set: {beam.alpha: 401, beam.restraints: 0}
    expect:
      problems:
        beam.phi_1: out_of_range
  - title: Torsion parameter of 40, two restraints
    set: {beam.alpha: 40, beam.restraints: 2}
    expect:
      values:
        beam.phi_1: 4.642
  - title: Torsion parameter of 41.9, two restraints
    set: {beam.alpha: 41.9, beam.restraints: 2}
    expect:
      values:
        beam.phi_1: 4.793
  - title: Torsion parameter of 400, two restraints
    set: {beam.alpha: 400, beam.restraints: 2}
    expect:
      values:
        beam.phi_1: 12.87
  - title: An elastic factor of 0.85
    set: {beam.phi_1: 0.85}
    expect:
      values:
        beam.phi_b: 0.85
  - title: An elastic factor of 0.89
    set: {beam.phi_1: 0.89}
    expect:
      values:
        beam.phi_b: 0.8669
  - title: A service factor of 1.1 lifts strength, but not buckling
    set: {beam.gamma_c: 1.1}
    expect:
      checks:
        beam.bending: {verdict: pass, utilisation: 0.44}
        beam.lateral_buckling: {verdict: pass, utilisation: 0.5297}
  - title: Given forces with a high shear
    set: {beam.V: 130 kN, beam.M: 100 kN*m, beam.q_n: 18 kN/m}
    expect:
      doubts: {beam.Q_at_M: assumed, beam.pure_bending: assumed}
