# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.47":
    title: Concrete of cast walls
    summary: Cast walls are of class B15 or better, made with Portland cement and washed aggregate.
    not_covered: [the kind of cement and the washing and quality of aggregates]
    inputs:
      cement.grade: {title: Grade of the Portland cement, above: 0, usual: 200..700}
    checks:
      cement.min_grade:
        title: Grade of the cement
        utilisation: false
        require: grade >= 400

  "3.48":
    title: Climbing forms
    summary: Walls cast in climbing forms use ready-mixed concrete.
    status: review

  "3.49":
    title: Steel for the climate
    summary: The steel suits the design temperature, by SNiP 2.03.01-84.
    status: review

  "3.50":
    title: Steel of cast walls
    summary: Hoops are of A-II or A-III, or of A-I at the top and where they are nominal.

  "3.51":
    title: Slipformed walls
    summary: Sets the least thickness, beam width and lap of slipformed work.
    not_covered: [&two_rows that the hoops lie at both faces]
    inputs:
      rebar.welded: {title: "The hoop bars are welded, not lapped", type: boolean, default: false}
      rebar.lap:
        title: "Lap of the hoop bars, unless rebar.welded"
        unit: mm
        above: 0 mm
        usual:
          - between: [20 * d, 150 * d]
          - 300..2500 mm
      rebar.lap_by_snip:
        title: Lap that SNiP 2.03.01-84 asks for
        unit: mm
        above: 0 mm
        usual: {between: [20 * d, 80 * d]}
        help: From B25 up it may replace 60 diameters. Work it out, or lengthen the lap.
        consistent:
          holds: concretes.strength(concrete.class) >= 25 [MPa]
          reason: It is not used, since below B25 the lap is 60 diameters.
      slipformed_beam.present: {title: There are slipformed beams, type: boolean, default: true}
      slipformed_beam.width:
        title: Width of a slipformed beam
        unit: mm
        above: 0 mm
        usual: 150..800 mm
        help: With none, set slipformed_beam.present to false.
    checks:
      rebar.min_lap:
        title: Lap of the hoop bars
        when: wall.slipformed and (given(lap) or not welded)
        cases:
          - when: lap < 60 * d and concretes.strength(concrete.class) >= 25 [MPa]
            require: lap >= lap_by_snip
          - require: lap >= 60 * d
      wall.thickness_by_table:
        title: Wall thickness by table 2
        ref: clause 3.51 and table 2
        level: should
        when:
          - construction == "monolithic_concrete" and silo.shape == "round"
          - 3 [m] <= silo.d_e <= 24 [m]
        require: t >= t_nom
        source:
          status: interpreted
          note: The thickness is to take account of table 2, which is read as a second minimum.
      slipformed_beam.min_width:
        title: Width of a slipformed beam
        when: [present, given(width) or wall.slipformed]
        require: width >= 200 [mm]

  "3.52":
    title: Layout of the hoops
    summary: Hoops are normally equal at both faces; a prestressed single silo may have one row.
    status: review

  "3.53":
    title: Cover
    summary: The bars of a cast wall have 25 mm of cover if it is round, and 20 mm if it is square.
    values:
      rebar.cover:
        title: Cover to the hoop bars
        unit: mm
        usual: 15..70 mm
        formula: a - d / 2
    checks:
      rebar.min_cover:
        title: Cover to the hoop bars
        when: wall.construction == "monolithic_concrete"
        cases:
          - when: silo.shape == "round"
            require: cover >= 25 [mm]
          - require: cover >= 20 [mm]

  "3.54":
    title: Bars of slipformed walls
    summary: Sets the size and spacing of the vertical bars, and the spacing of the hoops.
    not_covered:
      - *two_rows
      - {when: passage.present, text: the place of a working gap}
    inputs:
      rebar.d_vertical:
        title: Diameter of the vertical bars
        unit: mm
        above: 0 mm
        usual: 8..25 mm
      rebar.spacing_vertical:
        title: Spacing of the vertical bars
        unit: mm
        above: 0 mm
        usual: 100..600 mm
      passage.present: {title: A working gap is left in the bars, type: boolean, default: true}
      passage.width:
        title: Working gap left between vertical bars
        unit: m
        above: 0 m
        usual: 0.4..1.5 m
        help: With none, set passage.present to false.
    checks:
      rebar.min_vertical_diameter:
        title: Diameter of vertical bars
        when: wall.slipformed
        cases:
          - when: silo.shape == "round" and silo.d_e >= 12 [m]
            require: d_vertical >= 12 [mm]
          - require: d_vertical >= 10 [mm]
      rebar.max_vertical_spacing:
        title: Spacing of vertical bars
        when: wall.slipformed
        cases:
          - when: silo.position == "inner"
            require: spacing_vertical <= 500 [mm]
          - require: spacing_vertical <= 350 [mm]
      rebar.hoop_spacing:
        title: Spacing of the hoop bars
        when: wall.slipformed
        require: 70 [mm] <= spacing <= 200 [mm]
      passage.max_width:
        title: Working gap between bars
        when: [present, given(width) or wall.slipformed]
        require: width <= 1 [m]

  "3.55":
    title: Splices of the hoops
    summary: A ring has few splices, which are staggered and tied.
    not_covered: [the tying of laps]
    inputs:
      rebar.spliced_share:
        title: Share of the hoops lapped in one section
        min: 0
        max: 1
        usual: 0; 0.12..1
      ring.d:
        title: Nominal diameter of the silo
        unit: m
        above: 0 m
        usual: 3..36 m
        consistent:
          holds: abs(silo.d_e - d) <= 0.1 * d
          reason: It is not the outer diameter of the silo that is described.
      ring.splices: {title: Splices in one ring of bars, type: integer, min: 1}
      ring.bar_length: {title: Length of the hoop bars, unit: m, above: 0 m, usual: 4..14 m}
      ring.tie_d:
        title: Diameter of the ties between the faces
        unit: mm
        above: 0 mm
        usual: 4..12 mm
    checks:
      rebar.max_spliced_share:
        title: Hoops lapped in one section
        when: given(spliced_share) or (wall.construction == "monolithic_concrete" and not welded)
        require: spliced_share <= 0.25
      ring.splice_count:
        title: Splices in a ring
        when: d <= 12 [m]
        utilisation: false
        cases:
          - when: d == 6 [m]
            require: splices == 3
          - when: d == 12 [m]
            require: splices in [4, 5]
          - out_of_range: The number of splices is given for silos of 6 and 12 m.
      ring.stock_bars:
        title: Stock bars in a large ring
        level: should
        when: d > 12 [m]
        require: bar_length >= 12 [m]
      ring.min_tie:
        title: Ties at the laps
        require: tie_d >= 6 [mm]
