clauses:
  "2.1":
    title: Factors
    summary: Factors by height, floor, traffic and temperature.
    inputs:
      site.floor: {title: Floor, options: [slab, soil, gravel]}
      site.z: {title: Height, unit: m, min: 0 m}
      site.ratio: {title: Ratio of sides}
      site.traffic: {title: Passes a day, min: 0}
      site.t_max: {title: Highest temperature, unit: degC}
      site.t_min: {title: Lowest temperature, unit: degC}
      site.t_fix: {title: Temperature at assembly, unit: degC}
      site.heated: {title: The store is heated, type: boolean, default: false}
    tables:
      exposure:
        title: Exposure
        ref: table 1
        keys:
          floor: {match: exact}
          z: {match: linear, unit: m, below: hold}
        columns: {c: {}}
        across: [5, 10, 20]
        rows:
          - [slab, 1.0, 1.2, 1.6]
          - [[soil, gravel], 0.5, null, 1.1]
        cells:
          - {at: [slab, 20], status: unconfirmed, note: Read from a stain.}
      panels:
        title: Panel factor
        ref: table 2
        keys:
          ratio: {match: linear}
          z: {match: linear, unit: m}
        columns: {k: {}}
        across: [0, 10]
        rows:
          - [2, 30, 50]
          - [1, 10, 20]
      wear:
        title: Wear
        ref: table 3
        keys:
          traffic: {match: band}
        columns: {grade: {type: word}}
        rows:
          - ["< 10", light]
          - [">= 10 and <= 40", medium]
          - ["> 40", heavy]
      stock_heights:
        title: Heights in stock
        keys:
          z: {match: exact, unit: m}
        rows:
          - [[5, 7.5, 10]]
    values:
      site.c: {title: Exposure factor, formula: "exposure.c(floor, z)"}
      site.k: {title: Panel factor, formula: "panels.k(ratio, z)"}
      site.grade: {title: Wear grade, formula: wear.grade(traffic)}
      site.dt:
        title: Temperature rise
        unit: delta_degC
        when: not heated
        cases:
          - {when: given(t_fix), formula: t_max - t_fix}
          - otherwise: (t_max - t_min) / 2
      site.t_mean: {title: Mean temperature, unit: degC, formula: t_min + (t_max - t_min) / 2}
      site.u:
        title: Root of a cubic
        valid: {holds: ratio > 0, reason: The cubic is for positive ratios.}
        solve:
          equation: u ^ 3 + u == ratio
          between: [0, 2]
    checks:
      site.stock: {title: Height in stock, level: should, require: z in stock_heights}
      site.assembly: {title: Temperature at assembly, require: t_min <= t_fix <= t_max}
  "2.2":
    title: Loads together
    summary: The largest load counts in full and the others in part; a group gives only its worst.
    inputs:
      loads.all:
        title: Loads
        items:
          fields:
            name: {type: text}
            effect: {unit: any}
            group: {type: text, optional: true}
    functions:
      loads.psi:
        title: Factor by rank
        arguments: {rank: {}}
        cases:
          - {when: rank == 1, formula: 1}
          - otherwise: 0.8
    values:
      loads.ranked:
        title: Adverse loads, largest first
        each: load in all
        where: load.effect > 0
        descending: load.effect
        first_of_each: load.group
        fields:
          name: load.name
          effect: load.effect
          rank: position(load)
          factor: psi(position(load))
      loads.total:
        title: Combined effect
        unit: any
        formula: sum(load.factor * load.effect for load in ranked)
  "2.3":
    title: Holes
    summary: The hole with the nearest neighbours governs.
    values:
      shelf.holes:
        title: Places of the holes
        unit: mm
        formula: join([0], running_sum(profiles.holes(profile)))
      shelf.crowding:
        title: Crowding at each hole
        each: hole in holes
        fields:
          number: position(hole)
          sum: sum(100 [mm] / abs(other - hole) for other in holes if other != hole)
      shelf.worst_hole:
        title: Governing hole
        formula: argmax(hole.sum for hole in crowding)
      shelf.worst_crowding: {title: Its crowding, formula: shelf.worst_hole.sum}
  "2.4":
    title: Height
    summary: A rack is not too high.
    values:
      site.z_max: {title: Greatest height, unit: m, formula: "12 [m]"}
      site.z_ladder: {title: Height of a ladder, unit: m, formula: "3 [m]"}
    checks:
      site.height: {title: Height, require: z <= z_max}
