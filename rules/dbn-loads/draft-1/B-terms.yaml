# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  B:
    edit: amend
    title: Terms
    summary: Two definitions now follow DBN V.1.2-14, and that of the main load is deleted.
    status: review
