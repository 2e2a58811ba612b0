# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "Appendix":
    title: Product ranges
    summary: >-
      Stock sizes of plate, sheet and strip, and the limit load of expanded sheet. The catalogs
      steel-sections and steel-plates hold the tables.
    not_covered:
      - {when: given(plate.product), text: which widths are rolled in which thickness}
    inputs:
      plate.product:
        title: Kind of product
        options: [sheet, cold_rolled, universal, strip]
      plate.t: {title: Thickness, unit: mm, above: 0 mm, usual: 0.35..160 mm}
      plate.b: {title: Width, unit: mm, above: 0 mm, usual: 11..3800 mm}
      expanded.number: {title: Number of the sheet, options_from: expanded_masses}
      expanded.width: {title: Width of the sheet, unit: mm, above: 0 mm, usual: 500..1400 mm}
      expanded.loading:
        title: How the load lies
        options: [line, uniform]
        help: Along the middle of the sheet, or spread over its width.
      expanded.ends: {title: How the ends are held, options: [clamped, free]}
    values:
      plate.in_stock:
        title: Its thickness and width are listed
        type: boolean
        cases:
          - when: product == "sheet"
            formula: t in sheet_thicknesses and b in sheet_widths
            ref: table 2.11
          - when: product == "cold_rolled"
            formula: t in cold_rolled_thicknesses and b in cold_rolled_widths
            ref: table 2.12
          - when: product == "universal"
            formula: t in universal_thicknesses and b in universal_widths
            ref: table 2.13
          - otherwise: t in strip_thicknesses and b in strip_widths
            ref: table 2.14
      expanded.weight:
        title: Weight of the sheet
        ref: table 2.26
        unit: kPa
        above: 0 kPa
        formula: expanded_masses.mass(number) * 0.01 [kN/kg]
      expanded.k_loading:
        title: Gain for a spread load
        ref: table 2.26, note 2
        above: 0
        cases:
          - when: loading == "uniform"
            formula: 2.2
          - otherwise: 1
      expanded.k_ends:
        title: Loss for free ends
        ref: table 2.26, note 2
        above: 0
        cases:
          - when: ends == "free"
            formula: 0.5
          - otherwise: 1
      expanded.load_limit:
        title: Limit of the whole load on a metre of length
        ref: table 2.26
        unit: kN/m
        above: 0 kN/m
        formula: k_loading * k_ends * expanded_loads.load(number, width)
