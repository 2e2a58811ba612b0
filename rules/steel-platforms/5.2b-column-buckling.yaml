# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.2":
    continued: true
    not_covered:
      - bending of the column and unequal reactions
      - {when: not column.is_built_up, text: stiffeners of the shaft}
      - {when: column.type == "welded_i", text: flange welds and equal depth and width of the shaft}
    inputs:
      column.girders:
        title: Girders that rest on the column
        type: integer
        min: 1
        usual: 1..4
        help: Give it to take column.N, cap.F and seat.F from the girder's reaction.
      column.k_self_weight:
        title: Allowance for the column's own weight
        ref: clause 6.4.1
        min: 1
        usual: 1..1.1
        default: 1.03
      column.N:
        title: Design axial force
        unit: kN
        above: 0 kN
        usual:
          - between: [0.15 * phi * A * R_y, 4 * phi * A * R_y]
          - between: [0.1 * A * R_y, 2 * A * R_y]
          - between: [0.2 * base.B * base.L * base.R_b, 4 * base.B * base.L * base.R_b]
          - 100..15000 kN
        help: Or give column.girders, if the column carries only this platform's girders.
        default:
          cases:
            - when: given(girders)
              formula: k_self_weight * girders * girder.V
              ref: clause 6.4.1
        consistent:
          - holds: N >= 0.98 * girders * girder.V
            reason: It is less than the reactions of the girders on the column.
          - holds: given(girders) or N >= 0.98 * girder.V
            reason: It is less than the reaction of one girder.
      column.l_x: {title: Unrestrained length about x, unit: m, above: 0 m, usual: 2..20 m}
      column.l_y: {title: Unrestrained length about y, unit: m, above: 0 m, usual: 1.2..20 m}
      column.mu_x:
        title: Effective length factor about x
        min: 0.5
        usual: 0.5..3
        help: 1 if both ends are pinned; 0.7 if the foot is fixed and the top is pinned and held.
      column.mu_y:
        title: Effective length factor about y
        min: 0.5
        usual: 0.5..3
        help: 1 if both ends are pinned; 0.7 if the foot is fixed and the top is pinned and held.
      column.lambda_trial:
        title: Slenderness to try first
        above: 0
        usual: 30..150
        help: The guide takes 50 to 100, less for a greater load. No check depends on it.
      column.trial_shape:
        title: Shape to try first
        options_from: gyration
        help: No check depends on it. Tubes, and channels with flanges outward, can only be sized.
        default:
          cases:
            - when: is_built_up
              formula: '"channels_inward"'
            - otherwise: '"i_section"'
      column.k_f:
        title: Leg of the shaft's flange welds
        unit: mm
        above: 0 mm
        usual: 4..16 mm
        help: No check depends on it.
    tables:
      gyration:
        title: Radius of gyration over overall size
        ref: formulas (69) and (76)
        keys:
          shape: {match: exact}
        columns:
          alpha_1: {title: Over the depth}
          alpha_2: {title: Over the width}
        rows:
          - [i_section,        0.43, 0.24]
          - [tube,             0.35, 0.35]
          - [channels_inward,  null, 0.44]
          - [channels_outward, null, 0.6]
    values:
      column.l_ef_x:
        title: Effective length about x
        ref: formula (68)
        unit: m
        above: 0 m
        usual: 1.5..30 m
        formula: mu_x * l_x
      column.l_ef_y:
        title: Effective length about y
        ref: formula (68)
        unit: m
        above: 0 m
        usual: 1..30 m
        formula: mu_y * l_y

      # Sizing.
      column.A_req:
        title: Area to try first
        ref: formula (66)
        unit: cm^2
        above: 0 cm^2
        formula: N / (snip.phi(lambda_trial, R_y) * R_y * gamma_c_buckling)
      column.h_req:
        title: Depth to try first
        ref: formulas (67) and (69)
        unit: cm
        above: 0 cm
        when: trial_shape in ["i_section", "tube"]
        formula: l_ef_x / lambda_trial / gyration.alpha_1(trial_shape)
      column.b_req:
        title: Width to try first
        ref: formulas (67), (69), (75) and (76)
        unit: cm
        above: 0 cm
        formula: l_ef_y / lambda_trial / gyration.alpha_2(trial_shape)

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
        usual: 5..45 kN/cm^2
        formula: N / (phi * A)
      column.lambda_limit:
        title: Greatest slenderness
        ref: SNiP II-23-81*, table 19*
        above: 0
        formula: 180 - 60 * max(0.5, min(1, sigma / (R_y * gamma_c_buckling)))
        source:
          status: external
          note: >-
            The guide sets no limit. This one, for main columns, is SNiP II-23-81* table 19* as
            github.com/pyltsin/Construct has it, and in part table 32 of SP 16.13330 at
            github.com/alexefanov/wiki.

      # Local buckling.
      column.b_ef:
        title: Outstand of the flange
        unit: mm
        above: 0 mm
        usual: 15..400 mm
        when: not is_built_up
        cases:
          - when: type == "welded_i"
            formula: (b_f - t_w) / 2
          - otherwise: (b_f - t_w) / 2 - r
            ref: SP 16.13330, clause 7.3.7
      column.h_ef:
        title: Design depth of the web
        unit: mm
        above: 0 mm
        usual: 30..1500 mm
        cases:
          - when: type == "welded_i"
            formula: h_w
          - otherwise: h - 2 * (t_f + r)
            ref: SP 16.13330, clause 7.3.1
            source:
              status: interpreted
              note: >-
                The guide shows formulas (70) to (72) on a welded I. A rolled web and flange are
                measured from the ends of the root fillets, as in SP 16.13330.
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
                Beyond 0.8 to 4 the guide refers to SNiP II-23-81*. As github.com/pyltsin/Construct
                has it, the nearer end of that range holds.
      column.lambda_uw:
        title: Greatest reduced slenderness of the web
        ref: SNiP II-23-81*, table 27*
        above: 0
        cases:
          - when: lambda_bar < 2
            formula: 1.3 + 0.15 * lambda_bar ^ 2
          - otherwise: min(2.3, 1.2 + 0.35 * lambda_bar)
        source:
          status: external
          note: >-
            SNiP II-23-81* table 27*, as github.com/pyltsin/Construct has it and clause 6.4.1 uses
            it.
      column.web_limit:
        title: Greatest web depth over thickness
        ref: formulas (71) and (72)
        above: 0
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
      column.weld_overrun:
        title: Run of two-sided flange welds past each side of a joint
        ref: clause 5.2
        unit: mm
        above: 0 mm
        when: type == "welded_i" and given(k_f)
        formula: 30 * k_f
    checks:
      column.buckling:
        title: Buckling of the column
        ref: formula (73)
        require: sigma <= R_y * gamma_c_buckling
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
        when: not is_built_up    # the flange of every listed channel is stocky enough
        cases:
          - when: type == "rolled_i" and b_ef / t_f <= 0.44 * sqrt(material.E / R_y)
            not_applicable: The rolled flange is stocky enough for a shaft of any slenderness.
          - otherwise: b_ef / t_f <= flange_limit
      column.web_buckling:
        title: Buckling of the column's web
        ref: formulas (71) and (72)
        cases:
          - when: type == "rolled_i" and h_ef / t_w <= min(1.3 * sqrt(material.E / R_y), web_limit)
            not_applicable: The rolled web is within the least limit of SNiP II-23-81* table 27*.
          - otherwise: h_ef / t_w <= web_limit
        cite:
          - {when: is_built_up, clause: "5.3"}
      column.plate_thickness:
        title: Usual plates of a welded shaft
        ref: clause 6.4.1
        level: should
        utilisation: false
        when: type == "welded_i"
        require: t_w >= 8 [mm] and t_f <= 3 * t_w
