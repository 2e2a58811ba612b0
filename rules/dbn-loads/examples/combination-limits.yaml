# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Results come in the unit of the first load.
#   normbook check clause 4.17 combination-limits.yaml
code: dbn-loads
title: Many loads, in mixed units
origin: computed
inputs:
  combination:
    loads:
      - {name: frame, duration: permanent, effect: 10 tf}
      - {name: ballast, duration: permanent, effect: -20 kN}
      - {name: racks, duration: long_term, effect: 30 kN}
      - {name: plant, duration: long_term, effect: 50 kN}
      - {name: tanks, duration: long_term, effect: 40 kN}
      - {name: creep, duration: long_term, effect: -25 kN}
      - {name: snow, duration: short_term, effect: 20 kN}
      - {name: wind, duration: short_term, effect: 60 kN}
      - {name: crane, duration: short_term, effect: 45 kN}
      - {name: heat, duration: short_term, effect: 10 kN}
      - {name: uplift, duration: short_term, effect: -35 kN}
      - {name: frost, duration: short_term, effect: -15 kN}
      - {name: impact, duration: episodic, effect: 80 kN}
      - {name: blast, duration: episodic, effect: -70 kN}
expect:
  values:
    combination.C_m_max: 32.23 tf
    combination.C_m_min: 0.4657 tf
    combination.C_s_max: 40.39 tf
    combination.C_s_min: -6.672 tf
variants:
  - title: No short-term loads in the special combinations
    set: {combination.short_term_in_special: false}
    expect:
      values:
        combination.C_m_max: 32.23 tf
        combination.C_m_min: 0.4657 tf
        combination.C_s_max: 28 tf
        combination.C_s_min: -1.727 tf
  - title: Before the amendment
    code: dbn-loads@2006
    set: {}
    expect:
      values:
        combination.C_m_max: 31.97 tf
        combination.C_m_min: 0.95 tf
        combination.C_s_max: 38.76 tf
        combination.C_s_min: -5.678 tf
  - title: Before the amendment, one load alone gives more than two reduced
    code: dbn-loads@2006
    set:
      combination.loads:
        - {name: frame, duration: permanent, effect: 100 kN}
        - {name: snow, duration: short_term, effect: 100 kN}
        - {name: plant, duration: long_term, effect: 2 kN}
        - {name: creep, duration: long_term, effect: -50 kN}
    expect:
      values:
        combination.C_m_max: 200 kN
        combination.C_m_min: 50 kN
      problems:
        combination.C_s_max: not_applicable
        combination.C_s_min: not_applicable
  - title: The only episodic load relieves the greatest effect
    set:
      combination.loads:
        - {name: frame, duration: permanent, effect: 100 kN}
        - {name: blast, duration: episodic, effect: -40 kN}
    expect:
      values:
        combination.C_m_max: 100 kN
        combination.C_m_min: 100 kN
        combination.C_s_max: 60 kN
        combination.C_s_min: 60 kN
  - title: No episodic load
    set:
      combination.loads:
        - {name: frame, duration: permanent, effect: 100 kN}
        - {name: snow, duration: short_term, effect: 100 kN}
        - {name: plant, duration: long_term, effect: 2 kN}
        - {name: creep, duration: long_term, effect: -50 kN}
    expect:
      values:
        combination.C_m_max: 202 kN
        combination.C_m_min: 50 kN
      problems:
        combination.C_s_max: not_applicable
        combination.C_s_min: not_applicable
  - title: A group with two durations
    set:
      combination.loads:
        - {name: goods, duration: long_term, effect: 30 kN, group: floor}
        - {name: people, duration: short_term, effect: 20 kN, group: floor}
    expect:
      problems:
        combination.C_m_max: out_of_range
        combination.C_m_min: out_of_range
        combination.C_s_max: out_of_range
        combination.C_s_min: out_of_range
  - title: A group with two durations, one of which never enters
    set:
      combination.loads:
        - {name: goods, duration: long_term, effect: 30 kN, group: floor}
        - {name: wind, duration: short_term, effect: 20 kN}
        - {name: blast, duration: episodic, effect: 0 kN, group: floor}
    expect:
      problems:
        combination.C_m_max: out_of_range
        combination.C_s_min: out_of_range
  - title: An empty list
    set: {combination.loads: []}
    expect:
      problems:
        combination.C_m_max: out_of_range
  - title: Equal loads of one name all count, unless they share a group
    set:
      combination.loads:
        - {name: hoist, duration: short_term, effect: 10 kN}
        - {name: hoist, duration: short_term, effect: 10 kN}
        - {name: hoist, duration: short_term, effect: 10 kN, group: bay 2}
        - {name: hoist, duration: short_term, effect: 10 kN, group: bay 2}
    expect:
      values:
        combination.C_m_max: 26 kN
        combination.C_m_min: 0 kN
  - title: Before the amendment, a large load stands alone among small ones
    code: dbn-loads@2006
    set:
      combination.loads:
        - {name: plant, duration: long_term, effect: 100 kN}
        - {name: racks, duration: long_term, effect: 2 kN}
        - {name: snow, duration: short_term, effect: 3 kN}
        - {name: wind, duration: short_term, effect: -100 kN}
        - {name: frost, duration: short_term, effect: -3 kN}
        - {name: creep, duration: long_term, effect: -2 kN}
    expect:
      values:
        combination.C_m_max: 100 kN
        combination.C_m_min: -100 kN
