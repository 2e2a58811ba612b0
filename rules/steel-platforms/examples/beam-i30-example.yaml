# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The guide rejects this beam. It does not examine the deck, which is too flexible at this spacing.
code: steel-platforms
title: First choice of beam, I30, under a 10 mm deck
origin: Clause 6.1
inputs:
  load:
    q_dead: 0.994 kN/m^2
    gamma_f_dead: 1.1
    q_live: 4.8 kN/m^2
    gamma_f_live: 1.2
    gamma_f_steel: 1.05
  deck: {type: steel_plate, t: 10 mm}
  beam:
    section: I30
    steel: C245
    gamma_c: 0.95
    l: 6.7 m
    a: 2.9 m
    coped: false
    braced_by_deck: true
expect:
  verdict: fail
  doubts: {}
  values:
    load.q_n: {value: 6.579 kPa}
    load.q: {value: 7.678 kPa}
    deck.l: {value: 2765 mm}
    deck.ratio_limit: {value: 235.7}
    beam.R_y: {value: 240 MPa}
    beam.q:
      value: 22.65 kN/m
      printed: 22.51 kN/m
      note: The guide adds the loads up to 7.63 kN/m^2, where they make 7.68.
    beam.M:
      value: 127.1 kN*m
      printed: 126.3 kN*m
      note: The guide adds the loads up to 7.63 kN/m^2, where they make 7.68.
    beam.V:
      value: 75.87 kN
      printed: 75.4 kN
      note: The guide adds the loads up to 7.63 kN/m^2, where they make 7.68.
    beam.W_req:
      value: 497.7 cm^3
      printed: 446.9 cm^3
      note: The numbers that the guide substitutes make 496 cm^3.
    beam.C:
      value: 1.094
      printed: 1.12
      note: The guide stays with its trial figure and does not read table 66.
    beam.C_1: {value: 1.094}
    beam.tau:
      value: 4.418 kN/cm^2
      printed: 3.992 kN/cm^2
      note: The guide shows it divided by a service factor of 1.1.
    beam.f: {value: 34.98 mm}
  checks:
    beam.bending: {verdict: fail, utilisation: 1.079}
    beam.shear: {verdict: pass, utilisation: 0.3341}
    beam.deflection: {verdict: fail, utilisation: 1.044}
    beam.lateral_buckling: {verdict: not_applicable}
    beam.spacing: {verdict: warn}
    deck.stiffness: {verdict: fail, utilisation: 1.173}
    deck.thickness: {verdict: warn}
