# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "11":
    title: Solar radiation
    summary: The peak solar radiation on a surface, for its temperature in summer.
    not_covered: [solar heating and the other temperatures of the structure]
    inputs:
      solar.month: {title: Month, options: [july, january]}
      solar.surface: {title: Facing of the surface, options: [horizontal, south, east_or_west]}
    tables:
      radiation:
        title: Peak solar radiation
        ref: table 11.3
        source:
          status: unconfirmed
          note: >-
            The figures come from one program only, github.com/Rostic2009/sculpture-frame-calc. It
            names no month or latitude, and uses them for the warm season.
        keys:
          month: {match: exact}
          surface: {match: exact}
        columns:
          S_max: {unit: W/m^2}
        across:   [horizontal, south, east_or_west]
        rows:
          - [july, 890,        540,   780]
    values:
      solar.S_max:
        title: Peak solar radiation
        ref: table 11.3
        unit: W/m^2
        above: 0 W/m^2
        formula: radiation.S_max(month, surface)
  "12":
    title: Other loads and actions
    summary: Loads that the code leaves to other documents, among them galloping and buffeting.
    status: lost
