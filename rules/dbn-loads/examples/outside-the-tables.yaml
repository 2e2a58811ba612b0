# yaml-language-server: $schema=../../../schemas/input-set.schema.json
#   normbook calc solar.S_max parking.q canopy.C_horizontal outside-the-tables.yaml
code: dbn-loads
title: Inputs for which the draft has no rule
origin: computed
inputs:
  site: {latitude: 51.5 deg}
  solar: {month: july, surface: south}
  parking: {vehicle_weight: 240 kN, use: bay}
  construction: {duration: 500 day}
  signboard: {b: 8 m, d: 4 m, z_g: 0.5 m, k: 0.64}
  crane: {Q: 80 tf, n_wheels: 4, drive: separate}
  cable: {kind: wire_or_rope, theta: 90 deg, beta: 90 deg}
  canopy: {type: I, H: 6 m, h: 3 m, B: 12 m, b: 6 m, alpha: 30 deg, beta: 0 deg}
  cladding: {zone: corner, C_aer_corner: -3.0}
expect:
  values:
    canopy.C_vertical: 0.4
    cladding.C_aer: {value: -3, note: Any figure would do here; the draft's own is lost.}
  problems:
    solar.S_max: out_of_range
    parking.q: out_of_range
    construction.k_snow: out_of_range
    signboard.C_x: out_of_range
    crane.lateral_reduction: out_of_range
    cable.C_x_beta: out_of_range
    canopy.C_horizontal: out_of_range
