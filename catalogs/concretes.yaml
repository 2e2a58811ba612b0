format: 1
id: concretes
version: 0.1.0
title: Classes of heavy concrete
tables:
  concretes:
    title: Resistances of heavy concrete
    ref: SP 63.13330, tables 6.7 and 6.8
    source:
      status: external
      note: From public transcriptions of SP 63.13330.2012, the successor of SNiP 2.03.01-84.
    lightest_by: strength
    keys:
      class: {match: exact}
    columns:
      strength: {title: The number in the class's name, unit: MPa}
      R_b: {title: Design compressive resistance, unit: MPa}
      R_bt: {title: Design tensile resistance, unit: MPa}
      R_b_ser: {title: Compressive resistance for serviceability, unit: MPa}
    rows:
      - [B10, 10, 6.0, null, null]
      - [B15, 15, 8.5, 0.75, 11]
      - [B20, 20, 11.5, 0.9, 15]
      - [B25, 25, 14.5, 1.05, 18.5]
      - [B30, 30, 17, 1.15, 22]
