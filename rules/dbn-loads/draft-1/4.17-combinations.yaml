# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  "4.17":
    edit: amend
    title: Load combinations
    summary: >-
      Long-term and short-term loads are each ranked by their effect, and take factors that fall
      with rank. A special combination adds one episodic load.
    inputs:
      combination.short_term_in_special:
        title: Short-term loads enter a special combination
        type: boolean
        default: true
        source:
          status: interpreted
          note: >-
            The formula for a special combination keeps the short-term loads, and the words leave
            them out. The formula gives more, and is followed.
    functions:
      combination.psi:
        title: Combination factor
        arguments:
          duration: {options: [permanent, long_term, short_term]}
          rank: {}
        cases:
          - {when: rank == 0, formula: 0}
          - {when: duration == "permanent", formula: 1.0}
          # Formula (4.3), printed as (6.3)
          - {when: duration == "long_term" and rank == 1, formula: 1.0}
          - {when: duration == "long_term", formula: 0.95}
          # Formula (4.4), printed as (6.4)
          - {when: rank == 1, formula: 1.0}
          - {when: rank == 2, formula: 0.9}
          - otherwise: 0.7
      combination.ranked:
        title: Loads with ranked factors
        ref: formulas (4.3), (4.4), printed as (6.3), (6.4)
        arguments:
          duration: {options: [permanent, long_term, short_term]}
          way: {options: [max, min]}
        each: load in join(acting(duration, way), unranked(duration, way))
        first_of_each: load.place
        fields:
          name: load.name
          duration: duration
          group: load.group
          effect: load.effect
          rank: load.rank
          factor: psi(duration, load.rank)
        source:
          status: restored
          note: >-
            The symbols of the formulas are damaged, but their five factors are legible. The program
            github.com/Rostic2009/sculpture-frame-calc, which follows the adopted text, has the same
            five.
      combination.terms:
        title: Loads of a basic combination
        ref: formula (4.1), printed as (6.1)
        arguments:
          way: {options: [max, min]}
        formula: >-
          join(ranked("permanent", way), ranked("long_term", way), ranked("short_term", way))
        source:
          status: interpreted
          note: >-
            The text is silent on signs, so each direction is formed alone. A variable load enters
            only if it is adverse and the worst of its group, and ranks within its own duration. The
            ranked factors replace those of 4.18, which the draft leaves standing.
    values:
      combination.terms_max:
        title: Loads in the greatest effect
        formula: terms("max")
      combination.terms_min:
        title: Loads in the least effect
        formula: terms("min")
      combination.C_s_max:
        title: Special combination, greatest
        ref: formula (4.2), printed as (6.2)
        unit: any
        cases:
          - when: short_term_in_special
            formula: C_m_max + P_s_max
          - otherwise: >-
              sum(load.factor * load.effect for load in terms_max if load.duration != "short_term")
              + P_s_max
      combination.C_s_min:
        title: Special combination, least
        ref: formula (4.2), printed as (6.2)
        unit: any
        cases:
          - when: short_term_in_special
            formula: C_m_min + P_s_min
          - otherwise: >-
              sum(load.factor * load.effect for load in terms_min if load.duration != "short_term")
              + P_s_min
  "4.18":
    edit: replace
    title: Combination factors
    summary: >-
      The draft leaves this clause standing beside the ranked factors of 4.17. The pack lets those
      replace it, as the adopted text does.
    invokes: ["4.17"]
