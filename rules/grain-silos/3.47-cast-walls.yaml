# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.47":
    title: Concrete of cast walls
    summary: Cast walls are of class B15 or better, made with Portland cement and washed aggregate.
    inputs:
      cement.grade: {title: Grade of the Portland cement, above: 0}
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
    inputs:
      rebar.welded: {title: "The hoop bars are welded, not lapped", type: boolean, default: false}
      rebar.lap: {title: "Lap of the hoop bars, unless rebar.welded", unit: mm, above: 0 mm}
      slipformed_beam.present: {title: There are slipformed beams, type: boolean, default: true}
      slipformed_beam.width:
        title: Width of a slipformed beam
        unit: mm
        above: 0 mm
        help: With none, set slipformed_beam.present to false.
    checks:
      rebar.min_lap:
        title: Lap of the hoop bars
        when: wall.slipformed and (given(lap) or not welded)
        require: lap >= 60 * d
        remark:
          when: lap < 60 * d and concretes.strength(concrete.class) >= 25 [MPa]
          text: From B25 up, SNiP 2.03.01-84 may allow a lap shorter than 60 diameters.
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
    inputs:
      rebar.d_vertical: {title: Diameter of the vertical bars, unit: mm, above: 0 mm}
      rebar.spacing_vertical: {title: Spacing of the vertical bars, unit: mm, above: 0 mm}
      passage.present: {title: A working gap is left in the bars, type: boolean, default: true}
      passage.width:
        title: Working gap left between vertical bars
        unit: m
        above: 0 m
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
    inputs:
      rebar.spliced_share: {title: Share of the hoops lapped in one section, min: 0, max: 1}
      ring.d: {title: Nominal diameter of the silo, unit: m, above: 0 m}
      ring.splices: {title: Splices in one ring of bars, type: integer, min: 1}
      ring.bar_length: {title: Length of the hoop bars, unit: m, above: 0 m}
      ring.tie_d: {title: Diameter of the ties between the faces, unit: mm, above: 0 mm}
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

  "3.56":
    title: Junctions of silos
    summary: Extra mesh or bars, at the hoops' spacing, tie the walls where round silos meet.
    status: review

  "3.57":
    title: Holding the hoops
    summary: Every other vertical bar is a welded ladder that holds the hoops in place.
    status: review

  "3.58":
    title: Steel of vertical bars
    summary: Vertical bars stand in two rows, of A-I if nominal and of A-III if calculated.
    status: review

  "3.59":
    title: Vertical steel at the foot
    summary: Starter bars match the wall's, and outer silos from 6 m have more steel at the foot.
    inputs:
      starter.A_s: {title: Area of the starter bars, unit: cm^2/m, min: 0 cm^2/m}
      starter.A_s_wall: {title: Area of the wall's vertical bars, unit: cm^2/m, above: 0 cm^2/m}
      foot_bars.A_s: {title: Area of the vertical bars at the foot, unit: cm^2/m, min: 0 cm^2/m}
      foot_bars.height: {title: Height that they reach above the floor, unit: m, min: 0 m}
    checks:
      starter.min_area:
        title: Area of the starter bars
        require: A_s >= A_s_wall
      foot_bars.min_area:
        title: Vertical steel at the foot
        ref: clause 3.59
        level: should
        when: &large_outer silo.shape == "round" and silo.d_e >= 6 [m] and silo.position != "inner"
        require: A_s >= 0.0025 * wall.t
      foot_bars.min_height:
        title: Reach of the steel at the foot
        level: should
        when: *large_outer
        require: height >= silo.h / 6

  "3.60":
    title: Laps of vertical bars
    summary: Vertical bars are lapped in a stagger, without hooks.
    inputs:
      vertical_lap.length: {title: Lap of the vertical bars, unit: mm, above: 0 mm}
      vertical_lap.ribbed: {title: The bars are ribbed, type: boolean}
    checks:
      vertical_lap.min_length:
        title: Lap of the vertical bars
        cases:
          - when: ribbed
            require: length >= 35 * rebar.d_vertical
          - require: length >= 50 * rebar.d_vertical

  "3.61":
    title: Openings in the wall
    summary: An opening is trimmed, and the hoops that it cuts are made good above and below.
    inputs:
      opening.height: {title: Height of the opening, unit: mm, above: 0 mm}
      opening.anchorage: {title: Reach of the added bars past its edges, unit: mm, min: 0 mm}
      trimming.d: {title: Diameter of the trimming bars, unit: mm, above: 0 mm}
      trimming.A_s: {title: Area of the bars added above and below, unit: cm^2, min: 0 cm^2}
      trimming.A_s_cut: {title: Area of the hoops that are cut, unit: cm^2, above: 0 cm^2}
    checks:
      opening.min_anchorage:
        title: Anchorage beside an opening
        ref: clause 3.61
        require: anchorage >= max(60 * rebar.d + 200 [mm], 1.5 * height)
      trimming.min_diameter:
        title: Diameter of trimming bars
        require: d >= 10 [mm]
      trimming.min_area:
        title: Bars that replace cut hoops
        require: A_s >= A_s_cut

  "3.62":
    title: Walls below the silo floor
    summary: Walls that go down to the slab are reinforced as columns, and their doorways trimmed.
    status: review
    inputs:
      lower_wall.extension: {title: Reach of its vertical bars above the floor, unit: mm, min: 0 mm}
      doorway.present: {title: Such a wall has a doorway, type: boolean, default: true}
      doorway.d:
        title: Diameter of the bars round a doorway
        unit: mm
        above: 0 mm
        help: With none, set doorway.present to false.
      doorway.anchorage: {title: Their reach past its edges, unit: mm, min: 0 mm}
    checks:
      lower_wall.min_extension:
        title: Bars above the silo floor
        require: extension >= 1000 [mm]
      doorway.min_diameter:
        title: Bars round a doorway
        when: present
        require: d >= 16 [mm]
      doorway.min_anchorage:
        title: Anchorage beside a doorway
        when: present
        require: anchorage >= 50 * d

  "3.63":
    title: Chases for floors
    summary: Floors bear in chases of a slipformed wall, and are tied to it.
    inputs:
      chase.depth: {title: Depth of the chase, unit: mm, above: 0 mm}
      chase.tie_spacing: {title: Spacing of the ties to the floor, unit: mm, above: 0 mm}
    checks:
      chase.min_depth:
        title: Depth of a chase
        level: should
        require: depth >= 60 [mm]
      chase.ties:
        title: Spacing of ties in a chase
        require: 300 [mm] <= tie_spacing <= 500 [mm]

  "3.64":
    title: Slipformed columns and beams
    summary: A slipformed column changes section at most twice, and a beam has no bent-up bars.
    inputs:
      slipformed_column.changes: {title: Changes of the column's section, type: integer, min: 0}
    checks:
      slipformed_column.max_changes:
        title: Changes of a column's section
        require: changes <= 2
