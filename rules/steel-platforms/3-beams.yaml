# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3":
    title: Rolled beams
    summary: >-
      A simply supported I-beam or channel under uniform load is checked for bending with its
      plastic reserve, shear, deflection and lateral buckling.
    invokes: [beam.spacing]
    not_covered:
      - weak-axis bending and torsion of beams
      - {when: given(beam.coped) and beam.coped, text: bending and block shear at the coped end}
    inputs:
      load.gamma_f_dead: {title: Load factor of the flooring, min: 0.9, usual: 1.05..1.4}
      load.gamma_f_live: {title: Load factor of the live load, min: 0.9, usual: 1.05..1.5}
      load.gamma_f_steel:
        title: Load factor of the deck and the beam
        min: 0.9
        usual: 1.05..1.2
        default: 1.05
      beam.section:
        title: Section of the beam
        options_from: sections
        help: >-
          Such as I30, 30B1 or 24P. For one that is not listed, give h, b, t_w, t_f, mass, I_x, W_x
          and S_x instead, and for lateral buckling I_y and family (i_beam or channel).
        remark:
          when: section in discouraged_sections
          text: GOST 8239 does not recommend I24 to I60 for new designs.
      beam.l: {title: Span of the beam, unit: m, above: 0 m, usual: 2..15 m}
      beam.Q_at_M:
        title: Shear where the moment is greatest
        unit: kN
        min: 0 kN
        usual:
          - between: [0, V]
          - 0..600 kN
        default: 0 kN
        assumed:
          when: given(M) and V > 0.5 * t_w * h_w * R_s
          text: No shear is taken where the moment is greatest, as under a uniform load.
      beam.pure_bending:
        title: There is a zone of pure bending
        type: boolean
        default: false
        assumed:
          when: given(M)
          text: The given moment is taken to peak at one section, with the full plastic reserve.
      beam.coped: {title: The flanges are cut away at the support, type: boolean}
      beam.h_coped:
        title: Depth of the web left at the cope
        unit: mm
        above: 0 mm
        usual:
          - between: [0.3 * h, h]
          - 60..950 mm
        valid:
          holds: not (given(section) or given(h)) or h_coped <= h
          reason: The web left at the cope is deeper than the beam.
      beam.braced_by_deck:
        title: The deck braces the top flange
        type: boolean
        help: True if a continuous deck rests on the compressed flange and is firmly fixed to it.
      beam.restraints:
        title: Lateral restraints within the span
        type: integer
        min: 0
        usual: 0..9
        help: Count those that hold the compressed flange. They must be equally spaced.
    apply:
      - {group: grade, subject: beam}
      - group: steel
        subject: beam
        with:
          product: '"shape"'
          t_steel: t_f
      - {group: service_factor, subject: beam}
      - {group: buckling_service_factor, subject: beam}
    functions:
      beam.shear_reduction:
        title: Reduction of the plastic reserve by shear, beta
        ref: formula (3)
        arguments:
          r: {title: Mean shear stress over R_s}
        formula: sqrt((1 - r ^ 2) / (1 - 0.7 * r ^ 2))
        source:
          status: restored
          note: >-
            Formula (3) is lost but for its 0.7, and is recalled from SNiP II-23-81*. So read, the
            two branches of formula (2) meet.
      beam.plastic_factor:
        title: Factor of the plastic reserve
        arguments:
          C: {title: Factor of table 66}
          r: {title: Mean shear stress over R_s}
          is_pure: {title: There is a zone of pure bending, type: boolean}
        cases:
          - when: is_pure
            formula: 0.5 * (1 + C)
            ref: formula (4)
          - when: r <= 0.5
            formula: C
            ref: formula (2)
          - when: r <= 0.9
            formula: max(1, min(C, 1.05 * shear_reduction(r) * C))
            ref: formula (2)
          - out_of_range: Formula (1) holds only while the shear stress is at most 0.9 R_s.
    values:
      # The section. Any of these may be given for one that the catalog lacks.
      beam.family:
        title: I-beam or channel
        options: [i_beam, channel]
        formula: sections.family(section)
      beam.h:
        title: Depth
        unit: mm
        above: 0 mm
        usual: 50..1050 mm
        formula: sections.h(section)
      beam.b:
        title: Flange width
        unit: mm
        above: 0 mm
        usual: 30..450 mm
        formula: sections.b(section)
      beam.t_w:
        title: Web thickness
        unit: mm
        above: 0 mm
        usual: 3..25 mm
        formula: sections.t_w(section)
      beam.t_f:
        title: Flange thickness
        unit: mm
        above: 0 mm
        usual: 4..40 mm
        formula: sections.t_f(section)
      beam.mass:
        title: Mass
        unit: kg/m
        above: 0 kg/m
        usual: 4.5..350 kg/m
        formula: sections.mass(section)
      beam.I_x:
        title: Second moment, strong axis
        unit: cm^4
        above: 0 cm^4
        usual:
          - between: [0.45 * W_x * h, 0.55 * W_x * h]
          - between: [W_x * l / 100, W_x * l / 12]
          - 20..700000 cm^4
        formula: sections.I_x(section)
      beam.W_x:
        title: Section modulus
        unit: cm^3
        above: 0 cm^3
        usual:
          - between: [1.8 * I_x / h, 2.2 * I_x / h]
          - between: [1.5 * S_x, 2 * S_x]
          - 9..14000 cm^3
        formula: sections.W_x(section)
      beam.S_x:
        title: First moment of half the section
        unit: cm^3
        above: 0 cm^3
        usual:
          - between: [0.5 * W_x, 0.66 * W_x]
          - 5..8000 cm^3
        formula: sections.S_x(section)
      beam.I_y:
        title: Second moment, weak axis
        unit: cm^4
        above: 0 cm^4
        usual:
          - between: [t_f * b ^ 3 / 8, t_f * b ^ 3 / 2]
          - 5..40000 cm^4
        formula: sections.I_y(section)
      beam.h_w:
        title: Web depth
        unit: mm
        above: 0 mm
        usual: 35..1000 mm
        formula: h - 2 * t_f

      # Loads and forces.
      load.q:
        title: Design load on the floor
        ref: clause 6.1
        unit: kPa
        above: 0 kPa
        usual: 2.5..75 kPa
        formula: q_dead * gamma_f_dead + q_live * gamma_f_live + deck.weight * gamma_f_steel
        consistent:
          holds: q >= q_n
          reason: The design load is less than the characteristic one.
      beam.g:
        title: Own weight
        ref: clause 6.1
        unit: kN/m
        min: 0 kN/m
        usual: 0; 0.045..3.5 kN/m
        formula: mass * 0.01 [kN/kg]
      beam.q_n:
        title: Characteristic load on the beam
        unit: kN/m
        above: 0 kN/m
        usual:
          - between: [4 * M / l ^ 2, 8.5 * M / l ^ 2]
          - 2..150 kN/m
        formula: load.q_n * a + g
        consistent:
          holds: q_n >= load.q_n * a
          reason: It is less than the load of the floor that the beam carries.
      beam.q:
        title: Design load on the beam
        unit: kN/m
        above: 0 kN/m
        usual:
          - between: [q_n, 1.6 * q_n]
          - 2..180 kN/m
        formula: load.q * a + g * load.gamma_f_steel
        consistent:
          holds: q >= load.q * a
          reason: It is less than the load of the floor that the beam carries.
      beam.M:
        title: Greatest moment
        unit: kN*m
        above: 0 kN*m
        usual:
          - between: [0.15 * W_x * R_y, 4 * W_x * R_y]
          - 3..3000 kN*m
        formula: q * l ^ 2 / 8
        consistent:
          holds: M >= 0.95 * q * l ^ 2 / 8
          reason: It is less than the moment of the beam's load.
      beam.V:
        title: Reaction
        unit: kN
        above: 0 kN
        usual:
          - between: [1.9 * M / l, 10 * M / l]
          - between: [0.06 * t_w * h * R_s, t_w * h * R_s]
          - between: [0.6 * girder.W_x * girder.R_y * a / girder.L ^ 2, "600 [kN]"]
          - 5..600 kN
        formula: q * l / 2
        consistent:
          holds: V >= 0.95 * q * l / 2
          reason: It is less than the reaction of the beam's load.

      # Strength and stiffness.
      beam.W_req:
        title: Section modulus to try first
        ref: clause 3, step 4
        unit: cm^3
        above: 0 cm^3
        formula: M / (1.12 * R_y * gamma_c)
      beam.C:
        title: Plastic reserve without shear
        min: 1
        max: 1.5
        formula: plastic_reserve.C(b * t_f / (t_w * h_w))
      beam.C_1:
        title: Factor of the plastic reserve
        min: 1
        max: 1.5
        formula: plastic_factor(C, Q_at_M / (t_w * h_w * R_s), pure_bending)
      beam.tau:
        title: Shear stress at the support
        unit: kN/cm^2
        above: 0 kN/cm^2
        cases:
          - when: not coped
            formula: V * S_x / (I_x * t_w)
            ref: formula (5)
          - otherwise: 1.5 * V / (t_w * h_coped)
            ref: formula (6)
      beam.f:
        title: Deflection
        ref: clause 3, step 8
        unit: mm
        above: 0 mm
        formula: 5 * q_n * l ^ 4 / (384 * material.E * I_x)

      # Lateral buckling, for which the guide refers to appendix 7 of the SNiP.
      beam.l_ef:
        title: Length between lateral restraints
        unit: m
        above: 0 m
        usual: 0.5..15 m
        formula: l / (restraints + 1)
        consistent:
          holds: l_ef >= 0.95 * l / (restraints + 1)
          reason: It is shorter than beam.restraints can make it.
      beam.I_t:
        title: Torsion constant
        ref: SNiP II-23-81*, appendix 7
        unit: cm^4
        above: 0 cm^4
        usual: 0.5..1500 cm^4
        formula: torsion_shapes.k(family) / 3 * (2 * b * t_f ^ 3 + h_w * t_w ^ 3)
      beam.alpha:
        title: Torsion parameter
        ref: SNiP II-23-81*, appendix 7
        above: 0
        formula: 1.54 * I_t / I_y * (l_ef / h) ^ 2
        source:
          status: external
          note: >-
            SNiP II-23-81* appendix 7, as github.com/pyltsin/Construct has it. The program
            CScore.Sp16 follows annex Ж of SP 16.13330 alike. For a beam with no restraint, its
            successor SP 16.13330 has 1 in place of 1.54, which is stricter.
      beam.phi_1:
        title: Elastic buckling factor
        above: 0
        formula: >-
          torsion_shapes.reduction(family)
          * snip.phi_1(snip.psi(alpha, restraints), I_y, I_x, h, l_ef, R_y)
      beam.phi_b:
        title: Lateral buckling factor
        above: 0
        max: 1
        formula: snip.phi_b(phi_1)
    checks:
      beam.bending:
        title: Bending of the beam
        ref: formula (1)
        unit: kN/cm^2
        require: M / (C_1 * W_x) <= R_y * gamma_c
      beam.shear:
        title: Shear of the beam
        ref: formulas (5) and (6)
        require: tau <= R_s * gamma_c
      beam.deflection:
        title: Deflection of the beam
        ref: clause 3, step 8
        require: f <= l / 200
      beam.lateral_buckling:
        title: Lateral buckling of the beam
        ref: formula (7)
        unit: kN/cm^2
        when: not braced_by_deck
        require: M / (phi_b * W_x) <= R_y * gamma_c_buckling
