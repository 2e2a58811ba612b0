# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: The field tests of a soil survey, each at its limit
origin: computed
inputs:
  survey:
    complexity: II
    foundation: friction_piles
    pile_depth: 9 m
    width: 30 m
    borings: 4
    tests: 6
    depth: 39 m
  field_tests: {ground: friction_piles, static: 4, plate: 2, pressuremeter: 4, pile: 2}
expect:
  verdict: pass
  doubts: {}
  checks:
    field_tests.min_static: {verdict: pass, utilisation: 1}
    field_tests.min_dynamic: {verdict: not_applicable}
    field_tests.min_plate: {verdict: pass, utilisation: 1}
    field_tests.min_pressuremeter: {verdict: pass, utilisation: 1}
    field_tests.min_pile: {verdict: pass, utilisation: 1}
variants:
  - title: Broken rock
    set: {field_tests.ground: broken_rock}
    expect:
      checks:
        field_tests.min_static: {verdict: not_applicable}
        field_tests.min_dynamic: {verdict: not_applicable}
        field_tests.min_plate: {verdict: pass, utilisation: 1}
        field_tests.min_pressuremeter: {verdict: not_applicable}
        field_tests.min_pile: {verdict: not_applicable}
  - title: Firm soil
    set: {field_tests.ground: firm, field_tests.dynamic: 4}
    expect:
      checks:
        field_tests.min_static: {verdict: not_applicable}
        field_tests.min_dynamic: {verdict: pass, utilisation: 1}
        field_tests.min_plate: {verdict: pass, utilisation: 1}
        field_tests.min_pressuremeter: {verdict: pass, utilisation: 1}
        field_tests.min_pile: {verdict: not_applicable}
  - title: End-bearing piles
    set: {field_tests.ground: end_bearing_piles, field_tests.dynamic: 4}
    expect:
      checks:
        field_tests.min_static: {verdict: not_applicable}
        field_tests.min_dynamic: {verdict: pass, utilisation: 1}
        field_tests.min_plate: {verdict: pass, utilisation: 1}
        field_tests.min_pressuremeter: {verdict: pass, utilisation: 1}
        field_tests.min_pile: {verdict: pass, utilisation: 1}
  - title: Too few tests for friction piles
    set: {field_tests.plate: 1, field_tests.pile: 1}
    expect:
      checks:
        field_tests.min_static: {verdict: pass, utilisation: 1}
        field_tests.min_dynamic: {verdict: not_applicable}
        field_tests.min_plate: {verdict: warn, utilisation: 2}
        field_tests.min_pressuremeter: {verdict: pass, utilisation: 1}
        field_tests.min_pile: {verdict: warn, utilisation: 2}
  - title: Too few tests for soft soil
    set:
      field_tests.ground: soft
      field_tests.static: 3
      field_tests.dynamic: 3
      field_tests.pressuremeter: 3
    expect:
      checks:
        field_tests.min_static: {verdict: warn, utilisation: 1.333}
        field_tests.min_dynamic: {verdict: warn, utilisation: 1.333}
        field_tests.min_plate: {verdict: not_applicable}
        field_tests.min_pressuremeter: {verdict: warn, utilisation: 1.333}
        field_tests.min_pile: {verdict: not_applicable}
  - title: Borings shared across 10 m, and a scatter of 30 %
    set: {survey.shared_gap: 10 m, field_tests.scatter: 30 %}
    expect:
      checks:
        survey.max_shared_gap: {verdict: pass, utilisation: 1}
        field_tests.max_scatter: {verdict: pass, utilisation: 1}
  - title: A wider gap and scatter
    set: {survey.shared_gap: 11 m, field_tests.scatter: 36 %}
    expect:
      checks:
        survey.max_shared_gap: {verdict: fail, utilisation: 1.1}
        field_tests.max_scatter: {verdict: warn, utilisation: 1.2}
