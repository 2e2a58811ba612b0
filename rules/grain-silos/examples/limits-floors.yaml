# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Rules for floors and railings, each at its limit
origin: computed
inputs:
  roof_railing: {level: 10.1 m, height: 0.6 m}
  finish: {place: ground, t: 25 mm, base_t: 100 mm, base_class: B7.5}
  open_hole: {floor_area: 400 m^2, d: 200 mm, area: 20 m^2, linked_area: 8000 m^2}
  steelwork: {is_primary: true, rating: 45 min, flame_spread: 0 cm}
  floor: {use: general, q: 2 kPa}
  slab_hole: {d: 200 mm, gap: 300 mm}
  sheeted_floor: {rating: 45 min}
  partition: {rating: 45 min, door_rating: 0.6 h}
  railing: {height: 0.9 m, solid_height: 150 mm}
  flange: {t: 30 mm}
expect:
  verdict: pass
  doubts: {}
  values:
    floor.q_design: 2.4 kPa
    floor.q_equivalent: 5 kPa
    slab_hole.ignored: true
  checks:
    floor.min_load: {verdict: pass, utilisation: 1}
    sheeted_floor.min_rating: {verdict: pass, utilisation: 1}
    partition.min_rating: {verdict: pass, utilisation: 1}
    partition.min_door_rating: {verdict: pass, utilisation: 1}
    railing.min_height: {verdict: pass, utilisation: 1}
    railing.min_solid_height: {verdict: pass, utilisation: 1}
    roof_railing.min_height: {verdict: pass, utilisation: 1}
    finish.min_thickness: {verdict: pass, utilisation: 1}
    finish.min_base: {verdict: pass, utilisation: 1}
    finish.min_base_class: {verdict: pass}
    flange.max_thickness: {verdict: pass, utilisation: 1}
    open_hole.max_diameter: {verdict: pass, utilisation: 1}
    open_hole.max_area: {verdict: pass, utilisation: 1}
    open_hole.max_linked_area: {verdict: pass, utilisation: 1}
    steelwork.no_flame_spread: {verdict: pass}
    steelwork.min_rating: {verdict: pass, utilisation: 1}
variants:
  - title: Every limit missed
    set:
      floor.q: 1.9 kPa
      sheeted_floor.rating: 30 min
      partition.rating: 30 min
      partition.door_rating: 0.5 h
      railing.height: 0.85 m
      railing.solid_height: 140 mm
      roof_railing.height: 0.5 m
      finish.t: 24 mm
      finish.base_t: 90 mm
      finish.base_class: B5
      flange.t: 31 mm
      open_hole.d: 210 mm
      open_hole.area: 21 m^2
      open_hole.linked_area: 8100 m^2
      steelwork.flame_spread: 25 cm
      steelwork.rating: 30 min
    expect:
      checks:
        floor.min_load: {verdict: fail}
        sheeted_floor.min_rating: {verdict: fail}
        partition.min_rating: {verdict: fail}
        partition.min_door_rating: {verdict: fail}
        railing.min_height: {verdict: fail}
        railing.min_solid_height: {verdict: fail}
        roof_railing.min_height: {verdict: fail}
        finish.min_thickness: {verdict: warn}
        finish.min_base: {verdict: warn}
        finish.min_base_class: {verdict: warn}
        flange.max_thickness: {verdict: warn}
        open_hole.max_diameter: {verdict: fail}
        open_hole.max_area: {verdict: fail}
        open_hole.max_linked_area: {verdict: fail}
        steelwork.no_flame_spread: {verdict: fail}
        steelwork.min_rating: {verdict: fail}
  - title: A roof 10 m up
    set: {roof_railing.level: 10 m}
    expect:
      checks:
        roof_railing.min_height: {verdict: not_applicable}
  - title: An upper floor
    set: {finish.place: upper}
    expect:
      checks:
        finish.min_thickness: {verdict: pass, utilisation: 0.8}
        finish.min_base: {verdict: not_applicable}
  - title: The floor above the silos
    set: {finish.place: over_silos}
    expect:
      checks:
        finish.min_thickness: {verdict: warn, utilisation: 1.6}
  - title: Secondary steelwork
    set: {steelwork.is_primary: false}
    expect:
      checks:
        steelwork.min_rating: {verdict: pass, utilisation: 0.3333}
  - title: Larger holes
    set: {slab_hole.d: 205 mm}
    expect:
      values: {slab_hole.ignored: false}
  - title: Closer holes
    set: {slab_hole.gap: 295 mm}
    expect:
      values: {slab_hole.ignored: false}
  - title: Roller mills
    set: {floor.use: roller_mills, floor.q: 5 kPa}
    expect:
      values: {floor.q_equivalent: 7.5 kPa, floor.q_design: 6 kPa}
  - title: Leg heads
    set: {floor.use: leg_heads}
    expect:
      values: {floor.q_equivalent: 6 kPa}
  - title: Feed bins
    set: {floor.use: feed_bins}
    expect:
      values: {floor.q_equivalent: 19 kPa}
