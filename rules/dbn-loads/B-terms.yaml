# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  B:
    title: Terms
    summary: Definitions, among them that of the main load.
    status: lost
