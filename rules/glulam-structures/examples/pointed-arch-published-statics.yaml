# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: Statics of a 24 m pointed arch, against a published calculation
origin: >-
  Computed. The geometry, loads and printed figures are from a published calculation of a timber
  arch (at ukrbukva.net), not from the guide. The radius is fitted to its ordinates.
inputs:
  structure:
    type: pointed_arch
    L: 24 m
    f: 8 m                    # rise of the ridge
    r: 24 m                   # radius of the axis
    tied: false
  loads:
    g: 251.6 kgf/m            # design loads, per metre of plan
    s: 560 kgf/m
    snow_on: left             # leave out to check full, left and right
  section:
    x: 6 m                    # from the left support
expect:
  verdict: incomplete
  doubts: {}
  values:
    structure.V: {value: 79.03 kN, printed: 8059.2 kgf, note: It prints 3019.2 and 5040 kgf apart.}
    structure.thrust: 46.92 kN
    member.S: 14.65 m
    member.x: 6 m
    member.M: 81.36 kN*m
    member.N: 56.36 kN
    member.N_0: 56.36 kN
    member.Q: 28.91 kN
    section.y: {value: 5.319 m, printed: 5.32 m}
    section.alpha: {value: 31.94 deg, printed: 32 deg, note: It prints 58 deg from the vertical.}
    section.M: 81.36 kN*m
    section.N: 56.36 kN
    section.Q: 1.72 kN
    member.l_0: 14.65 m
    structure.Q_ridge: 16.48 kN
  checks:
    structure.max_span: {verdict: pass, utilisation: 0.5333}
    member.strength: {verdict: incomplete}
