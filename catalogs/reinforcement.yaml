# yaml-language-server: $schema=../schemas/catalog.schema.json
format: 1
id: reinforcement
version: 1.0.0
title: Classes of reinforcing steel
tables:
  reinforcing_bars:
    title: Hot-rolled bars for ordinary reinforcement
    ref: design manual to SNiP 2.10.05-85, appendix 13, examples 1 and 3
    keys:
      class: {match: exact}
    columns:
      eta: {title: Bond factor in the crack width}
    rows:
      - [A-I,   1.3]
      - [A-II,  1]
      - [A-III, 1]
    cells:
      - at: [A-II]
        status: unconfirmed
        note: >-
          No worked example uses A-II. It is ribbed like A-III and takes the same factor, which
          was not confirmed in SNiP 2.03.01-84.
  reinforcing_steels:
    title: Bars, wires and strands
    ref: design manual to SNiP 2.10.05-85, clauses 3.36 and 3.50
    keys:
      class: {match: exact}
    columns:
      form: {title: "Bar, wire or strand", type: word}
      prestressing: {title: Suits prestressing, type: boolean}
    rows:
      - [[A-I, A-II, A-III], bar,    false]
      - [[A-IV, A-V, A-VI],  bar,    true]
      - [Bp-I,               wire,   false]
      - [[B-II, Bp-II],      wire,   true]
      - [K-7,                strand, true]
