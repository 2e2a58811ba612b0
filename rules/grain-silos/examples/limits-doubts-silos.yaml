# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: The details of a block of silos, and the slips that raise a doubt
origin: computed
# This gives too little of the wall for check FILE. Ask for one clause or one check.
inputs:
  silo: {shape: round, d: 5.64 m, h: 30 m, position: outer}
  wall: {construction: monolithic_concrete, t: 18 cm}
  concrete: {class: B15}
  rebar: {class: A-III, d: 12 mm, spacing: 200 mm, d_vertical: 10 mm, spacing_vertical: 300 mm}
  block: {length: 36 m, total_length: 36 m, width: 18 m}
  opening: {height: 600 mm, anchorage: 950 mm, d_added: 12 mm}
  trimming: {d: 12 mm, A_s: 9 cm^2, A_s_cut: 6.8 cm^2}
expect: {clause: "3", doubts: {}}
variants:
  - title: Class I with the factor of class II
    set: {structure.class: I, silo.gamma_n: 0.95}
    expect: {clause: "5.4", doubts: {silo.gamma_n: inconsistent}}
  - title: Class I with no factor
    set:
      structure.class: I
      fill.material: grain
      fill.z: 25 m
      climate.theta_1: 6 delta_degC
      rebar.R_s: 375 MPa
      rebar.a: 31 mm
    expect: {clause: "5.4", doubts: {silo.gamma_n: assumed}}
  - title: A grid that the silo does not fit
    set: {layout.size: 3 m}
    expect: {clause: "3.23", doubts: {layout.size: inconsistent}}
  - title: Joined silos smaller than one
    set: {silo_group.volume: 300 m^3}
    expect: {clause: "3.23", doubts: {silo_group.volume: inconsistent}}
  - title: A block's joints left out
    set: {block.total_length: null}
    expect: {clause: "3.24", doubts: {block.total_length: assumed}}
  - title: A block shorter than its part
    set: {block.total_length: 30 m}
    expect: {clause: "3.24", doubts: {block.total_length: inconsistent}}
  - title: Length and width exchanged
    set: {block.length: 18 m, block.total_length: 18 m, block.width: 36 m}
    expect: {clause: "3.24", doubts: {block.width: inconsistent}}
  - title: A single row 18 m wide
    set: {block.single_row: true}
    expect: {clause: "3.24", doubts: {block.single_row: inconsistent}}
  - title: Rock under friction piles
    set: {block.on_rock: true, survey.foundation: friction_piles}
    expect: {clause: "3.24", doubts: {block.on_rock: inconsistent}}
  - title: Two classes of hoops
    set: {hoop_steel.class: A-II}
    expect: {clause: "3.36", doubts: {hoop_steel.class: inconsistent}}
  - title: Two heights of a course
    set: {course.height: 1200 mm, wall.element_height: 1 m}
    expect: {clause: "3.39", doubts: {course.height: inconsistent}}
  - title: A thin precast wall, said no more of
    set: {wall.construction: precast_concrete, wall.t: 90 mm}
    expect: {clause: "3.42", doubts: {wall.profile: assumed, wall.encloses_stair: assumed}}
  - title: Ribs on a smooth wall
    set: {wall.construction: precast_concrete, wall.profile: smooth, rib.width: 60 mm}
    expect: {clause: "3.42", doubts: {rib.width: inconsistent}}
  - title: A panel thicker than the wall
    set:
      wall.construction: precast_concrete
      wall.profile: ribbed
      wall.t: 10 cm
      rib.panel_t: 120 mm
    expect: {clause: "3.42", doubts: {rib.panel_t: inconsistent}}
  - title: Ten times the lap
    set: {rebar.lap: 6000 mm}
    expect: {clause: "3.51", doubts: {rebar.lap: unusual}}
  - title: The SNiP's lap in B15
    set: {rebar.lap: 600 mm, rebar.lap_by_snip: 540 mm}
    expect: {clause: "3.51", doubts: {rebar.lap_by_snip: inconsistent}}
  - title: The ring of another silo
    set: {ring.d: 12 m}
    expect: {clause: "3.55", doubts: {ring.d: inconsistent}}
  - title: Starter bars for less steel than the wall has
    set: {starter.A_s: 2 cm^2/m, starter.A_s_wall: 2 cm^2/m}
    expect: {clause: "3.59", doubts: {starter.A_s_wall: inconsistent}}
  - title: Ribbed bars of A-I
    set: {vertical_lap.ribbed: true, vertical_bars.class: A-I}
    expect: {clause: "3.60", doubts: {vertical_lap.ribbed: inconsistent}}
  - title: The added bars left out
    set: {opening.d_added: null}
    expect: {clause: "3.61", doubts: {opening.d_added: assumed}}
  - title: Fewer hoops cut than the opening crosses
    set: {trimming.A_s_cut: 2.3 cm^2}
    expect: {clause: "3.61", doubts: {trimming.A_s_cut: inconsistent}}
  - title: A chase through the wall
    set: {chase.depth: 150 mm, wall.t: 15 cm}
    expect: {clause: "3.63", doubts: {chase.depth: inconsistent}}
  - title: Floor beams of a smaller silo
    set: {floor_beam.silo_d: 3 m}
    expect: {clause: "3.69", doubts: {floor_beam.silo_d: inconsistent}}
  - title: A quick filling on clay
    set: {first_filling.coarse_soil: true, soil.kind: clay}
    expect: {clause: "A2", doubts: {first_filling.coarse_soil: inconsistent}}
  - title: The tolerances of a larger silo
    set: {deviation.silo: round_6m, silo.d: 2.8 m}
    expect: {clause: "A3", doubts: {deviation.silo: inconsistent}}
  - title: A survey for a narrower block
    set: {survey.width: 12 m}
    expect: {clause: "A12", doubts: {survey.width: inconsistent}}
  - title: Tests for another foundation
    set: {survey.foundation: friction_piles, field_tests.ground: firm}
    expect: {clause: "A12", doubts: {field_tests.ground: inconsistent}}
