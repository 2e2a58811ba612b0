# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "SNiP":
    title: What the guide takes from SNiP II-23-81*
    summary: >-
      Service factors, resistances of steel, the plastic reserve, and the buckling factors of struts
      and beams. The SNiP's formulas (8) to (10) stand in for its table 72, which is made from them.
    values:
      material.E:
        title: Modulus of elasticity of steel
        ref: clause 2
        unit: MPa
        above: 0 MPa
        max: 220000 MPa
        usual: 190000..215000 MPa
        formula: 20600 [kN/cm^2]
      material.nu:
        title: Poisson's ratio of steel
        ref: clause 2
        min: 0
        max: 0.5
        formula: 0.3
    groups:
      service_factor:
        title: The service factor of a member
        inputs:
          gamma_c:
            title: Service factor
            above: 0
            max: 1.5
            usual: 0.75..1.2
            help: From SNiP II-23-81* table 6*. The guide's examples take 0.8 to 1.1.
            source:
              status: interpreted
              note: >-
                Clause 3 gives 1.1, but the examples take 0.8, 0.95, 1 and 1.1, at times two for one
                member. The pack has no default.
      buckling_service_factor:
        title: The service factor of a member against buckling
        inputs:
          gamma_c_buckling:
            title: Service factor against buckling
            above: 0
            max: 1.5
            usual: 0.7..1.05
            default:
              cases:
                - when: gamma_c <= 1
                  formula: gamma_c
                - otherwise: 1
                  source:
                    status: interpreted
                    note: >-
                      The guide writes one gamma_c for strength and for buckling. Table 1 of
                      SP 16.13330 allows 1.1 for strength only, so buckling takes no more than 1.
      grade:
        title: The grade of a member
        inputs:
          steel:
            title: Steel grade
            options_from: steels
            help: For a grade or thickness that is not listed, give R_y and R_un instead.
      grade_of_part:
        title: The grade of a part, which is the column's unless it is given
        inputs:
          steel:
            title: Steel grade
            options_from: steels
            help: For a grade or thickness that is not listed, give R_y and R_un instead.
            default:
              formula: column.steel
            assumed:
              when: steel in ["C275", "C345"]
              text: The part is taken to be of the same strong steel as the member that it joins.
      steel:
        title: The resistances of a grade
        parameters:
          product: {title: Plate or rolled shape, options: [plate, shape]}
          t_steel:
            title: Thickness that sets the resistance
            unit: mm
            above: 0 mm
            usual: 4..100 mm
        values:
          R_y:
            title: Design yield resistance
            unit: MPa
            above: 0 MPa
            max: 1000 MPa
            usual:
              - when: given(steel)
                between:
                  - 0.8 * steels.R_y(steel, product, t_steel)
                  - 1.1 * steels.R_y(steel, product, t_steel)
              - 200..450 MPa
            formula: steels.R_y(steel, product, t_steel)
          R_un:
            title: Characteristic tensile strength
            unit: MPa
            above: 0 MPa
            max: 1200 MPa
            usual:
              - between: [1.1 * R_y, 1.9 * R_y]
              - 340..600 MPa
            formula: steels.R_un(steel, product, t_steel)
          R_s:
            title: Design shear resistance
            ref: clause 3
            unit: MPa
            above: 0 MPa
            max: 600 MPa
            usual:
              - between: [0.5 * R_y, 0.62 * R_y]
              - 115..260 MPa
            formula: 0.58 * R_y
    tables:
      plastic_reserve:
        title: Plastic reserve of an I-section or channel
        ref: SNiP II-23-81*, table 66
        source:
          status: external
          note: >-
            SNiP II-23-81* table 66 in github.com/pyltsin/Construct, and SP 16.13330 in
            github.com/dmitrievii/fire-resistance-calculator. The guide treats channels as it does
            I-sections.
        keys:
          area_ratio: {match: linear, title: Area of a flange over that of the web}
        columns: {C: {}}
        across: [0.25, 0.5,  1,    2]
        rows:
          -     [1.19, 1.12, 1.07, 1.04]
      torsion_shapes:
        title: Factors of a rolled section's shape
        ref: SNiP II-23-81*, appendix 7
        source:
          status: external
          note: SNiP II-23-81* appendix 7, as github.com/pyltsin/Construct has it.
        keys:
          family: {match: exact}
        columns:
          k: {title: Factor of the torsion constant}
          reduction: {title: Factor of phi_1}
        rows:
          - [i_beam,  1.3,  1]
          - [channel, 1.12, 0.7]
    functions:
      snip.phi:
        title: Buckling factor
        arguments:
          lambda: {title: Slenderness}
          R_y: {unit: MPa}
        cases:
          - when: lambda <= 220
            formula: phi_curve(lambda * sqrt(R_y / material.E), R_y / material.E)
          - out_of_range: Table 72 of SNiP II-23-81* ends at a slenderness of 220.
            source:
              status: unconfirmed
              note: The end of the table at 220 is recalled; no copy of it was found.
      snip.phi_curve:
        title: Buckling curve
        arguments:
          x: {title: Reduced slenderness}
          r: {title: R_y over E}
        cases:
          - when: x <= 2.5
            formula: 1 - (0.073 - 5.53 * r) * x ^ 1.5
            ref: SNiP II-23-81*, formula (8)
          - when: x <= 4.5
            formula: 1.47 - 13 * r - (0.371 - 27.3 * r) * x + (0.0275 - 5.53 * r) * x ^ 2
            ref: SNiP II-23-81*, formula (9)
          - otherwise: 332 / (x ^ 2 * (51 - x))
            ref: SNiP II-23-81*, formula (10)
        source:
          status: external
          note: >-
            SNiP II-23-81* formulas (8) to (10), as github.com/pyltsin/Construct has them. They
            agree with what clauses 6.3 and 6.4.1 read from its table 72 at slendernesses of 50 and
            90.
      snip.psi:
        title: Factor of load and restraint
        ref: SNiP II-23-81*, table 77
        arguments:
          alpha: {title: Torsion parameter}
          restraints: {title: Restraints within the span}
        valid:
          holds: 0.1 <= alpha <= 400
          reason: Table 77 of SNiP II-23-81* covers a torsion parameter of 0.1 to 400.
        cases:
          - when: restraints == 0 and alpha <= 40
            formula: 1.6 + 0.08 * alpha
          - when: restraints == 0
            formula: 3.15 + 0.04 * alpha - 2.7e-5 * alpha ^ 2
          - when: restraints == 1
            formula: 1.14 * psi_restrained(alpha)
          - otherwise: psi_restrained(alpha)
        source:
          status: external
          note: >-
            SNiP II-23-81* table 77, as github.com/pyltsin/Construct has it. Its first row is also
            in github.com/Panacond/calculation_strength.
      snip.psi_restrained:
        title: The same with two or more restraints
        ref: SNiP II-23-81*, table 77
        arguments:
          alpha: {title: Torsion parameter}
        cases:
          - when: alpha <= 40
            formula: 2.25 + 0.07 * alpha
          - otherwise: 3.6 + 0.04 * alpha - 3.5e-5 * alpha ^ 2
      snip.phi_1:
        title: Elastic buckling factor
        ref: SNiP II-23-81*, appendix 7
        arguments:
          psi: {}
          I_y: {unit: cm^4}
          I_x: {unit: cm^4}
          h: {unit: mm}
          l_ef: {unit: m}
          R_y: {unit: MPa}
        formula: psi * I_y / I_x * (h / l_ef) ^ 2 * material.E / R_y
      snip.phi_b:
        title: Lateral buckling factor
        ref: SNiP II-23-81*, appendix 7
        arguments:
          phi_1: {title: Elastic buckling factor}
        cases:
          - when: phi_1 <= 0.85
            formula: phi_1
          - otherwise: min(1, 0.68 + 0.21 * phi_1)
        source:
          status: external
          note: >-
            SNiP II-23-81* appendix 7, as github.com/pyltsin/Construct has it. The program
            CScore.Sp16 follows annex Ж of SP 16.13330 alike.
