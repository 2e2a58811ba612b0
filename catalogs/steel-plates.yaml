# yaml-language-server: $schema=../schemas/catalog.schema.json
#
# From tables 2.11 to 2.14, 2.25 and 2.26 of the steel-platforms guide.
format: 1
id: steel-plates
version: 1.1.0
title: Sizes of steel plate, sheet and strip
source:
  status: restored
  note: A few sizes are garbled in the copy, and are filled in from the order of the list.
tables:
  universal_thicknesses:
    title: Thicknesses of universal plate
    ref: GOST 82-70
    keys:
      t: {match: exact, unit: mm}
    rows:
      - [[6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 55, 60]]
  universal_widths:
    title: Widths of universal plate
    ref: GOST 82-70
    keys:
      b: {match: exact, unit: mm}
    rows:
      - [[200, 210, 220, 240, 250, 260, 280, 300, 320, 340, 360, 380, 400, 420, 450, 460, 480]]
      - [[500, 520, 530, 560, 600, 630, 650, 670, 700, 750, 800, 850, 900, 950, 1000, 1050]]
      # Rolled to order. The end of this list is lost.
      - [[160, 170, 180, 190, 350, 440, 550, 580]]
  sheet_thicknesses:
    title: Thicknesses of hot-rolled sheet
    ref: GOST 19903-74
    keys:
      t: {match: exact, unit: mm}
    rows:
      - [[0.4, 0.45, 0.5, 0.55, 0.6, 0.63, 0.65, 0.7, 0.75, 0.8, 0.9, 1, 1.2, 1.3, 1.4, 1.5, 1.6]]
      - [[1.8, 2, 2.2, 2.5, 2.8, 3, 3.2, 3.5, 3.8, 3.9, 4, 4.5, 5, 5.6, 6, 6.5, 7, 7.5, 8, 8.5]]
      - [[9, 9.5, 10, 10.5, 11, 11.5, 12, 12.5, 13, 13.5, 14, 14.5, 15, 15.5, 16, 16.5, 17, 17.5]]
      - [[18, 18.5, 19, 19.5, 20, 20.5, 21, 21.5, 22, 22.5, 23, 23.5, 24, 24.5, 25, 25.5, 26, 27]]
      - [[28, 29, 30, 31, 32, 34, 36, 38, 40, 42, 45, 48, 50, 52, 55, 58, 60, 62, 65, 68, 70, 72]]
      - [[75, 78, 80, 82, 85, 87, 90, 92, 95, 100, 105, 110, 115, 120, 125, 130, 135, 140, 145]]
      - [[150, 155, 160]]
  sheet_widths:
    title: Widths of sheet
    ref: GOST 19903-74
    keys:
      b: {match: exact, unit: mm}
    rows:
      - [[500, 510, 600, 650, 670, 700, 710, 750, 800, 850, 900, 950, 1000, 1100, 1250, 1400]]
      - [[1420, 1500, 1600, 1700, 1800, 1900, 2000, 2100, 2200, 2300, 2400, 2500, 2600, 2700]]
      - [[2800, 2900, 3000, 3200, 3400, 3600, 3800]]
  cold_rolled_thicknesses:
    title: Thicknesses of cold-rolled sheet
    ref: GOST 19904-90
    keys:
      t: {match: exact, unit: mm}
    rows:
      - [[0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5]]
      - [[1.6, 1.7, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.2, 3.5, 3.8, 3.9, 4, 4.2, 4.5, 4.8, 5]]
  cold_rolled_widths:
    title: Widths of cold-rolled sheet
    ref: GOST 19904-90
    keys:
      b: {match: exact, unit: mm}
    rows:
      - [[500, 550, 600, 650, 700, 750, 800, 850, 900, 950, 1000, 1100, 1200, 1250, 1400, 1450]]
      - [[1500, 1600, 1700, 1800, 1900, 2000, 2100, 2200, 2300, 2350]]
  strip_thicknesses:
    title: Thicknesses of hot-rolled strip
    ref: GOST 103-76
    keys:
      t: {match: exact, unit: mm}
    rows:
      - [[4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 56, 60]]
  strip_widths:
    title: Widths of hot-rolled strip
    ref: GOST 103-76
    keys:
      b: {match: exact, unit: mm}
    rows:
      - [[11, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 55, 60, 63, 65, 70, 75, 80]]
      - [[85, 90, 95, 100, 105, 110, 120, 125, 130, 140, 150, 160, 170, 180, 190, 200]]
  chequered_plate:
    title: Mass of chequered plate
    ref: GOST 8568-77
    source: {status: printed}
    keys:
      pattern: {match: exact}
      t: {match: exact, unit: mm, title: Thickness under the pattern}
    columns:
      mass: {unit: kg/m^2}
    across:        [2.5,     3,    4,    5,    6,    8,   10,   12]
    rows:
      - [rhombic,  21.0, 25.1, 33.5, 41.8, null,   66, 83.0, 99.3]
      - [lentil,   20.1, null, 32.2, 40.6, 48.5, 64.9, 80.9, 96.8]
    cells:
      - {at: [rhombic, 6], note: The copy loses this mass. Give the plate's weight instead.}
      - {at: [lentil, 3], note: The copy loses this mass. Give the plate's weight instead.}
  expanded_masses:
    title: Mass of expanded sheet
    ref: TU 36.26.11-5-89
    source: {status: printed}
    keys:
      number: {match: exact, type: word}
    columns:
      mass: {unit: kg/m^2}
    across: ["406", "506", "508", "510", "606", "608", "610"]
    rows:
      -     [15.7,  16.4,  20.9,  24.7,  17.3,  21.9,  26]
    cells:
      - {at: ["510"], status: restored, note: The copy loses the comma.}
  expanded_loads:
    title: Limit line load along the middle of an expanded sheet with clamped ends
    ref: TU 36.26.11-5-89
    source:
      status: restored
      note: >-
        Most widths in the heading and a few loads are garbled in the copy. They are restored from
        the rest, in which the load falls in proportion to the width.
    keys:
      number: {match: exact, type: word}
      width: {match: exact, unit: mm}
    columns:
      load: {unit: kgf/m}
    across:     [500,  600,  700,  800,  900, 1000, 1100, 1250, 1400]
    rows:
      - ["406",  470,  390,  340,  290,  260, null, null, null, null]
      - ["506",  790, null,  560,  500,  440,  400,  360,  320, null]
      - ["508", null, 1140,  970,  860,  760,  680,  620,  550,  490]
      - ["510", 2160, 1800, 1520, 1350, 1200, 1080,  980,  870,  770]
      - ["606",  970,  810,  680,  610,  540,  490,  440, null, null]
      - ["608", 1910, 1590, 1340, 1190, 1060,  950,  870,  760,  680]
      - ["610", 2880, 2400, 2030, 1800, 1600, 1440, 1310, 1150, 1030]
    cells:
      - {at: ["506", 600], note: The copy loses this load.}
      - {at: ["506", 1400], note: The copy loses this load.}
      - {at: ["508", 500], note: The copy loses this load.}
      - {at: ["606", 1250], note: The copy loses this load.}
      - {at: ["606", 1400], note: The copy loses this load.}
