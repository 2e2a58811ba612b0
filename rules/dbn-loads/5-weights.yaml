# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.2":
    title: Load factors for self weight
    summary: Table 5.1 gives the limit design factors; the service and quasi-permanent ones are 1.0.
    status: lost
  "6.4":
    title: Weight of equipment
    summary: Design values of the weight of equipment.
    status: lost
  "6.7":
    title: Uniform loads on floors
    summary: Design values of uniformly distributed loads.
    status: lost
