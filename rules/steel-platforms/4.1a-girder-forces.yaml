# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.1":
    title: Section of the welded girder
    summary: >-
      A simply supported, symmetrical welded I is sized, then checked for bending, shear, deflection
      and buckling of its flange. Lateral buckling is checked as clause 6.2.3 does it.
    inputs:
      girder.L: {title: Span of the girder, unit: m, above: 0 m}
      girder.loading:
        title: How the beams' reactions are applied
        options: [point, uniform]
        help: As point loads, with a beam over each support, or spread along the span.
      girder.k_self_weight:
        title: Allowance for the girder's own weight
        min: 1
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
        formula: 2 * beam.V
        remark: The girder is taken to carry equal beams on both sides.
      girder.a:
        title: Spacing of the beams
        unit: m
        above: 0 m
        formula: beam.a
      girder.b_beam:
        title: Flange width of the beams
        unit: mm
        above: 0 mm
        formula: beam.b
      girder.connection:
        title: How the beams meet the girder
        options: [flush, on_top]
        formula: beam.connection

      girder.P:
        title: Load with the girder's own weight
        ref: clause 6.2.1
        unit: kN
        above: 0 kN
        formula: k_self_weight * F
      girder.q:
        title: The same load, spread
        unit: kN/m
        above: 0 kN/m
        formula: P / a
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
        formula: q * L / 2
      girder.Q:
        title: Greatest shear
        unit: kN
        above: 0 kN
        formula: Q_at(0)
      girder.M:
        title: Greatest moment
        unit: kN*m
        above: 0 kN*m
        formula: M_at(L / 2)
      girder.Q_at_M:
        title: Shear where the moment is greatest
        unit: kN
        min: 0 kN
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
