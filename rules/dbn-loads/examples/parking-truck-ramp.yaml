# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Clauses 13.2 and 13.6 contradict each other, so local_rule has no default.
#   normbook check clause 13 parking-truck-ramp.yaml
code: dbn-loads
title: Ramp for trucks, with the local load of 13.2
origin: computed
inputs:
  parking: {vehicle_weight: 120 kN, use: driveway_or_ramp, local_rule: one_patch}
expect:
  doubts: {}
  values:
    parking.q: 7 kPa
    parking.Q: 100 kN
    parking.q_m: 8.4 kPa
    parking.Q_m: 120 kN
    parking.q_p: 2.45 kPa
    parking.patch_side: 300 mm
    parking.simultaneous: false
variants:
  - title: The local load of 13.6
    set: {parking.local_rule: two_patches}
    expect:
      values:
        parking.patch_side: 200 mm
        parking.simultaneous: true
        parking.patch_spacing: 1.8 m
  - title: Cars of 30 kN
    set: {parking.vehicle_weight: 30 kN}
    expect:
      values:
        parking.q: 5 kPa
        parking.Q: 25 kN
        parking.patch_side: 100 mm
      problems:
        parking.patch_spacing: not_applicable
  - title: Bay for vehicles of 30.1 kN
    set: {parking.vehicle_weight: 30.1 kN, parking.use: bay}
    expect:
      values:
        parking.q: 5 kPa
        parking.Q: 90 kN
        parking.patch_side: 300 mm
  - title: Bay for vehicles of 160 kN
    set: {parking.vehicle_weight: 160 kN, parking.use: bay}
    expect:
      values:
        parking.q: 5 kPa
        parking.Q: 90 kN
        parking.patch_side: 300 mm
  - title: Bay for vehicles of 160.1 kN
    set: {parking.vehicle_weight: 160.1 kN, parking.use: bay}
    expect:
      problems:
        parking.q: out_of_range
        parking.Q: out_of_range
        parking.patch_side: out_of_range
