# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "1":
    title: Layout of a beam grid
    summary: The kinds of grid, how far apart the beams stand, and how they meet the girder.
    not_covered: [intermediate beams between deck beams and girders]
    inputs:
      deck.type: {title: Kind of deck, options: [steel_plate, concrete_slab]}
      beam.a: {title: Spacing of the beams, unit: m, above: 0 m, usual: 0.5..4 m}
      beam.connection:
        title: How the beam meets the girder
        options: [flush, on_top]
        help: A flush beam hangs on cleats at the girder's side; the other rests on its top flange.
    checks:
      beam.spacing:
        title: Usual spacing of beams
        ref: clause 1
        level: should
        utilisation: false
        cases:
          - when: deck.type == "steel_plate"
            require: 0.6 [m] <= a <= 1.6 [m]
          - when: deck.type == "concrete_slab"
            require: 1.5 [m] <= a <= 3 [m]
