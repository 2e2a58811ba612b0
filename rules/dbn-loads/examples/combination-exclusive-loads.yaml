# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Of the loads that share a group, only the worst enters.
#   normbook explain combination.C_m_max combination-exclusive-loads.yaml
code: dbn-loads
title: Column moment, with loads that exclude each other
origin: computed
inputs:
  combination:
    loads:
      - {name: "self weight, upper", duration: permanent, effect: 44 kN*m, group: self weight}
      - {name: "self weight, lower", duration: permanent, effect: 36 kN*m, group: self weight}
      - {name: wind from the left, duration: short_term, effect: 80 kN*m, group: wind}
      - {name: wind from the right, duration: short_term, effect: -72 kN*m, group: wind}
      - {name: crane at the column, duration: short_term, effect: 60 kN*m, group: crane}
      - {name: crane at midspan, duration: short_term, effect: 50 kN*m, group: crane}
      - {name: snow, duration: short_term, effect: 35 kN*m}
expect:
  doubts: {}
  values:
    combination.C_m_max: 202.5 kN*m
    combination.C_m_min: -36 kN*m
variants:
  - title: A group typed in two letter cases is one group
    set:
      combination.loads:
        - {name: own weight upper, duration: permanent, effect: -55 kN, group: Вага}
        - {name: own weight lower, duration: permanent, effect: -45 kN, group: вага}
        - {name: wind uplift, duration: short_term, effect: 80 kN}
    expect:
      values: {combination.C_m_max: 35 kN, combination.C_m_min: -55 kN}
