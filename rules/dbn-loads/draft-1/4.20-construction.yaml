# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  "4.20":
    edit: replace
    title: Loads during construction
    summary: Snow, wind and temperature loads follow section 14; ice may be reduced by 20 %.
    invokes: ["14.2"]    # the print says section 13, which is on vehicles
    values:
      construction.k_ice: {title: Factor on ice, above: 0, formula: 0.8}
