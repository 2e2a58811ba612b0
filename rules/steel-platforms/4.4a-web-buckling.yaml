# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.4":
    title: Local buckling of the girder's web
    summary: >-
      A slender web has pairs of transverse stiffeners, and every panel between two of them is
      checked for buckling under bending, shear and any local load.
    not_covered:
      - {when: not girder.local_load, text: presence of stiffeners under the beams}
      - when: girder.local_load and girder.forces_given
        text: formula (26) under each beam, which is checked only if no forces are given
    inputs:
      stiffener.a: {title: Spacing of the stiffeners, unit: m, above: 0 m, usual: 0.6..5 m}
      stiffener.a_end:
        title: From the support to the first stiffener
        unit: m
        above: 0 m
        usual: 0.4..4 m
        help: Give it if the end panels are shorter. If the two differ, check each in turn.
        valid:
          holds: a_end <= a
          reason: The end panel is longer than stiffener.a, which must be the greatest spacing.
      stiffener.b_h:
        title: Outstand of each stiffener of a pair
        unit: mm
        above: 0 mm
        usual: 50..250 mm
      stiffener.t_s: {title: Thickness of a stiffener, unit: mm, above: 0 mm, usual: 4..25 mm}
      panel.x:
        title: From the support to the middle of the panel
        unit: m
        above: 0 m
        help: >-
          Leave it out, with the panel's forces, to check every panel. In a panel that is longer
          than deep, measure to the middle of its most stressed square.
        worst_of:
          among: join(near_squares, far_squares)
          when: girder.lambda_w > girder.lambda_w_exempt and not is_one_panel
        valid:
          holds: x <= girder.L / 2
          reason: The panel lies beyond midspan. Measure from the nearer support.
      panel.section:
        title: Flanges of the panel whose forces are given
        options: [full, end]
        help: >-
          Choose end where any of the panel has the narrower flanges. Or give panel.x. A panel whose
          moment comes from panel.x takes its own flanges, whatever is chosen here.
        default:
          cases:
            - when: given(x) and is_narrow_at_x
              formula: '"end"'
            - when: given(x)
              formula: '"full"'
        consistent:
          holds: section == "end" or not given(x) or not is_narrow_at_x
          reason: The panel at panel.x has the narrower flanges.
      panel.M:
        title: Mean moment in the panel
        unit: kN*m
        min: 0 kN*m
        usual:
          - between: [0.11 * girder.M, 1.05 * girder.M]
          - 50..30000 kN*m
        help: >-
          Average it over the panel or, if that is longer than deep, over its most stressed square.
          Or give panel.x.
        default:
          cases:
            - when: given(x)
              formula: girder.M_at(x)    # never less than the mean
        consistent:
          holds: not given(x) or M >= 0.95 * (girder.M_at(x_1) + girder.M_at(x_2)) / 2
          reason: It is less than the moment of the girder's load at panel.x.
      panel.Q:
        title: Mean shear in the panel
        unit: kN
        min: 0 kN
        usual:
          - between: [0, 1.05 * girder.Q]
          - 0..4000 kN
        help: Average it over the same length as the moment. Or give panel.x.
        default:
          cases:
            - when: given(x)
              formula: (girder.M_at(x_2) - girder.M_at(x_1)) / (x_2 - x_1)
        consistent:
          holds: M / girder.M + (Q / girder.Q) ^ 2 >= 0.7
          reason: No panel of this girder has both so small a moment and so small a shear.
      panel.sigma_loc_cr:
        title: Critical local stress
        unit: kN/cm^2
        above: 0 kN/cm^2
        usual: 8..75 kN/cm^2
        help: >-
          Work it out by SNiP II-23-81* clause 7.6, whose tables 23 to 25 the pack lacks. To check
          every panel, give the least, which is that of the narrower flanges.
    tables:
      flange_restraint:
        title: Critical stress factor by the flange's restraint
        ref: SNiP II-23-81*, table 21
        source:
          status: external
          note: >-
            Table 12 of SP 16.13330, the SNiP's successor, in the copy at
            github.com/alexefanov/wiki.
        keys:
          delta: {match: linear, below: hold, above: hold}
        columns: {C_cr: {}}
        across: [0.8,  1,    2,    4,    6,    10,   30]
        rows:
          -     [30.0, 31.5, 33.3, 34.6, 34.8, 35.1, 35.5]
    functions:
      panel.starts_after:
        title: Starts of the panels, given the length of the first
        arguments:
          first: {unit: m}
        unit: m
        each: start in spaced(first - stiffener.a, girder.L / 2, stiffener.a)
        where: start < girder.L / 2
      panel.within_half_span:
        title: Middle of a square, kept between the support and midspan
        arguments:
          middle: {unit: m}
        unit: m
        formula: min(max(middle, d / 2), girder.L / 2)
    values:
      girder.lambda_w:
        title: Reduced slenderness of the web
        ref: formula (35)
        above: 0
        formula: h_w / t_w * sqrt(R_y / material.E)
      girder.lambda_w_exempt:
        title: Slenderness up to which no check is needed
        min: 0
        cases:
          - when: not local_load and flange_weld.sides == 2
            formula: 3.5
          - when: not local_load
            formula: 3.2
          - when: flange_weld.sides == 2
            formula: 2.5
          - otherwise: 0
            source:
              status: interpreted
              note: The guide exempts no web that has both a local load and one-sided flange welds.
      girder.needs_stiffeners:
        title: The web needs transverse stiffeners
        type: boolean
        formula: lambda_w > 3.2

      # Where the panels are. The girder is symmetrical, so the half next to one support will do.
      stiffener.a_odd:
        title: Span left over by whole spacings
        unit: m
        usual: 0..5 m
        formula: girder.L - a * floor(girder.L / a)
      panel.starts:
        title: Start of each panel, or of the whole spacing that a short end panel is part of
        unit: m
        usual: -5..18 m
        cases:
          - when: given(stiffener.a_end)
            formula: starts_after(stiffener.a_end)
          - when: multiple_of(girder.L, stiffener.a)
            formula: starts_after(stiffener.a)
          - otherwise: >-
              join(starts_after(stiffener.a), starts_after(stiffener.a_odd),
              starts_after(stiffener.a_odd / 2), starts_after((stiffener.a + stiffener.a_odd) / 2))
            source:
              status: interpreted
              note: >-
                The span is no whole number of stiffener spacings. The odd length is tried at
                midspan, at one end and shared between both, and a short panel counts as a whole
                one. Give stiffener.a_end to check your own layout.
      panel.near_squares:
        title: Middle of each panel's square nearer the support
        unit: m
        each: start in starts
        formula: within_half_span(start + d / 2)
      panel.far_squares:
        title: Middle of its square nearer midspan
        unit: m
        each: start in starts
        formula: within_half_span(start + stiffener.a - d / 2)

      # One panel.
      panel.is_one_panel:
        title: Something is given that holds in one panel only
        type: boolean
        formula: >-
          girder.forces_given or given(is_narrow_at_x) or given(is_narrow) or given(b_f)
          or given(I_x) or given(delta) or given(C_cr) or given(sigma_cr) or given(d) or given(x_1)
          or given(x_2) or given(mu) or given(lambda_ef) or given(tau_cr) or given(interaction)
      panel.is_narrow_at_x:
        title: The narrower flanges reach the panel at panel.x
        type: boolean
        when: given(x)
        formula: girder.section_change and x_1 < girder.x_change
      panel.is_narrow:
        title: The panel is checked with the narrower flanges
        type: boolean
        cases:
          - when: given(x) and not (given(M) or given(sigma))
            formula: is_narrow_at_x
          - otherwise: section == "end"
      panel.b_f:
        title: Flange width in the panel
        unit: mm
        above: 0 mm
        usual: 150..900 mm
        cases:
          - when: is_narrow
            formula: girder.b_end
          - otherwise: girder.b_f
      panel.I_x:
        title: Second moment in the panel
        unit: cm^4
        above: 0 cm^4
        usual: 20000..2e7 cm^4
        cases:
          - when: is_narrow
            formula: girder.I_end
          - otherwise: girder.I_x
      panel.sigma:
        title: Normal stress at the web's edge
        ref: SNiP II-23-81*, clause 7.2
        unit: kN/cm^2
        min: 0 kN/cm^2
        usual: 3..40 kN/cm^2
        formula: M * girder.h_w / (2 * I_x)
        source:
          status: external
          note: >-
            The guide leaves it to the SNiP. From its successor SP 16.13330, clause 8.5.2, as
            github.com/dmitrievii/fire-resistance-calculator has it.
      panel.tau:
        title: Mean shear stress
        ref: SNiP II-23-81*, clause 7.2
        unit: kN/cm^2
        min: 0 kN/cm^2
        usual: 0..20 kN/cm^2
        formula: Q / (girder.t_w * girder.h_w)
        source:
          status: external
          note: >-
            The guide leaves it to the SNiP. From its successor SP 16.13330, clause 8.5.2, as
            github.com/dmitrievii/fire-resistance-calculator has it.
      panel.delta:
        title: Restraint of the web by the flange
        ref: formula (41)
        above: 0
        formula: 0.8 * b_f / girder.h_w * (girder.t_f / girder.t_w) ^ 3
        source:
          status: restored
          note: Formula (41) is garbled in the copy, and is restored from SP 16.13330.
      panel.C_cr:
        title: Critical stress factor
        above: 0
        formula: flange_restraint.C_cr(delta)
      panel.sigma_cr:
        title: Critical normal stress
        ref: formula (39)
        unit: kN/cm^2
        above: 0 kN/cm^2
        usual: 18..130 kN/cm^2
        formula: C_cr * girder.R_y / girder.lambda_w ^ 2
        source:
          status: restored
          note: The denominator of formula (39) is garbled, and is restored from SP 16.13330.
      panel.d:
        title: Shorter side of the panel
        unit: mm
        above: 0 mm
        usual: 400..3000 mm
        formula: min(stiffener.a, girder.h_w)
      panel.x_1:
        title: Start of the length for the mean shear
        unit: m
        min: 0 m
        usual: 0..18 m
        when: given(x)
        formula: max(0, x - d / 2)
      panel.x_2:
        title: Its end, short of where the shear reverses
        unit: m
        above: 0 m
        usual: 0.4..18 m
        when: given(x)
        formula: min(x + d / 2, girder.L / 2)
      panel.mu:
        title: Longer side over shorter
        min: 1
        formula: max(stiffener.a, girder.h_w) / d
      panel.lambda_ef:
        title: Reduced slenderness of the shorter side
        ref: formula (42)
        above: 0
        formula: d / girder.t_w * sqrt(girder.R_y / material.E)
      panel.tau_cr:
        title: Critical shear stress
        ref: formula (40)
        unit: kN/cm^2
        above: 0 kN/cm^2
        usual: 4..60 kN/cm^2
        formula: 10.3 * (1 + 0.76 / mu ^ 2) * girder.R_s / lambda_ef ^ 2
        source:
          status: restored
          note: Formulas (40) and (42) are garbled in the copy, and are restored from SP 16.13330.
      panel.interaction:
        title: Combined stress over critical
        min: 0
        cases:
          - when: not girder.local_load
            formula: sqrt((sigma / sigma_cr) ^ 2 + (tau / tau_cr) ^ 2)
            ref: formula (38)
          - otherwise: >-
              sqrt((sigma / sigma_cr + girder.sigma_loc / sigma_loc_cr) ^ 2 + (tau / tau_cr) ^ 2)
            ref: formula (43)
    checks:
      girder.web_buckling:
        title: Buckling of the girder's web
        ref: formulas (38) and (43)
        valid:
          holds: lambda_w <= 6
          reason: Formulas (38) and (43) stop at a reduced slenderness of 6.
        cases:
          - when: lambda_w <= lambda_w_exempt
            not_applicable: The web is stocky enough to need no check.
            remark: >-
              The web is exempted by its slenderness alone. The guide also asks that formula (26)
              holds, which is checked at a change of section and under beams between stiffeners.
          - otherwise: panel.interaction <= gamma_c_buckling
            remark:
              when: not given(panel.x)
              text: Only the web panel that is described is checked.
        remark:
          when: plastic
          text: >-
            The guide checks every web as elastic. For a girder that uses its plastic reserve,
            SP 16.13330 clause 8.5.8 has a separate rule that can be stricter.
      stiffener.spacing:
        title: Spacing of the stiffeners
        ref: clause 4.4
        cases:
          - when: girder.needs_stiffeners
            require: a <= 2 * girder.h_w
          - otherwise: a <= 2.5 * girder.h_w
      stiffener.width:
        title: Width of a stiffener
        ref: formula (36)
        require: girder.h_w / 30 + 40 [mm] <= b_h
        source:
          status: restored
          note: The divisor of formula (36) is lost in the copy. SP 16.13330 has 30.
      stiffener.thickness:
        title: Thickness of a stiffener
        ref: formula (37)
        require: 2 * b_h * sqrt(girder.R_y / material.E) <= t_s
