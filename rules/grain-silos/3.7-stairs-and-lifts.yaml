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
      lift.provided:
        title: There is a passenger lift, here or as 3.12 allows
        type: boolean
      flight.people: {title: People in the largest shift who use the stair, type: integer, min: 0}
      flight.width: {title: Width of the flight, unit: m, above: 0 m}
      flight.run: {title: "Its run per unit of rise, n in 1:n", above: 0}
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
    inputs:
      flight.rating: {title: Fire rating of the stair, unit: hour, min: 0 h}
      outside_stair.present: {title: There is an outside stair, type: boolean, default: true}
      outside_stair.people:
        title: People in the largest shift who use it
        type: integer
        min: 0
        help: With none, set outside_stair.present to false.
      outside_stair.slope: {title: "Slope of an open steel escape stair, n in n:1", above: 0}
      platform_stair.present: {title: There is a platform stair, type: boolean, default: true}
      platform_stair.width:
        title: Width of a stair to a platform or pit
        unit: m
        above: 0 m
        help: With none, set platform_stair.present to false.
      platform_stair.slope: {title: "Its slope, n in n:1", above: 0}
      platform_stair.seldom_used: {title: It is seldom used, type: boolean, default: false}
      ladder.present: {title: There is an inspection ladder, type: boolean, default: true}
      ladder.height:
        title: Rise of a vertical inspection ladder
        unit: m
        above: 0 m
        help: With none, set ladder.present to false.
      ladder.width: {title: Its width, unit: m, above: 0 m}
    values:
      flight.is_little_used:
        title: At most ten people use this elevator stair
        formula: people <= 10 and building.kind in ["work_building", "silo_block"]
    checks:
      flight.min_rating:
        title: Fire rating of a stair
        when: is_little_used
        require: rating >= 0.25 [hour]
      outside_stair.max_slope:
        title: Slope of an outside stair
        when: present
        valid:
          holds: people <= 10
          reason: A stair for more than 10 people follows the norms for industrial buildings.
        require: slope <= 1.7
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
    inputs:
      single_exit.width: {title: Width of the only escape stair, unit: m, above: 0 m}
      single_exit.slope: {title: "Its slope, n in n:1", above: 0}
    checks:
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
      escape.distance: {title: Distance from the farthest workplace to an exit, unit: m, above: 0 m}
      escape.general_limit:
        title: Escape distance that the general norm allows
        unit: m
        above: 0 m
        help: From SNiP 2.09.02-85, for a room of the explosive category.
      escape.area_per_person: {title: Free floor for each worker, unit: m^2, above: 0 m^2}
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
      stair.volume: {title: Volume of the stairwell, unit: m^3, above: 0 m^3}
      stair.vent_area: {title: Area of its blow-out panels, unit: m^2, min: 0 m^2}
      stair.air_locks: {title: It is entered through air locks, type: boolean, default: false}
      overpressure.p: {title: Air pressure in a stairwell or air lock in a fire, unit: Pa}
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
    inputs:
      shared_lift.distance: {title: Farthest workplace from the lift, unit: m, above: 0 m}
      shared_lift.permanent_staff: {title: People work there always, type: boolean, default: true}
    checks:
      shared_lift.max_distance:
        title: Distance to a shared lift
        cases:
          - when: permanent_staff
            require: distance <= 150 [m]
          - require: distance <= 200 [m]
