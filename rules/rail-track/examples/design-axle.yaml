# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Which axle governs: `normbook check clause 3.2 FILE`.
code: rail-track
title: Two unequal three-axle bogies, 4 m apart
origin: computed
inputs:
  track:
    k: 1 1/m
  vehicle:
    axle_spacings: [1.5 m, 1.9 m, 4 m, 1.9 m, 1.5 m] # one bogie
expect:
  values: {wheel.sum_mu: -0.2117, wheel.sum_eta: 0.3315}
variants:
  - title: A single axle
    set: {vehicle.axle_spacings: []}
    expect:
      values: {wheel.sum_mu: 0, wheel.sum_eta: 0}
  - title: The last axle governs the rail
    set: {vehicle.axle_spacings: [1.5 m, 2.6 m]}
    expect:
      values: {wheel.sum_mu: -0.0979, wheel.sum_eta: 0.2153}
  - title: Axles so close that the middle one governs both
    set: {vehicle.axle_spacings: [0.6 m, 0.6 m]}
    expect:
      values: {wheel.sum_mu: 0.2861, wheel.sum_eta: 1.526}
  - title: An axle at kx = 5.5 still counts
    set: {vehicle.axle_spacings: [5.5 m]}
    expect:
      values: {wheel.sum_mu: 0.00578, wheel.sum_eta: 1.279e-05}
  - title: An axle just beyond does not
    set: {vehicle.axle_spacings: [5.51 m]}
    expect:
      values: {wheel.sum_mu: 0, wheel.sum_eta: 0}
