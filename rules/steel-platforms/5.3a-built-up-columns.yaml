# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.3":
    title: Battened and laced columns
    summary: >-
      Two channels act as one shaft through battens or lacing, which add to its slenderness about
      the free axis y and carry a notional shear.
    not_covered:
      - {when: column.is_built_up, text: diaphragms every 3 to 4 m}
      - {when: column.is_built_up, text: the SNiP's own limit for the web of a channel}
      - {when: column.type == "laced", text: welds of the lacing}
    inputs:
      column.l_1:
        title: Free length of a branch
        unit: mm
        above: 0 mm
        usual: 300..2500 mm
        help: The clear distance between battens, or the distance between nodes of the lacing.
        consistent:
          holds: type != "laced" or l_1 >= lacing.l
          reason: The nodes of a branch cannot be closer than the length that a diagonal covers.
      lacing.l:
        title: Length of column that one diagonal covers
        unit: mm
        above: 0 mm
        usual: 150..1200 mm
      lacing.A_d: {title: Area of one diagonal, unit: cm^2, above: 0 cm^2, usual: 2..20 cm^2}
      lacing.i_min:
        title: Least radius of gyration of a diagonal
        unit: cm
        above: 0 cm
        usual: 0.5..2.5 cm
      lacing.R_y:
        title: Design yield resistance of the diagonals
        unit: MPa
        above: 0 MPa
        max: 1000 MPa
        usual: 200..450 MPa
        default:
          formula: column.R_y
        assumed:
          when: column.R_y > 250 [MPa]
          text: The diagonals are taken to be of the same strong steel as the branches.
    values:
      # One branch. Any of these may be given for a channel that the catalog lacks.
      column.A_1:
        title: Area of a branch
        unit: cm^2
        above: 0 cm^2
        usual: 10..90 cm^2
        when: is_built_up
        formula: sections.A(section)
      column.I_1:
        title: Second moment of a branch, weak axis
        unit: cm^4
        above: 0 cm^4
        usual:
          - between: [0.06 * A_1 * b_f ^ 2, 0.12 * A_1 * b_f ^ 2]
          - 15..1000 cm^4
        when: is_built_up
        formula: sections.I_y(section)
      column.z_0:
        title: From a branch's back to its centroid
        unit: cm
        above: 0 cm
        usual: 1..4 cm
        when: is_built_up
        formula: sections.z_0(section)

      column.b_0:
        title: Distance between the branches' centroids
        unit: cm
        above: 0 cm
        usual: 12..120 cm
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
            from github.com/pyltsin/Construct and github.com/dmitrievii/fire-resistance-calculator.
      column.Q_fic:
        title: Notional shear
        ref: formula (82)
        unit: kN
        above: 0 kN
        usual: 4..80 kN
        formula: 7.15e-6 * (2330 - material.E / R_y) * N / snip.phi(lambda_ef, R_y)
        source:
          status: restored
          note: >-
            The power of ten is illegible in the copy, and is that of SNiP II-23-81* in
            github.com/pyltsin/Construct.
      column.Q_s:
        title: Notional shear on one face
        ref: formula (83)
        unit: kN
        above: 0 kN
        usual: 2..40 kN
        formula: Q_fic / 2

      # Lacing.
      lacing.a:
        title: Length of a diagonal
        unit: cm
        above: 0 cm
        usual: 20..170 cm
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
        usual: 3..70 kN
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
        formula: N_d / (snip.phi(lambda_limit, R_y) * R_y * gamma_c)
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
        formula: snip.phi(lambda, R_y)
    checks:
      column.gap:
        title: Gap between the branches
        ref: clause 5.3, before figure 12
        when: is_built_up
        require: 100 [mm] <= b - 2 * b_f
      column.branch_slenderness:
        title: Slenderness of a branch
        ref: clause 5.3, before formula (81)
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
        require: N_d / (phi * A_d) <= R_y * gamma_c
