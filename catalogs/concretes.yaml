# yaml-language-server: $schema=../schemas/catalog.schema.json
format: 1
id: concretes
version: 1.0.1
title: Classes of heavy concrete
tables:
  concretes:
    title: Resistances of heavy concrete
    ref: SP 63.13330, tables 6.7 and 6.8
    source:
      status: external
      note: >-
        From tables 6.7 and 6.8 of SP 63.13330.2012, the successor of SNiP 2.03.01-84, as
        transcribed at github.com/vokson/guk-package.
    lightest_by: strength
    keys:
      class: {match: exact}
    columns:
      strength: {title: The number in the class's name, unit: MPa, source: {status: printed}}
      R_b: {title: Design compressive resistance, unit: MPa}
      R_bt: {title: Design tensile resistance, unit: MPa}
      R_b_ser: {title: Compressive resistance for serviceability, unit: MPa}
    # A class with empty cells is a valid name whose resistances the engineer gives.
    rows:
      - [B3.5,  3.5,  null, null,  null]
      - [B5,    5,    null, null,  null]
      - [B7.5,  7.5,  null, null,  null]
      - [B10,   10,   6.0,  null,  null]
      - [B12.5, 12.5, null, null,  null]
      - [B15,   15,   8.5,  0.75,  11]
      - [B20,   20,   11.5, 0.9,   15]
      - [B22.5, 22.5, 13,   0.975, 16.75]
      - [B25,   25,   14.5, 1.05,  18.5]
      - [B30,   30,   17,   1.15,  22]
      - [B35,   35,   19.5, 1.3,   25.5]
      - [B40,   40,   22,   1.4,   29]
      - [B45,   45,   null, null,  null]
      - [B50,   50,   null, null,  null]
      - [B55,   55,   null, null,  null]
      - [B60,   60,   null, null,  null]
    cells:
      - at: [B22.5]
        column: [R_b, R_bt, R_b_ser]
        status: interpreted
        note: >-
          The tables have no B22.5, so this is the mean of B20 and B25. The design manual to
          SNiP 2.10.05-85 works with R_b = 13 MPa and R_b_ser = 17 MPa for this class.
