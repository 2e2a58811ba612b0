# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: The staggered joints of example 4, at every bed joint
origin: computed
# The example checks them 25 m down. At the top, little weight holds them.
inputs:
  silo: {shape: round, d: 5.76 m, h: 30 m, position: outer}
  fill: {material: grain}
  wall: {construction: precast_concrete, t: 100 mm, element_height: 1.17 m}
  joint: {overlap: 2.355 m}
expect:
  clause: "5.4"
  verdict: fail
  doubts: {}
  checks:
    joint.bond: {verdict: fail, utilisation: 1.7, governing: {joint.z: 1.17 m}}
variants:
  - title: With the weight of the roof
    set: {joint.N_roof: 10 kN/m}
    expect:
      checks:
        joint.bond: {verdict: pass, utilisation: 0.6499, governing: {joint.z: 3.51 m}}
  - title: One bed joint
    set: {joint.z: 3.51 m}
    expect:
      checks:
        joint.bond: {verdict: fail, utilisation: 1.048}
  - title: One depth, which need not be a bed joint
    set: {fill.z: 0.5 m}
    expect:
      checks:
        joint.bond: {verdict: fail, utilisation: 2.044}
  - title: A belt, with its bed joints listed
    set: {joint.N_roof: 3 kN/m, fill.z: 0..4 m, joint.z: [1.17 m, 2.34 m, 3.51 m]}
    expect:
      checks:
        joint.bond: {verdict: pass, utilisation: 0.9871, governing: {joint.z: 2.34 m}}
  - title: The friction at one bed joint says nothing of the others
    set: {joint.N_z: 200 kN/m}
    expect:
      checks:
        joint.bond: {verdict: incomplete}
  - title: Under a heap
    set: {fill.heaped: true}
    expect:
      checks:
        joint.bond: {verdict: fail, utilisation: 1.892, governing: {joint.z: 1.17 m}}
  - title: One depth under a heap, where no wall stands above the top
    set: {fill.heaped: true, fill.z: 2 m}
    expect:
      checks:
        joint.bond: {verdict: fail, utilisation: 1.642}
  - title: No joints described
    set: {joint.overlap: null, wall.element_height: null}
    expect:
      checks:
        joint.bond: {verdict: not_applicable}
  - title: Courses without their overlap
    set: {joint.overlap: null}
    expect:
      checks:
        joint.bond: {verdict: incomplete}
