# yaml-language-server: $schema=../schemas/catalog.schema.json
#
# From tables 2.11, 2.13 and 2.25 of the steel-platforms guide.
format: 1
id: steel-plates
version: 1.0.0
title: Sizes of hot-rolled steel plate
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
  sheet_widths:
    title: Widths of sheet
    ref: GOST 19903-74
    keys:
      b: {match: exact, unit: mm}
    rows:
      - [[500, 510, 600, 650, 670, 700, 710, 750, 800, 850, 900, 950, 1000, 1100, 1250, 1400]]
      - [[1420, 1500, 1600, 1700, 1800, 1900, 2000, 2100, 2200, 2300, 2400, 2500, 2600, 2700]]
      - [[2800, 2900, 3000, 3200, 3400, 3600, 3800]]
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
