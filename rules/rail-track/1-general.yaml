# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "1.1":
    title: Purpose
    summary: The calculation serves to choose a track structure, set speeds and study failures.
    status: review
  "1.2":
    title: Assumptions
    summary: >-
      Each rail is an endless beam on a linear elastic bed, examined at least 3.5 m from a joint.
      Both rails carry the same load, track and vehicles are in good order, and no wheel strikes.
    status: review
