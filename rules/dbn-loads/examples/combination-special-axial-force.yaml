# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# A special combination takes one episodic load at a time.
#   normbook check clause 4.17 combination-special-axial-force.yaml
code: dbn-loads
title: Special combinations for a pier with three episodic loads
origin: computed
inputs:
  combination:
    short_term_in_special: true
    loads:
      - {name: frame, duration: permanent, effect: 620 kN}
      - {name: finishes, duration: permanent, effect: 140 kN}
      - {name: parked cars, duration: long_term, effect: 90 kN}
      - {name: snow, duration: short_term, effect: 110 kN}
      - {name: wind, duration: short_term, effect: 45 kN}
      - {name: fire engine on the podium, duration: episodic, effect: 260 kN}
      - {name: truck impact, duration: episodic, effect: 150 kN}
      - {name: gas explosion, duration: episodic, effect: -400 kN}
expect:
  doubts: {}
  values:
    combination.C_m_max: 1000 kN
    combination.C_m_min: 760 kN
    combination.C_s_max: 1260 kN
    combination.C_s_min: 360 kN
variants:
  - title: By the words of 4.17, with no short-term loads
    set: {combination.short_term_in_special: false}
    expect:
      values:
        combination.C_m_max: 1000 kN
        combination.C_m_min: 760 kN
        combination.C_s_max: 1110 kN
        combination.C_s_min: 360 kN
