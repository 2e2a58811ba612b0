# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  A11:
    title: Grades of visual work
    summary: The lighting grade of each kind of room. Three of the grades are illegible.
    status: lost
    inputs:
      lighting.room: {title: Kind of room, options_from: visual_grades}
    tables:
      visual_grades:
        title: Grades of visual work
        ref: appendix 11
        source:
          status: restored
          note: >-
            The grades are read from look-alike characters. Their last letters a, b and v stand
            for the first three of the Russian alphabet.
        keys:
          room: {match: exact}
        columns:
          grade: {type: word}
        rows:
          - [elevator_heads_and_separators, VIIIa]
          - [elevator_weighing,             null]
          - [elevator_other,                VIIIb]
          - [elevator_waste_shop,           VIIIb]
          - [mill_bagging,                  null]
          - [mill_retail_packing,           Va]
          - [mill_other,                    null]
          - [mill_bag_repair,               Vb]
          - [mill_product_store,            VIIIb]
          - [feed_batch_weighing,           Va]
          - [feed_other,                    VIIIa]
          - [feed_store,                    VIIIb]
          - [weighbridge,                   Va]
          - [mechanised_grain_store,        VIIIv]
        cells:
          - {at: [elevator_weighing], note: &illegible The grade is illegible in the pack's copy.}
          - {at: [mill_bagging], note: *illegible}
          - {at: [mill_other], note: *illegible}
    values:
      lighting.grade:
        title: Grade of visual work
        formula: visual_grades.grade(room)

  A12:
    title: Soil survey
    summary: >-
      The least number and depth of borings, and of tests. The table's soundings and field tests
      are partly lost.
    status: lost
    not_covered: [soundings and field tests]
    inputs:
      survey.complexity: {title: Category of the ground's complexity, options: [I, II, III]}
      survey.borings: {title: Borings for one structure, type: integer, min: 0}
      survey.tests: {title: Tests of each property of each layer, type: integer, min: 0}
      survey.foundation:
        title: Kind of foundation
        options: [shallow, friction_piles, end_bearing_piles]
      survey.depth: {title: Depth of the borings, unit: m, above: 0 m}
      survey.width: {title: Width of the structure, unit: m, above: 0 m}
      survey.pile_depth: {title: Expected depth of the piles, unit: m, above: 0 m}
      survey.firm_depth: {title: Depth to the layer that the piles bear on, unit: m, above: 0 m}
      survey.firm_modulus: {title: Modulus of that layer, unit: MPa, above: 0 MPa}
      special_soil.depth:
        title: Depth to the base of collapsible, peaty, loose, saline or swelling soil
        unit: m
        above: 0 m
      special_soil.compressible_depth:
        title: Depth to the base of the compressible zone
        unit: m
        above: 0 m
    checks:
      survey.min_borings:
        title: Number of borings
        level: should
        cases:
          - when: complexity == "I"
            require: borings >= 3
          - when: complexity == "II"
            require: borings >= 4
          - require: borings >= 5
      survey.min_tests:
        title: Tests of each soil layer
        require: tests >= 6
      survey.usual_depth:
        title: Depth of borings
        level: should
        when: foundation == "shallow"
        require: depth >= width
      survey.min_pile_depth:
        title: Depth of borings for piles
        when: foundation != "shallow"
        cases:
          - when: foundation == "end_bearing_piles" and firm_modulus > 30 [MPa]
            require: depth >= firm_depth + 1.5 [m]
            remark: &range_of_depth The manual asks for 1.5 to 2 m more; the check takes 1.5 m.
          - require: depth >= pile_depth + width
      special_soil.min_depth:
        title: Borings through special soil
        when: given(depth) or given(compressible_depth)
        require: survey.depth >= min(depth, compressible_depth + 1.5 [m])
        remark: *range_of_depth
