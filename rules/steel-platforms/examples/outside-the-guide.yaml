# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The load is above 50 kPa, C245 plate is not listed above 20 mm, and the pack has the resistance of
# class 4.6 bolts only. Each comes back out of range.
code: steel-platforms
title: A load, a plate and a bolt that the rules do not reach
origin: computed
inputs:
  load: {q_dead: 1 kPa, gamma_f_dead: 1.1, q_live: 60 kPa, gamma_f_live: 1.2}
  deck: {type: steel_plate, t: 14 mm}
  beam: {section: I45, a: 0.8 m, connection: on_top}
  girder:
    steel: C245
    h_w: 1400 mm
    t_w: 12 mm
    b_f: 400 mm
    t_f: 25 mm
  bolt: {class: "5.6", d: 20 mm}
expect:
  values:
    load.q_n: {value: 62.1 kPa}
    girder.I_x: {value: 1290000 cm^4}
  checks:
    deck.stiffness: {verdict: out_of_range}
    deck.thickness: {verdict: pass}
    cleat.bending: {verdict: not_applicable}
    bolt.count: {verdict: not_applicable}
  problems:
    deck.ratio_limit: out_of_range
    girder.R_y: out_of_range
    bolt.R_bs: out_of_range
    beam.M: incomplete
