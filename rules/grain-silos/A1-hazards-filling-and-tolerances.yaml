# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  A1:
    title: Hazard categories
    summary: >-
      Lists the explosive and the flammable premises. The categories of the addendum's 26 service
      rooms are lost.
    status: lost
    inputs:
      premises.use: {title: Use of the premises, options_from: hazard_categories}
    tables:
      hazard_categories:
        title: Hazard categories of premises
        ref: appendix 1
        source:
          status: restored
          note: >-
            The letters of both categories look alike in the copy. By their contents, the first
            list is the explosive category and the second the flammable one.
        keys:
          use: {match: exact}
        columns:
          category: {type: word}
        rows:
          - [[flour_milling, hulling, enriched_groats, product_bagging], explosive]
          - [[pelleting, feed_mixing, premix_making, mealy_stock_cleaning], explosive]
          - [[bulk_product_store, waste_and_dust_store, bag_emptying, feed_crushing], explosive]
          - [[maize_shelling, bulk_product_intake, hay_crushing, poison_store], explosive]
          - [[bag_cleaning, bulk_product_gallery], explosive]
          - [[work_building, silo_block, grain_dryer, cleaning_tower, grain_intake], flammable]
          - [[grain_cleaning, grain_or_bag_gallery, bagged_product_store, steaming], flammable]
          - [[grain_store, fat_store, vitamin_store, seed_plant, seed_store], flammable]
          - [[instant_groats, retail_packing, bag_repair, empty_bag_store], flammable]
          - [[general_store, paper_bag_making, laboratory, insulating_corridor], flammable]
    values:
      premises.category:
        title: Hazard category
        formula: hazard_categories.category(use)

  A2:
    title: First filling
    summary: A new block is filled slowly in even tiers, kept full, and levelled as it settles.
    status: review
    inputs:
      first_filling.tier:
        title: Height of one tier of filling
        unit: m
        above: 0 m
        usual: 2..15 m
      first_filling.duration:
        title: Time taken to fill the block
        unit: month
        above: 0 month
        usual: 0.25..4 month
      first_filling.rest:
        title: Time for which it is kept full
        unit: month
        min: 0 month
        usual: 0.25..6 month
      first_filling.coarse_soil:
        title: The ground is gravel, coarse sand or broken rock
        type: boolean
        default: false
        consistent:
          holds: not coarse_soil or soil.kind != "clay"
          reason: By soil.kind the ground is clay.
      levelling.corner_marks: {title: Settlement marks at the corners, type: integer, min: 0}
      levelling.centre_marks: {title: Marks at the centre of the floor, type: integer, min: 0}
      levelling.benchmark_distance:
        title: Distance to the benchmark
        unit: m
        min: 0 m
        usual: 20..300 m
      levelling.first_interval:
        title: Time between levellings during the first filling and emptying
        unit: day
        above: 0 day
        usual: 0.25..14 day
      levelling.interval:
        title: Time between levellings in service
        unit: month
        above: 0 month
        usual: 1..12 month
      levelling.period:
        title: Time for which they go on
        unit: year
        min: 0 year
        usual: 1..10 year
    checks:
      first_filling.max_tier:
        title: Tier of the first filling
        require: tier <= min(silo.h / 3, 10 [m])
      first_filling.min_duration:
        title: Time of the first filling
        unit: day
        cases:
          - when: coarse_soil
            require: duration >= 15 [day]
          - require: duration >= 30 [day]
        source: &month_of_30_days
          status: interpreted
          note: The manual's month is taken as 30 days.
        remark:
          when: duration < 30 [day]
          text: The designer may change the time in view of the settlements that are measured.
      first_filling.min_rest:
        title: Time kept full
        unit: day
        require: rest >= 30 [day]
        source: *month_of_30_days
      levelling.min_marks:
        title: Settlement marks
        utilisation: false
        require: corner_marks >= 4 and centre_marks >= 1
      levelling.min_benchmark_distance:
        title: Distance to the benchmark
        require: benchmark_distance >= 50 [m]
      levelling.max_first_interval:
        title: Levelling in the first filling
        require: first_interval <= 1 [day]
      levelling.max_interval:
        title: Levelling in service
        require: interval <= 3 [month]
      levelling.min_period:
        title: Years of levelling
        require: period >= 3 [year]

  A3:
    title: Tolerances of precast walls
    summary: How far the elements and the erected walls may deviate from the drawings.
    inputs:
      deviation.silo:
        title: Kind and size of silo
        options_from: tolerances.silo
        consistent:
          holds: silo != "round_6m" or (silo.shape == "round" and silo.d > 3 [m])
          reason: The silo that is described has the tighter tolerances of 3 m.
      deviation.kind:
        title: What was measured
        options_from: tolerances
        help: Plumb is over a wall 30 m high; line is the face's distance from a plumb line.
      deviation.measured: {title: Measured deviation, unit: mm, usual: -100..100 mm}
    tables:
      tolerances:
        title: Allowed deviations
        ref: appendix 3
        keys:
          kind: {match: exact}
          silo: {match: exact}
        columns:
          limit: {unit: mm}
        across:       [square_3m, round_3m, round_6m]
        rows:
          - [height,    5,  5,    5]
          - [thickness, 5,  5,    5]
          - [diameter,  8,  8,    15]
          - [diagonal,  13, null, null]
          - [bed_joint, 10, 10,   10]
          - [gap,       20, 20,   20]
          - [step,      10, 10,   10]
          - [plumb,     50, 50,   50]
          - [line,      10, 10,   10]
        cells:
          - at: [height]
            status: restored
            note: &look_alikes The 5 mm of this row is read from look-alike characters only.
          - {at: [thickness], status: restored, note: *look_alikes}
          - {at: [diagonal, round_3m], note: A round element has no diagonal.}
          - {at: [diagonal, round_6m], note: A round element has no diagonal.}
    checks:
      deviation.tolerance:
        title: Tolerance of a precast wall
        require: abs(measured) <= tolerances.limit(kind, silo)
