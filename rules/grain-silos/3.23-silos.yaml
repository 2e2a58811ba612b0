# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.24":
    title: Length of a block
    summary: A concrete block without movement joints is short and compact.
    also: {SNiP: "3.23"}
    inputs:
      block.length: {title: Length of the block between joints, unit: m, above: 0 m}
      block.width: {title: Width of the block, unit: m, above: 0 m}
      block.single_row: {title: The silos stand in one row, type: boolean, default: false}
      block.on_rock:
        title: The block stands on rock or end-bearing piles
        type: boolean
        default: false
    values:
      block.length_limit: {title: Greatest length, unit: m, above: 0 m, formula: "48 [m]"}
      block.proportion:
        title: Length over the lesser of width and height
        above: 0
        formula: length / min(width, silo.h)
      block.proportion_limit:
        title: Greatest such ratio
        above: 0
        cases:
          - when: single_row
            formula: 3
          - otherwise: 2
    checks:
      block.max_length:
        title: Length of the block
        require: length <= length_limit
      block.max_proportion:
        title: Proportions of the block
        when: not on_rock
        require: proportion <= proportion_limit
  "5.33":
    title: Hoop force in a smooth steel wall
