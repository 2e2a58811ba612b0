# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Rules for stairs, lifts and escape, each at its limit
origin: computed
inputs:
  building: {kind: work_building, height: 48 m, floor_level: 20 cm}
  lift: {staff_level: 15.5 m, provided: true}
  flight: {people: 10, width: 0.9 m, run: 1, rating: 15 min}
  outside_stair: {people: 10, slope: 1.7}
  escape: {general_limit: 40 m, area_per_person: 75 m^2, distance: 60 m}
  stair: {volume: 1000 m^3, vent_area: 60 m^2}
  stair_screen: {level: 20.5 m, height: 1.8 m}
  platform_stair: {width: 0.7 m, slope: 1.5}
  ladder: {height: 10 m, width: 0.6 m}
  overpressure: {p: 20 Pa}
  shared_lift: {distance: 150 m}
expect:
  verdict: pass
  doubts: {}
  checks:
    lift.required: {verdict: pass}
    flight.min_width: {verdict: pass, utilisation: 1}
    flight.max_slope: {verdict: pass, utilisation: 1}
    flight.min_rating: {verdict: pass, utilisation: 1}
    outside_stair.max_slope: {verdict: pass, utilisation: 1}
    platform_stair.min_width: {verdict: pass, utilisation: 1}
    platform_stair.max_slope: {verdict: pass, utilisation: 1}
    ladder.max_height: {verdict: pass, utilisation: 1}
    ladder.max_width: {verdict: pass, utilisation: 1}
    escape.max_distance: {verdict: pass, utilisation: 1}
    stair.min_vent_area: {verdict: pass, utilisation: 1}
    overpressure.min_pressure: {verdict: pass, utilisation: 1}
    shared_lift.max_distance: {verdict: pass, utilisation: 1}
    stair_screen.min_height: {verdict: pass, utilisation: 1}
variants:
  - title: Every limit missed
    set:
      lift.provided: false
      flight.width: 0.85 m
      flight.run: 0.9
      flight.rating: 10 min
      outside_stair.slope: 1.8
      platform_stair.width: 0.65 m
      platform_stair.slope: 1.6
      ladder.height: 10.5 m
      ladder.width: 0.65 m
      single_exit.width: 0.65 m
      single_exit.slope: 1.1
      escape.distance: 61 m
      stair.vent_area: 59 m^2
      overpressure.p: 19 Pa
      shared_lift.distance: 151 m
      stair_screen.height: 1.7 m
    expect:
      checks:
        lift.required: {verdict: fail}
        flight.min_width: {verdict: fail}
        flight.max_slope: {verdict: fail}
        flight.min_rating: {verdict: fail, utilisation: 1.5}
        outside_stair.max_slope: {verdict: fail}
        platform_stair.min_width: {verdict: fail}
        platform_stair.max_slope: {verdict: fail}
        ladder.max_height: {verdict: fail}
        ladder.max_width: {verdict: fail}
        single_exit.min_width: {verdict: fail}
        single_exit.max_slope: {verdict: fail}
        escape.max_distance: {verdict: fail}
        stair.min_vent_area: {verdict: fail}
        overpressure.min_pressure: {verdict: fail}
        shared_lift.max_distance: {verdict: fail}
        stair_screen.min_height: {verdict: warn}
  - title: Nobody above 15 m, and a stair to 20 m
    set: {lift.staff_level: 15 m, stair_screen.level: 20 m}
    expect:
      checks:
        lift.required: {verdict: not_applicable}
        stair_screen.min_height: {verdict: not_applicable}
  - title: Too many people for these rules
    set: {flight.people: 51, outside_stair.people: 11}
    expect:
      checks:
        flight.min_width: {verdict: out_of_range}
        flight.max_slope: {verdict: out_of_range}
        outside_stair.max_slope: {verdict: out_of_range}
  - title: Fifty people
    set: {flight.people: 50, flight.run: 1.5}
    expect:
      checks:
        flight.min_width: {verdict: pass, utilisation: 1}
        flight.max_slope: {verdict: pass, utilisation: 1}
  - title: Eleven people
    set: {flight.people: 11}
    expect:
      checks:
        flight.max_slope: {verdict: fail, utilisation: 1.5}
        flight.min_rating: {verdict: not_applicable}
        outside_stair.max_slope: {verdict: out_of_range}
  - title: The easier cases
    set:
      platform_stair.seldom_used: true
      stair.air_locks: true
      shared_lift.permanent_staff: false
    expect:
      checks:
        platform_stair.max_slope: {verdict: pass, utilisation: 0.75}
        stair.min_vent_area: {verdict: pass, utilisation: 0.5}
        shared_lift.max_distance: {verdict: pass, utilisation: 0.75}
  - title: A busier room
    set: {escape.area_per_person: 74 m^2}
    expect:
      checks:
        escape.max_distance: {verdict: fail, utilisation: 1.5}
  - title: Eleven people by the outside stair
    set: {outside_stair.people: 11}
    expect:
      checks:
        outside_stair.max_slope: {verdict: out_of_range}
  - title: Steep stairs in a mill
    set: {building.kind: explosive_production}
    expect:
      checks:
        flight.max_slope: {verdict: fail, utilisation: 1.5}
        outside_stair.max_slope: {verdict: out_of_range}
  - title: Steep stairs in a mill's product store
    set: {building.kind: explosive_production, building.stores_products: true}
    expect:
      checks:
        flight.max_slope: {verdict: pass, utilisation: 1}
        outside_stair.max_slope: {verdict: pass, utilisation: 1}
  - title: One exit, with staff 30 m up
    set: {lift.staff_level: 30 m, single_exit.width: 0.7 m, single_exit.slope: 1}
    expect: {clause: "3.9", verdict: fail}
  - title: One exit, with staff just over 3 m up
    set: {lift.staff_level: 3.05 m, single_exit.width: 0.7 m}
    expect:
      checks:
        single_exit.allowed: {verdict: fail}
  - title: One exit, with staff on a floor that may be the ground floor
    set: {lift.staff_level: 3 m, single_exit.width: 0.7 m}
    expect:
      checks:
        single_exit.allowed: {verdict: incomplete}
  - title: One exit, with staff at the entrance only
    set: {lift.staff_level: 0 m, single_exit.width: 0.7 m, single_exit.slope: 1}
    expect:
      checks:
        single_exit.allowed: {verdict: pass}
        single_exit.min_width: {verdict: pass, utilisation: 1}
        single_exit.max_slope: {verdict: pass, utilisation: 1}
