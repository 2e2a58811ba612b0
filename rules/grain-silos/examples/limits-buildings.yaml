# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Rules for a mill, each at its limit
origin: computed
inputs:
  building: {kind: explosive_production, floor_level: 15 cm, storeys: 8}
  room: {area: 1000 m^2, volume: 5000 m^3, vent_area: 150 m^2, opening_lights: 2 m^2}
  long_room: {length: 37 m, width: 12 m, vented_ends: true}
  frame: {use: processing, bay: 6 m, span: 9 m, storey_height: 4.8 m}
  built_in_silo: {volume: 200 m^3, material: concrete, grid: 3 m}
  adjoining_silo: {wall_rating: 2 h}
  round_building: {d: 12 m}
  pit: {depth: 1.5 m, area: 300 m^2}
  light: {count: 2, area: 1 m^2}
  vent_panel: {p: 2 kPa}
  cabin: {length: 2 m, width: 1.5 m}
expect:
  verdict: pass
  doubts: {}
  checks:
    building.min_floor_level: {verdict: pass, utilisation: 1}
    building.max_storeys: {verdict: pass, utilisation: 1}
    room.min_vent_area: {verdict: pass, utilisation: 1}
    room.min_opening_lights: {verdict: pass, utilisation: 1}
    long_room.end_vents: {verdict: pass}
    frame.grid: {verdict: pass}
    frame.usual_storey: {verdict: pass}
    built_in_silo.max_volume: {verdict: pass, utilisation: 1}
    built_in_silo.standard_grid: {verdict: pass}
    adjoining_silo.min_wall_rating: {verdict: pass, utilisation: 1}
    round_building.min_diameter: {verdict: pass, utilisation: 1}
    pit.max_depth: {verdict: pass, utilisation: 1}
    pit.max_area: {verdict: pass, utilisation: 1}
    light.min_count: {verdict: pass, utilisation: 1}
    light.min_area: {verdict: pass, utilisation: 1}
    vent_panel.max_pressure: {verdict: pass, utilisation: 1}
    cabin.min_side: {verdict: pass, utilisation: 1}
variants:
  - title: Every limit missed
    set:
      building.floor_level: 14 cm
      building.storeys: 9
      room.vent_area: 149 m^2
      room.opening_lights: 1.9 m^2
      long_room.vented_ends: false
      frame.span: 7.5 m
      frame.storey_height: 5 m
      built_in_silo.volume: 201 m^3
      built_in_silo.grid: 6 m
      adjoining_silo.wall_rating: 1.5 h
      round_building.d: 11.9 m
      pit.depth: 1.6 m
      pit.area: 301 m^2
      light.count: 1
      light.area: 0.9 m^2
      vent_panel.p: 2.1 kPa
      cabin.width: 1.4 m
    expect:
      checks:
        building.min_floor_level: {verdict: warn}
        building.max_storeys: {verdict: fail}
        room.min_vent_area: {verdict: fail}
        room.min_opening_lights: {verdict: fail}
        long_room.end_vents: {verdict: fail}
        frame.grid: {verdict: warn}
        frame.usual_storey: {verdict: warn}
        built_in_silo.max_volume: {verdict: fail}
        built_in_silo.standard_grid: {verdict: fail}
        adjoining_silo.min_wall_rating: {verdict: fail}
        round_building.min_diameter: {verdict: fail}
        pit.max_depth: {verdict: fail}
        pit.max_area: {verdict: fail}
        light.min_count: {verdict: fail}
        light.min_area: {verdict: fail}
        vent_panel.max_pressure: {verdict: fail}
        cabin.min_side: {verdict: fail}
  - title: A room three times as long as wide
    set: {long_room.length: 36 m}
    expect:
      checks:
        long_room.end_vents: {verdict: not_applicable}
  - title: A grain store
    set: {building.kind: grain_store}
    expect:
      checks:
        building.min_floor_level: {verdict: not_applicable}
        room.min_vent_area: {verdict: not_applicable}
  - title: The other usual grid and storey
    set: {frame.span: 6 m, frame.storey_height: 6 m}
    expect:
      checks:
        frame.grid: {verdict: pass}
        frame.usual_storey: {verdict: pass}
        frame.storey_module: {verdict: not_applicable}
  - title: A span of 12 m
    set: {frame.span: 12 m}
    expect:
      checks:
        frame.grid: {verdict: pass}
  - title: Columns under built-in silos
    set: {frame.use: built_in_silos, frame.span: 6 m, frame.bay: 3 m}
    expect:
      checks:
        frame.grid: {verdict: pass}
  - title: A work building at its limits
    set:
      building.kind: work_building
      building.height: 60 m
      frame.use: work_building
      frame.span: 6 m
      frame.storey_height: 3.6 m
    expect:
      checks:
        building.max_height: {verdict: pass, utilisation: 1}
        frame.grid: {verdict: pass}
        frame.storey_module: {verdict: pass}
  - title: A work building beyond them
    set:
      building.kind: work_building
      building.height: 61 m
      frame.use: work_building
      frame.storey_height: 4 m
    expect:
      checks:
        building.max_height: {verdict: fail, utilisation: 1.017}
        frame.grid: {verdict: warn}
        frame.storey_module: {verdict: fail}
  - title: The largest cabin
    set: {cabin.length: 2 m, cabin.width: 2 m}
    expect:
      checks:
        cabin.max_area: {verdict: pass, utilisation: 1}
  - title: Too large a cabin
    set: {cabin.length: 2.1 m, cabin.width: 2 m}
    expect:
      checks:
        cabin.max_area: {verdict: fail, utilisation: 1.05}
  - title: Hazard category of a mill
    set: {premises.use: flour_milling}
    expect:
      values: {premises.category: explosive}
  - title: Hazard category of a work building
    set: {premises.use: work_building}
    expect:
      values: {premises.category: flammable}
  - title: Lighting of a weighbridge
    set: {lighting.room: weighbridge}
    expect:
      values: {lighting.grade: Va}
  - title: A lighting grade that is lost
    set: {lighting.room: mill_other}
    expect:
      problems: {lighting.grade: out_of_range}
  - title: A grain store's floor, given as the building's
    set: {building.kind: grain_store, building.floor_level: 16 cm}
    expect:
      checks:
        store_floor.min_level: {verdict: warn, utilisation: 1.25}
  - title: A built-in silo that is left out
    set: {built_in_silo.volume: null}
    expect: {clause: "3.5", verdict: incomplete}
  - title: No built-in silo
    set: {built_in_silo.volume: null, built_in_silo.present: false}
    expect: {clause: "3.5", verdict: pass}
  - title: Built-in silos of steel
    set: {built_in_silo.material: steel, built_in_silo.grid: null}
    expect:
      checks:
        built_in_silo.standard_grid: {verdict: not_applicable}
  - title: Vents that a calculation finds enough
    set: {room.vent_area: 100 m^2, room.vent_area_calculated: 90 m^2}
    expect:
      checks:
        room.min_vent_area: {verdict: pass, utilisation: 0.9}
  - title: A calculation that asks for more vents
    set: {room.vent_area_calculated: 180 m^2}
    expect:
      checks:
        room.min_vent_area: {verdict: fail, utilisation: 1.2}
