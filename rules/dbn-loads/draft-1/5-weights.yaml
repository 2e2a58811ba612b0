# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  "5.2":
    edit: amend
    title: Load factors for self weight
    summary: The sentence that set the service and quasi-permanent factors to 1.0 is deleted.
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
