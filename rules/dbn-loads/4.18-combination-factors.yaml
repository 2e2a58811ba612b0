# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.18":
    title: Combination factors
    summary: >-
      A variable load counts in full if it acts alone. Two or more are all reduced, and more so in
      an accidental combination.
    invokes: ["4.17"]
    functions:
      combination.psi:
        title: Combination factor
        arguments:
          duration: {options: [permanent, long_term, short_term]}
          rank: {}
          mix: {options: [several, accidental, one_long_term, one_short_term]}
        cases:
          - {when: rank == 0, formula: 0}
          - {when: duration == "permanent", formula: 1.0}
          - when: duration == "long_term" and mix in ["several", "accidental"]
            formula: 0.95
          - {when: mix == "several", formula: 0.9}
          - {when: mix == "accidental", formula: 0.8}
          - {when: rank == 1 and duration == "long_term" and mix == "one_long_term", formula: 1.0}
          - {when: rank == 1 and duration == "short_term" and mix == "one_short_term", formula: 1.0}
          - otherwise: 0
        source:
          status: unconfirmed
          note: >-
            The earlier factors are from memory; no copy of the clause was found. They are 0.95 on
            long-term loads, 0.9 on short-term ones (0.8 beside an episodic load), and 1.0 on a
            variable load that acts alone.
      combination.factored:
        title: Loads with their factors
        arguments:
          duration: {options: [permanent, long_term, short_term]}
          way: {options: [max, min]}
          mix: {options: [several, accidental, one_long_term, one_short_term]}
        each: load in join(acting(duration, way), unranked(duration, way))
        first_of_each: load.place
        fields:
          name: load.name
          duration: duration
          group: load.group
          effect: load.effect
          rank: load.rank
          factor: psi(duration, load.rank, mix)
      combination.adverse:
        title: Adverse variable loads, worst first
        arguments:
          way: {options: [max, min]}
        each: load in loads
        where: load.duration in ["long_term", "short_term"] and sign(way) * load.effect > 0
        descending: sign(way) * load.effect
        first_of_each: load.group
      combination.governing:
        title: The variable loads that give more
        arguments:
          way: {options: [max, min]}
        options: [several, one_long_term, one_short_term]
        cases:
          - when: >-
              sum(psi(load.duration, 1, "several") * abs(load.effect) for load in adverse(way))
              >= sum(abs(load.effect) for load in adverse(way) if position(load) == 1)
            formula: '"several"'
          - when: >-
              any(load.duration == "long_term" and position(load) == 1 for load in adverse(way))
            formula: '"one_long_term"'
          - otherwise: '"one_short_term"'
        source:
          status: interpreted
          note: >-
            Any variable load may be absent. The worst one is therefore taken alone and in full
            wherever that gives more than all of them reduced.
      combination.terms:
        title: Loads of a combination
        arguments:
          way: {options: [max, min]}
          mix: {options: [several, accidental, one_long_term, one_short_term]}
        formula: >-
          join(factored("permanent", way, mix), factored("long_term", way, mix),
          factored("short_term", way, mix))
    values:
      combination.mix_max:
        title: Variable loads in the greatest effect
        formula: governing("max")
      combination.mix_min:
        title: Variable loads in the least effect
        formula: governing("min")
      combination.terms_max:
        title: Loads in the greatest effect
        formula: terms("max", mix_max)
      combination.terms_min:
        title: Loads in the least effect
        formula: terms("min", mix_min)
      combination.accidental_max:
        title: Loads beside the episodic one, greatest effect
        when: count(episodic_max) > 0
        formula: terms("max", "accidental")
      combination.accidental_min:
        title: Loads beside the episodic one, least effect
        when: count(episodic_min) > 0
        formula: terms("min", "accidental")
      combination.C_s_max:
        title: Special combination, greatest
        unit: any
        formula: sum(load.factor * load.effect for load in accidental_max) + P_s_max
      combination.C_s_min:
        title: Special combination, least
        unit: any
        formula: sum(load.factor * load.effect for load in accidental_min) + P_s_min
