# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.1":
    continued: true
    inputs:
      girder.braced_by_deck:
        title: The deck braces the top flange
        type: boolean
        help: True if a continuous deck rests on the compressed flange and is firmly fixed to it.
        consistent:
          holds: >-
            not braced_by_deck or connection == "flush"
            or (M <= phi_b * W_x * R_y
            and (not section_change or M_change <= phi_b_end * W_end * R_y))
          reason: With the beams on top the deck does not touch the girder, which could then buckle.
      girder.l_ef:
        title: Length between lateral restraints
        ref: clause 6.2.3
        unit: m
        above: 0 m
        usual:
          - between: [0.5 * a, L]
          - 0.6..12 m
        default:
          formula: a
    functions:
      girder.alpha:
        title: Torsion parameter of a welded I
        ref: SNiP II-23-81*, appendix 7
        arguments:
          b: {unit: mm}
        formula: >-
          8 * (l_ef * t_f / (h_0 * b)) ^ 2 * (1 + 0.5 * h_0 * t_w ^ 3 / (b * t_f ^ 3))
        source:
          status: external
          note: >-
            SNiP II-23-81* appendix 7, as github.com/pyltsin/Construct has it. The program
            CScore.Sp16 follows annex Ж of SP 16.13330 alike.
      girder.weak_moment:
        title: Second moment about the weak axis
        arguments:
          b: {unit: mm}
        unit: cm^4
        formula: (2 * t_f * b ^ 3 + h_w * t_w ^ 3) / 12
      girder.buckling_factor:
        title: Lateral buckling factor of a section
        arguments:
          b: {title: Flange width, unit: mm}
          I: {title: Second moment, unit: cm^4}
        valid:
          holds: l_ef <= L / 3
          reason: The pack has phi_b of a girder only for two or more restraints within the span.
        formula: snip.phi_b(snip.phi_1(snip.psi(alpha(b), 2), weak_moment(b), I, h_0, l_ef, R_y))
    values:
      girder.flange_ratio:
        title: Flange width over thickness, for table 8
        ref: clause 6.2.3
        min: 15
        formula: max(15, b_end / t_f)
      girder.l_ef_ratio_limit:
        title: Greatest l_ef over width that needs no check
        ref: clause 6.2.3; SNiP II-23-81*, table 8
        formula: >-
          (0.41 + 0.0032 * flange_ratio + (0.73 - 0.016 * flange_ratio) * b_end / h_0)
          * sqrt(material.E / R_y)
      girder.in_table_8:
        title: The section is within the range of table 8
        type: boolean
        formula: 1 <= h_0 / b_end <= 6 and flange_ratio <= 35
        source:
          status: external
          note: >-
            The guide omits the range of SNiP II-23-81* table 8, and its example lies outside it.
            The range is that of its successor SP 16.13330, as
            github.com/dmitrievii/fire-resistance-calculator has it.
      girder.yield_reduction:
        title: Reduction of that limit once the flange yields
        above: 0
        max: 1
        cases:
          - when: M / W_x <= R_y * gamma_c
            formula: 1
          - otherwise: 0.3
            ref: SNiP II-23-81*, clause 5.20
            source:
              status: unconfirmed
              note: >-
                The factor 0.3 is recalled from SNiP II-23-81* clause 5.20, of which no copy was
                found. Its successor SP 16.13330, clause 8.4.6, has the less strict 0.4.
      girder.phi_b:
        title: Lateral buckling factor, full section
        above: 0
        max: 1
        formula: buckling_factor(b_f, I_x)
      girder.phi_b_end:
        title: Lateral buckling factor, end section
        above: 0
        max: 1
        formula: buckling_factor(b_end, I_end)
    checks:
      girder.lateral_buckling:
        title: Lateral buckling of the girder
        ref: formula (7); clause 6.2.3
        unit: kN/cm^2
        when: not braced_by_deck
        cases:
          - when: in_table_8 and l_ef / b_end <= yield_reduction * l_ef_ratio_limit
            not_applicable: The restraints are close enough by table 8 of SNiP II-23-81*.
          - when: section_change
            require: >-
              max(M / (phi_b * W_x), M_change / (phi_b_end * W_end)) <= R_y * gamma_c_buckling
          - otherwise: M / (phi_b * W_x) <= R_y * gamma_c_buckling
