# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Rules for foundations, the survey and the first filling, each at its limit
origin: computed
# This gives too little of the wall for check FILE. Ask for one clause or one check.
inputs:
  silo: {h: 36 m}
  column_length: {height: 6 m, l_ef: 6 m}
  levelling:
    centre_marks: 1
    corner_marks: 4
    benchmark_distance: 50 m
    first_interval: 1 day
    interval: 3 month
    period: 3 year
  survey: {complexity: II, foundation: shallow, width: 30 m, borings: 4, tests: 6, depth: 30 m}
  special_soil: {depth: 40 m, compressible_depth: 28.5 m}
  slab: {class: B20}
  column_bars: {class: A-III}
  blinding: {t: 100 mm, class: B5}
  first_filling: {tier: 10 m, duration: 30 day, rest: 30 day}
expect:
  checks:
    slab.min_class: {verdict: pass}
    blinding.min_thickness: {verdict: pass, utilisation: 1}
    blinding.min_class: {verdict: pass}
    column_bars.recommended_class: {verdict: pass}
    column_length.min_length: {verdict: pass, utilisation: 1}
    first_filling.max_tier: {verdict: pass, utilisation: 1}
    first_filling.min_duration: {verdict: pass, utilisation: 1}
    first_filling.min_rest: {verdict: pass, utilisation: 1}
    levelling.min_marks: {verdict: pass}
    levelling.min_benchmark_distance: {verdict: pass, utilisation: 1}
    levelling.max_first_interval: {verdict: pass, utilisation: 1}
    levelling.max_interval: {verdict: pass, utilisation: 1}
    levelling.min_period: {verdict: pass, utilisation: 1}
    survey.min_borings: {verdict: pass, utilisation: 1}
    survey.min_tests: {verdict: pass, utilisation: 1}
    survey.usual_depth: {verdict: pass, utilisation: 1}
    special_soil.min_depth: {verdict: pass, utilisation: 1}
variants:
  - title: Every limit missed
    set:
      slab.class: B15
      blinding.t: 90 mm
      blinding.class: B3.5
      column_bars.class: A-II
      column_length.l_ef: 5 m
      first_filling.tier: 11 m
      first_filling.duration: 3 weeks
      first_filling.rest: 3 weeks
      levelling.corner_marks: 3
      levelling.benchmark_distance: 49 m
      levelling.first_interval: 2 day
      levelling.interval: 4 month
      levelling.period: 2 year
      survey.borings: 3
      survey.tests: 5
      survey.depth: 29 m
    expect:
      checks:
        slab.min_class: {verdict: warn}
        blinding.min_thickness: {verdict: fail}
        blinding.min_class: {verdict: fail}
        column_bars.recommended_class: {verdict: warn}
        column_length.min_length: {verdict: warn}
        first_filling.max_tier: {verdict: fail}
        first_filling.min_duration: {verdict: fail}
        first_filling.min_rest: {verdict: fail}
        levelling.min_marks: {verdict: fail}
        levelling.min_benchmark_distance: {verdict: fail}
        levelling.max_first_interval: {verdict: fail}
        levelling.max_interval: {verdict: fail}
        levelling.min_period: {verdict: fail}
        survey.min_borings: {verdict: warn}
        survey.min_tests: {verdict: fail}
        survey.usual_depth: {verdict: warn}
        special_soil.min_depth: {verdict: fail}
  - title: A sand bed
    set: {blinding.is_sand: true}
    expect:
      checks:
        blinding.usual_sand: {verdict: pass, utilisation: 1}
        blinding.min_class: {verdict: not_applicable}
  - title: A thin sand bed
    set: {blinding.is_sand: true, blinding.t: 80 mm}
    expect:
      checks:
        blinding.usual_sand: {verdict: warn, utilisation: 1.25}
  - title: A lower silo on gravel
    set: {silo.h: 24 m, first_filling.coarse_soil: true}
    expect:
      checks:
        first_filling.max_tier: {verdict: fail, utilisation: 1.25}
        first_filling.min_duration: {verdict: pass, utilisation: 0.5}
  - title: Simple ground
    set: {survey.complexity: I}
    expect:
      checks:
        survey.min_borings: {verdict: pass, utilisation: 0.75}
  - title: Complex ground
    set: {survey.complexity: III}
    expect:
      checks:
        survey.min_borings: {verdict: warn, utilisation: 1.25}
  - title: Friction piles
    set: {survey.foundation: friction_piles, survey.pile_depth: 12 m}
    expect:
      checks:
        survey.min_pile_depth: {verdict: fail, utilisation: 1.4}
  - title: End-bearing piles on a stiff layer
    set:
      survey.foundation: end_bearing_piles
      survey.firm_modulus: 31 MPa
      survey.firm_depth: 10.5 m
    expect:
      checks:
        survey.min_pile_depth: {verdict: pass, utilisation: 0.4}
  - title: End-bearing piles on a softer layer
    set:
      survey.foundation: end_bearing_piles
      survey.firm_modulus: 30 MPa
      survey.pile_depth: 12 m
    expect:
      checks:
        survey.min_pile_depth: {verdict: fail, utilisation: 1.4}
