# yaml-language-server: $schema=../schemas/catalog.schema.json
format: 1
id: fasteners
version: 1.0.1
title: Electrodes and bolts
tables:
  electrodes:
    title: Resistance of fillet weld metal
    ref: SNiP II-23-81*, table 56
    source:
      status: external
      note: >-
        Table Д.2 of DBN V.2.6-198 has these five figures, in github.com/binkoiv-afk/structcalc. The
        steel-platforms guide quotes that of E42 from SNiP II-23-81* table 56.
    lightest_by: R_wf
    keys:
      electrode: {match: exact}
    columns:
      R_wf: {title: Design shear resistance of the weld metal, unit: MPa}
    rows:
      - [E42, 180]
      - [E46, 200]
      - [E50, 215]
      - [E60, 240]
      - [E70, 280]
  bolt_classes:
    title: Resistance of bolts in shear
    ref: SNiP II-23-81*, table 58*
    keys:
      class: {match: exact, type: word}
    columns:
      R_bs: {title: Design shear resistance, unit: MPa}
    rows:
      - ["4.6", 150]
      - [["4.8", "5.6", "5.8", "6.6", "8.8", "10.9"], null]
    cells:
      - at: ["4.6"]
        status: external
        note: SNiP II-23-81* table 58*, as clause 6.2.6 of the steel-platforms guide quotes it.
      - at: ["4.8"]
        note: Only class 4.6 is confirmed. Give R_bs from SNiP II-23-81* table 58*.
