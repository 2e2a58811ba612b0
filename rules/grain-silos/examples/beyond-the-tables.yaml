# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A 3 m silo that is too slender for table 1
origin: computed
# Give silo.slenderness, or pressure.a_1 and pressure.a_2, to go on from here.
inputs:
  silo:
    shape: round
    d: 2.7 m
    h: 30 m
  fill:
    material: grain
    z: 25 m
  wall:
    construction: monolithic_concrete
    t: 150 mm
expect:
  doubts: {}
  values:
    pressure.p_h: 13.48 kPa
    silo.slenderness: 11.11
    wall.t_nom: 16 cm
  checks:
    wall.min_thickness: {verdict: pass, utilisation: 1}
    shell.hoop_strength: {verdict: not_applicable}
  problems:
    pressure.a_1: out_of_range
    pressure.a_2: out_of_range
    wall.N: out_of_range
    wall.M: out_of_range
    pressure.p_v: incomplete
