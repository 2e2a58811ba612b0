# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.41":
    title: Conical hoppers
    summary: A cone carries the fill by tension round it and along its slope.
    also: {SNiP: "5.27"}
    not_covered: [the hopper's resistance]
    inputs:
      hopper.shape: {title: Shape of the hopper, options: [cone, pyramid]}
      hopper.d_z:
        title: Clear diameter or side at the section
        unit: m
        above: 0 m
        usual: 0.6..24 m
        consistent:
          holds: d_z <= silo.s + 2 * wall.t
          reason: The hopper is wider than the silo.
      hopper.g: {title: Weight of the hopper's wall, unit: kPa, min: 0 kPa, usual: 0.2..8 kPa}
      hopper.gamma_f1:
        title: Load factor of that weight
        min: 1
        usual: 1..1.3
        help: From SNiP 2.01.07-85, by material.
      hopper.G_1:
        title: Weight of hopper and fill below the section
        unit: kN
        min: 0 kN
        usual:
          - between: [0.08 * fill.gamma * d_z ^ 3 * tan(alpha), fill.gamma * d_z ^ 3 * tan(alpha)]
          - 1..30000 kN
    values:
      hopper.N_h:
        title: Design horizontal tension
        ref: formula [24]
        unit: kN/m
        min: 0 kN/m
        formula: >-
          (fill.gamma_f * p_alpha + gamma_f1 * g * cos(alpha)) / gamma_c * d_z / (2 * sin(alpha))
        source: &membrane
          status: restored
          note: Garbled in the copy, and restored from membrane statics. No example confirms it.
        cite: &if_pyramid
          - {when: shape == "pyramid", clause: "5.42"}
      hopper.U_z:
        title: Perimeter at the section
        unit: m
        above: 0 m
        usual: 2..75 m
        cases:
          - when: shape == "pyramid"
            clause: "5.42"
            formula: 4 * d_z
          - otherwise: pi * d_z
      hopper.N_tau:
        title: Design tension along the slope
        ref: formula [25]
        unit: kN/m
        min: 0 kN/m
        formula: fill.gamma_f / gamma_c * (pressure.p_v * d_z / 4 + G_1 / U_z) / sin(alpha)
        source: *membrane
        cite: *if_pyramid

  "5.42":
    title: Pyramidal hoppers
    summary: The faces of a pyramid take the tensions of a cone, and also bend out of their plane.
    also: {SNiP: "5.28"}
    not_covered: [bending of the hopper's faces]

  "5.43":
    title: Floor beams
    summary: >-
      The walls load a floor beam over a length l_1 by each column. Figure 19, which defines that
      length, is lost.
    also: {SNiP: "5.29"}
    status: lost

  "5.44":
    title: Analysis of the floor
    summary: The floor is analysed as a slab with ring beams, together or apart.
    status: review

  "5.45":
    title: Flat sloping floors
    summary: Sloping slabs and their beams are ordinary floors under the pressures of 4.19.
    also: {SNiP: "5.30"}
    status: review

  "5.46":
    title: Floors in a bending block
    summary: Bending of the whole block adds forces to the floors, as in 5.19 and 5.48.
    also: {SNiP: "5.31"}
    status: review

  "5.47":
    title: Columns below the silos
    summary: The columns are fixed in the foundation, and normally have at most 3 % of steel.
    also: {SNiP: "5.32"}
    not_covered: [the column's resistance]
    inputs:
      column.A: {title: Section of the column, unit: m^2, above: 0 m^2, usual: 0.09..1.5 m^2}
      column.A_s:
        title: Area of its bars
        unit: cm^2
        above: 0 cm^2
        usual:
          - between: [0.004 * A, 0.06 * A]
          - 8..500 cm^2
      column_length.l_ef:
        title: Effective length taken in design
        unit: m
        above: 0 m
        usual: 2..15 m
      column_length.height:
        title: Height from socket to top of capital
        unit: m
        above: 0 m
        usual: 2..12 m
    checks:
      column.max_reinforcement:
        title: Steel in the column
        ref: clause 5.47
        level: should
        unit: cm^2
        require: A_s <= 0.03 * A
      column_length.min_length:
        title: Effective length of a column
        level: should
        require: l_ef >= height

  "5.48":
    title: Forces in the columns
    summary: The columns take the worst pattern of filling, with nine tenths of the fill's weight.
    also: {SNiP: "5.33"}
    inputs:
      fill.G:
        title: Characteristic weight of the fill in the block
        unit: kN
        min: 0 kN
        usual: 500..1000000 kN
    values:
      column.G_fill:
        title: Design weight of the fill on the columns
        ref: clause 5.48
        unit: kN
        min: 0 kN
        formula: 0.9 * fill.gamma_f * fill.G
      block.plane_analysis:
        title: A plane analysis of one strip will do
        formula: length >= 2 * width

  "5.49":
    title: Embedment of slipformed columns
    summary: A slipformed column runs up into the silo walls far enough to take their load by shear.
    also: {SNiP: "5.34"}
    inputs:
      column.slipformed: {title: The column is slipformed, type: boolean, default: true}
      column.N:
        title: Design force in the column
        unit: kN
        above: 0 kN
        usual:
          - between: ["2.5 [MPa] * A", "35 [MPa] * A"]
          - 600..15000 kN
      column.A_1:
        title: Area where the walls bear directly on the column
        unit: m^2
        min: 0 m^2
        usual: 0; 0.03..1 m^2
        help: The area hatched in figure 20 of the manual, which the pack's copy has lost.
        consistent:
          holds: A_1 <= A
          reason: It is more than the column's whole section.
      column.n_1: {title: Number of walls that meet the column, type: integer, min: 1, usual: 1..4}
      column.embedment:
        title: Height of the column above the silo floor
        unit: m
        min: 0 m
        usual: 0.6..6 m
      column.l_1:
        title: Length over which the walls bear, for formula [27]
        unit: m
        above: 0 m
        usual: 0.6..6 m
        help: The l_1 of clause 5.43 and figures 19 and 20, which the pack's copy has lost.
      column.l_an:
        title: Anchorage length of the column's bars, for formula [27]
        unit: m
        above: 0 m
        usual: 0.25..1.6 m
        help: From SNiP 2.03.01-84.
    values:
      column.h_z:
        title: Required embedment
        unit: m
        min: 0 m
        cases:
          - when: not (given(l_1) or given(l_an))
            ref: formula [26]
            formula: >-
              max(0, N - A_1 * concrete.gamma_b * concrete.R_b)
              / (n_1 * 0.75 * wall.t * concrete.gamma_b * sqrt(concrete.R_b * concrete.R_bt))
            source:
              status: restored
              note: Formula [26] is garbled in the copy. Only its dimensions confirm this reading.
          - otherwise: l_1 / 2 + l_an
            ref: formula [27]
            source:
              status: unconfirmed
              note: >-
                The length that formula [27] halves is illegible in the copy. It is read as the l_1
                of clause 5.43, since the formula explains only l_an. Check it against figure 20.
    checks:
      column.min_embedment:
        title: Embedment of the column
        when: slipformed
        require: embedment >= h_z

  "5.50":
    title: Eccentricity of columns
    summary: A precast column has a least accidental eccentricity, and a small tilt is ignored.
    also: {SNiP: "5.34"}
    inputs:
      precast_column.e_a:
        title: Accidental eccentricity taken in design
        unit: cm
        min: 0 cm
        usual: 1..8 cm
    values:
      column.tilt_ignored:
        title: Forces from the block's tilt may be ignored
        formula: max(abs(foundation.tilt_along), abs(foundation.tilt_across)) <= 0.006
    checks:
      precast_column.min_eccentricity:
        title: Accidental eccentricity
        require: e_a >= 2.5 [cm]

  "5.51":
    title: Several floors below the silos
    summary: Columns through several floors are analysed as a frame with a rigid top beam.
    status: review
