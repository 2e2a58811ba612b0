# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Siting and fire rules, each at its limit
origin: computed
inputs:
  structure: {kind: main, class: II, fire_grade: II}
  site: {toxic_distance: 200 m, linked_length: 400 m, linked_area: 10000 m^2}
  furnace: {wall_rating: 2 h, floor_rating: 1 h, flame_spread: 0 cm}
  store_floor: {level: 20 cm}
  infill: {output: 50 t/day, drive_width: 4 m, drive_spacing: 400 m, wall_rating: 1.2 h}
  product_store: {distance: 30 m}
expect:
  verdict: pass
  doubts: {}
  checks:
    site.min_toxic_distance: {verdict: pass, utilisation: 1}
    site.min_linked_grade: {verdict: pass}
    site.max_linked_length: {verdict: pass, utilisation: 1}
    site.max_linked_area: {verdict: pass, utilisation: 1}
    structure.min_class: {verdict: pass}
    structure.min_fire_grade: {verdict: pass}
    furnace.min_wall_rating: {verdict: pass, utilisation: 1}
    furnace.min_floor_rating: {verdict: pass, utilisation: 1}
    furnace.no_flame_spread: {verdict: pass}
    store_floor.min_level: {verdict: pass, utilisation: 1}
    infill.max_output: {verdict: pass, utilisation: 1}
    infill.min_drive_width: {verdict: pass, utilisation: 1}
    infill.max_drive_spacing: {verdict: pass, utilisation: 1}
    infill.min_wall_rating: {verdict: pass, utilisation: 1}
    product_store.min_distance: {verdict: pass, utilisation: 1}
variants:
  - title: Every limit missed
    set:
      site.toxic_distance: 199 m
      site.linked_length: 401 m
      site.linked_area: 10100 m^2
      structure.class: III
      structure.fire_grade: III
      furnace.wall_rating: 1.5 h
      furnace.floor_rating: 45 min
      furnace.flame_spread: 25 cm
      store_floor.level: 19 cm
      infill.output: 51 t/day
      infill.drive_width: 3.9 m
      infill.drive_spacing: 401 m
      infill.wall_rating: 1 h
      product_store.distance: 29 m
    expect:
      checks:
        site.min_toxic_distance: {verdict: fail}
        site.min_linked_grade: {verdict: fail}
        site.max_linked_length: {verdict: fail}
        site.max_linked_area: {verdict: fail}
        structure.min_class: {verdict: fail}
        structure.min_fire_grade: {verdict: fail}
        furnace.min_wall_rating: {verdict: fail}
        furnace.min_floor_rating: {verdict: fail}
        furnace.no_flame_spread: {verdict: fail}
        store_floor.min_level: {verdict: warn}
        infill.max_output: {verdict: fail}
        infill.min_drive_width: {verdict: fail}
        infill.max_drive_spacing: {verdict: fail}
        infill.min_wall_rating: {verdict: fail}
        product_store.min_distance: {verdict: warn}
  - title: A drying tower of grade III
    set: {structure.kind: drying_tower, structure.fire_grade: III}
    expect:
      checks:
        structure.min_fire_grade: {verdict: pass}
  - title: A drying tower of grade IV
    set: {structure.kind: drying_tower, structure.fire_grade: IV}
    expect:
      checks:
        structure.min_fire_grade: {verdict: fail}
  - title: A store of the lowest class and grade
    set: {structure.kind: store, structure.class: III, structure.fire_grade: V}
    expect:
      checks:
        structure.min_class: {verdict: pass}
        structure.min_fire_grade: {verdict: not_applicable}
  - title: Linked buildings of grade V
    set: {site.linked_grade: V}
    expect: {clause: "2.2", verdict: fail}
  - title: Linked buildings of an unknown grade
    set: {structure.fire_grade: null}
    expect: {clause: "2.2", verdict: incomplete}
  - title: No linked buildings
    set: {site.linked: false, site.linked_length: null, site.linked_area: null}
    expect: {clause: "2.2", verdict: not_applicable}
  - title: A store of grade V that is linked to nothing
    set:
      structure.kind: store
      structure.fire_grade: V
      site.toxic_distance: null
      site.linked_length: null
      site.linked_area: null
    expect: {verdict: pass}
