# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Pressures 25 m down a round concrete silo
origin: Appendix 13, example 3
# Run: normbook check clause 4.6 FILE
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
    silo.rho: 1.41 m
    silo.slenderness: 5.319
    pressure.p_h1: 40.95 kPa
    pressure.p_h2: 27.39 kPa
    pressure.p_f: 10.78 kPa
    pressure.p_h_ext: 40.43 kPa
    pressure.p_fluidised: 120 kPa
    pressure.p_h:
      value: 26.96 kPa
      printed: 2.70 tf/m^2
      note: At the manual's 10 kN to the tonne-force, this is 27.0 kPa.
    pressure.a_1:
      value: 1.519
      printed: 1.5
      note: The print takes h/d with the nominal 6 m, not the inner diameter.
    pressure.a_2:
      value: 1.016
      printed: 1.0
      note: The print takes h/d with the nominal 6 m, not the inner diameter.
  checks:
    wall.min_thickness: {verdict: pass, utilisation: 0.8333}
  problems:
    pressure.p_ht: incomplete
    pressure.a_3: not_applicable
