# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  "1":
    edit: amend
    title: Scope
    summary: The scope now speaks of buildings and structures as wholes.
    status: review
  "4.10":
    edit: amend
    title: Loads for serviceability
    summary: >-
      Loads that do not depend on the service life, such as self weight, equipment, people and
      goods, enter serviceability checks at their service values.
    status: review
  "4.12":
    edit: amend
    title: Long-term loads
    summary: The quasi-permanent part of vertical vehicle loads joins the long-term loads.
    status: review
  "4.14":
    edit: replace
    title: Episodic loads
    summary: >-
      Earthquakes, climatic loads with a return period of 500 years, impacts, ground collapse, fire
      and explosions are checked as accidental situations. Defects, errors and misuse are met by a
      check for progressive collapse.
    status: review
