# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  Zh:
    title: Snow schemes
    summary: The geometry of a curved or conical roof, which scheme 2 reads in both editions.
    cite: [{clause: Zh.2}]
    inputs:
      roof.shape: {title: Shape of the roof, options: [vault, dome, cone]}
      roof.d: {title: Span or diameter, unit: m, above: 0 m, usual: 4..150 m}
      roof.f:
        title: Rise
        unit: m
        above: 0 m
        usual:
          - between: [d / 30, d]
      roof.z:
        title: Distance in plan from the crown
        unit: m
        min: 0 m
        usual: 0..75 m
        valid: {holds: z <= d / 2, reason: The point lies beyond the edge of the roof.}
        remark: >-
          The snow at roof.z holds at that point only. The greatest on the roof is in the values
          that end in _max, where the pack knows the whole outline.
    values:
      roof.R:
        title: Radius of the arc
        unit: m
        above: 0 m
        usual: 2..250 m
        when: shape != "cone"
        valid: {holds: f <= d / 2, reason: The arc must not be more than a half circle.}
        formula: (d ^ 2 / 4 + f ^ 2) / (2 * f)
        source:
          status: interpreted
          note: >-
            The figures are lost, so a vault or dome is taken as circular. For another outline, give
            roof.alpha, and for a dome roof.r_1 too.
      roof.alpha:
        title: Slope at the point
        unit: deg
        min: 0 deg
        max: 90 deg
        usual: 0; 2..90 deg
        valid:
          holds: not given(z) or z <= d / 2    # a cone's slope does not otherwise read z
          reason: The point lies beyond the edge of the roof.
        cases:
          - when: shape == "cone"
            formula: atan(2 * f / d)
          - otherwise: asin(z / R)
      roof.known_throughout:
        title: The scheme is known at every point of the roof
        type: boolean
        # A given slope or coefficient is that of one point.
        formula: >-
          given(shape) and given(d) and given(f)
          and not (given(alpha) or given(snow.mu_1) or given(snow.mu_2) or given(snow.mu_3))
      snow.mu_1_max:
        title: Greatest shape coefficient, variant 1
        min: 0
        when: roof.known_throughout
        formula: with(mu_1, roof.z = 0 [m])
  Zh.1:
    title: Snow on pitched roofs
    summary: Roofs with one or two slopes.
    status: lost
  Zh.2:
    title: Snow on curved roofs
    summary: The shape coefficients at one point of a vault.
    values:
      snow.mu_1:
        title: Shape coefficient, variant 1
        min: 0
        usual: 0..1
        valid:
          holds: roof.shape == "vault" and roof.alpha <= 50 [deg]
          reason: The earlier scheme 2 is known only for vaults, up to a slope of 50 deg.
        formula: max(cos(1.8 * roof.alpha), 0)
        source:
          status: unconfirmed
          note: The earlier formula is from memory; no copy of the scheme was found.
      snow.mu_2:
        title: Shape coefficient, variant 2
        min: 0
        usual: 0..6
        valid:
          holds: roof.shape == "vault" and roof.alpha <= 50 [deg]
          reason: The earlier scheme 2 is known only for vaults, up to a slope of 50 deg.
        formula: 2.4 * sin(1.4 * roof.alpha)
        source:
          status: unconfirmed
          note: The earlier formula is from memory; no copy of the scheme was found.
      snow.mu_3:
        title: Shape coefficient, variant 3
        min: 0
        usual: 0..3
        not_applicable: No third variant is known before the amendment.
      snow.mu_2_max:
        title: Greatest shape coefficient, variant 2
        min: 0
        when: roof.known_throughout
        cases:
          - when: roof.d / 2 <= roof.R * sin(50 [deg])
            formula: with(mu_2, roof.z = roof.d / 2)
          - not_applicable: The drift still grows at 50 deg, where the known scheme ends.
      snow.mu_3_max:
        title: Greatest shape coefficient, variant 3
        min: 0
        not_applicable: No third variant is known before the amendment.
  Zh.8:
    title: Snow scheme 8
    summary: A scheme whose symbols the amendment corrects.
    status: lost
  Zh.11:
    title: Snow scheme 11
    summary: A scheme whose symbols the amendment corrects.
    status: lost
