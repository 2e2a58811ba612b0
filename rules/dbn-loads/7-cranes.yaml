# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "7.2":
    title: Design values of crane loads
    summary: How the design values follow from the characteristic ones.
    status: lost
  "7.5":
    title: Lateral force of a four-wheel crane
    summary: The force across the runway, and the wheels at which it acts.
    status: lost
  "7.7":
    title: Braking of the trolley
    summary: The force across the runway, for suspended cranes only.
    status: lost
    values:
      crane.R:
        title: Braking force of the trolley
        unit: kN
        above: 0 kN
        out_of_range: The earlier text of 7.7 is not known, except that it is for suspended cranes.
  "7.9":
    title: Load factor for cranes
    summary: The factor for the limit design value depends on the mean return period.
    tables:
      crane_factors:
        title: Load factor for cranes
        ref: table 7.1
        source:
          status: unconfirmed
          note: The earlier table is from memory; no copy of it was found.
        keys:
          T: {match: linear, unit: year, above: hold}
        columns: {gamma_fm: {}}
        across: [50,  10,   1,    0.1]
        rows:
          -     [1.1, 1.07, 1.02, 0.97]
    values:
      crane.gamma_fm:
        title: Load factor for cranes
        ref: table 7.1
        above: 0
        usual: 1..1.3
        formula: crane_factors.gamma_fm(structure.T)
  "7.12":
    title: Wheel load of an empty crane
    summary: A design value that the amendment goes on to define.
    status: lost
  "7.19":
    title: Use of the lateral forces
    summary: Which cranes' lateral forces a structure takes.
    status: lost
    values:
      crane.n_cranes_max:
        title: Most cranes whose lateral forces count
        type: integer
        min: 1
        out_of_range: The earlier text of 7.19 is not known.
      crane.H_c:
        title: Further lateral force on the runway beam
        unit: kN
        above: 0 kN
        out_of_range: The earlier text of 7.19 is not known.
      crane.lateral_reduction:
        title: Reduction of the lateral force
        above: 0
        out_of_range: The earlier text of 7.19 is not known.
      crane.H_frame:
        title: Lateral force on frames and foundations
        unit: kN
        above: 0 kN
        out_of_range: The earlier text of 7.19 is not known.
  "7.22":
    title: Several cranes together
    summary: A factor for formulas (7.1) and (7.5).
    status: lost
