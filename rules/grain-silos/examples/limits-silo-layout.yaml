# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Rules for the layout of silos, each at its limit
origin: computed
# This gives too little of the wall for check FILE. Ask for one clause or one check.
inputs:
  silo: {shape: round, d: 5.64 m, h: 30 m, position: outer}
  wall: {construction: monolithic_concrete, t: 18 cm}
  block: {width: 24 m, length: 48 m, escape_distance: 75 m}
  layout: {for_mill: false, size: 6 m, heights: [30 m, 4.2 m]}
  relief_opening: {pipe_area: 0.1 m^2, spacing: 4.512 m, area: 0.4 m^2}
  cell: {capacity: 200 t}
  silo_group: {volume: 2400 m^3}
  floor_beam: {silo_d: 6 m}
  support_rib: {height: 0.846 m}
  coil: {t: 14 mm}
  top_floor: {kind: precast_slabs, slab_width: 3 m, slab_length: 6 m}
expect:
  values:
    block.bending_ignored: true
    block.plane_analysis: true
    cell.share: 5 %
  checks:
    wall.recommended_prestress: {verdict: not_applicable}
    block.no_joints: {verdict: pass}
    block.max_length: {verdict: pass, utilisation: 1}
    block.max_proportion: {verdict: pass, utilisation: 1}
    block.max_escape_distance: {verdict: pass, utilisation: 1}
    layout.standard_size: {verdict: pass}
    layout.height_module: {verdict: pass}
    silo_group.max_volume: {verdict: pass, utilisation: 1}
    relief_opening.max_spacing: {verdict: pass, utilisation: 1}
    relief_opening.min_area: {verdict: pass, utilisation: 1}
    floor_beam.max_silo: {verdict: pass, utilisation: 1}
    support_rib.min_height: {verdict: pass, utilisation: 1}
    top_floor.recommended_kind: {verdict: pass}
    top_floor.recommended_slabs: {verdict: pass}
    coil.max_thickness: {verdict: pass, utilisation: 1}
