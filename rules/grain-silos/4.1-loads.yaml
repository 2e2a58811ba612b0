# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.1":
    title: Loads to allow for
    summary: Lists the long-term, short-term and explosion loads that add to the general loads code.
    also: {SNiP: "4.1"}
    status: review

  "4.2":
    title: Load factors, snow and wind
    summary: Gives the load factors, the snow factor of a conical roof and the drag of a round silo.
    also: {SNiP: "4.2"}
    inputs:
      silo.gap:
        title: Clear gap to the next silo
        unit: m
        min: 0 m
        usual:
          - between: [0, 1.5 * d]
          - 0..40 m
        help: From a fifth of the diameter on, the gap makes no difference.
    values:
      fill.gamma_f:
        title: Load factor of the fill's pressure
        min: 1
        usual: 1.2..1.6
        formula: 1.3
      pressure.gamma_f:
        title: Load factor of air pressure and temperature
        min: 1
        usual: 1.1..1.4
        formula: 1.1
      building.gamma_f_wind:
        title: Load factor of wind on a work building
        min: 1
        usual: 1.2..1.5
        formula: 1.3
      roof.mu:
        title: Snow factor of a single silo's conical roof
        above: 0
        usual: 0.4..1
        formula: 0.4
        remark: The snow lies on the whole roof or on half of it.
      wind.c:
        title: Drag coefficient of a round silo
        ref: clause 4.2
        above: 0
        usual: 0.7..2
        valid:
          holds: silo.shape == "round" and silo.h < 2 * silo.d
          reason: The drag is given only for round silos lower than two diameters.
        formula: 2 - 1.3 * min(1, silo.gap / (0.2 * silo.d))
        remark: The drag coefficient is for a wall with no vertical ribs outside.

  "4.3":
    title: Floor loads
    summary: Floors carry their plant and goods, and never less than 2 kPa.
    also: {SNiP: "4.3"}
    not_covered: ["the explosion load, for which the manual gives no figure"]
    inputs:
      floor.q:
        title: Characteristic live load taken in design
        unit: kPa
        min: 0 kPa
        usual: 1.5..25 kPa
      floor.use:
        title: What the floor of a mill or feed plant carries
        options_from: equivalent_loads
        help: >-
          Leg heads are those of bucket elevators over 175 t/h, and feed bins are one storey high.
          Other heavy plant is not covered.
    tables:
      equivalent_loads:
        title: Equivalent floor loads for columns and girders
        ref: clause 4.3, note 1
        keys:
          use: {match: exact}
        columns:
          q: {unit: kPa}
        rows:
          - [general,      5]
          - [roller_mills, 7.5]
          - [leg_heads,    6]
          - [feed_bins,    19]
    values:
      floor.gamma_f:
        title: Load factor of floor loads
        min: 1
        usual: 1.2..1.4
        formula: 1.2
      floor.q_design:
        title: Design live load
        unit: kPa
        above: 0 kPa
        formula: gamma_f * max(q, 2 [kPa])
      floor.q_equivalent:
        title: Characteristic equivalent load on columns and girders
        unit: kPa
        above: 0 kPa
        formula: equivalent_loads.q(use)
      intake.K:
        title: Class of the railway load SK on intake structures
        above: 0
        formula: 10
    checks:
      floor.min_load:
        title: Least live load on a floor
        require: q >= 2 [kPa]

  "4.4":
    title: Properties of the fill
    summary: Appendix 4 gives the fill's weight and friction, and appendix 5 its volume.
    also: {SNiP: "4.4"}
    invokes: [A4]

  "4.5":
    title: Pressures that act together
    summary: The uniform pressure acts together with a ring, local or strip increase.
    also: {SNiP: "4.5"}
    status: review
