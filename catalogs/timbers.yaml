# yaml-language-server: $schema=../schemas/catalog.schema.json
format: 1
id: timbers
version: 1.0.1
title: Grades and species of structural timber
tables:
  timber_grades:
    title: Short-term resistances of pine and spruce, by grade
    ref: SP 64.13330.2017, table 3
    source:
      status: external
      note: >-
        SP 64.13330.2017 with amendments 1 to 4, table 3, in the copy at
        github.com/alexefanov/wiki. The figures are for short tests, and hold for design only with
        the load duration factor.
    keys:
      grade: {match: exact, type: word}
    columns:
      R_1a: {title: "Bending and compression, other sections (row 1a)", unit: MPa}
      R_1b: {title: "The same, 11 to 13 cm wide and 11 to 50 cm deep (row 1b)", unit: MPa}
      R_1c: {title: "The same, over 13 cm wide and 13 to 50 cm deep (row 1c)", unit: MPa}
      R_tension: {title: Tension in glued timber (row 2b), unit: MPa}
      R_90: {title: Bearing across the grain in joints (row 4a), unit: MPa}
      R_shear: {title: Shear in glued timber under bending (row 5b), unit: MPa}
    rows:
      #       1a    1b    1c    2b    4a   5b
      - ["1", 21,   22.5, 24,   18,   4.5, 2.4]
      - ["2", 19.5, 21,   22.5, 13.5, 4.5, 2.25]
      - ["3", 13,   15,   16.5, null, 4.5, 2.25]
    cells:
      - at: ["3"]
        column: R_tension
        note: SP 64.13330 gives timber of grade 3 no resistance in tension.
  timber_species:
    title: Factors m_p from pine and spruce to other softwoods
    ref: SP 64.13330.2017, 6.1 and table 5
    source:
      status: external
      note: >-
        SP 64.13330.2017 with amendments 1 to 4, 6.1 and table 5, in the copy at
        github.com/alexefanov/wiki.
    keys:
      species: {match: exact}
    columns:
      along: {title: "Tension, bending and compression along the grain"}
      across: {title: Compression and bearing across the grain}
      shear: {title: Shear}
    rows:
      - [[pine, spruce, european_larch], 1,    1,    1]
      - [larch,                          1.2,  1.2,  1]
      - [siberian_cedar,                 0.9,  0.9,  0.9]
      - [krasnoyarsk_cedar,              0.65, 0.65, 0.65]
      - [fir,                            0.8,  0.8,  0.8]