variants:
  - title: Every limit missed
    set:
      block.length: 49 m
      block.escape_distance: 76 m
      layout.size: 7 m
      layout.heights: [30 m, 4 m]
      silo_group.volume: 2410 m^3
      relief_opening.spacing: 4.6 m
      relief_opening.area: 0.39 m^2
      floor_beam.silo_d: 9 m
      support_rib.height: 0.8 m
      top_floor.slab_width: 1.5 m
      coil.t: 16 mm
    expect:
      checks:
        block.max_length: {verdict: fail}
        block.max_proportion: {verdict: fail}
        block.max_escape_distance: {verdict: fail}
        layout.standard_size: {verdict: fail}
        layout.height_module: {verdict: fail}
        silo_group.max_volume: {verdict: fail}
        relief_opening.max_spacing: {verdict: fail}
        relief_opening.min_area: {verdict: fail}
        floor_beam.max_silo: {verdict: fail}
        support_rib.min_height: {verdict: warn}
        top_floor.recommended_slabs: {verdict: warn}
        coil.max_thickness: {verdict: warn}
  - title: A single row
    set: {block.single_row: true, block.width: 6 m, block.length: 18 m}
    expect:
      values: {block.bending_ignored: true}
      checks:
        block.max_proportion: {verdict: pass, utilisation: 1}
  - title: A narrow block
    set: {block.width: 18 m}
    expect:
      values: {block.bending_ignored: false}
  - title: A narrow block on rock
    set: {block.width: 18 m, block.on_rock: true}
    expect:
      values: {block.bending_ignored: true}
      checks:
        block.max_proportion: {verdict: not_applicable}
  - title: A wide block
    set: {block.width: 24.5 m}
    expect:
      values: {block.plane_analysis: false}
  - title: Mill silos on a 3 m grid
    set: {layout.for_mill: true, layout.size: 3 m}
    expect:
      checks:
        layout.mill_grid: {verdict: pass}
  - title: Mill silos on a 6 m grid
    set: {layout.for_mill: true}
    expect:
      checks:
        layout.mill_grid: {verdict: warn}
  - title: A single silo of 18 m
    set:
      silo.position: free_standing
      silo.d: 17.64 m
      layout.size: 18 m
      silo_roof.is_shell: true
    expect:
      checks:
        layout.standard_size: {verdict: pass}
        wall.recommended_prestress: {verdict: warn}
        silo_roof.shell: {verdict: pass}
  - title: A single silo of 12 m with a flat roof
    set:
      silo.position: free_standing
      silo.d: 11.64 m
      layout.size: 12 m
      silo_roof.is_shell: false
    expect:
      checks:
        wall.recommended_prestress: {verdict: not_applicable}
        silo_roof.shell: {verdict: fail}
  - title: The same with a room on top
    set:
      silo.position: free_standing
      silo.d: 11.64 m
      silo_roof.is_shell: false
      silo_roof.has_room: true
    expect:
      checks:
        silo_roof.shell: {verdict: not_applicable}
  - title: A single silo just over 12 m
    set:
      silo.position: free_standing
      silo.d: 12 m
      layout.size: 12.36 m
      silo_roof.is_shell: false
      silo_roof.has_room: true
    expect:
      checks:
        layout.standard_size: {verdict: fail}
        wall.recommended_prestress: {verdict: warn}
        silo_roof.shell: {verdict: fail}
  - title: Prestressed precast walls
    set: {wall.construction: precast_concrete, wall.prestressed: true}
    expect:
      checks:
        wall.recommended_prestress: {verdict: pass}
  - title: Cells of 205 t
    set: {cell.capacity: 205 t}
    expect:
      problems: {cell.share: out_of_range}
  - title: Cells of 600 t
    set: {cell.capacity: 600 t}
    expect:
      values: {cell.share: 10 %}
  - title: Cells of 800 t
    set: {cell.capacity: 800 t}
    expect:
      values: {cell.share: 10 %}
  - title: Cells of 1400 t
    set: {cell.capacity: 1400 t}
    expect:
      values: {cell.share: 10 %}
  - title: Cells of 1800 t
    set: {cell.capacity: 1800 t}
    expect:
      values: {cell.share: 10 %}
  - title: Cells of 3000 t
    set: {cell.capacity: 3000 t}
    expect:
      values: {cell.share: 55 %}
  - title: Precast walls with no prestress, and no layout
    set: {wall.construction: precast_concrete, layout.size: null}
    expect: {clause: "3.27", verdict: warn}
  - title: A silo with no pressure relief
    set: {silo.pressure_relief: false}
    expect: {clause: "3.32", verdict: not_applicable}
  - title: A block whose joined silos are left out
    set: {silo_group.volume: null}
    expect:
      checks:
        silo_group.max_volume: {verdict: incomplete}
  - title: A joint in a block of 48 m
    set: {block.length: 24 m, block.total_length: 48 m}
    expect:
      checks:
        block.no_joints: {verdict: fail}
  - title: A joint in a longer block
    set: {block.length: 30 m, block.total_length: 60 m}
    expect:
      checks:
        block.no_joints: {verdict: not_applicable}
        block.max_length: {verdict: pass, utilisation: 0.625}
  - title: A block of steel silos
    set: {wall.construction: steel, wall.t: 6 mm, silo.d: 7 m, layout.size: 7 m, block.length: 49 m}
    expect:
      checks:
        layout.standard_size: {verdict: not_applicable}
        block.max_length: {verdict: not_applicable}
  - title: A single square silo
    set: {silo.position: free_standing, silo.shape: square, silo.d: null, silo.l: 4 m}
    expect:
      checks:
        layout.standard_size: {verdict: not_applicable}
        top_floor.recommended_slabs: {verdict: not_applicable}
  - title: Slabs on square silos of 3 m
    set: {silo.shape: square, silo.d: null, silo.l: 3 m}
    expect:
      checks:
        top_floor.recommended_slabs: {verdict: pass}
  - title: Slabs on thick walls of 6 m
    set: {silo.d: 5.5 m, wall.t: 25 cm}
    expect:
      checks:
        top_floor.recommended_slabs: {verdict: pass}
  - title: Slabs on silos just over 6 m
    set: {silo.d: 6.05 m}
    expect:
      checks:
        top_floor.recommended_slabs: {verdict: not_applicable}
  - title: A cast top floor
    set: {top_floor.kind: cast_slab}
    expect:
      checks:
        top_floor.recommended_kind: {verdict: warn}
        top_floor.recommended_slabs: {verdict: not_applicable}
  - title: Ribbed plate under an unheated room on steel silos
    set:
      wall.construction: steel
      wall.t: 6 mm
      top_floor.kind: ribbed_plate
      top_floor.unheated_room: true
    expect:
      checks:
        top_floor.recommended_kind: {verdict: pass}
  - title: Slabs on square silos just over 3 m
    set: {silo.shape: square, silo.d: null, silo.l: 3.05 m}
    expect:
      checks:
        top_floor.recommended_slabs: {verdict: not_applicable}
