# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.56":
    title: Junctions of silos
    summary: Extra mesh or bars, at the hoops' spacing, tie the walls where round silos meet.
    when: wall.construction == "monolithic_concrete" and silo.position != "free_standing"
    not_covered: [the reach of the extra bars into the walls]
    inputs:
      junction.neighbour_spacing:
        title: Spacing of the hoops in the inner silos, or in the outer if this is an inner one
        unit: mm
        above: 0 mm
        usual: 70..300 mm
      junction.reinforced: {title: Extra mesh or bars lie where the walls meet, type: boolean}
      junction.spacing: {title: Spacing of the extra bars, unit: mm, above: 0 mm}
    checks:
      junction.equal_hoops:
        title: Hoops of outer and inner silos
        level: should
        require: neighbour_spacing == rebar.spacing
      junction.extra_bars:
        title: Extra bars at a junction
        when: silo.shape == "round"
        require: reinforced and spacing == rebar.spacing

  "3.57":
    title: Holding the hoops
    summary: Every other vertical bar is a welded ladder that holds the hoops in place.
    when: wall.construction == "monolithic_concrete"
    not_covered: [the bending of the rungs and the tying of the bars]
    inputs:
      bar_ladder.spacing:
        title: Spacing of the welded ladders
        unit: mm
        above: 0 mm
        usual: 200..1500 mm
      bar_ladder.rung_spacing: {title: Spacing of their rungs, unit: mm, above: 0 mm}
    checks:
      bar_ladder.max_spacing:
        title: Spacing of welded ladders
        require: spacing <= 2 * rebar.spacing_vertical
      bar_ladder.rungs:
        title: Rungs at the hoops' spacing
        require: rung_spacing == rebar.spacing

  "3.58":
    title: Steel of vertical bars
    summary: Vertical bars stand in two rows, of A-I if nominal and of A-III if calculated.
    when: wall.construction == "monolithic_concrete"
    inputs:
      vertical_bars.class: {title: Class of the vertical bars, options_from: reinforcing_steels}
      vertical_bars.is_nominal: {title: "They are nominal, not calculated", type: boolean}
      vertical_bars.rows: {title: Number of their rows, type: integer, min: 1}
    checks:
      vertical_bars.recommended_class:
        title: Class of the vertical bars
        level: should
        cases:
          - when: is_nominal
            require: class == "A-I"
          - require: class == "A-III"
      vertical_bars.two_rows:
        title: Rows of vertical bars
        require: rows == 2

  "3.59":
    title: Vertical steel at the foot
    summary: Starter bars match the wall's, and outer silos from 6 m have more steel at the foot.
    not_covered: [the starter bars that the floor's forces need]
    inputs:
      starter.A_s:
        title: Area of the starter bars
        unit: cm^2/m
        min: 0 cm^2/m
        usual: 2..30 cm^2/m
      starter.A_s_wall:
        title: Area of the wall's vertical bars
        unit: cm^2/m
        above: 0 cm^2/m
        usual: 2..30 cm^2/m
        consistent:
          holds: A_s_wall >= 0.75 * rebar.d_vertical ^ 2 / rebar.spacing_vertical
          reason: It is less than one row of the wall's vertical bars.
      foot_bars.A_s:
        title: Area of the vertical bars at the foot
        unit: cm^2/m
        min: 0 cm^2/m
        usual: 2..30 cm^2/m
      foot_bars.height:
        title: Height that they reach above the floor
        unit: m
        min: 0 m
        usual: {between: [0, silo.h]}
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
    not_covered: [the stagger of vertical laps]
    inputs:
      vertical_lap.length:
        title: Lap of the vertical bars
        unit: mm
        above: 0 mm
        usual: {between: [20 * rebar.d_vertical, 120 * rebar.d_vertical]}
      vertical_lap.ribbed:
        title: The bars are ribbed
        type: boolean
        consistent:
          holds: not ribbed or vertical_bars.class != "A-I"
          reason: Bars of class A-I are plain.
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
    not_covered: [that the bars round an opening lie at both faces]
    inputs:
      opening.height: {title: Height of the opening, unit: mm, above: 0 mm, usual: 200..2000 mm}
      opening.anchorage:
        title: Reach of the added bars past its edges
        unit: mm
        min: 0 mm
        usual: 400..3500 mm
      opening.d_added:
        title: Diameter of the bars added above and below
        unit: mm
        above: 0 mm
        usual: 8..32 mm
        default:
          cases:
            - when: given(trimming.d) and given(rebar.d)
              formula: max(trimming.d, rebar.d)
            - when: given(trimming.d)
              formula: trimming.d
            - otherwise: rebar.d
        assumed: The added bars are taken to be no thicker than the trimming bars or the hoops.
      trimming.d: {title: Diameter of the trimming bars, unit: mm, above: 0 mm, usual: 8..32 mm}
      trimming.A_s:
        title: Area of the bars added above and below
        unit: cm^2
        min: 0 cm^2
        usual: {between: [0, 4 * A_s_cut]}
      trimming.A_s_cut:
        title: Area of the hoops that are cut
        unit: cm^2
        above: 0 cm^2
        usual: 1..80 cm^2
        consistent:
          holds: A_s_cut >= floor(opening.height / rebar.spacing) * 0.75 * rebar.d ^ 2
          reason: It is less than one row of the hoops within the height of the opening.
    checks:
      opening.min_anchorage:
        title: Anchorage beside an opening
        ref: clause 3.61
        require: anchorage >= max(60 * d_added + 200 [mm], 1.5 * height)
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
      lower_wall.extension:
        title: Reach of its vertical bars above the floor
        unit: mm
        min: 0 mm
        usual: 500..3000 mm
      doorway.present: {title: Such a wall has a doorway, type: boolean, default: true}
      doorway.d:
        title: Diameter of the bars round a doorway
        unit: mm
        above: 0 mm
        usual: 10..32 mm
        help: With none, set doorway.present to false.
      doorway.anchorage:
        title: Their reach past its edges
        unit: mm
        min: 0 mm
        usual: 400..2500 mm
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
    not_covered: [the starter bars in a chase]
    inputs:
      chase.depth:
        title: Depth of the chase
        unit: mm
        above: 0 mm
        usual: 30..150 mm
        consistent:
          holds: depth < wall.t
          reason: The chase is as deep as the wall is thick.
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
    not_covered: [that slipformed beams have no bent-up bars]
    inputs:
      slipformed_column.changes: {title: Changes of the column's section, type: integer, min: 0}
    checks:
      slipformed_column.max_changes:
        title: Changes of a column's section
        require: changes <= 2
