# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.1":
    title: Section of the welded girder
    summary: >-
      A simply supported, symmetrical welded I is sized, then checked for bending, shear, deflection
      and buckling of its flange. Lateral buckling is checked as clause 6.2.3 does it.
    inputs:
      girder.L: {title: Span of the girder, unit: m, above: 0 m, usual: 4..36 m}
      girder.loading:
        title: How the beams' reactions are applied
        options: [point, uniform]
        help: As point loads, with a beam over each support, or spread along the span.
      girder.k_self_weight:
        title: Allowance for the girder's own weight
        min: 1
        usual: 1..1.1
        help: The guide takes 1.03 to 1.05.
    functions:
      girder.beams_before:
        title: Inner beams between the support and a section
        arguments:
          x: {unit: m}
        formula: max(0, ceil(x / a) - 1)
      girder.M_at:
        title: Moment at a section
        arguments:
          x: {unit: m}
        unit: kN*m
        cases:
          - when: loading == "uniform"
            formula: q * x * (L - x) / 2
            ref: formula (21)
          - otherwise: >-
              P * ((n - 1) * x / 2 - beams_before(x) * (x - (beams_before(x) + 1) * a / 2))
            ref: the first formula (24)
      girder.Q_at:
        title: Shear at a section, on the side of the support
        arguments:
          x: {unit: m}
        unit: kN
        cases:
          - when: loading == "uniform"
            formula: q * (L / 2 - x)
          - otherwise: P * ((n - 1) / 2 - beams_before(x))
    values:
      # What the girder takes from its beams. Give these to check a girder without describing them.
      girder.F:
        title: Load from one line of beams
        ref: clause 6.2
        unit: kN
        above: 0 kN
        usual:
          - between: [1.2 * W_x * R_y * a / L ^ 2, 32 * W_x * R_y * a / L ^ 2]
          - 15..2500 kN
        formula: 2 * beam.V
        remark: The girder is taken to carry equal beams on both sides.
        consistent:
          holds: F >= 0.95 * beam.V
          reason: It is less than the reaction of one beam.
      girder.a:
        title: Spacing of the beams
        unit: m
        above: 0 m
        usual: 0.5..7 m
        formula: beam.a
        consistent:
          holds: 0.99 * beam.a <= a <= 1.01 * beam.a
          reason: It differs from beam.a.
      girder.b_beam:
        title: Flange width of the beams
        unit: mm
        above: 0 mm
        usual: 50..450 mm
        formula: beam.b
        consistent:
          holds: b_beam <= 1.01 * beam.b
          reason: It is wider than the beam's flange.
      girder.connection:
        title: How the beams meet the girder
        options: [flush, on_top]
        formula: beam.connection
        consistent:
          holds: connection == beam.connection
          reason: It differs from beam.connection.

      girder.P:
        title: Load with the girder's own weight
        ref: clause 6.2.1
        unit: kN
        above: 0 kN
        usual: 15..2500 kN
        formula: k_self_weight * F
        consistent:
          holds: P >= F
          reason: It is less than the load of the beams alone.
      girder.q:
        title: The same load, spread
        unit: kN/m
        above: 0 kN/m
        usual:
          - between: [1.2 * W_x * R_y / L ^ 2, 32 * W_x * R_y / L ^ 2]
          - 15..500 kN/m
        formula: P / a
        consistent:
          holds: q >= 0.95 * F / a
          reason: It is less than the load of the beams, spread.
      girder.n:
        title: Number of beam spacings in the span
        type: integer
        min: 2
        when: loading == "point"
        valid:
          holds: multiple_of(L, a) and L > a
          reason: Point loads need a span of two or more whole beam spacings.
        formula: floor(L / a)
      girder.V:
        title: Reaction
        ref: clause 6.2.1
        unit: kN
        above: 0 kN
        usual:
          - between: [0.9 * Q, 2.5 * Q]
          - 150..4000 kN
        formula: q * L / 2
        consistent:
          holds: V >= 0.95 * q * L / 2
          reason: It is less than the reaction of the girder's load.
      girder.Q:
        title: Greatest shear
        unit: kN
        above: 0 kN
        usual:
          - between: [1.9 * M / L, 10 * M / L]
          - between: [0.1 * t_w * h_w * R_s, 2 * t_w * h_w * R_s]
          - 100..4000 kN
        formula: Q_at(0)
        consistent:
          holds: Q >= 0.95 * Q_at(0)
          reason: It is less than the shear of the girder's load.
      girder.M:
        title: Greatest moment
        unit: kN*m
        above: 0 kN*m
        usual:
          - between: [0.15 * W_x * R_y, 4 * W_x * R_y]
          - 200..30000 kN*m
        formula: M_at(L / 2)
        consistent:
          holds: M >= 0.95 * M_at(L / 2)
          reason: It is less than the moment of the girder's load.
      girder.Q_at_M:
        title: Shear where the moment is greatest
        unit: kN
        min: 0 kN
        usual:
          - between: [0, Q]
          - 0..2000 kN
        formula: Q_at(L / 2)
      girder.forces_given:
        title: Forces are given for single sections, and say nothing of the others
        type: boolean
        formula: >-
          given(M) or given(Q) or given(M_change) or given(Q_change)
          or given(panel.M) or given(panel.Q) or given(panel.sigma) or given(panel.tau)
      girder.pure_bending:
        title: There is a zone of pure bending
        type: boolean
        formula: loading == "point" and not multiple_of(n, 2)
