# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "1.7":
    title: Responsibility and fire resistance
    inputs:
      silo.gamma_n:
        title: Responsibility factor
        min: 0.8
        default: 0.95
        help: The worked examples take 0.95 for responsibility class II.
