# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  "14.1":
    edit: add
    title: Nominal duration of a stage
    summary: >-
      A stage of construction is a transient situation, with one of three nominal durations. The
      shortest is for work whose weather can be forecast; up to three months, the season may count.
    inputs:
      construction.duration: {title: Expected duration of the stage, unit: day, above: 0 day}
    values:
      construction.term:
        title: Nominal duration
        options: [under_3_days, under_3_months, up_to_1_year]
        cases:
          - when: duration < 3 [day]
            formula: '"under_3_days"'
          - when: duration < 3 [month]
            formula: '"under_3_months"'
          - when: duration <= 1 [year]
            formula: '"up_to_1_year"'
          - out_of_range: Section 14 gives no reduction for a stage longer than a year.
        source:
          status: interpreted
          note: >-
            Two ranges share the end of 3 months, taken as a quarter of a year. It goes to the
            longer range, whose loads are higher.
        remark:
          - >-
            The factors of table 14.1 apply to design values for the structure's own return period,
            never to values for a shortened one.
          - when: duration < 3 [day]
            text: >-
              The factors for under 3 days are for work whose weather can be forecast. If it is
              watched and strengthening is ready, table 14.1 allows still lower factors. The
              engineer gives them.
  "14.2":
    edit: add
    title: Climatic loads during a stage
    summary: Design values of climatic loads may be multiplied by the factors of table 14.1.
    tables:
      stage_factors:
        title: Reduction of climatic loads during construction
        ref: table 14.1    # the clause cites it as table 13.1
        keys:
          term: {match: exact}
        columns: {t_max: {}, t_min: {}, snow: {}, wind: {}}
        rows:
          - [under_3_days,   0.80, 0.45, 0.64, 0.77]
          - [under_3_months, 0.86, 0.63, 0.75, 0.85]
          - [up_to_1_year,   0.91, 0.74, 0.83, 0.90]
    values:
      construction.k_t_max:
        title: Factor on the highest temperature
        ref: table 14.1
        above: 0
        formula: stage_factors.t_max(term)
      construction.k_t_min:
        title: Factor on the lowest temperature
        ref: table 14.1
        above: 0
        formula: stage_factors.t_min(term)
      construction.k_snow:
        title: Factor on snow
        ref: table 14.1
        above: 0
        formula: stage_factors.snow(term)
      construction.k_wind:
        title: Factor on wind
        ref: table 14.1
        above: 0
        formula: stage_factors.wind(term)
