# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.3":
    title: Battened and laced columns
    summary: >-
      Two channels act as one shaft through battens or lacing, which add to its slenderness about
      the free axis y and carry a notional shear.
    not_covered:
      - {when: column.is_built_up, text: diaphragms every 3 to 4 m}
      - {when: column.type == "laced", text: welds of the lacing}
    inputs:
      column.l_1:
        title: Free length of a branch
        unit: mm
        above: 0 mm
        help: The clear distance between battens, or the distance between nodes of the lacing.
      lacing.l:
        title: Length of column that one diagonal covers
        unit: mm
        above: 0 mm
      lacing.A_d: {title: Area of one diagonal, unit: cm^2, above: 0 cm^2}
      lacing.i_min: {title: Least radius of gyration of a diagonal, unit: cm, above: 0 cm}
    values:
      # One branch. Any of these may be given for a channel that the catalog lacks.
      column.A_1:
        title: Area of a branch
        unit: cm^2
        above: 0 cm^2
        when: is_built_up
        formula: sections.A(section)
      column.I_1:
        title: Second moment of a branch, weak axis
        unit: cm^4
        above: 0 cm^4
        when: is_built_up
        formula: sections.I_y(section)
      column.z_0:
        title: From a branch's back to its centroid
        unit: cm
        above: 0 cm
        when: is_built_up
        formula: sections.z_0(section)

      column.b_0:
        title: Distance between the branches' centroids
        unit: cm
        above: 0 cm
        formula: b - 2 * z_0
      column.lambda_1:
        title: Slenderness of a branch
        above: 0
        formula: l_1 / sqrt(I_1 / A_1)
      column.lambda_ef:
        title: Effective slenderness about y
        above: 0
        when: is_built_up
        cases:
          - when: type == "laced"
            formula: sqrt(lambda_y ^ 2 + lacing.alpha * A / lacing.A_d)
            ref: formula (78)
            remark: >-
              The guide takes the area of one diagonal. The SNiP seems to count both faces, so this
              is on the safe side.
          - when: batten.n > 0.2
            formula: sqrt(lambda_y ^ 2 + 0.82 * lambda_1 ^ 2 * (1 + batten.n))
            ref: formula (79)
          - otherwise: sqrt(lambda_y ^ 2 + lambda_1 ^ 2)
            ref: formula (80)
        source:
          status: restored
          note: >-
            Formulas (78) to (80) are garbled in the copy. They are restored from clause 6.3.1 and
            from public transcriptions of SNiP II-23-81* and SP 16.13330.
      column.Q_fic:
        title: Notional shear
        ref: formula (82)
        unit: kN
        above: 0 kN
        formula: 7.15e-6 * (2330 - material.E / R_y) * N / snip.phi(lambda_ef, R_y)
        source:
          status: restored
          note: >-
            The power of ten is illegible in the copy, and is from a public transcription of
            SNiP II-23-81*.
      column.Q_s:
        title: Notional shear on one face
        ref: formula (83)
        unit: kN
        above: 0 kN
        formula: Q_fic / 2

      # Lacing.
      lacing.a:
        title: Length of a diagonal
        unit: cm
        above: 0 cm
        when: column.type == "laced"
        formula: sqrt(column.b_0 ^ 2 + l ^ 2)
      lacing.alpha:
        title: Factor of the diagonals' slope
        ref: formula (78)
        above: 0
        formula: 10 * a ^ 3 / (column.b_0 ^ 2 * l)
      lacing.N_d:
        title: Force in a diagonal
        ref: formula (84)
        unit: kN
        above: 0 kN
        formula: column.Q_s * a / column.b_0
      lacing.N_heel:
        title: Force on the weld at the angle's heel
        unit: kN
        above: 0 kN
        formula: 2 / 3 * N_d
        source:
          status: restored
          note: The heel's share is illegible in the copy. The toe's is a third.
      lacing.N_toe:
        title: Force on the weld at the angle's toe
        unit: kN
        above: 0 kN
        formula: N_d / 3
      lacing.gamma_c:
        title: Service factor of an angle fixed by one leg
        above: 0
        max: 1.5
        when: column.type == "laced"
        formula: 0.75
      lacing.lambda_limit:
        title: Greatest slenderness of a diagonal
        above: 0
        when: column.type == "laced"
        formula: 150
      lacing.A_req:
        title: Area of a diagonal to try first
        ref: formula (85)
        unit: cm^2
        above: 0 cm^2
        formula: N_d / (snip.phi(lambda_limit, column.R_y) * column.R_y * gamma_c)
      lacing.i_req:
        title: Radius of gyration to try first
        ref: formula (86)
        unit: cm
        above: 0 cm
        formula: a / lambda_limit
      lacing.lambda:
        title: Slenderness of a diagonal
        above: 0
        formula: a / i_min
      lacing.phi:
        title: Buckling factor of a diagonal
        above: 0
        max: 1
        formula: snip.phi(lambda, column.R_y)
    checks:
      column.gap:
        title: Gap between the branches
        when: is_built_up
        require: 100 [mm] <= b - 2 * b_f
      column.branch_slenderness:
        title: Slenderness of a branch
        when: is_built_up
        require: lambda_1 <= lambda_ef
        source:
          status: interpreted
          note: >-
            The guide compares a branch with the whole shaft and names no axis. The effective
            slenderness about the free axis is taken, as in SP 16.13330 clause 7.2.4.
      lacing.spacing:
        title: Usual spacing of lacing nodes
        ref: formula (81)
        level: should
        when: column.type == "laced"
        require: column.lambda_1 <= 40
      lacing.slenderness:
        title: Slenderness of a diagonal
        ref: formula (86)
        when: column.type == "laced"
        require: lambda <= lambda_limit
      lacing.buckling:
        title: Buckling of a diagonal
        ref: formula (85)
        unit: kN/cm^2
        when: column.type == "laced"
        require: N_d / (phi * A_d) <= column.R_y * gamma_c
