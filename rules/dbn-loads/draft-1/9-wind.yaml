# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  "9.16":
    edit: replace
    title: Suction on cladding
    summary: >-
      Fixings near the corners of walls and the edge of the roof take a local suction, over a strip
      whose width follows the size of the structure. The corners of the roof have their own.
    inputs:
      cladding.zone:
        title: Zone of the cladding
        options: [edge, corner]
        help: Use corner for zone A, at a corner of the roof, and edge for the rest of the strip.
      cladding.C_aer_corner:
        title: Coefficient at a corner of the roof
        below: 0
        usual: -5..-2
        help: The figure is lost from the pack's copy. Read it in 9.16; suction is negative.
    values:
      cladding.C_aer:
        title: Coefficient of local suction
        below: 0
        cases:
          - {when: zone == "edge", formula: -2}
          - {when: zone == "corner", formula: C_aer_corner}
      cladding.e:
        title: Least overall size
        unit: m
        above: 0 m
        usual: 3..200 m
        formula: min(structure.h, structure.b, structure.d)
        source:
          status: interpreted
          note: The clause does not say whether the height is one of the overall sizes. It counts.
        remark:
          when: structure.h < min(structure.b, structure.d)
          text: >-
            The height governs the width of the suction strip. If 9.16 means only the sizes in plan,
            the strip is wider; to take that reading, give the smaller of them as cladding.e.
      cladding.width:
        title: Width of the suction strip
        unit: m
        above: 0 m
        formula: e / 10
  "9.17":
    edit: replace
    title: Slender structures
    summary: A structure more than ten times as high as it is wide is checked by appendix K.
    invokes: [K]
    not_covered:
      - when: given(structure.b) and structure.b != structure.d and structure.h / structure.b > 10
        text: vortex shedding in a wind at right angles, for which swap structure.b and structure.d
    values:
      vortex.slender:
        title: The height is over ten widths
        type: boolean
        formula: structure.h / structure.d > 10
  "9.18":
    edit: add
    title: Comfort in wind
    summary: Under the gusting part of the wind load, no floor accelerates by more than 0.08 m/s^2.
    inputs:
      comfort.x_max:
        title: Greatest sway of a floor
        unit: mm
        above: 0 mm
        usual:    # the sway of a building that accelerates by 0.01 to 0.4 m/s^2
          - between: ["0.01 [m/s^2] / omega ^ 2", "0.4 [m/s^2] / omega ^ 2"]
        help: From your analysis, under the wind load with the coefficient comfort.C.
    values:
      comfort.C:
        title: Wind coefficient for comfort
        ref: formula (9.11)
        valid:
          holds: wind.C_d >= 1
          reason: With a dynamic factor below 1, the formula reverses the load.
        formula: >-
          0.7 * wind.C_aer * wind.C_h * wind.C_alt * wind.C_rel * wind.C_dir * (wind.C_d - 1)
        source:
          status: restored
          note: >-
            The formula stands twice in the copy, damaged both times, and the minus sign survives
            once. The factors are those of formula (9.3).
      comfort.omega:
        title: First circular frequency
        unit: 1/s
        above: 0 1/s
        usual: 0.7..30 1/s
        consistent:
          holds: omega >= 0.95 * 2 * pi * structure.n_1
          reason: It is less than 2 pi times structure.n_1. Is it in hertz?
        formula: 2 * pi * structure.n_1
        source:
          status: interpreted
          note: >-
            The clause says only "frequency". The acceleration of a vibration needs the circular
            one; a figure in hertz would give 39 times too little.
      comfort.a_max:
        title: Greatest acceleration of a floor
        ref: formula (9.12)
        unit: m/s^2
        above: 0 m/s^2
        formula: omega ^ 2 * x_max
        source:
          status: restored
          note: >-
            The formula is lost. Its symbols are a frequency and a displacement, which make an
            acceleration in only this way.
    checks:
      comfort.acceleration:
        title: Acceleration of the floors
        ref: formula (9.12)
        require: a_max <= 0.08 [m/s^2]
