# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: Stock sizes and expanded sheet
origin: Appendix, tables 2.11 to 2.14 and 2.26
inputs:
  plate: {product: sheet, t: 10.5 mm, b: 1420 mm}
  expanded: {number: "508", width: 700 mm, loading: line, ends: clamped}
expect:
  values: {plate.in_stock: true, expanded.weight: 0.209 kPa, expanded.load_limit: 9.512 kN/m}
variants:
  - title: Universal plate has no such size
    set: {plate.product: universal}
    expect:
      values: {plate.in_stock: false}
  - title: Universal plate
    set: {plate.product: universal, plate.t: 20 mm, plate.b: 340 mm}
    expect:
      values: {plate.in_stock: true}
  - title: Cold-rolled sheet
    set: {plate.product: cold_rolled, plate.t: 4.2 mm, plate.b: 1450 mm}
    expect:
      values: {plate.in_stock: true}
  - title: Strip
    set: {plate.product: strip, plate.t: 56 mm, plate.b: 105 mm}
    expect:
      values: {plate.in_stock: true}
  - title: A spread load on free ends
    set: {expanded.loading: uniform, expanded.ends: free}
    expect:
      values: {expanded.load_limit: 10.46 kN/m}
  - title: A load that the copy loses
    set: {expanded.width: 500 mm}
    expect:
      problems: {expanded.load_limit: out_of_range}
