# yaml-language-server: $schema=../../schemas/clauses.schema.json
# The base code's text was not available. A clause marked lost is known only from what the
# amendment does to it.
clauses:
  "1":
    title: Scope
    summary: The loads on buildings, their structures and their foundations.
    status: lost
  "4":
    title: General provisions
    summary: Limit design values depend on a mean return period.
    inputs:
      structure.T:
        title: Mean return period
        unit: year
        above: 0 year
        usual: 15..500 year
        help: Choose it by the base code, from the service life of the structure.
  "4.10":
    title: Loads for serviceability
    summary: Which values of the loads serve the second group of limit states.
    status: lost
  "4.12":
    title: Long-term loads
    summary: The variable loads that count as long-term.
    status: lost
  "4.14":
    title: Episodic loads
    summary: The loads that count as episodic.
    status: lost
