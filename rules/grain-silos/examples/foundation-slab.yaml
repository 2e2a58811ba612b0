# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Foundation slab of a full block of 6 m silos
origin: Appendix 13, example 7, with an invented structure, soil, depths, tilts and footings
inputs:
  foundation:
    structure: precast_block
    length: 38.3 m
    b: 20.3 m
    Q: 210.1 MN
    q: 54.1 kPa
    depth: 1.2 m
    settlement: 0.39 m
    tilt_along: 0.001
    tilt_across: 0.0005
  soil:
    kind: clay
    I_L: 0.3
    E: 20 MPa
    variability: 1.5
    frost_depth: 1.6 m
  footing:
    b: 2.4 m
    gap: 0.6 m
expect:
  doubts: {}
  values:
    foundation.p_mean: 324.3 kPa
    foundation.k_p: 1.069
    foundation.H: 25.9 m
    soil.k_e: 1.2
    soil.E_reloaded: 24 MPa
    footing.H_c: 2.19 m
    foundation.P: {value: 252.2 MN, printed: 252.0 MN}
  checks:
    foundation.max_tilt: {verdict: pass, utilisation: 0.25}
    foundation.min_depth: {verdict: pass, utilisation: 0.6667}
    foundation.max_settlement:
      verdict: fail
      utilisation: 1.3
      note: The example's 0.39 m is allowed only under a monolithic block.
