# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "9":
    title: Wind loads
    summary: The limit design value of the wind pressure at one height, and at the top.
    not_covered: [service wind loads]
    inputs:
      structure.h: {title: Height of the structure, unit: m, above: 0 m, usual: 3..300 m}
      structure.b:
        title: Size along the wind
        unit: m
        above: 0 m
        usual:
          - when: vortex.slender
            between: [d / 5, 5 * d]
          - between: [d / 12, 12 * d]
          - 0.2..300 m
      structure.d:
        title: Size across the wind
        unit: m
        above: 0 m
        usual:
          - between: [h / 110, 50 * h]
          - 0.2..300 m
      structure.n_1:
        title: Lowest natural frequency
        unit: Hz
        above: 0 Hz
        usual:
          - between: ["15 [m/s] / h", "250 [m/s] / h"]    # buildings have about 46 m/s over h
          - 0.3..20 Hz
      wind.z:
        title: Height above the ground
        unit: m
        min: 0 m
        usual: 1..200 m
        consistent:
          holds: z <= structure.h
          reason: The point lies above the top of the structure, structure.h.
        remark:
          when: not given(structure.h) or z < structure.h
          text: >-
            The wind at wind.z holds at that height only, and grows above it. With structure.h, the
            greatest is in wind.W_m_top and cladding.W_m_top.
      wind.C_aer:
        title: Aerodynamic coefficient
        usual: -3..-0.2; 0; 0.2..2.5
        help: From appendix I of the base code; suction is negative.
      wind.C_rel:
        title: Relief factor
        above: 0
        usual: 1..2
        help: From section 9 of the base code.
      wind.C_dir:
        title: Direction factor
        above: 0
        usual: 0.7..1
        help: From section 9 of the base code.
      wind.C_d:
        title: Dynamic factor
        above: 0
        usual: 0.8..2
        help: From section 9 of the base code.
    functions:
      wind.pressure:
        title: Limit design wind pressure
        ref: formulas (9.1), (9.3)
        arguments: {C_aer: {}, C_h: {}}
        unit: Pa
        formula: gamma_fm * site.W_0 * C_aer * C_h * C_alt * C_rel * C_dir * C_d
        source:
          status: external
          note: >-
            The programs github.com/Rostic2009/sculpture-frame-calc and
            github.com/binkoiv-afk/structcalc agree on the formulas.
    values:
      wind.C_alt:
        title: Altitude factor for wind
        ref: formula (9.4)
        min: 1
        cases:
          - when: site.altitude > 0.5 [km]
            formula: 2 * site.altitude / 1 [km]
          - otherwise: 1
        source:
          status: external
          note: >-
            The programs github.com/Rostic2009/sculpture-frame-calc and
            github.com/binkoiv-afk/structcalc agree on the formula. They follow the consolidated
            text, whose wind section had been amended once before this draft.
      wind.W_m:
        title: Wind pressure
        ref: formula (9.1)
        unit: Pa
        usual: -6000..-40 Pa; 40..6000 Pa
        formula: pressure(C_aer, C_h)
      cladding.W_m:
        title: Local suction
        unit: Pa
        below: 0 Pa
        formula: wind.pressure(C_aer, wind.C_h)
        cite: [{clause: "9.16"}]    # in both editions, although the draft restates that clause
      wind.W_m_top:
        title: Wind pressure at the top, where it is greatest
        ref: formula (9.1)
        unit: Pa
        when: not given(W_m)
        formula: pressure(C_aer, C_h_top)
      cladding.W_m_top:
        title: Local suction at the top, where it is greatest
        unit: Pa
        below: 0 Pa
        when: not given(W_m)
        formula: wind.pressure(C_aer, wind.C_h_top)
        cite: [{clause: "9.16"}]
  "9.9":
    title: Height factor
    summary: The factor depends on the height, the terrain and the first natural period.
    inputs:
      site.terrain:
        title: Type of terrain
        options: [I, II, III, IV]
        help: I sea or open plain; II countryside; III suburb, industry or forest; IV city.
    tables:
      stiff_heights:
        title: Height factor, first period up to 0.25 s
        ref: table 9.01
        source:
          status: external
          note: >-
            From Amendment 1 of 2007 (dnaop.com/html/32652), not from the first print of 2006. The
            program github.com/binkoiv-afk/structcalc agrees in every cell.
        keys:
          terrain: {match: exact}
          z: {match: linear, unit: m, below: hold}
        columns: {C_h: {}}
        across:   [5,    10,   20,   40,   60,   80,   100,  150,  200]
        rows:
          - [I,    0.90, 1.20, 1.35, 1.60, 1.75, 1.90, 1.95, 2.15, 2.30]
          - [II,   0.70, 0.90, 1.15, 1.45, 1.65, 1.75, 1.85, 2.10, 2.20]
          - [III,  0.40, 0.60, 0.85, 1.15, 1.35, 1.50, 1.60, 1.85, 2.05]
          - [IV,   0.20, 0.40, 0.65, 1.00, 1.10, 1.20, 1.25, 1.35, 1.45]
      flexible_heights:
        title: Height factor, first period over 0.25 s
        ref: table 9.02
        source:
          status: external
          note: >-
            From Amendment 1 of 2007 (dnaop.com/html/32652), not from the first print of 2006. The
            program github.com/binkoiv-afk/structcalc agrees in every cell.
        keys:
          terrain: {match: exact}
          z: {match: linear, unit: m, below: hold}
        columns: {C_h: {}}
        across:   [5,    10,   20,   40,   60,   80,   100,  150,  200]
        rows:
          - [I,    1.40, 1.80, 1.95, 2.25, 2.45, 2.65, 2.70, 2.95, 3.10]
          - [II,   1.20, 1.50, 1.85, 2.20, 2.45, 2.60, 2.70, 3.00, 3.15]
          - [III,  0.90, 1.20, 1.55, 2.00, 2.25, 2.45, 2.60, 2.90, 3.20]
          - [IV,   0.60, 1.00, 1.40, 1.95, 2.25, 2.50, 2.70, 3.10, 3.40]
    functions:
      wind.height_factor:
        title: Height factor
        arguments:
          z: {unit: m}
        cases:
          - when: 1 / structure.n_1 <= 0.25 [s]
            formula: stiff_heights.C_h(site.terrain, z)
          - otherwise: flexible_heights.C_h(site.terrain, z)
    values:
      wind.C_h:
        title: Height factor
        above: 0
        usual: 0.2..3.4
        formula: height_factor(z)
      wind.C_h_top:
        title: Height factor at the top
        above: 0
        when: given(structure.h) and not given(C_h)
        cases:
          - when: structure.h <= 200 [m]
            formula: height_factor(structure.h)
          - not_applicable: The top is above 200 m, where tables 9.01 and 9.02 end.
  "9.14":
    title: Load factor for wind
    summary: The factor for the limit design value depends on the mean return period.
    tables:
      wind_factors:
        title: Load factor for wind
        ref: table 9.1
        source:
          status: external
          note: >-
            The programs github.com/Rostic2009/sculpture-frame-calc and
            github.com/binkoiv-afk/structcalc agree in every cell.
        keys:
          T: {match: linear, unit: year}
        columns: {gamma_fm: {}}
        across: [5,    10,   15,   25,   40,   50,   70,   100,  150,  200,  300,  500]
        rows:
          -     [0.55, 0.69, 0.77, 0.87, 0.96, 1.00, 1.07, 1.14, 1.22, 1.28, 1.35, 1.45]
    values:
      wind.gamma_fm:
        title: Load factor for wind
        ref: table 9.1
        above: 0
        usual: 0.7..1.45
        formula: wind_factors.gamma_fm(structure.T)
  "9.16":
    title: Suction on cladding
    summary: Fixings near the corners of walls and the edge of the roof take a local suction.
    values:
      cladding.C_aer:
        title: Coefficient of local suction
        below: 0
        formula: -2
        source:
          status: external
          note: >-
            The copy of the base code at dnaop.com/html (pages 55962_5 and 29646_6) has it, and the
            draft keeps it.
      cladding.width:
        title: Width of the suction strip
        unit: m
        above: 0 m
        formula: 1.5 [m]
        source:
          status: unconfirmed
          note: The earlier width is from memory.
  "9.17":
    title: Slender structures
    summary: A structure more than seven times as high as it is wide is checked for vortex shedding.
    status: lost
    not_covered:
      - when: given(structure.b) and structure.b != structure.d and structure.h / structure.b > 7
        text: vortex shedding in a wind at right angles, for which swap structure.b and structure.d
    values:
      vortex.slender:
        title: The height is over seven widths
        type: boolean
        formula: structure.h / structure.d > 7
        source:
          status: unconfirmed
          note: The ratio is from one copy of the base code, at dnaop.com/html/29646_6.html.
    checks:
      vortex.resonance:
        title: No vortex resonance
        when: slender
        out_of_range: Above h/d = 7 this edition asks for the check, but its method is not known.
