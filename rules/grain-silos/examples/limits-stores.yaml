# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Rules for stores, each at its limit
origin: computed
inputs:
  store_frame: {kind: framed, bay: 6 m, span: 12 m, wall_height: 3.6 m}
  asphalt: {goods: grain, t: 25 mm}
  bag_store: {bay: 6 m, storeys: 6, span: 6 m, storey_height: 4.8 m}
  smoke_vent: {floor_area: 2000 m^2, area: 1.2 m^2, total_area: 6 m^2}
  store: {area: 3000 m^2, headroom: 0.5 m, eaves: 0.7 m}
  sloping_floor: {run: 1.4}
  gate: {count: 2}
  seed_gate: {mesh: 12 mm}
  guard_column: {projection: 0.5 m, ring_spacing: 165 mm}
  store_roof: {run: 2.1}
  damp_course: {t: 20 mm, sand: 2}
  charging_room: {batteries: 5, rating: 45 min, flame_spread: 0 cm}
expect:
  checks:
    store.max_area: {verdict: pass, utilisation: 1}
    store.min_headroom: {verdict: pass, utilisation: 1}
    store.min_eaves: {verdict: pass, utilisation: 1}
    store_frame.standard_span: {verdict: pass}
    store_frame.standard_bay: {verdict: pass}
    sloping_floor.min_slope: {verdict: pass, utilisation: 1}
    gate.min_count: {verdict: pass, utilisation: 1}
    seed_gate.max_mesh: {verdict: pass, utilisation: 1}
    guard_column.min_projection: {verdict: pass, utilisation: 1}
    guard_column.rings: {verdict: pass}
    store_roof.slope: {verdict: pass}
    asphalt.min_thickness: {verdict: pass, utilisation: 1}
    damp_course.min_thickness: {verdict: pass, utilisation: 1}
    damp_course.mortar: {verdict: pass}
    bag_store.max_storeys: {verdict: pass, utilisation: 1}
    bag_store.grid: {verdict: pass}
    bag_store.height: {verdict: pass}
    charging_room.max_batteries: {verdict: pass, utilisation: 1}
    charging_room.min_rating: {verdict: pass, utilisation: 1}
    charging_room.no_flame_spread: {verdict: pass}
    smoke_vent.min_area: {verdict: pass, utilisation: 1}
    smoke_vent.min_total_area: {verdict: pass, utilisation: 1}
variants:
  - title: Every limit missed
    set:
      store.area: 3010 m^2
      store.headroom: 0.45 m
      store.eaves: 0.65 m
      store_frame.span: 9 m
      store_frame.wall_height: 4.2 m
      sloping_floor.run: 1.5
      gate.count: 1
      seed_gate.mesh: 13 mm
      guard_column.projection: 0.45 m
      guard_column.ring_spacing: 200 mm
      store_roof.run: 3
      asphalt.t: 24 mm
      damp_course.t: 19 mm
      damp_course.sand: 3
      bag_store.storeys: 7
      bag_store.span: 9 m
      bag_store.storey_height: 6 m
      charging_room.batteries: 6
      charging_room.rating: 30 min
      charging_room.flame_spread: 25 cm
      smoke_vent.area: 1.1 m^2
      smoke_vent.total_area: 5.9 m^2
    expect:
      checks:
        store.max_area: {verdict: fail}
        store.min_headroom: {verdict: fail}
        store.min_eaves: {verdict: fail}
        store_frame.standard_span: {verdict: fail}
        store_frame.standard_bay: {verdict: fail}
        sloping_floor.min_slope: {verdict: fail}
        gate.min_count: {verdict: fail}
        seed_gate.max_mesh: {verdict: fail}
        guard_column.min_projection: {verdict: fail}
        guard_column.rings: {verdict: fail}
        store_roof.slope: {verdict: warn}
        asphalt.min_thickness: {verdict: warn}
        damp_course.min_thickness: {verdict: fail}
        damp_course.mortar: {verdict: fail}
        bag_store.max_storeys: {verdict: fail}
        bag_store.grid: {verdict: fail}
        bag_store.height: {verdict: fail}
        charging_room.max_batteries: {verdict: fail}
        charging_room.min_rating: {verdict: fail}
        charging_room.no_flame_spread: {verdict: fail}
        smoke_vent.min_area: {verdict: warn}
        smoke_vent.min_total_area: {verdict: fail}
  - title: Spans of 6 m, and bags on the floor
    set: {store_frame.span: 6 m, asphalt.goods: bags}
    expect:
      checks:
        store_frame.standard_span: {verdict: pass}
        asphalt.min_thickness: {verdict: warn, utilisation: 2}
  - title: A vaulted store of 18 m
    set: {store_frame.kind: vaulted, store_frame.span: 18 m}
    expect:
      checks:
        store_frame.standard_span: {verdict: pass}
  - title: A vaulted store of 24 m
    set: {store_frame.kind: vaulted, store_frame.span: 24 m}
    expect:
      checks:
        store_frame.standard_span: {verdict: pass}
  - title: A timber store of 6 m
    set: {store_frame.kind: timber, store_frame.span: 6 m}
    expect:
      checks:
        store_frame.standard_span: {verdict: pass}
  - title: A timber store of 6.2 m
    set: {store_frame.kind: timber, store_frame.span: 6.2 m}
    expect:
      checks:
        store_frame.standard_span: {verdict: fail}
  - title: A timber store of 12 m
    set: {store_frame.kind: timber, store_frame.span: 12 m}
    expect:
      checks:
        store_frame.standard_span: {verdict: pass}
  - title: A framed store of 3 m
    set: {store_frame.kind: framed, store_frame.span: 3 m}
    expect:
      checks:
        store_frame.standard_span: {verdict: fail}
  - title: A top storey of 12 m
    set: {bag_store.top_span: 12 m}
    expect:
      checks:
        bag_store.grid: {verdict: pass}
  - title: A top storey of 18 m
    set: {bag_store.top_span: 18 m}
    expect:
      checks:
        bag_store.grid: {verdict: pass}
  - title: One storey of 9 m
    set: {bag_store.storeys: 1, bag_store.span: 9 m, bag_store.storey_height: 6 m}
    expect:
      checks:
        bag_store.grid: {verdict: pass}
        bag_store.height: {verdict: pass}
  - title: One storey of 12 m
    set: {bag_store.storeys: 1, bag_store.span: 12 m, bag_store.storey_height: 7.2 m}
    expect:
      checks:
        bag_store.grid: {verdict: pass}
        bag_store.height: {verdict: pass}
  - title: One storey of 18 m
    set: {bag_store.storeys: 1, bag_store.span: 18 m, bag_store.storey_height: 7.2 m}
    expect:
      checks:
        bag_store.grid: {verdict: pass}
        bag_store.height: {verdict: pass}
