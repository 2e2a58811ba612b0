format: 1
id: rack-profiles
version: 1.0.0
title: Invented profiles
source: {status: external, note: From the maker's list.}
tables:
  profiles:
    title: Shelf profiles
    lightest_by: mass
    keys:
      profile: {match: exact, aliases: {C12: [standard]}}
    columns:
      mass: {unit: kg/m}
      W: {unit: cm^3}
      holes: {unit: mm, type: list}
    rows:
      - [B15, 9, 60, [100, 200, 300]]
      - [C12, 6, 40, [150]]
      - [20B1, 7, 25, [100, 100]]
      - [R8, 3, 10, [50]]
      - [A-III, 12, null, [50]]
    cells:
      - {at: [R8], column: W, status: corrected, printed: 100, note: The print has a zero too many.}
      - {at: [A-III], column: W, note: The cell is lost.}
