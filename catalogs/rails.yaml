# yaml-language-server: $schema=../schemas/catalog.schema.json
format: 1
id: rails
version: 1.0.1
title: Railway rails
tables:
  rails:
    title: Sections of unworn rails
    lightest_by: F
    keys:
      type: {match: exact, aliases: {R65: [Р65]}}
    columns:
      F: {title: Area, unit: cm^2}
      I: {title: Moment of inertia for vertical bending, unit: cm^4}
      I_lateral: {title: Moment of inertia for lateral bending, unit: cm^4}
      W_head: {title: Section modulus at the top of the head, unit: cm^3}
      W_foot: {title: Section modulus at the underside of the foot, unit: cm^3}
      Z_head: {title: Centroid to the top of the head, unit: mm}
      Z_foot: {title: Centroid to the underside of the foot, unit: mm}
      b_head: {title: Width of the head, unit: mm}
      b_foot: {title: Width of the foot, unit: mm}
    rows:
      # type    F      I     I_lateral  W_head  W_foot  Z_head  Z_foot  b_head  b_foot
      - [R65,   82.56, 3540, 564,       358,    435,    98.7,   81.3,   75,     150]
      - [UIC60, 76.70, 3038, 512.3,     333.6,  375.5,  91.1,   80.9,   72,     150]
    cells:
      - at: [R65]
        column: F
        status: external
        note: >-
          The area of a new R65 rail as the Ukrainian guide to track strength prints it.
          GOST 8161-75 has 82.65 cm^2, which is 0.1 % more.
      - at: [R65]
        column: [I, I_lateral, W_head, W_foot, Z_head, Z_foot]
        status: external
        note: An unworn R65 rail, from the copy of GOST 8161-75 at court-info.ru.
      - at: [R65]
        column: [b_head, b_foot]
        status: external
        note: Widths after GOST R 51685, known only at second hand.
      - at: [UIC60]
        status: external
        note: An unworn rail of profile 60E1, from EN 13674-1 as copied in github.com/xcfem/xc.
