# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.7":
    title: Main stair and lift
    summary: A production building has a smoke-free concrete stair and, if it is tall, a lift.
    also: {SNiP: "3.6"}
    status: review
    inputs:
      lift.staff_level:
        title: Height of the highest staffed floor above the entrance
        unit: m
        min: 0 m
        usual: 0; 3.3..75 m
      lift.provided:
        title: There is a passenger lift, here or as 3.12 allows
        type: boolean
      flight.people:
        title: People in the largest shift who use the stair
        type: integer
        min: 0
        usual: 2..100
      flight.width: {title: Width of the flight, unit: m, above: 0 m, usual: 0.6..2.4 m}
      flight.run: {title: "Its run per unit of rise, n in 1:n", above: 0, usual: 0.8..2.5}
    checks:
      lift.required:
        title: Passenger lift
        when: staff_level > 15 [m]
        require: provided
      flight.min_width:
        title: Width of a stair flight
        valid: &up_to_fifty
          holds: people <= 50
          reason: A stair for more than 50 people follows the norms for industrial buildings.
        require: width >= 0.9 [m]
      flight.max_slope:
        title: Slope of a stair flight
        valid: *up_to_fifty
        cases:
          - when: is_little_used
            clause: "3.8"
            require: run >= 1
          - require: run >= 1.5

  "3.8":
    title: Little-used stairs
    summary: Stairs for a few people, or up to platforms, may be steeper and narrower.
    also: {SNiP: ["3.7", "3.7.1", "3.7.2"]}
    not_covered: [that a little-used stair cannot burn]
    inputs:
      building.stores_products:
        title: The building is a plant's store of raw stock or of finished products
        type: boolean
        default: false
      flight.rating: {title: Fire rating of the stair, unit: hour, min: 0 h, usual: 0.15..1.5 h}
      outside_stair.present: {title: There is an outside stair, type: boolean, default: true}
      outside_stair.people:
        title: Largest shift above the ground floor, with that of linked silo blocks
        type: integer
        min: 0
        help: With none, set outside_stair.present to false.
      outside_stair.slope:
        title: "Slope of an open steel escape stair, n in n:1"
        above: 0
        usual: 0.5..3
      platform_stair.present: {title: There is a platform stair, type: boolean, default: true}
      platform_stair.width:
        title: Width of a stair to a platform or pit
        unit: m
        above: 0 m
        usual: 0.5..2 m
        help: With none, set platform_stair.present to false.
      platform_stair.slope: {title: "Its slope, n in n:1", above: 0, usual: 0.5..3}
      platform_stair.seldom_used: {title: It is seldom used, type: boolean, default: false}
      ladder.present: {title: There is an inspection ladder, type: boolean, default: true}
      ladder.height:
        title: Rise of a vertical inspection ladder
        unit: m
        above: 0 m
        usual: 1.5..15 m
        help: With none, set ladder.present to false.
      ladder.width: {title: Its width, unit: m, above: 0 m, usual: 0.4..1 m}
    values:
      building.allows_steep_stairs:
        title: It is a work building, a silo block or a store of raw stock or products
        formula: stores_products or kind in ["work_building", "silo_block"]
      flight.is_little_used:
        title: At most ten people use the stair of such a building
        formula: people <= 10 and building.allows_steep_stairs
    checks:
      flight.min_rating:
        title: Fire rating of a stair
        when: is_little_used
        require: rating >= 0.25 [hour]
      outside_stair.max_slope:
        title: Slope of an outside stair
        when: present
        cases:
          - when: people > 10
            out_of_range: &many_people >-
              With more than 10 people, stairs follow the norms for industrial buildings.
          - when: given(flight.people) and flight.people > 10
            out_of_range: *many_people
          - when: building.allows_steep_stairs
            require: slope <= 1.7
          - out_of_range: >-
              Only elevators and stores of raw stock or products (building.stores_products) may
              have 1.7:1. Other stairs follow the norms for industrial buildings.
      platform_stair.min_width:
        title: Width of a platform stair
        when: present
        require: width >= 0.7 [m]
      platform_stair.max_slope:
        title: Slope of a platform stair
        when: present
        cases:
          - when: seldom_used
            require: slope <= 2
          - require: slope <= 1.5
      ladder.max_height:
        title: Rise of a ladder
        when: present
        require: height <= 10 [m]
      ladder.max_width:
        title: Width of a ladder
        when: present
        require: width <= 0.6 [m]

  "3.9":
    title: A single exit
    summary: Upper floors with no permanent staff may have one exit, such as an open steel stair.
    also: {SNiP: "3.8"}
    not_covered: [that the only stair is smoke-free or in the open]
    inputs:
      single_exit.staff_upstairs:
        title: People work permanently above the ground floor
        type: boolean
        default:
          cases:
            - when: given(lift.staff_level) and lift.staff_level == 0
              formula: false
            - when: given(lift.staff_level) and lift.staff_level > 3 [m]
              formula: true
              source:
                status: interpreted
                note: A floor more than 3 m above the entrance is taken to be an upper one.
        consistent:
          holds: staff_upstairs or lift.staff_level <= 3 [m]
          reason: lift.staff_level puts staff on an upper floor.
      single_exit.width:
        title: Width of the only escape stair
        unit: m
        above: 0 m
        usual: 0.5..2.4 m
      single_exit.slope: {title: "Its slope, n in n:1", above: 0, usual: 0.4..2}
    checks:
      single_exit.allowed:
        title: No staff above a single exit
        when: given(width) or given(slope) or given(staff_upstairs)
        require: not staff_upstairs
      single_exit.min_width:
        title: Width of the only stair
        require: width >= 0.7 [m]
      single_exit.max_slope:
        title: Slope of the only stair
        require: slope <= 1

  "3.10":
    title: Escape distance
    summary: A thinly staffed explosive room may have a longer way to its exit.
    also: {SNiP: "3.9"}
    inputs:
      escape.distance:
        title: Distance from the farthest workplace to an exit
        unit: m
        above: 0 m
        usual: 10..150 m
      escape.general_limit:
        title: Escape distance that the general norm allows
        unit: m
        above: 0 m
        usual: 15..120 m
        help: From SNiP 2.09.02-85, for a room of the explosive category.
      escape.area_per_person:
        title: Free floor for each worker
        unit: m^2
        above: 0 m^2
        usual: 10..700 m^2
    checks:
      escape.max_distance:
        title: Escape distance in a room
        ref: clause 3.10
        cases:
          - when: area_per_person >= 75 [m^2]
            require: distance <= 1.5 * general_limit
          - require: distance <= general_limit

  "3.11":
    title: Stairwells of work buildings
    summary: A pressurised stairwell has blow-out panels, and fewer if it is entered by air locks.
    also: {SNiP: "3.10"}
    inputs:
      stair.volume: {title: Volume of the stairwell, unit: m^3, above: 0 m^3, usual: 150..1800 m^3}
      stair.vent_area:
        title: Area of its blow-out panels
        unit: m^2
        min: 0 m^2
        usual: {between: [0, "0.25 [m^2/m^3] * volume"]}
      stair.air_locks: {title: It is entered through air locks, type: boolean, default: false}
      overpressure.p:
        title: Air pressure in a stairwell or air lock in a fire
        unit: Pa
        usual: 10..150 Pa
    checks:
      stair.min_vent_area:
        title: Explosion vents of the stair
        when: building.kind == "work_building"
        cases:
          - when: air_locks
            require: vent_area >= 0.03 [m^2/m^3] * volume
          - require: vent_area >= 0.06 [m^2/m^3] * volume
      overpressure.min_pressure:
        title: Air pressure against smoke
        require: p >= 20 [Pa]

  "3.12":
    title: Shared and goods lifts
    summary: >-
      A building may use its neighbour's lift. Goods lifts open through pressurised air locks.
    also: {SNiP: "3.11"}
    invokes: [overpressure.min_pressure]
    not_covered: [the air locks of goods lifts]
    inputs:
      shared_lift.distance:
        title: Farthest workplace from the lift
        unit: m
        above: 0 m
        usual: 22..300 m
      shared_lift.permanent_staff: {title: People work there always, type: boolean, default: true}
    checks:
      shared_lift.max_distance:
        title: Distance to a shared lift
        cases:
          - when: permanent_staff
            require: distance <= 150 [m]
          - require: distance <= 200 [m]
