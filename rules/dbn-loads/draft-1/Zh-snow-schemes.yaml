# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  Zh.1:
    edit: amend
    title: Snow on pitched roofs
    summary: Only the wording of the title changes. The scheme itself is not in the pack.
    status: review
  Zh.2:
    edit: replace
    title: Snow on curved roofs
    summary: >-
      The shape coefficients at one point of a vault (2a), a dome (2b) or a cone (2g), and their
      greatest values.
    invokes: [Zh.2a, Zh.2b, Zh.2g]
    inputs:
      roof.beta:
        title: Angle of the point in plan
        unit: deg
        usual: -180..360 deg
        help: 90 deg is the middle of the leeward side; 0 and 180 deg lie across the wind.
        remark:
          when: sin(beta) < 0
          text: roof.beta is read as a point on the windward half, where no drift lies.
    functions:
      snow.by_slope:
        title: Even snow on a dome or cone
        arguments:
          alpha: {unit: deg}
        cases:
          - when: alpha <= 30 [deg]
            formula: 1
          - when: alpha < 60 [deg]
            formula: (60 [deg] - alpha) / 30 [deg]
          - otherwise: 0
      snow.leeward:
        title: Share of the drift around the roof
        arguments:
          beta: {unit: deg}
        formula: max(sin(beta), 0)
        source:
          status: interpreted
          note: >-
            The figures are lost. The windward half, where sin(beta) is negative, is taken as bare,
            as in figure Б.14 of SP 20.13330.2016, the like scheme.
    values:
      snow.mu_1:
        title: Shape coefficient, variant 1
        min: 0
        usual: 0..1
        cases:
          - when: roof.shape == "vault"
            formula: on_vault_1(roof.alpha)
            clause: Zh.2a
          - when: roof.shape == "dome"
            formula: by_slope(roof.alpha)
            clause: Zh.2b
          - when: roof.shape == "cone"
            formula: by_slope(roof.alpha)
            clause: Zh.2g
            source:
              status: restored
              note: >-
                The cone's value from 60 deg up is lost, and no interpolation is stated. Both are
                taken from the dome.
      snow.mu_2:
        title: Shape coefficient, variant 2
        min: 0
        usual: 0..6
        cases:
          - when: roof.shape == "vault"
            formula: on_vault_2(roof.alpha)
            clause: Zh.2a
            remark: Variant 2 is for the more loaded half of the vault; the copy lacks the other.
          - when: roof.shape == "dome"
            formula: on_dome_2(roof.alpha)
            clause: Zh.2b
          - when: roof.shape == "cone"
            formula: C_r2 * roof.z / (roof.d / 2) * leeward(roof.beta)
            clause: Zh.2g
      roof.z_drift:
        title: Distance in plan from the crown to the peak of the drift
        unit: m
        above: 0 m
        usual: 1..75 m
        when: known_throughout and not given(r_1)
        cases:
          - when: shape == "cone"
            formula: d / 2
          - otherwise: min(R * sin(30 [deg]), d / 2)
      snow.mu_2_max:
        title: Greatest shape coefficient, variant 2
        min: 0
        when: roof.known_throughout and not given(C_r2)
        formula: with(mu_2, roof.z = roof.z_drift, roof.beta = 90 [deg])
        cite:
          - {when: roof.shape == "vault", clause: Zh.2a}
          - {when: roof.shape == "dome", clause: Zh.2b}
          - {when: roof.shape == "cone", clause: Zh.2g}
  Zh.2a:
    edit: add
    title: Snow on vaults
    summary: Two variants, which follow the slope and end where it reaches 60 deg.
    functions:
      snow.on_vault_1:
        title: Variant 1 on a vault
        ref: scheme 2a
        arguments:
          alpha: {unit: deg}
        cases:
          - when: alpha < 60 [deg]
            formula: cos(1.5 * alpha)
          - otherwise: 0
      snow.on_vault_2:
        title: Variant 2 on a vault
        ref: scheme 2a
        arguments:
          alpha: {unit: deg}
        cases:
          - when: alpha < 60 [deg]
            formula: 2 * sin(3 * alpha)
          - otherwise: 0
  Zh.2b:
    edit: add
    title: Snow on domes
    summary: >-
      Even snow on every dome. If the rise is over 0.05 of the diameter, also a leeward drift, and
      a third variant where the dome is rough or sheltered.
    inputs:
      roof.rough_or_sheltered:
        title: The dome is rough or sheltered
        type: boolean
        help: True if it is very rough, has lanterns or snow guards, or has taller neighbours.
    functions:
      snow.outer_drift:
        title: Drift on a dome beyond r_1
        ref: scheme 2б
        arguments:
          alpha: {unit: deg}
        cases:
          - when: alpha <= 45 [deg]
            formula: C_r1 + (1.5 - C_r1) * (alpha - 30 [deg]) / 15 [deg]
          - otherwise: 1.5 * (60 [deg] - alpha) / 15 [deg]
      snow.on_dome_2:
        title: Variant 2 on a dome
        ref: scheme 2б
        arguments:
          alpha: {unit: deg}
        cases:
          - when: not roof.drifts
            not_applicable: A dome with f/d up to 0.05 takes variant 1 only.
          - when: roof.z <= roof.r_1
            formula: C_r1 * (roof.z / roof.r_1) ^ 2 * leeward(roof.beta)
            source:
              status: restored
              note: >-
                The square is not in the copy, which loses other squares too. Formula (Б.10) of SP
                20.13330.2016, the like scheme, has it.
          - when: alpha < 60 [deg]
            formula: outer_drift(alpha) * leeward(roof.beta)
            source:
              status: corrected
              printed: 1.5 * (60 [deg] - alpha) / 30 [deg] * leeward(roof.beta)
              note: >-
                The print puts the ordinate 1.5 at 30 deg, where the inner formula gives at least
                2.2. It is moved to 45 deg, as in figure Б.14 of SP 20.13330.2016. That doubles the
                load at 45 deg and lowers it nowhere.
          - otherwise: 0
    values:
      roof.drifts:
        title: The dome is steep enough for drifts
        type: boolean
        when: shape == "dome"
        formula: f / d > 0.05
      roof.r_1:
        title: Radius in plan of the 30 deg slope
        unit: m
        above: 0 m
        usual: 1..125 m
        when: shape == "dome"
        formula: R / 2
        source:
          status: restored
          note: >-
            The figure that defines it is lost. Figure Б.14 of SP 20.13330.2016, the like scheme,
            puts it where the slope is 30 deg. So does the pack, even if that is beyond the rim.
      snow.C_r1:
        title: Peak of the drift on a dome
        ref: scheme 2б
        above: 0
        when: roof.shape == "dome" and roof.drifts
        formula: 2.55 - exp(0.8 - 14 * roof.f / roof.d)
      snow.mu_3:
        title: Shape coefficient, variant 3
        ref: scheme 2б
        min: 0
        usual: 0..3
        when: roof.shape == "dome" and roof.drifts and roof.rough_or_sheltered
        cases:
          - when: roof.alpha < 60 [deg]
            formula: 3 * sqrt(2 * roof.f / roof.d * sin(3 * roof.alpha)) * leeward(roof.beta)
            source:
              status: restored
              note: >-
                The term 2f/d and the reach of the root are illegible. Both follow formula (Б.11) of
                SP 20.13330.2016, as copied in github.com/alexefanov/wiki, whose root ends before
                sin(beta).
          - otherwise: 0
        source:
          status: interpreted
          note: >-
            The scheme asks for variant 3 on every dome with f/d over 0.05, and later only on rough
            or sheltered ones. The more specific rule is followed.
      snow.mu_3_max:
        title: Greatest shape coefficient, variant 3
        min: 0
        when: roof.known_throughout
        formula: with(mu_3, roof.z = roof.z_drift, roof.beta = 90 [deg])
  Zh.2v:
    edit: add
    title: Snow scheme 2v
    summary: The copy goes from scheme 2b to 2g. If a scheme stands between them, it is lost.
    status: lost
  Zh.2g:
    edit: add
    title: Snow on cones
    summary: Even snow on every cone, and a leeward drift on slopes over 7 and up to 60 deg.
    values:
      snow.C_r2:
        title: Peak of the drift on a cone
        ref: scheme 2г
        above: 0
        when: roof.shape == "cone" and 7 [deg] < roof.alpha <= 60 [deg]
        cases:
          - when: roof.alpha <= 30 [deg]
            formula: 2.15 * (roof.alpha / 1 [rad]) ^ (1 / 3)
            source:
              status: restored
              note: >-
                The root is damaged. A cube root meets the next formula at 30 deg within 2 %, and
                Б.12 of SP 20.13330.2016 has it.
          - otherwise: 1.7 * 30 [deg] / roof.alpha
  Zh.8:
    edit: amend
    title: Snow scheme 8
    summary: Symbols in the scheme's formulas are corrected. The corrections are illegible.
  Zh.11:
    edit: amend
    title: Snow scheme 11
    summary: A symbol in the scheme's formula is corrected. The correction is illegible.
