# yaml-language-server: $schema=../../schemas/clauses.schema.json
# In these functions, sign is 1 for the greatest effect and -1 for the least.
clauses:
  "4.17":
    title: Load combinations
    summary: Loads are combined in the most adverse way, for the greatest and the least effect.
    invokes: ["4.18"]
    not_covered:
      - the combinations of DBN V.1.1-12 and V.1.1-5
      - the combination factors of several cranes
    inputs:
      combination.loads:
        title: Loads
        help: >-
          Design values of one force or moment, with their signs. Loads that exclude each other
          share a group. Cranes enter as one load, already multiplied by their factor of 7.22.
        items:
          fields:
            name: {type: text}
            duration: {options: [permanent, long_term, short_term, episodic]}
            effect: {unit: any}
            group: {type: text, optional: true}
        valid:
          holds: >-
            all(all(other.duration == load.duration for other in loads if other.group == load.group)
            for load in loads)
          reason: The loads of one group must all have the same duration.
        remark: >-
          Permanent loads enter in full. Give one that relieves at its lower design value, or list
          both of its values in one group.
    functions:
      combination.acting:
        title: Loads that act, worst first
        arguments:
          duration: {options: [permanent, long_term, short_term, episodic]}
          sign: {}
        each: load in loads
        where: >-
          load.duration == duration
          and (duration in ["permanent", "episodic"] or sign * load.effect > 0)
        descending: sign * load.effect
        first_of_each: load.group
      combination.worst_episodic:
        title: The one episodic load
        arguments: {sign: {}}
        each: load in acting("episodic", sign)
        where: position(load) == 1
        fields:
          name: load.name
          duration: load.duration
          effect: load.effect
          rank: position(load)
          factor: 1.0
    values:
      combination.terms_max:
        title: Loads in the greatest effect
        formula: terms(1)
      combination.terms_min:
        title: Loads in the least effect
        formula: terms(-1)
      combination.C_m_max:
        title: Basic combination, greatest
        unit: any
        formula: sum(load.factor * load.effect for load in terms_max)
      combination.C_m_min:
        title: Basic combination, least
        unit: any
        formula: sum(load.factor * load.effect for load in terms_min)
      combination.episodic_max:
        title: Episodic load in the greatest effect
        when: any(load.duration == "episodic" for load in loads)
        formula: worst_episodic(1)
      combination.episodic_min:
        title: Episodic load in the least effect
        when: any(load.duration == "episodic" for load in loads)
        formula: worst_episodic(-1)
      combination.P_s_max:
        title: Episodic effect, greatest
        unit: any
        formula: sum(load.factor * load.effect for load in episodic_max)
        remark:
          when: any(load.effect < 0 for load in episodic_max)
          text: Every episodic load lowers the greatest effect, so the basic combination governs it.
      combination.P_s_min:
        title: Episodic effect, least
        unit: any
        formula: sum(load.factor * load.effect for load in episodic_min)
        remark:
          when: any(load.effect > 0 for load in episodic_min)
          text: Every episodic load raises the least effect, so the basic combination governs it.
  "4.18":
    title: Combination factors
    summary: >-
      A variable load counts in full if it acts alone. Two or more are all reduced, and more so in
      an accidental combination.
    invokes: ["4.17"]
    functions:
      combination.factored:
        title: Loads with one factor
        arguments:
          duration: {options: [permanent, long_term, short_term, episodic]}
          sign: {}
          factor: {}
        each: load in acting(duration, sign)
        fields:
          name: load.name
          duration: load.duration
          effect: load.effect
          rank: position(load)
          factor: factor
      combination.adverse:
        title: Adverse variable loads, worst first
        arguments: {sign: {}}
        each: load in loads
        where: load.duration in ["long_term", "short_term"] and sign * load.effect > 0
        descending: sign * load.effect
      combination.alone:
        title: The worst variable load, in full
        arguments: {sign: {}}
        each: load in adverse(sign)
        where: position(load) == 1
        fields:
          name: load.name
          duration: load.duration
          effect: load.effect
          rank: position(load)
          factor: 1.0
      combination.together:
        title: All variable loads, reduced
        arguments: {sign: {}}
        formula: join(factored("long_term", sign, 0.95), factored("short_term", sign, 0.9))
        source:
          status: unconfirmed
          note: >-
            The earlier factors, 0.95 on long-term and 0.9 on short-term loads, are from memory; no
            copy of the clause was found.
      combination.terms:
        title: Loads of a basic combination
        arguments: {sign: {}}
        cases:
          - when: >-
              sum(abs(load.factor * load.effect) for load in together(sign))
              > sum(abs(load.effect) for load in alone(sign))
            formula: join(factored("permanent", sign, 1.0), together(sign))
          - otherwise: join(factored("permanent", sign, 1.0), alone(sign))
        source:
          status: unconfirmed
          note: >-
            That a single variable load counts in full is from memory. The worst one is taken alone
            wherever that gives more than all of them reduced.
      combination.accidental:
        title: Loads beside the episodic one
        arguments: {sign: {}}
        formula: >-
          join(factored("permanent", sign, 1.0), factored("long_term", sign, 0.95),
          factored("short_term", sign, 0.8))
        source:
          status: unconfirmed
          note: >-
            The earlier factors, 0.95 on long-term, 0.8 on short-term and 1.0 on the episodic load,
            are from memory; no copy of the clause was found.
    values:
      combination.accidental_max:
        title: Loads beside the episodic one, greatest effect
        when: count(episodic_max) > 0
        formula: accidental(1)
      combination.accidental_min:
        title: Loads beside the episodic one, least effect
        when: count(episodic_min) > 0
        formula: accidental(-1)
      combination.C_s_max:
        title: Special combination, greatest
        unit: any
        formula: sum(load.factor * load.effect for load in accidental_max) + P_s_max
      combination.C_s_min:
        title: Special combination, least
        unit: any
        formula: sum(load.factor * load.effect for load in accidental_min) + P_s_min
