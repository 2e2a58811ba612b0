# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4":
    title: Sections 4.9.1 to 4.13.2.1 together
    summary: The guide has no text under this number. Asking for it runs all of its sections.
    invokes: [common]
  common:
    title: Rules that the structure types share
    summary: >-
      Design forces, resistances, strength, shear and stability. This is no clause of the guide,
      which repeats them for each type of structure, so a result cites the clause of its own type.
      The resistances are those of SP 64.13330.2017. A moment is positive where it sags, an axial
      force in compression.
    not_covered:
      - when: not structure.is_column
        text: wind and uneven snow on arches, frames and triangular systems
    inputs:
      structure.type:
        title: Type of structure
        options:
          - column_frame
          - triangular
          - segmental_arch
          - pointed_arch
          - two_hinged_arch
          - curved_frame
          - finger_jointed_frame
      structure.L: {title: Span, unit: m, above: 0 m, usual: 6..60 m}
      structure.height:
        title: Height of the column or post
        help: In a frame, up to the point where the axes of post and rafter meet.
        unit: m
        above: 0 m
        usual: 2..14 m
      structure.gamma_n:
        title: Importance factor
        help: GOST 27751 asks for at least 1.1, 1.0 and 0.8 in classes KS-3, KS-2 and KS-1.
        min: 0.8
        usual: 0.8..1.2
      loads.g:
        title: Design dead load, per metre of plan
        help: With its load factor. Not needed if you give the forces (member.M and the rest).
        unit: kN/m
        min: 0 kN/m
        usual: 1..15 kN/m
      loads.s:
        title: Design snow load, per metre of plan
        help: With its load and combination factors.
        unit: kN/m
        min: 0 kN/m
        usual: 0; 1.1..30 kN/m
      member.b: {title: Width of the section, unit: mm, above: 0 mm, usual: 80..450 mm}
      member.h:
        title: Depth of the section
        help: In a frame, at the knee and square to the grain.
        unit: mm
        above: 0 mm
        usual:
          - {when: structure.is_column, between: [structure.height / 25, structure.height / 4]}
          - between: [structure.L / 50, structure.L / 8]
          - 200..2000 mm
    values:
      structure.is_column:
        title: It is a column frame
        formula: type == "column_frame"
      structure.is_arch:
        title: It is an arch
        formula: type in ["segmental_arch", "pointed_arch", "two_hinged_arch"]
      structure.is_frame:
        title: It is a three-hinged frame
        formula: type in ["curved_frame", "finger_jointed_frame"]
      structure.is_curved:
        title: It is an arch or a curved frame
        formula: is_arch or type == "curved_frame"
