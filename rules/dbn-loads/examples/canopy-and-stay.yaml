# yaml-language-server: $schema=../../../schemas/input-set.schema.json
#   normbook calc canopy.C_vertical canopy.C_horizontal cable.C_x_beta canopy-and-stay.yaml
code: dbn-loads
title: Wind on a storage canopy and on an inclined stay
origin: computed
inputs:
  canopy: {type: I, H: 6 m, h: 3 m, B: 12 m, b: 6 m, alpha: 20 deg, beta: 180 deg}
  cable: {kind: wire_or_rope, theta: 35 deg, beta: 0 deg}
expect:
  doubts: {}
  values:
    canopy.C_vertical: -0.61
    canopy.C_horizontal: -0.22
    cable.C_x: 1.2
    cable.C_x_beta: 0.8052
variants:
  - title: Type II, with a lost cell
    set: {canopy.type: II, canopy.h: 4.5 m, canopy.beta: 0 deg}
    expect:
      values:
        canopy.C_horizontal: -0.04
      problems:
        canopy.C_vertical: out_of_range
  - title: An object of another width
    set: {canopy.b: 6.1 m}
    expect:
      problems:
        canopy.C_vertical: out_of_range
  - title: A slope between the rows
    set: {canopy.alpha: 15 deg}
    expect:
      problems:
        canopy.C_vertical: out_of_range
  - title: A tube that leans into the wind
    set: {cable.kind: tube, cable.C_x: 0.7, cable.beta: 180 deg}
    expect:
      values:
        cable.C_x_beta: 0.4697
  - title: Before the amendment
    code: dbn-loads@2006
    set: {}
    expect:
      problems:
        canopy.C_vertical: not_applicable
        cable.C_x_beta: incomplete
  - title: Before the amendment, with the drag given, at 0 deg
    code: dbn-loads@2006
    set: {cable.C_x: 1.1, cable.beta: 0 deg}
    expect:
      values:
        cable.C_x_beta: 0.7381
  - title: Before the amendment, with the drag given, at 180 deg
    code: dbn-loads@2006
    set: {cable.C_x: 1.1, cable.beta: 180 deg}
    expect:
      values:
        cable.C_x_beta: 0.7381
  - title: Before the amendment, with the drag given, at 90 deg
    code: dbn-loads@2006
    set: {cable.C_x: 1.1, cable.beta: 90 deg}
    expect:
      problems:
        cable.C_x_beta: out_of_range
