# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# I30a belongs to an older range and is not in the catalog, so its properties are given instead. For
# the deck above it to be checked too, give beam.b.
code: steel-platforms
title: Beam I30a, described by its properties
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
    R_y: 24 kN/cm^2
    W_x: 518 cm^3
    I_x: 7780 cm^4
    S_x: 292 cm^3
    t_w: 6.5 mm
    mass: 39.5 kg/m
    C_1: 1.12
    gamma_c: 0.95
    l: 6.7 m
    a: 2.9 m
    coped: false
    braced_by_deck: true
expect:
  clause: "3"
  verdict: warn
  doubts: {}
  values:
    beam.q: {value: 22.68 kN/m}
    beam.q_n: {value: 19.47 kN/m}
    beam.M:
      value: 127.3 kN*m
      printed: 126.3 kN*m
      note: The guide adds the loads up to 7.63 kN/m^2, where they make 7.68.
    beam.f:
      value: 31.88 mm
      printed: 30.9 mm
      note: The guide estimates it as l/217 by formula (20).
  checks:
    beam.bending: {verdict: pass, utilisation: 0.9621}
    beam.shear: {verdict: pass, utilisation: 0.3318}
    beam.deflection: {verdict: pass, utilisation: 0.9517}
    beam.lateral_buckling: {verdict: not_applicable}
