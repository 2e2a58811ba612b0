# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  V:
    title: Ordinates of the influence lines (appendix В)
    summary: Table В.1 is lost. It only tabulates formula (3.2), which the pack evaluates.
    status: lost
  G:
    title: Allowable temperature changes of standard track (appendix Г)
    summary: Table Г.1 is lost. Whoever has its figures may give them as cwr.dt_p and cwr.dt_c.
    status: lost
  D:
    title: Extreme rail temperatures (appendix Д)
    summary: Table Д.1 is lost, so the region's highest and lowest rail temperatures are inputs.
    status: lost
    inputs:
      climate.t_max:
        title: Highest rail temperature on record
        ref: table Д.1
        unit: degC
        above: 0 degC
        usual: 45..70 degC
        help: Of the rail, which in sunshine is much hotter than the air.
        valid:
          holds: not given(t_min) or t_min < t_max
          reason: The highest rail temperature must be above the lowest.
      climate.t_min:
        title: Lowest rail temperature on record
        ref: table Д.1
        unit: degC
        usual: -60..-15 degC
        help: Of the rail, from the records of the region.
