# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.20":
    title: Loads during construction
    summary: Snow, wind, ice and temperature loads are reduced while the structure is being built.
    values:
      construction.k:
        title: Factor on every climatic load
        above: 0
        formula: 0.8
        source:
          status: unconfirmed
          note: The reduction by 20 % is from memory; no copy of the clause was found.
      construction.k_t_max: {title: Factor on the highest temperature, above: 0, formula: k}
      construction.k_t_min: {title: Factor on the lowest temperature, above: 0, formula: k}
      construction.k_snow: {title: Factor on snow, above: 0, formula: k}
      construction.k_wind: {title: Factor on wind, above: 0, formula: k}
      construction.k_ice: {title: Factor on ice, above: 0, formula: k}
  # The draft restates 4.20. These rules hold in both editions, so they stand outside it.
  "4":
    continued: true
    cite: [{clause: "4.20"}]
    values:
      construction.S_m_1:
        title: Snow load during the stage, variant 1
        unit: Pa
        min: 0 Pa
        formula: k_snow * snow.S_m_1
      construction.S_m_2:
        title: Snow load during the stage, variant 2
        unit: Pa
        min: 0 Pa
        formula: k_snow * snow.S_m_2
      construction.S_m_3:
        title: Snow load during the stage, variant 3
        unit: Pa
        min: 0 Pa
        formula: k_snow * snow.S_m_3
      construction.W_m:
        title: Wind load during the stage
        unit: Pa
        formula: k_wind * wind.W_m
