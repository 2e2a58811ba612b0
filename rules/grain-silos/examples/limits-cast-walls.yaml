# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Details of cast walls, each at its limit
origin: computed
# This gives too little of the wall for check FILE. Ask for one clause or one check.
inputs:
  silo: {shape: round, d: 5.64 m, h: 30 m, position: outer}
  wall: {construction: monolithic_concrete, t: 18 cm}
  concrete: {class: B15}
  rebar: {d: 12 mm, spacing: 200 mm, lap: 720 mm, d_vertical: 12 mm, spacing_vertical: 300 mm}
  hoop_steel: {class: A-III}
  ring: {d: 6 m, splices: 3, tie_d: 6 mm}
  junction: {neighbour_spacing: 200 mm, reinforced: true, spacing: 200 mm}
  bar_ladder: {spacing: 600 mm, rung_spacing: 200 mm}
  vertical_bars: {class: A-III, is_nominal: false, rows: 2}
  starter: {A_s_wall: 5 cm^2/m, A_s: 5 cm^2/m}
  vertical_lap: {ribbed: true, length: 420 mm}
  opening: {height: 400 mm, anchorage: 920 mm}
  trimming: {A_s_cut: 6 cm^2, d: 10 mm, A_s: 6 cm^2}
  cement: {grade: 400}
  slipformed_beam: {width: 200 mm}
  passage: {width: 1 m}
  foot_bars: {A_s: 4.5 cm^2/m, height: 5 m}
  lower_wall: {extension: 1000 mm}
  doorway: {d: 16 mm, anchorage: 800 mm}
  chase: {depth: 60 mm, tie_spacing: 500 mm}
  slipformed_column: {changes: 2}
expect:
  checks:
    hoop_steel.allowed_class: {verdict: pass}
    cement.min_grade: {verdict: pass}
    rebar.min_lap: {verdict: pass, utilisation: 1}
    wall.thickness_by_table: {verdict: pass, utilisation: 1}
    slipformed_beam.min_width: {verdict: pass, utilisation: 1}
    passage.max_width: {verdict: pass, utilisation: 1}
    ring.splice_count: {verdict: pass}
    ring.min_tie: {verdict: pass, utilisation: 1}
    junction.equal_hoops: {verdict: pass}
    junction.extra_bars: {verdict: pass}
    bar_ladder.max_spacing: {verdict: pass, utilisation: 1}
    bar_ladder.rungs: {verdict: pass}
    vertical_bars.recommended_class: {verdict: pass}
    vertical_bars.two_rows: {verdict: pass}
    starter.min_area: {verdict: pass, utilisation: 1}
    foot_bars.min_area: {verdict: pass, utilisation: 1}
    foot_bars.min_height: {verdict: pass, utilisation: 1}
    vertical_lap.min_length: {verdict: pass, utilisation: 1}
    opening.min_anchorage: {verdict: pass, utilisation: 1}
    trimming.min_diameter: {verdict: pass, utilisation: 1}
    trimming.min_area: {verdict: pass, utilisation: 1}
    lower_wall.min_extension: {verdict: pass, utilisation: 1}
    doorway.min_diameter: {verdict: pass, utilisation: 1}
    doorway.min_anchorage: {verdict: pass, utilisation: 1}
    chase.min_depth: {verdict: pass, utilisation: 1}
    chase.ties: {verdict: pass, utilisation: 1}
    slipformed_column.max_changes: {verdict: pass, utilisation: 1}
