# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Give the design effect of each load, with its sign. Both directions are combined.
#   normbook check clause 4.17 combination-column-moment.yaml
code: dbn-loads
title: Moment at the foot of a column
origin: computed
inputs:
  combination:
    loads:
      - {name: self weight, duration: permanent, effect: 42 kN*m}
      - {name: stored goods, duration: long_term, effect: 18 kN*m}
      - {name: equipment, duration: long_term, effect: 30 kN*m}
      - {name: snow, duration: short_term, effect: 35 kN*m}
      - {name: wind from the left, duration: short_term, effect: 80 kN*m}
      - {name: wind from the right, duration: short_term, effect: -72 kN*m}
      - {name: temperature, duration: short_term, effect: 12 kN*m}
      - {name: people on the gallery, duration: short_term, effect: -15 kN*m}
expect:
  doubts: {}
  values:
    combination.C_m_max: 209 kN*m
    combination.C_m_min: -43.5 kN*m
  problems:
    combination.C_s_max: not_applicable
