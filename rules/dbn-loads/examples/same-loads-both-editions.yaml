# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# This runs under the draft. Add --edition 2006 to see the same loads before the amendment.
#   normbook check clause 4.17 same-loads-both-editions.yaml
code: dbn-loads
title: The same loads under both editions
origin: computed
inputs:
  combination:
    loads:
      - {name: self weight, duration: permanent, effect: 42 kN*m}
      - {name: equipment, duration: long_term, effect: 30 kN*m}
      - {name: stored goods, duration: long_term, effect: 18 kN*m}
      - {name: wind from the left, duration: short_term, effect: 80 kN*m, group: wind}
      - {name: wind from the right, duration: short_term, effect: -72 kN*m, group: wind}
      - {name: snow, duration: short_term, effect: 35 kN*m}
      - {name: temperature, duration: short_term, effect: 12 kN*m}
      - {name: people on the gallery, duration: short_term, effect: -15 kN*m}
      - {name: truck impact, duration: episodic, effect: 120 kN*m}
      - {name: gas explosion, duration: episodic, effect: -90 kN*m}
expect:
  values:
    combination.C_m_max: 209 kN*m
    combination.C_m_min: -43.5 kN*m
    combination.C_s_max: 329 kN*m
    combination.C_s_min: -133.5 kN*m
variants:
  - title: Before the amendment
    code: dbn-loads@2006
    set: {}
    expect:
      values:
        combination.C_m_max: 201.9 kN*m
        combination.C_m_min: -36.3 kN*m
        combination.C_s_max: 309.2 kN*m
        combination.C_s_min: -117.6 kN*m