variants:
  - title: Every limit missed
    set:
      hoop_steel.class: A-I
      cement.grade: 300
      slipformed_beam.width: 190 mm
      passage.width: 1.1 m
      ring.splices: 4
      ring.tie_d: 5 mm
      junction.neighbour_spacing: 150 mm
      junction.spacing: 400 mm
      bar_ladder.spacing: 900 mm
      bar_ladder.rung_spacing: 400 mm
      vertical_bars.class: A-II
      vertical_bars.rows: 1
      starter.A_s: 4.9 cm^2/m
      foot_bars.A_s: 4.4 cm^2/m
      foot_bars.height: 4.9 m
      vertical_lap.length: 410 mm
      trimming.d: 8 mm
      trimming.A_s: 5.9 cm^2
      lower_wall.extension: 990 mm
      doorway.d: 14 mm
      doorway.anchorage: 690 mm
      chase.depth: 55 mm
      chase.tie_spacing: 510 mm
      slipformed_column.changes: 3
    expect:
      checks:
        hoop_steel.allowed_class: {verdict: fail}
        cement.min_grade: {verdict: fail}
        slipformed_beam.min_width: {verdict: fail}
        passage.max_width: {verdict: fail}
        ring.splice_count: {verdict: fail}
        ring.min_tie: {verdict: fail}
        junction.equal_hoops: {verdict: warn}
        junction.extra_bars: {verdict: fail}
        bar_ladder.max_spacing: {verdict: fail, utilisation: 1.5}
        bar_ladder.rungs: {verdict: fail}
        vertical_bars.recommended_class: {verdict: warn}
        vertical_bars.two_rows: {verdict: fail}
        starter.min_area: {verdict: fail}
        foot_bars.min_area: {verdict: warn}
        foot_bars.min_height: {verdict: warn}
        vertical_lap.min_length: {verdict: fail}
        trimming.min_diameter: {verdict: fail}
        trimming.min_area: {verdict: fail}
        lower_wall.min_extension: {verdict: fail}
        doorway.min_diameter: {verdict: fail}
        doorway.min_anchorage: {verdict: fail}
        chase.min_depth: {verdict: warn}
        chase.ties: {verdict: fail}
        slipformed_column.max_changes: {verdict: fail}
  - title: The other cases
    set:
      vertical_lap.ribbed: false
      chase.tie_spacing: 300 mm
      hoop_steel.class: A-I
      hoop_steel.is_nominal: true
      silo.position: inner
    expect:
      checks:
        vertical_lap.min_length: {verdict: fail, utilisation: 1.429}
        chase.ties: {verdict: pass, utilisation: 1}
        hoop_steel.allowed_class: {verdict: pass}
        foot_bars.min_area: {verdict: not_applicable}
  - title: Four splices at 12 m
    set: {ring.d: 12 m, ring.splices: 4}
    expect:
      checks:
        ring.splice_count: {verdict: pass}
        ring.stock_bars: {verdict: not_applicable}
  - title: Five splices at 12 m
    set: {ring.d: 12 m, ring.splices: 5}
    expect:
      checks:
        ring.splice_count: {verdict: pass}
  - title: A ring of 9 m
    set: {ring.d: 9 m}
    expect:
      checks:
        ring.splice_count: {verdict: out_of_range}
  - title: Stock bars just over 12 m
    set: {ring.d: 12.5 m, ring.bar_length: 12 m}
    expect:
      checks:
        ring.splice_count: {verdict: not_applicable}
        ring.stock_bars: {verdict: pass, utilisation: 1}
  - title: Short bars at 18 m
    set: {ring.d: 18 m, ring.bar_length: 9 m}
    expect:
      checks:
        ring.stock_bars: {verdict: warn, utilisation: 1.333}
  - title: Welded hoops
    set: {rebar.welded: true, rebar.lap: null}
    expect:
      checks:
        rebar.min_lap: {verdict: not_applicable}
        rebar.max_spliced_share: {verdict: not_applicable}
  - title: Nominal vertical bars, and a junction with no extra bars
    set: {vertical_bars.is_nominal: true, vertical_bars.class: A-I, junction.reinforced: false}
    expect:
      checks:
        vertical_bars.recommended_class: {verdict: pass}
        junction.extra_bars: {verdict: fail}
  - title: Trimming bars thicker than the hoops
    set: {trimming.d: 20 mm, opening.anchorage: 800 mm}
    expect:
      checks:
        opening.min_anchorage: {verdict: fail, utilisation: 1.75}
  - title: The same, with no hoops described
    set: {trimming.d: 20 mm, rebar.d: null}
    expect:
      checks:
        opening.min_anchorage: {verdict: fail, utilisation: 1.5217}
  - title: Added bars of their own size
    set: {opening.d_added: 16 mm}
    expect:
      checks:
        opening.min_anchorage: {verdict: fail, utilisation: 1.2609}
  - title: A short lap in B22.5
    set: {rebar.lap: 600 mm, concrete.class: B22.5}
    expect:
      checks:
        rebar.min_lap: {verdict: fail, utilisation: 1.2}
  - title: A short lap in B25
    set: {rebar.lap: 715 mm, concrete.class: B25}
    expect:
      checks:
        rebar.min_lap: {verdict: incomplete}
  - title: A full lap in B25
    set: {concrete.class: B25}
    expect:
      checks:
        rebar.min_lap: {verdict: pass, utilisation: 1}
  - title: A short lap in B25, with the lap that the SNiP asks for
    set: {rebar.lap: 600 mm, concrete.class: B25, rebar.lap_by_snip: 540 mm}
    expect:
      checks:
        rebar.min_lap: {verdict: pass, utilisation: 0.9}
  - title: A wall of 18 cm at 12 m
    set: {silo.d: 11.64 m}
    expect:
      checks:
        wall.thickness_by_table: {verdict: warn, utilisation: 1.3333}
  - title: The first column of table 2
    set: {silo.d: 2.64 m}
    expect:
      checks:
        wall.thickness_by_table: {verdict: pass, utilisation: 0.8889}
  - title: The last column of table 2
    set: {silo.d: 23.64 m}
    expect:
      checks:
        wall.thickness_by_table: {verdict: warn, utilisation: 1.6667}
  - title: A silo below table 2
    set: {silo.d: 2.6 m}
    expect:
      checks:
        wall.thickness_by_table: {verdict: not_applicable}
  - title: A silo above table 2
    set: {silo.d: 23.7 m}
    expect:
      checks:
        wall.thickness_by_table: {verdict: not_applicable}
