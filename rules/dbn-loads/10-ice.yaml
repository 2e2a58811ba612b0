# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "10.1":
    title: Where ice counts
    summary: The structures that are designed for ice with wind.
    status: lost
    values:
      ice.required:
        title: Ice with wind must be considered
        type: boolean
        out_of_range: The earlier text of 10.1 is not known.
  "10.3":
    title: Class of the ice load
    summary: Ice with wind is an episodic load.
    status: lost
  "10.6":
    title: Value of the ice load
    summary: The value that this clause gives is called the limit design value.
    status: lost
