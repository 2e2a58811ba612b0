# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.9.1":
    title: Columns
    summary: >-
      Two columns, fixed in their foundations and pinned to the roof beam, share the wind. Each is
      checked for compression with bending in the plane of the frame, and for compression out of
      it. Anchor bolts hold its base down.
    when: structure.is_column
    not_covered:
      - {when: structure.is_column, text: cranes and stepped columns}
      - {when: structure.is_column and not member.is_followed, text: the column above its base}
    inputs:
      loads.W_1:
        title: Wind force at the top of the windward column
        help: Design value, positive down the wind.
        unit: kN
        usual:
          - when: W_1 > 0 and q_windward > 0
            between: ["0.4 [m] * q_windward", "8 [m] * q_windward"]
          - 0..40 kN
      loads.W_2:
        title: Wind force at the top of the leeward column
        help: Design value, positive down the wind, so suction is positive.
        unit: kN
        usual:
          - when: W_2 > 0 and q_leeward > 0
            between: ["0.4 [m] * q_leeward", "8 [m] * q_leeward"]
          - -40..40 kN
        consistent:
          holds: W_2 >= 0 or (W_1 <= 0 and q_windward <= 0)
          reason: &suction >-
            It opposes the pressure on the windward wall. Suction on the leeward side acts down the
            wind, so it is positive here, although load codes give it a minus.
      loads.q_windward:
        title: Wind along the windward column
        help: Design value, positive down the wind.
        unit: kN/m
        usual: 0; 0.3..8 kN/m
      loads.q_leeward:
        title: Wind along the leeward column
        help: Design value, positive down the wind, so suction is positive.
        unit: kN/m
        usual:
          - when: q_windward > 0 and q_leeward >= 0
            between: [0.25 * q_windward, 1.5 * q_windward]
          - -8..8 kN/m
        consistent: {holds: q_leeward >= 0 or q_windward <= 0, reason: *suction}
      wall.P:
        title: Design weight of the wall on one column
        help: Like walls hang outside both columns. Give 0 for walls that carry themselves.
        unit: kN
        min: 0 kN
        usual: 0; 3..150 kN
      wall.t:
        title: Thickness of the wall
        unit: mm
        min: 0 mm
        usual: [{when: P > 0, between: 50..650 mm}, 0..650 mm]
      wall.z:
        title: Height of the wall bracket
        unit: m
        min: 0 m
        usual: {when: P > 0, between: [0.15 * structure.height, structure.height]}
      member.weight:
        title: Design weight of one column
        unit: kN
        min: 0 kN
        usual:
          between: ["3 [kN/m^3] * F * structure.height", "15 [kN/m^3] * F * structure.height"]
      anchor.h_a:
        title: Compressed edge to the tension bolts
        unit: mm
        above: 0 mm
        usual: {between: [0.7 * member.h, "member.h + 400 [mm]"]}
        valid:
          holds: h_a > x / 3
          reason: The bolts must lie beyond the resultant of the compression.
      anchor.x:
        title: Length of the compression block
        help: >-
          Figure 4.9.4, which fixes it, is lost. Choose it for a triangular block of stress; the
          bearing check shows whether it is long enough.
        unit: mm
        above: 0 mm
        usual: {between: [0.15 * member.h, member.h]}
        valid: {holds: x <= member.h, reason: The compression block must lie under the column.}
      anchor.n: {title: Bolts on the tension side, type: integer, min: 1, usual: 1..8}
      anchor.A_net:
        title: Area of one bolt at the thread
        unit: cm^2
        above: 0 cm^2
        usual: 0.8..20 cm^2
      anchor.R_bolt:
        title: Design resistance of the bolts
        help: SP 16.13330, table G.7.
        unit: MPa
        above: 0 MPa
        usual: 140..450 MPa
      anchor.R_concrete:
        title: Design bearing resistance of the foundation
        help: SP 63.13330, by the class of the concrete.
        unit: MPa
        above: 0 MPa
        usual: 4..35 MPa
    functions:
      anchor.D:
        title: Compression under the base
        arguments:
          N: {unit: kN}
        unit: kN
        # Where N alone holds the base down, the bolts are slack.
        formula: max(N, (abs(member.M_deformed) + N * (h_a - member.h / 2)) / (h_a - x / 3))
        source:
          status: corrected
          printed: max(N, (abs(member.M_deformed) + N * h_a) / (h_a - x / 3))
          note: >-
            The printed moments about the compressed edge lack the term N h/2. Without it weight
            would raise the anchor force, yet the clause leaves out snow because weight lowers it.
    values:
      # The frame
      structure.X_w:
        title: Beam force from the wind at the tops
        ref: force in the roof beam
        unit: kN
        usual: -20..20 kN
        when: is_column
        formula: 0.5 * (loads.W_1 - loads.W_2)
      structure.X_q:
        title: Beam force from the wind on the columns
        unit: kN
        usual: -20..20 kN
        when: is_column
        formula: 3 / 16 * height * (loads.q_windward - loads.q_leeward)
        source:
          status: restored
          note: The fraction 3/16 is broken up in the copy. A frame solver confirms it.
      wall.M:
        title: Moment of the wall about the column
        unit: kN*m
        usual: 0; 0.5..100 kN*m
        when: structure.is_column
        formula: P * (t + member.h) / 2
      structure.X_wall:
        title: Beam tension from the walls
        unit: kN
        usual: 0..30 kN
        valid: {holds: wall.z <= height, reason: The wall must hang on the column.}
        formula: 1.5 * wall.M * wall.z * (2 * height - wall.z) / height ^ 3
        source:
          status: restored
          note: >-
            Only the legend of this formula survives. It is derived for a propped cantilever with a
            moment at the height z, and a frame solver confirms it.
      structure.X:
        title: Compression in the roof beam
        unit: kN
        usual: -50..50 kN
        formula: X_w + X_q - X_wall
        source:
          status: corrected
          printed: X_w + X_q
          note: >-
            The printed sum lacks the walls, although the clause defines their moment. A frame
            solver confirms the term, which can outweigh the other two.
      structure.M_windward:
        title: Moment at the windward base
        unit: kN*m
        usual: -1000..1000 kN*m
        formula: (loads.W_1 - X) * height + loads.q_windward * height ^ 2 / 2 - wall.M
        source: &cantilever
          status: restored
          note: >-
            The clause calls for the base forces but has no formulas. They follow from the
            equilibrium of one column, and a frame solver confirms them.
      structure.M_leeward:
        title: Moment at the leeward base
        unit: kN*m
        usual: -1000..1000 kN*m
        formula: (loads.W_2 + X) * height + loads.q_leeward * height ^ 2 / 2 + wall.M
        source: *cantilever
      structure.Q_windward:
        title: Shear at the windward base
        unit: kN
        usual: -200..200 kN
        formula: loads.W_1 - X + loads.q_windward * height
        source: *cantilever
      structure.Q_leeward:
        title: Shear at the leeward base
        unit: kN
        usual: -200..200 kN
        formula: loads.W_2 + X + loads.q_leeward * height
        source: *cantilever
      member.N_dead:
        title: Axial force without snow
        unit: kN
        min: 0 kN
        usual: [{between: [0.15 * N, 1.5 * N]}, 10..600 kN]
        consistent:
          - {holds: N_dead <= N, reason: It exceeds the axial force with snow.}
          - holds: 0.8 * N_dead <= loads.g * structure.L / 2 + wall.P + weight <= 1.3 * N_dead
            reason: It is far from the given weights of the roof, the wall and the column.
        when: structure.is_column
        cases:
          - when: forces_given
            incomplete: Give it with the other forces, or give the loads.
          - otherwise: loads.g * structure.L / 2 + wall.P + weight

      # The walls and the wind apart, for the load duration
      wall.M_greatest:
        title: Greatest moment in a column from the walls alone
        unit: kN*m
        usual: 0..100 kN*m
        # Just above the bracket, or just below it; the base has less.
        formula: >-
          max(structure.X_wall * (structure.height - z),
          M - structure.X_wall * (structure.height - z))
      structure.M_wind:
        title: Greater base moment from the wind alone
        unit: kN*m
        usual: 0..1000 kN*m
        formula: >-
          max(abs((loads.W_1 - X_w - X_q) * height + loads.q_windward * height ^ 2 / 2),
          abs((loads.W_2 + X_w + X_q) * height + loads.q_leeward * height ^ 2 / 2))

      # Up the columns, from the loads above the section
      post.M_wall:
        title: Moment of the wall, which acts below its bracket
        unit: kN*m
        usual: 0..100 kN*m
        when: structure.is_column
        cases:
          - when: y <= wall.z
            formula: wall.M
          - otherwise: 0
      post.a:
        title: Length of column above the section
        unit: m
        usual: 0..14 m
        when: structure.is_column
        formula: structure.height - y
      post.M_windward:
        title: Moment in the windward column
        unit: kN*m
        usual: -1000..1000 kN*m
        consistent: &one_place
          holds: not is_open
          reason: It varies up the column, but is held all along. Give post.y with it.
        formula: (loads.W_1 - structure.X) * a + loads.q_windward * a ^ 2 / 2 - M_wall
        source: *cantilever
      post.M_leeward:
        title: Moment in the leeward column
        unit: kN*m
        usual: -1000..1000 kN*m
        consistent: *one_place
        formula: (loads.W_2 + structure.X) * a + loads.q_leeward * a ^ 2 / 2 + M_wall
        source: *cantilever
      post.Q_windward:
        title: Shear in the windward column
        unit: kN
        usual: -200..200 kN
        formula: structure.Q_windward - loads.q_windward * y
      post.Q_leeward:
        title: Shear in the leeward column
        unit: kN
        usual: -200..200 kN
        formula: structure.Q_leeward - loads.q_leeward * y

      # The base: the full moment, with no snow to hold the column down
      anchor.D_c:
        title: Compression under the base, without snow
        unit: kN
        min: 0 kN
        usual: 10..1500 kN
        when: structure.is_column
        formula: D(member.N_dead)
      anchor.N_a:
        title: Tension in the anchor
        unit: kN
        min: 0 kN
        usual: 0; 10..1000 kN
        formula: D_c - member.N_dead
      anchor.N_bolt:
        title: Tension in one bolt
        unit: kN
        min: 0 kN
        usual: 0; 5..400 kN
        formula: N_a / (0.85 * n)
        source:
          status: restored
          note: >-
            The fraction is broken up in the copy, and the number of bolts is missing from it. The
            0.85 allows for uneven sharing between bolts, so it divides.
      anchor.A_required:
        title: Net area that one bolt needs
        unit: cm^2
        min: 0 cm^2
        formula: N_bolt * structure.gamma_n / R_bolt
        source:
          status: interpreted
          note: The guide omits the importance factor here; the pack applies it to steel as well.
    checks:
      member.max_depth:
        title: Greatest usual depth
        level: should
        unit: mm
        require: h <= structure.height / 8
      member.out_of_plane_buckling:
        title: Buckling out of plane
        ref: SP 64.13330, formula (12)
        unit: MPa
        require: N / (phi(lambda_y) * F) <= timber.R_compression
        source:
          status: external
          note: The guide asks for this check in words. The formula is (12) of SP 64.13330.2017.
      member.slenderness:
        title: Slenderness
        require: max(lambda, lambda_y) <= 120
      anchor.bolts:
        title: Anchor bolts
        unit: cm^2
        require: A_required <= A_net
      anchor.bearing:
        title: Bearing under the column
        unit: MPa
        require: >-
          2 * D(member.N) / (member.b * x)
          <= min(timber.R_compression, R_concrete / structure.gamma_n)
        source:
          status: interpreted
          note: >-
            The guide asks for this check in words. The pack takes the peak of a triangular block,
            with snow, against the weaker of timber and concrete.
