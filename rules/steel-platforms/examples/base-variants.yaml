# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: "A base on traverses: the panels of its plate, and how it can fail"
origin: computed
inputs:
  column:
    type: welded_i
    steel: C255
    N: 1200 kN
    h_w: 270 mm
    t_w: 10 mm
    b_f: 300 mm
    t_f: 15 mm
  base:
    type: traverse
    concrete: B20
    k_loc: 1.0
    gamma_c: 0.95
    B: 450 mm
    L: 500 mm
    t: 30 mm
  traverse: {t: 12 mm, h: 300 mm}
  traverse_weld: {k_f: 10 mm}
  plate_weld: {k_f: 12 mm}
  weld: {electrode: E42}
expect:
  values:
    base.M_3: 10.82 kN*cm/cm
    base.t_req: 27.06 mm
  checks:
    base.plate_bending: {verdict: pass, utilisation: 0.8136}
    traverse.bending: {verdict: pass, utilisation: 0.1827}
variants:
  - title: Overloaded
    set: {column.N: 3000 kN, traverse.h: 150 mm}
    expect:
      checks:
        base.concrete_bearing: {verdict: fail, utilisation: 1.159}
        base.plate_bending: {verdict: fail, utilisation: 2.034}
        traverse.bending: {verdict: fail, utilisation: 1.827}
        traverse.height: {verdict: warn, utilisation: 1.5}
  - title: Legs too small
    set: {traverse_weld.k_f: 4 mm, plate_weld.k_f: 6 mm}
    expect:
      checks:
        traverse_weld.min_leg: {verdict: fail, utilisation: 1.5}
        traverse_weld.max_length: {verdict: fail, utilisation: 1.218}
        plate_weld.min_leg: {verdict: fail, utilisation: 1.333}
  - title: Legs too large
    set: {traverse_weld.k_f: 15 mm, plate_weld.k_f: 15 mm}
    expect:
      checks:
        traverse_weld.max_leg: {verdict: fail, utilisation: 1.042}
        plate_weld.max_leg: {verdict: fail, utilisation: 1.042}
  - title: An open panel 0.49 times as deep as its free edge
    set: {base.L: 594 mm}
    expect:
      values:
        base.M_2: 48.51 kN*cm/cm
  - title: An open panel 0.5 times as deep as its free edge
    set: {base.L: 600 mm}
    expect:
      values:
        base.M_2: 24 kN*cm/cm
  - title: An open panel 0.65 times as deep as its free edge
    set: {base.L: 690 mm}
    expect:
      values:
        base.M_2: 28.17 kN*cm/cm
  - title: An open panel 0.85 times as deep as its free edge
    set: {base.L: 810 mm}
    expect:
      values:
        base.M_2: 30.22 kN*cm/cm
  - title: An open panel 1.1 times as deep as its free edge
    set: {base.L: 960 mm}
    expect:
      values:
        base.M_2: 29 kN*cm/cm
        traverse.M: 3403 kN*cm
  - title: An open panel 1.3 times as deep as its free edge
    set: {base.L: 1080 mm}
    expect:
      values:
        base.M_2: 27.33 kN*cm/cm
  - title: An open panel 2 times as deep as its free edge
    set: {base.L: 1500 mm}
    expect:
      values:
        base.M_2: 21.12 kN*cm/cm
  - title: An open panel 2.01 times as deep as its free edge
    set: {base.L: 1506 mm}
    expect:
      values:
        base.M_2: 21.2 kN*cm/cm
  - title: An enclosed panel with sides of 1.05 to 1
    set: {column.h_w: 152.25 mm}
    expect:
      values:
        base.M_3: 5.775 kN*cm/cm
  - title: An enclosed panel with sides of 1.35 to 1
    set: {column.h_w: 195.75 mm}
    expect:
      values:
        base.M_3: 8.074 kN*cm/cm
  - title: An enclosed panel with sides of 1.55 to 1
    set: {column.h_w: 224.75 mm}
    expect:
      values:
        base.M_3: 9.363 kN*cm/cm
  - title: An enclosed panel with sides of 1.75 to 1
    set: {column.h_w: 253.75 mm}
    expect:
      values:
        base.M_3: 10.37 kN*cm/cm
  - title: An enclosed panel with sides of 2 to 1
    set: {column.h_w: 290 mm}
    expect:
      values:
        base.M_3: 11.21 kN*cm/cm
  - title: An enclosed panel with sides of 2.01 to 1
    set: {column.h_w: 291.45 mm}
    expect:
      values:
        base.M_3: 14.02 kN*cm/cm
  - title: A plate flush with the column and traverses
    set: {base.B: 324 mm, base.L: 300 mm}
    expect:
      values:
        base.c: 0 mm
        base.a: 0 mm
  - title: A plate narrower than the traverses
    set: {base.B: 323 mm}
    expect:
      checks:
        base.plate_bending: {verdict: out_of_range}
  - title: A plate shorter than the column
    set: {base.L: 299 mm}
    expect:
      checks:
        base.plate_bending: {verdict: out_of_range}
  - title: A plate of 19.9 mm
    set: {base.t: 19.9 mm}
    expect:
      checks:
        base.plate_thickness: {verdict: warn}
  - title: A plate of 20 mm
    set: {base.t: 20 mm}
    expect:
      checks:
        base.plate_thickness: {verdict: pass}
  - title: A plate of 40 mm
    set: {base.t: 40 mm}
    expect:
      checks:
        base.plate_thickness: {verdict: pass}
  - title: A plate of 40.1 mm
    set: {base.t: 40.1 mm}
    expect:
      checks:
        base.plate_thickness: {verdict: warn}
  - title: A traverse of 7.9 mm
    set: {traverse.t: 7.9 mm}
    expect:
      checks:
        traverse.thickness: {verdict: warn}
  - title: A traverse of 8 mm
    set: {traverse.t: 8 mm}
    expect:
      checks:
        traverse.thickness: {verdict: pass}
  - title: A traverse of 16 mm
    set: {traverse.t: 16 mm}
    expect:
      checks:
        traverse.thickness: {verdict: pass}
  - title: A traverse of 16.1 mm
    set: {traverse.t: 16.1 mm}
    expect:
      checks:
        traverse.thickness: {verdict: warn}
  - title: Overhangs of 50 and 50 mm
    set: {base.B: 424 mm, base.L: 400 mm}
    expect:
      checks:
        base.overhang: {verdict: pass}
  - title: Overhangs of 49 and 50 mm
    set: {base.B: 422 mm, base.L: 400 mm}
    expect:
      checks:
        base.overhang: {verdict: warn}
  - title: Overhangs of 50 and 49 mm
    set: {base.B: 424 mm, base.L: 398 mm}
    expect:
      checks:
        base.overhang: {verdict: warn}
  - title: Overhangs of 120 and 50 mm
    set: {base.B: 564 mm, base.L: 400 mm}
    expect:
      checks:
        base.overhang: {verdict: pass}
  - title: Overhangs of 121 and 50 mm
    set: {base.B: 566 mm, base.L: 400 mm}
    expect:
      checks:
        base.overhang: {verdict: warn}
  - title: A milled end on a wide plate
    set: {base.type: milled, base.B: 600 mm}
    expect:
      values:
        base.M_max: 65 kN*cm/cm
  - title: A milled end on a long plate
    set: {base.type: milled, base.L: 600 mm}
    expect:
      values:
        base.M_max: 66.67 kN*cm/cm
  - title: A milled end flush with the plate
    set: {base.type: milled, base.B: 300 mm, base.L: 300 mm}
    expect:
      values:
        base.M_max: 0 kN*cm/cm
  - title: A milled end wider than the plate
    set: {base.type: milled, base.B: 299 mm}
    expect:
      checks:
        base.plate_bending: {verdict: out_of_range}
  - title: The plate's service factor of 1.2 does not lift the traverse
    set: {base.gamma_c: 1.2}
    expect:
      values: {base.L_req: 231.9 mm, traverse.h_ample: 315 mm}
      checks:
        base.plate_bending: {verdict: pass, utilisation: 0.6441}
        traverse.bending: {verdict: pass, utilisation: 0.1736}
  - title: Nor does one of 1.02
    set: {base.gamma_c: 1.02}
    expect:
      values: {traverse.gamma_c: 1}
  - title: The traverse's own factor
    set: {traverse.gamma_c: 1.1}
    expect:
      checks:
        traverse.bending: {verdict: pass, utilisation: 0.1578}
