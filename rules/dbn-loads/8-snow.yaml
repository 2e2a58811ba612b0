# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "8":
    title: Snow loads
    summary: >-
      The limit design value of the snow load on the plan of a roof, for each variant: at one point,
      and where it is greatest.
    not_covered: [service and quasi-permanent snow loads]
    inputs:
      snow.C_e:
        title: Factor for the use of the roof
        above: 0
        usual: 0.8..1
        help: From 8.9 of the base code.
    functions:
      snow.load:
        title: Limit design snow load
        arguments: {mu: {}}
        unit: Pa
        formula: gamma_fm * site.S_0 * mu * C_e * C_alt
        source:
          status: external
          note: >-
            The programs github.com/Rostic2009/sculpture-frame-calc and
            github.com/binkoiv-afk/structcalc agree on the formula.
    values:
      snow.S_m_1:
        title: "Snow load, variant 1"
        unit: Pa
        min: 0 Pa
        usual: 300..6000 Pa
        formula: load(mu_1)
      snow.S_m_2:
        title: "Snow load, variant 2"
        unit: Pa
        min: 0 Pa
        usual: 300..12000 Pa
        formula: load(mu_2)
      snow.S_m_3:
        title: "Snow load, variant 3"
        unit: Pa
        min: 0 Pa
        usual: 300..12000 Pa
        formula: load(mu_3)
      snow.S_m_1_max:
        title: Greatest snow load, variant 1
        unit: Pa
        min: 0 Pa
        when: not given(S_m_1)
        formula: load(mu_1_max)
      snow.S_m_2_max:
        title: Greatest snow load, variant 2
        unit: Pa
        min: 0 Pa
        when: not given(S_m_2)
        formula: load(mu_2_max)
      snow.S_m_3_max:
        title: Greatest snow load, variant 3
        unit: Pa
        min: 0 Pa
        when: not given(S_m_3)
        formula: load(mu_3_max)
  "8.10":
    title: Altitude factor for snow
    summary: The snow load grows with altitude from 500 m up.
    values:
      snow.C_alt:
        title: Altitude factor for snow
        ref: formula (8.5)
        min: 1
        cases:
          - when: site.altitude >= 0.5 [km]
            formula: 1.4 * site.altitude / 1 [km] + 0.3
          - otherwise: 1
        source:
          status: external
          note: >-
            The programs github.com/Rostic2009/sculpture-frame-calc and
            github.com/binkoiv-afk/structcalc agree on the formula.
  "8.11":
    title: Load factor for snow
    summary: The factor for the limit design value depends on the mean return period.
    tables:
      snow_factors:
        title: Load factor for snow
        ref: table 8.1
        source:
          status: external
          note: >-
            The programs github.com/Rostic2009/sculpture-frame-calc and
            github.com/binkoiv-afk/structcalc agree in every cell.
        keys:
          T: {match: linear, unit: year}
        columns: {gamma_fm: {}}
        across: [1,    5,    10,   20,   40,   50,   60,   80,   100,  150,  200,  300,  500]
        rows:
          -     [0.24, 0.55, 0.69, 0.83, 0.96, 1.00, 1.04, 1.10, 1.14, 1.22, 1.26, 1.34, 1.44]
    values:
      snow.gamma_fm:
        title: Load factor for snow
        ref: table 8.1
        above: 0
        usual: 0.7..1.45
        formula: snow_factors.gamma_fm(structure.T)
