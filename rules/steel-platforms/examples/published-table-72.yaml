# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: Buckling factors against the printed table 72 of SNiP II-23-81*
origin: >-
  A copy of the table,
  http://emirsaba.org/sortament/emirsaba.org/sortament.html?page=53
inputs:
  column: {lambda: 100, R_y: 240 MPa}
expect:
  doubts: {}
  values: {column.phi: {value: 0.542, tolerance: 0.3 %}}
variants:
  - title: Stocky
    set: {column.lambda: 30}
    expect:
      values: {column.phi: {value: 0.931, tolerance: 0.3 %}}
  - title: Slender
    set: {column.lambda: 200}
    expect:
      values: {column.phi: {value: 0.161, tolerance: 0.5 %}}
  - title: Stronger steel
    set: {column.lambda: 70, column.R_y: 320 MPa}
    expect:
      values: {column.phi: {value: 0.687, tolerance: 0.3 %}}
