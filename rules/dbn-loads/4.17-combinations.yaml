# yaml-language-server: $schema=../../schemas/clauses.schema.json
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
          Design values of one force or moment, with their signs. Give one group to loads
          that cannot act together. List the cranes as one load, after their factor of 7.22.
        items:
          fields:
            name: {type: text}
            duration: {options: [permanent, long_term, short_term, episodic]}
            effect: {unit: any}
            group: {type: label, optional: true}
        valid:
          - holds: count(loads) > 0
            reason: The list has no loads.
          # A group counts once on the left, and once for each of its durations on the right.
          - holds: >-
              count(groups(loads, "any")) == sum(count(groups(loads, duration))
              for duration in ["permanent", "long_term", "short_term", "episodic"])
            reason: The loads of one group must all have the same duration.
        remark: >-
          Rank 0 marks a load that relieves or is not the worst of its group. A permanent load
          enters even if it relieves: give its lower design value, or both values in one group.
    functions:
      combination.groups:
        title: One load of each group
        arguments:
          among:
            items:
              fields:
                name: {type: text}
                duration: {options: [permanent, long_term, short_term, episodic]}
                effect: {unit: any}
                group: {type: label, optional: true}
          duration: {options: [permanent, long_term, short_term, episodic, any]}
        each: load in among
        where: duration == "any" or load.duration == duration
        first_of_each: load.group
      combination.sign:
        title: Sign of an adverse effect
        arguments:
          way: {options: [max, min]}
        cases:
          - {when: way == "max", formula: 1}
          - otherwise: -1
      combination.unranked:
        title: Loads of one duration, worst first
        arguments:
          duration: {options: [permanent, long_term, short_term]}
          way: {options: [max, min]}
        each: load in loads
        where: load.duration == duration
        descending: sign(way) * load.effect
        fields:
          place: position(load)
          name: load.name
          effect: load.effect
          group: load.group
          rank: 0
      combination.acting:
        title: Loads that act, with their ranks
        arguments:
          duration: {options: [permanent, long_term, short_term]}
          way: {options: [max, min]}
        each: load in unranked(duration, way)
        where: duration == "permanent" or sign(way) * load.effect > 0
        first_of_each: load.group
        fields:
          place: load.place
          name: load.name
          effect: load.effect
          group: load.group
          rank: position(load)
      combination.psi_s:
        title: Factor of an episodic load
        arguments: {rank: {}}
        cases:
          - {when: rank == 1, formula: 1.0}
          - otherwise: 0
      combination.episodic:
        title: Episodic loads, of which the worst enters
        arguments:
          way: {options: [max, min]}
        each: load in loads
        where: load.duration == "episodic"
        descending: sign(way) * load.effect
        fields:
          name: load.name
          effect: load.effect
          rank: position(load)
          factor: psi_s(position(load))
    values:
      combination.C_m_max:
        title: Basic combination, greatest
        unit: any
        formula: sum(load.factor * load.effect for load in terms_max)
      combination.C_m_min:
        title: Basic combination, least
        unit: any
        formula: sum(load.factor * load.effect for load in terms_min)
      combination.episodic_max:
        title: Episodic loads in the greatest effect
        when: any(load.duration == "episodic" for load in loads)
        formula: episodic("max")
      combination.episodic_min:
        title: Episodic loads in the least effect
        when: any(load.duration == "episodic" for load in loads)
        formula: episodic("min")
      combination.P_s_max:
        title: Episodic effect, greatest
        unit: any
        formula: sum(load.factor * load.effect for load in episodic_max)
        remark:
          when: all(load.effect < 0 for load in episodic_max)
          text: Every episodic load lowers the greatest effect, so the basic combination governs it.
      combination.P_s_min:
        title: Episodic effect, least
        unit: any
        formula: sum(load.factor * load.effect for load in episodic_min)
        remark:
          when: all(load.effect > 0 for load in episodic_min)
          text: Every episodic load raises the least effect, so the basic combination governs it.
