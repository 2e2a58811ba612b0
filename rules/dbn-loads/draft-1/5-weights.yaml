# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  "5.2":
    edit: amend
    title: Load factors for self weight
    summary: The clause no longer fixes a factor of 1.0 for service and quasi-permanent values.
    status: review
  "6.4":
    edit: amend
    title: Weight of equipment
    summary: The service value of the weight of equipment is its characteristic value.
    status: review
  "6.7":
    edit: amend
    title: Uniform loads on floors
    summary: The service value of a uniformly distributed load is its characteristic value.
    status: review
