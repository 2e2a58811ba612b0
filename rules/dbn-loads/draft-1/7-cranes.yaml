# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  "7.2":
    edit: amend
    title: Design values of crane loads
    summary: >-
      The horizontal loads are renamed, and the braking force across the runway now covers overhead
      cranes as well as suspended ones.
    status: review
  "7.5":
    edit: amend
    title: Lateral force of a four-wheel crane
    summary: >-
      Opposed lateral forces act at diagonal wheels if the drive is central, and at the wheels of
      one side if it is separate (figure 7.1).
    status: review
    inputs:
      crane.H_k:
        title: Lateral force at a wheel
        unit: kN
        above: 0 kN
        usual:
          - between: [0.05 * F_max, 0.4 * F_max]
          - 5..200 kN
        help: Work it out by the base code; for a four-wheel crane, by 7.5.
  "7.7":
    edit: replace
    title: Braking of the trolley
    summary: >-
      The characteristic force across the runway is a share of the capacity and the trolley's
      weight, for overhead and suspended cranes.
    not_covered: [the share of the braking force on each wheel]
    inputs:
      crane.Q: {title: Capacity of the main hook, unit: tf, above: 0 tf, usual: 0.5..500 tf}
      crane.G_trolley:
        title: Weight of the trolley
        unit: tf
        above: 0 tf
        usual:
          - between: [0.06 * Q, Q]
          - 0.1..200 tf
      crane.suspension: {title: Suspension of the load, options: [flexible, rigid]}
    values:
      crane.R:
        title: Braking force of the trolley
        ref: paragraph 1
        unit: kN
        above: 0 kN
        cases:
          - when: suspension == "flexible"
            formula: 0.05 * (Q + G_trolley)
          - when: suspension == "rigid"
            formula: 0.1 * (Q + G_trolley)
  "7.9":
    edit: amend
    title: Load factor for cranes
    tables:
      crane_factors:
        title: Load factor for cranes
        ref: table 7.1
        keys:
          T: {match: linear, unit: year, above: hold}
        columns: {gamma_fm: {}}
        across: [50,  10,   1]
        rows:
          -     [1.1, 1.07, 1.02]
        cells:
          - at: [50]
            status: restored
            note: The decimal comma is damaged in the copy; 1.1 continues the row.
  "7.12":
    edit: amend
    title: Wheel load of an empty crane
    summary: >-
      The weight of the bridge and the trolley is shared among all the wheels. See the base code for
      where this load is used.
    status: review
    inputs:
      crane.G_bridge:
        title: Weight of the bridge
        unit: tf
        above: 0 tf
        usual:
          - between: [0.2 * Q, 8 * Q]
          - 0.5..500 tf
      crane.n_wheels: {title: Wheels in all, type: integer, min: 1, usual: 4..32}
    values:
      crane.F_empty:
        title: Wheel load of the empty crane
        unit: kN
        above: 0 kN
        formula: (G_bridge + G_trolley) / n_wheels
  "7.19":
    edit: replace
    title: Use of the lateral forces
    summary: >-
      Lateral forces come from one four-wheel crane or at most two with more wheels, each with one
      lateral load. Runway beams take a further force; frames and foundations may take a reduced
      one. The deflection of columns is checked with the braking force of 7.7.
    inputs:
      crane.F_max:
        title: Greatest wheel load
        unit: kN
        above: 0 kN
        usual: 10..1000 kN
        consistent:
          holds: F_max >= (Q + G_trolley + G_bridge) / n_wheels
          reason: It is less than the mean wheel load of the laden crane.
      crane.drive: {title: Drive of the bridge, options: [central, separate]}
    tables:
      lateral_reductions:
        title: Reduction of the lateral force of a four-wheel crane
        ref: table 7.2
        source:
          status: restored
          note: >-
            The lines of the merged cells are lost. Each factor is given to the capacities between
            which it stands in the copy; no second source confirms that.
        keys:
          Q: {match: exact, unit: tf}
          drive: {match: exact}
        columns: {factor: {}}
        across:       [central, separate]
        rows:
          - [[5, 10],  0.7,     0.8]
          - [[15, 20], 0.6,     0.8]
          - [[32, 50], 0.5,     0.6]
    values:
      crane.n_cranes_max:
        title: Most cranes whose lateral forces count
        type: integer
        min: 1
        cases:
          - {when: n_wheels == 4, formula: 1}
          - {when: n_wheels > 4, formula: 2}
          - out_of_range: The clause is for cranes with four wheels or more.
      crane.H_c:
        title: Further lateral force on the runway beam
        ref: item a
        unit: kN
        above: 0 kN
        when: n_wheels == 4
        formula: 0.1 * F_max
        source:
          status: restored
          note: The subscripts are lost; the force is read as a tenth of the greatest wheel load.
        remark: On a runway beam, H_c and H_k act in one direction, at the wheels of one side.
      crane.lateral_reduction:
        title: Reduction of the lateral force
        ref: table 7.2
        above: 0
        cases:
          - when: n_wheels == 4
            formula: lateral_reductions.factor(Q, drive)
          - when: n_wheels > 4
            formula: 1.0
          - out_of_range: The clause is for cranes with four wheels or more.
      crane.H_frame:
        title: Lateral force on frames and foundations
        ref: item б
        unit: kN
        above: 0 kN
        formula: lateral_reduction * H_k
  "7.22":
    edit: amend
    title: Several cranes together
    summary: The factor now applies to formula (7.4) as well as to (7.1) and (7.5).
    status: review
