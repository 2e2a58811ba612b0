# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.2":
    continued: true
    not_covered:
      - bending of the column and unequal reactions
      - {when: not column.is_built_up, text: stiffeners of the shaft}
      - {when: column.type == "welded_i", text: flange welds and plate proportions of the shaft}
      - {when: column.type == "rolled_i", text: local buckling of a rolled shaft}
    inputs:
      column.girders:
        title: Girders that rest on the column
        type: integer
        min: 1
        help: Give it to take column.N, cap.F and seat.F from the girder's reaction.
      column.k_self_weight:
        title: Allowance for the column's own weight
        ref: clause 6.4.1
        min: 1
        default: 1.03
      column.N:
        title: Design axial force
        unit: kN
        above: 0 kN
        help: Or give column.girders, if the column carries only this platform's girders.
        default:
          cases:
            - when: given(girders)
              formula: k_self_weight * girders * girder.V
              ref: clause 6.4.1
      column.l_x: {title: Unrestrained length about x, unit: m, above: 0 m}
      column.l_y: {title: Unrestrained length about y, unit: m, above: 0 m}
      column.mu_x:
        title: Effective length factor about x
        min: 0.5
        help: 1 if both ends are pinned; 0.7 if the foot is fixed and the top is pinned and held.
      column.mu_y:
        title: Effective length factor about y
        min: 0.5
        help: 1 if both ends are pinned; 0.7 if the foot is fixed and the top is pinned and held.
      column.lambda_trial:
        title: Slenderness to try first
        above: 0
        help: The guide takes 50 to 100, less for a greater load. No check depends on it.
    values:
      column.l_ef_x:
        title: Effective length about x
        ref: formula (68)
        unit: m
        above: 0 m
        formula: mu_x * l_x
      column.l_ef_y:
        title: Effective length about y
        ref: formula (68)
        unit: m
        above: 0 m
        formula: mu_y * l_y

      # Sizing.
      column.A_req:
        title: Area to try first
        ref: formula (66)
        unit: cm^2
        above: 0 cm^2
        formula: N / (snip.phi(lambda_trial, R_y) * R_y * gamma_c)
      column.h_req:
        title: Depth to try first
        ref: formulas (67) and (69)
        unit: cm
        above: 0 cm
        when: not is_built_up
        formula: l_ef_x / lambda_trial / 0.43
      column.b_req:
        title: Width to try first
        unit: cm
        above: 0 cm
        cases:
          - when: not is_built_up
            formula: l_ef_y / lambda_trial / 0.24
            ref: formulas (67) and (69)
          - otherwise: l_ef_y / lambda_trial / 0.44
            ref: formulas (75) and (76)

      # The chosen section.
      column.lambda_x:
        title: Slenderness about x
        above: 0
        formula: l_ef_x / i_x
      column.lambda_y:
        title: Slenderness about y
        above: 0
        formula: l_ef_y / i_y
      column.lambda:
        title: Governing slenderness
        above: 0
        cases:
          - when: is_built_up
            formula: max(lambda_x, lambda_ef)
          - otherwise: max(lambda_x, lambda_y)
      column.lambda_bar:
        title: Reduced slenderness
        ref: formulas (70) to (72) and (77)
        above: 0
        formula: lambda * sqrt(R_y / material.E)
        source:
          status: corrected
          printed: lambda * sqrt(material.E / R_y)
          note: >-
            Clause 5.2 and formula (77) have E/R_y under the root, which makes the result about 900
            times too large. Formula (35) and clause 6.4.1 have R_y/E.
      column.phi:
        title: Buckling factor
        above: 0
        max: 1
        formula: snip.phi(lambda, R_y)
      column.sigma:
        title: Stress for buckling
        ref: formula (73)
        unit: kN/cm^2
        above: 0 kN/cm^2
        formula: N / (phi * A)
      column.lambda_limit:
        title: Greatest slenderness
        ref: SNiP II-23-81*, table 19*
        above: 0
        formula: 180 - 60 * max(0.5, min(1, sigma / (R_y * gamma_c)))
        source:
          status: external
          note: >-
            The guide sets no limit. This one, for main columns, is from public transcriptions of
            SNiP II-23-81* table 19* and of SP 16.13330; the table itself was not seen.

      # Local buckling.
      column.b_ef:
        title: Outstand of the flange
        unit: mm
        above: 0 mm
        when: not is_built_up
        formula: (b_f - t_w) / 2
      column.flange_limit:
        title: Greatest outstand over thickness
        ref: formula (70)
        above: 0
        when: not is_built_up
        formula: (0.36 + 0.1 * lambda_flange) * sqrt(material.E / R_y)
      column.lambda_flange:
        title: Reduced slenderness for formula (70)
        min: 0.8
        max: 4
        when: not is_built_up
        cases:
          - when: 0.8 <= lambda_bar <= 4
            formula: lambda_bar
          - otherwise: max(0.8, min(4, lambda_bar))
            source:
              status: external
              note: >-
                Beyond 0.8 to 4 the guide refers to SNiP II-23-81*. In a public transcription of it,
                the nearer end of that range holds.
      column.lambda_uw:
        title: Greatest reduced slenderness of the web
        ref: SNiP II-23-81*, table 27*
        above: 0
        when: not is_built_up
        cases:
          - when: lambda_bar < 2
            formula: 1.3 + 0.15 * lambda_bar ^ 2
          - otherwise: min(2.3, 1.2 + 0.35 * lambda_bar)
        source:
          status: external
          note: From a public transcription of SNiP II-23-81* table 27*, which clause 6.4.1 uses.
      column.web_limit:
        title: Greatest web depth over thickness
        ref: formulas (71) and (72)
        above: 0
        when: not is_built_up
        cases:
          - when: lambda_bar < 0.8    # where the guide itself refers to the SNiP
            formula: lambda_uw * sqrt(material.E / R_y)
          - when: 0.36 + 0.8 * lambda_bar < lambda_uw
            formula: (0.36 + 0.8 * lambda_bar) * sqrt(material.E / R_y)
          - otherwise: lambda_uw * sqrt(material.E / R_y)
            source:
              status: corrected
              printed: min(0.36 + 0.8 * lambda_bar, 2.9) * sqrt(material.E / R_y)
              note: >-
                Above a reduced slenderness of 1.75, formulas (71) and (72) allow up to 26 % more
                than SNiP II-23-81* table 27*, which the guide's own example uses.
      column.needs_stiffeners:
        title: The web needs transverse stiffeners
        type: boolean
        when: not is_built_up
        formula: (h - 2 * t_f) / t_w >= 2.2 * sqrt(material.E / R_y)
        source:
          status: restored
          note: The root is lost in the copy. Without it, every web would need stiffeners.
        remark: >-
          The guide asks for stiffeners at the thirds of every solid shaft, and along a slender web.
          It spaces the latter at least 2.5 web depths apart, where at most must be meant.
    checks:
      column.buckling:
        title: Buckling of the column
        ref: formula (73)
        require: sigma <= R_y * gamma_c
        cite:
          - {when: is_built_up, clause: "5.3"}
      column.strength:
        title: Strength of the column
        ref: formula (74)
        unit: kN/cm^2
        require: N / A_n <= R_y * gamma_c
        cite:
          - {when: is_built_up, clause: "5.3"}
      column.slenderness:
        title: Slenderness of the column
        ref: SNiP II-23-81*, table 19*
        require: lambda <= lambda_limit
        cite:
          - {when: is_built_up, clause: "5.3"}
      column.flange_buckling:
        title: Buckling of the column's flange
        ref: formula (70)
        when: type == "welded_i"
        require: b_ef / t_f <= flange_limit
      column.web_buckling:
        title: Buckling of the column's web
        ref: formulas (71) and (72)
        when: type == "welded_i"
        require: h_w / t_w <= web_limit
