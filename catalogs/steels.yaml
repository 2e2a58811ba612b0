# yaml-language-server: $schema=../schemas/catalog.schema.json
format: 1
id: steels
version: 1.0.1
title: Grades of structural steel
tables:
  steels:
    title: Resistances of rolled steel
    ref: SNiP II-23-81*, table 51*
    source:
      status: external
      note: >-
        SNiP II-23-81* table 51*, as github.com/pyltsin/Construct has it. It agrees with the figures
        that the steel-platforms guide quotes for C235, C245 and C255.
    keys:
      grade: {match: exact}
      product: {match: exact, title: Plate or rolled shape}
      t: {match: band, unit: mm, title: Thickness of the plate or of the shape's flange}
    columns:
      R_y: {title: Design yield resistance, unit: MPa}
      R_un: {title: Characteristic tensile strength, unit: MPa}
    rows:
      - [C235, plate, "<= 20",           230, 360]
      - [C235, plate, "> 20 and <= 40",  220, 360]
      - [C235, plate, "> 40 and <= 100", 210, 360]
      - [C235, shape, "<= 20",           230, 360]
      - [C235, shape, "> 20 and <= 40",  220, 360]

      - [C245, plate, "<= 20",           240, 370]
      - [C245, shape, "<= 20",           240, 370]
      - [C245, shape, "> 20 and <= 30",  230, 370]

      - [C255, plate, "<= 10",           240, 380]
      - [C255, plate, "> 10 and <= 20",  240, 370]
      - [C255, plate, "> 20 and <= 40",  230, 370]
      - [C255, shape, "<= 10",           250, 380]
      - [C255, shape, "> 10 and <= 20",  240, 370]
      - [C255, shape, "> 20 and <= 40",  230, 370]

      - [C275, plate, "<= 10",           270, 380]
      - [C275, plate, "> 10 and <= 20",  260, 370]
      - [C275, shape, "<= 10",           270, 390]
      - [C275, shape, "> 10 and <= 20",  270, 380]

      - [C345, plate, "<= 10",           335, 490]
      - [C345, plate, "> 10 and <= 20",  315, 470]
      - [C345, plate, "> 20 and <= 40",  300, 460]
      - [C345, plate, "> 40 and <= 60",  280, 450]
      - [C345, plate, "> 60 and <= 80",  270, 440]
      - [C345, shape, "<= 10",           335, 490]
      - [C345, shape, "> 10 and <= 20",  315, 470]
      - [C345, shape, "> 20 and <= 40",  300, 460]
