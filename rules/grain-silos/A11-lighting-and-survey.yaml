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
    summary: The least number and depth of borings, and the least number of soundings and tests.
    status: review
    not_covered:
      - when: given(field_tests.ground) and not given(field_tests.scatter)
        text: the scatter of plate and pile tests, which field_tests.scatter gives
    inputs:
      survey.complexity: {title: Category of the ground's complexity, options: [I, II, III]}
      survey.borings: {title: Borings for one structure, type: integer, min: 0, usual: 1..18}
      survey.shared_gap:
        title: Gap to the next structure, if borings between the two count for both
        unit: m
        min: 0 m
      survey.tests:
        title: Tests of each property of each layer
        type: integer
        min: 0
        usual: 2..29
      survey.foundation:
        title: Kind of foundation
        options: [shallow, friction_piles, end_bearing_piles]
      survey.depth: {title: Depth of the borings, unit: m, above: 0 m, usual: 8..80 m}
      survey.width:
        title: Width of the structure
        unit: m
        above: 0 m
        usual: 6..60 m
        consistent:
          holds: width >= block.width
          reason: The block that is described is wider.
      survey.pile_depth: {title: Expected depth of the piles, unit: m, above: 0 m, usual: 4..35 m}
      survey.firm_depth:
        title: Depth to the layer that the piles bear on
        unit: m
        above: 0 m
        usual: 4..35 m
      survey.firm_modulus:
        title: Modulus of that layer
        unit: MPa
        above: 0 MPa
        usual: 10..200 MPa
      special_soil.present: {title: The site has special soil, type: boolean, default: true}
      special_soil.depth:
        title: Depth to the base of collapsible, peaty, loose, saline or swelling soil
        unit: m
        above: 0 m
        usual: 2..50 m
        help: With none, set special_soil.present to false.
      special_soil.compressible_depth:
        title: Depth to the base of the compressible zone
        unit: m
        above: 0 m
        usual: 6..60 m
      field_tests.ground:
        title: What the foundation bears on
        options_from: field_programme
        help: >-
          Firm is sand above the water table, clay or loam up to I_L = 0.75, or sandy loam up to
          I_L = 1. Soft is sand below the water table, or softer clay or loam.
        consistent:
          holds: >-
            ground == survey.foundation or (survey.foundation == "shallow" and ground in
            ["broken_rock", "firm", "soft"])
          reason: The tests are for another foundation than survey.foundation.
      field_tests.static:
        title: Static soundings for one structure
        type: integer
        min: 0
        usual: 0..18
      field_tests.dynamic:
        title: Dynamic soundings for one structure
        type: integer
        min: 0
        usual: 0..18
      field_tests.plate: {title: Plate load tests of each layer, type: integer, min: 0, usual: 0..9}
      field_tests.pressuremeter:
        title: Pressuremeter tests of each layer
        type: integer
        min: 0
        usual: 0..19
      field_tests.pile:
        title: Tests of model or full-size piles
        type: integer
        min: 0
        usual: 0..9
      field_tests.scatter:
        title: Greatest departure of a plate or pile test from the mean, once it is known
        unit: percent
        min: 0 percent
        usual: 5..60 %
    tables:
      field_programme:
        title: Field tests that the survey includes
        ref: appendix 12
        source:
          status: restored
          note: >-
            Tests in brackets are optional, and count as none here. Three pairs of brackets and
            the headings of the soils are damaged in the copy, and are read from what is left.
        keys:
          ground: {match: exact}
        columns:
          static: {type: boolean}
          dynamic: {type: boolean}
          plate: {}
          pressuremeter: {}
          pile: {}
        rows:
          - [broken_rock,       false, false, 2, 0, 0]
          - [firm,              false, true,  2, 4, 0]
          - [soft,              true,  true,  0, 4, 0]
          - [end_bearing_piles, false, true,  2, 4, 2]
          - [friction_piles,    true,  false, 2, 4, 2]
    values:
      survey.points:
        title: Least number of borings, and of soundings
        above: 0
        cases:
          - when: complexity == "I"
            formula: 3
          - when: complexity == "II"
            formula: 4
          - otherwise: 5
    checks:
      survey.min_borings:
        title: Number of borings
        level: should
        require: borings >= points
      survey.max_shared_gap:
        title: Borings shared by two structures
        when: given(shared_gap)
        require: shared_gap <= 10 [m]
      field_tests.min_static:
        title: Static soundings
        level: should
        when: field_programme.static(ground)
        require: static >= survey.points
      field_tests.min_dynamic:
        title: Dynamic soundings
        level: should
        when: field_programme.dynamic(ground)
        require: dynamic >= survey.points
      field_tests.min_plate:
        title: Plate load tests
        level: should
        when: field_programme.plate(ground) > 0
        require: plate >= field_programme.plate(ground)
      field_tests.min_pressuremeter:
        title: Pressuremeter tests
        level: should
        when: field_programme.pressuremeter(ground) > 0
        require: pressuremeter >= field_programme.pressuremeter(ground)
      field_tests.min_pile:
        title: Pile tests
        level: should
        when: field_programme.pile(ground) > 0
        require: pile >= field_programme.pile(ground)
      field_tests.max_scatter:
        title: Scatter of plate and pile tests
        ref: appendix 12, note 3 to the table
        level: should
        when: given(scatter)
        require: scatter <= 30 [percent]
        remark:
          when: scatter > 30 [percent]
          text: With this scatter the table's numbers of plate and pile tests do not hold.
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
        when: present
        require: survey.depth >= min(depth, compressible_depth + 1.5 [m])
        remark: *range_of_depth
