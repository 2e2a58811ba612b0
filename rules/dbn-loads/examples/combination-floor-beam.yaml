# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: dbn-loads
title: A 6 m beam under a permanent and two short-term loads
origin: github.com/binkoiv-afk/structcalc, packages/core/test/comb.test.ts (commit 6d58bb51)
# Design loads of 2.2, 6.5 and 3.9 kN/m, times 36 m^2 / 8.
inputs:
  combination:
    loads:
      - {name: G, duration: permanent, effect: 9.9 kN*m}
      - {name: Q1, duration: short_term, effect: 29.25 kN*m}
      - {name: Q2, duration: short_term, effect: 17.55 kN*m}
expect:
  doubts: {}
  values: {combination.C_m_max: 54.945 kN*m}
variants:
  - title: Three short-term and two long-term loads take 1, 0.9, 0.7 and 1, 0.95
    # The source states the factors; the sum is worked from them.
    set:
      combination.loads:
        - {name: Q1, duration: short_term, effect: 1 kN*m}
        - {name: Q2, duration: short_term, effect: 3 kN*m}
        - {name: Q3, duration: short_term, effect: 2 kN*m}
        - {name: L1, duration: long_term, effect: 1 kN*m}
        - {name: L2, duration: long_term, effect: 2 kN*m}
    expect: {values: {combination.C_m_max: 8.45 kN*m}}
