# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Hoop force and moment in a round wall
origin: Appendix 13, example 3
# Run: normbook calc wall.N wall.M FILE
inputs:
  silo:
    shape: round
    d: 5.64 m
    h: 30 m
  fill:
    material: grain
    z: 25 m
  wall:
    construction: monolithic_concrete
    t: 18 cm
expect:
  doubts: {}
  values:
    wall.N:
      value: 139 kN/m
      printed: 138.5 kN/m
      note: The print takes h/d with the nominal 6 m, not the inner diameter.
    wall.M: 5.662 kN*m/m
