# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "2":
    title: Deck
    summary: A flat steel plate, welded to the beams, is stiff enough and of a usual thickness.
    not_covered:
      - {when: deck.type == "concrete_slab", text: the concrete slab}
      - {when: deck.type == "steel_plate", text: welds of the deck}
    inputs:
      load.q_dead:
        title: Characteristic weight of the flooring
        unit: kPa
        min: 0 kPa
        usual: 0; 0.3..6 kPa
        help: Leave out the deck and the beams, which are added.
      load.q_live:
        title: Characteristic live load
        unit: kPa
        min: 0 kPa
        usual:
          # A light load is doubted only on a beam that is far too strong for it.
          - {when: beam.M < 0.25 * beam.W_x * beam.R_y, between: 4..50 kPa}
          - 1.5..50 kPa
      deck.t:
        title: Thickness of the deck
        unit: mm
        above: 0 mm
        usual:
          - {when: type == "concrete_slab", between: 50..300 mm}
          - 2.5..20 mm
      deck.pattern:
        title: Raised pattern of a chequered plate
        options_from: chequered_plate
        help: Leave it out for flat plate. With it, deck.t is the thickness under the pattern.
      deck.n_0: {title: Span over the allowed deflection, above: 0, default: 150, usual: 100..400}
    tables:
      deck_thicknesses:
        title: Usual thickness of a deck plate
        ref: clause 2
        keys:
          q_n: {match: band, unit: kPa}
        columns:
          least: {unit: mm}
          greatest: {unit: mm}
        rows:
          - ["<= 10",           6,  8]
          - ["> 10 and <= 20",  8, 10]
          - ["> 20 and <= 30", 10, 12]
          - ["> 30",           12, 14]
        cells:
          - at: ["> 10 and <= 20"]
            status: restored
            note: The lower end of this band of load is lost, and follows from its neighbours.
    values:
      deck.weight:
        title: Weight of the deck
        ref: clause 6.1
        unit: kPa
        min: 0 kPa
        usual:
          - {when: type == "steel_plate", between: 0.2..1.6 kPa}
          - 0; 1..7.5 kPa
        cases:
          - when: given(type) and type == "concrete_slab"
            incomplete: Give the slab's weight, or 0 kPa if load.q_dead includes it.
          - when: given(pattern)
            formula: chequered_plate.mass(pattern, t) * 0.01 [kN/kg]
          - otherwise: 78.5 [kN/m^3] * t
      load.q_n:
        title: Characteristic load on the floor
        ref: clause 6.1
        unit: kPa
        above: 0 kPa
        usual: 2..60 kPa
        formula: q_dead + q_live + deck.weight
        consistent:
          holds: q_n >= q_dead + q_live
          reason: It is less than the flooring and the live load together.
      deck.l:
        title: Clear span between the beams' flanges
        unit: mm
        above: 0 mm
        usual: 300..4000 mm
        formula: beam.a - beam.b
      deck.behaviour:
        title: How the plate works
        ref: clause 2
        options: [rigid, intermediate, flexible]
        when: type == "steel_plate"
        cases:
          - when: l / t < 50
            formula: '"rigid"'
          - when: l / t > 300
            formula: '"flexible"'
          - otherwise: '"intermediate"'
      deck.E_1:
        title: Modulus with no strain across the span
        unit: MPa
        above: 0 MPa
        usual: 210000..240000 MPa
        when: type == "steel_plate"
        formula: material.E / (1 - material.nu ^ 2)
      deck.ratio_limit:
        title: Greatest span over thickness
        ref: the formula of clause 2
        above: 0
        when: type == "steel_plate"
        valid:
          - holds: load.q_n <= 50 [kPa]
            reason: Above 50 kPa the plate's strength matters too, and the guide has no rule for it.
          - holds: n_0 >= 150
            reason: The formula holds only where the deflection is limited to 1/150 or less.
        formula: 4 * n_0 / 15 * (1 + 72 * E_1 / (n_0 ^ 4 * load.q_n))
        source:
          status: restored
          note: The formula is garbled in the copy, and is restored from its numeric form beside it.
    checks:
      deck.stiffness:
        title: Deflection of the deck
        ref: the formula of clause 2
        when: type == "steel_plate"
        require: l / t <= ratio_limit
      deck.thickness:
        title: Usual thickness of the deck
        ref: clause 2
        level: should
        utilisation: false
        when: type == "steel_plate"
        require: deck_thicknesses.least(load.q_n) <= t <= deck_thicknesses.greatest(load.q_n)
