# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Details of precast walls, each at its limit
origin: computed
# This gives too little of the wall for check FILE. Ask for one clause or one check.
inputs:
  silo: {shape: round, d: 5.64 m, h: 30 m, position: outer}
  wall: {construction: precast_concrete, t: 18 cm, profile: ribbed}
  hoop_steel: {class: Bp-I, d: 5 mm}
  deviation: {silo: round_6m, kind: diameter, measured: -15 mm}
  element: {closed: false}
  course: {height: 1200 mm}
  vertical_joint: {width: 40 mm}
  rib: {width: 60 mm, panel_t: 40 mm}
  rebate: {t: 160 mm}
  bed_joint: {t: 30 mm}
  precast_column: {class: B22.5, e_a: 2.5 cm}
expect:
  checks:
    hoop_steel.allowed_class: {verdict: pass}
    hoop_steel.wire_diameter: {verdict: pass, utilisation: 1}
    element.form: {verdict: pass}
    course.height_module: {verdict: pass}
    vertical_joint.usual_width: {verdict: pass, utilisation: 1}
    rib.min_width: {verdict: pass, utilisation: 1}
    rib.min_panel: {verdict: pass, utilisation: 1}
    rebate.min_thickness: {verdict: pass, utilisation: 1}
    bed_joint.thickness: {verdict: pass, utilisation: 1}
    deviation.tolerance: {verdict: pass, utilisation: 1}
    precast_column.min_class: {verdict: pass}
    precast_column.min_eccentricity: {verdict: pass, utilisation: 1}
variants:
  - title: Every limit missed
    set:
      hoop_steel.d: 6 mm
      element.closed: true
      course.height: 1170 mm
      vertical_joint.width: 39 mm
      rib.width: 55 mm
      rib.panel_t: 30 mm
      rebate.t: 150 mm
      bed_joint.t: 31 mm
      deviation.measured: 16 mm
      precast_column.class: B20
      precast_column.e_a: 2 cm
    expect:
      checks:
        hoop_steel.wire_diameter: {verdict: fail}
        element.form: {verdict: fail}
        course.height_module: {verdict: fail}
        vertical_joint.usual_width: {verdict: warn}
        rib.min_width: {verdict: fail}
        rib.min_panel: {verdict: fail, utilisation: 1.3333}
        rebate.min_thickness: {verdict: fail}
        bed_joint.thickness: {verdict: fail}
        deviation.tolerance: {verdict: fail}
        precast_column.min_class: {verdict: fail}
        precast_column.min_eccentricity: {verdict: fail}
  - title: The lower ends of the ranges
    set: {hoop_steel.d: 3 mm, bed_joint.t: 20 mm}
    expect:
      checks:
        hoop_steel.wire_diameter: {verdict: pass, utilisation: 1}
        bed_joint.thickness: {verdict: pass, utilisation: 1}
  - title: Silos of 3 m
    set: {silo.d: 2.64 m}
    expect:
      checks:
        vertical_joint.usual_width: {verdict: pass, utilisation: 0.75}
  - title: Silos just over 3 m
    set: {silo.d: 2.7 m}
    expect:
      checks:
        vertical_joint.usual_width: {verdict: pass, utilisation: 1}
  - title: Square silos
    set: {silo.shape: square, silo.d: null, silo.l: 2.9 m}
    expect:
      checks:
        vertical_joint.min_corner_width: {verdict: pass, utilisation: 0.75}
  - title: Square silos with a narrow joint
    set: {silo.shape: square, silo.d: null, silo.l: 2.9 m, vertical_joint.width: 25 mm}
    expect:
      checks:
        vertical_joint.min_corner_width: {verdict: fail, utilisation: 1.2}
  - title: Ordinary wire for prestress
    set: {wall.prestressed: true}
    expect:
      checks:
        hoop_steel.allowed_class: {verdict: fail}
  - title: Strand for prestress
    set: {wall.prestressed: true, hoop_steel.class: K-7}
    expect:
      checks:
        hoop_steel.allowed_class: {verdict: pass}
  - title: Plain bars as main steel
    set: {hoop_steel.class: A-I}
    expect:
      checks:
        hoop_steel.allowed_class: {verdict: fail}
  - title: Plain bars as nominal steel
    set: {hoop_steel.class: A-I, hoop_steel.is_nominal: true}
    expect:
      checks:
        hoop_steel.allowed_class: {verdict: pass}
  - title: The diagonal of a square block
    set: {deviation.silo: square_3m, deviation.kind: diagonal}
    expect:
      checks:
        deviation.tolerance: {verdict: fail, utilisation: 1.154}
  - title: The diagonal of a ring
    set: {deviation.kind: diagonal}
    expect:
      checks:
        deviation.tolerance: {verdict: out_of_range}
  - title: A ribbed wall whose ribs and rebates are left out
    set: {rib.width: null, rib.panel_t: null, rebate.t: null}
    expect:
      checks:
        rib.min_width: {verdict: incomplete}
        rib.min_panel: {verdict: incomplete}
        rebate.min_thickness: {verdict: incomplete}
  - title: A ribbed wall round a stair
    set: {wall.encloses_stair: true}
    expect:
      checks:
        rib.min_panel: {verdict: fail, utilisation: 2.5}
  - title: Boxes of 3 m
    set: {silo.shape: square, silo.d: null, silo.l: 3 m, element.closed: true}
    expect:
      checks:
        element.form: {verdict: pass}
  - title: Boxes just over 3 m
    set: {silo.shape: square, silo.d: null, silo.l: 3.05 m, element.closed: true}
    expect:
      checks:
        element.form: {verdict: fail}
  - title: Segments for a silo of 3 m
    set: {silo.d: 2.64 m}
    expect:
      checks:
        element.form: {verdict: fail}
