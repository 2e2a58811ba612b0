# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.1":
    title: Joining buildings
    summary: Main buildings are normally joined, with one side left open to fire ladders.
    also: {SNiP: "3.1"}
    status: review

  "3.2":
    title: Lighting
    summary: Lighting follows SNiP II-4-79, with the grades of visual work of appendix 11.
    also: {SNiP: "3.2"}
    status: review

  "3.3":
    title: Explosion vents
    summary: Rooms where dust can explode have blow-out panels, spread over their outer walls.
    also: {SNiP: "3.3"}
    not_covered: [the even spread of blow-out panels over the outer walls]
    inputs:
      building.kind:
        title: Kind of building
        options:
          [work_building, explosive_production, silo_block, grain_cleaning, grain_store, other]
        help: >-
          For a silo block the rooms are the floors above and below the silos. Grain cleaning is
          that part of a mill.
        consistent:
          holds: kind not in ["grain_store", "other"] or premises.category != "explosive"
          reason: By premises.use the rooms are explosive, but this kind of building needs no vents.
      room.volume:
        title: Volume of the room
        unit: m^3
        above: 0 m^3
        usual:
          - between: ["2.4 [m] * area", "18 [m] * area"]
          - 50..20000 m^3
      room.vent_area:
        title: Area of its blow-out panels
        unit: m^2
        min: 0 m^2
        usual: {between: [0, "0.25 [m^2/m^3] * volume"]}
      room.vent_area_calculated:
        title: Area of panels that a calculation of the explosion asks for, if there is one
        unit: m^2
        above: 0 m^2
        usual: {between: ["0.01 [m^2/m^3] * volume", "0.25 [m^2/m^3] * volume"]}
      long_room.present: {title: There is a room with vents, type: boolean, default: true}
      long_room.length:
        title: Length of a room with explosion vents
        unit: m
        above: 0 m
        usual: 12..120 m
        help: With none, set long_room.present to false.
      long_room.width: {title: Its width, unit: m, above: 0 m, usual: 3..30 m}
      long_room.vented_ends: {title: Its outer end walls have blow-out panels, type: boolean}
    checks:
      room.min_vent_area:
        title: Explosion vents of the room
        when: building.kind not in ["grain_store", "other"]
        cases:
          - when: given(vent_area_calculated)
            require: vent_area >= vent_area_calculated
          - require: vent_area >= 0.03 [m^2/m^3] * volume
            remark:
              when: vent_area < 0.03 [m^2/m^3] * volume
              text: A calculated area, room.vent_area_calculated, would replace 0.03 of the volume.
      long_room.end_vents:
        title: Vents in a long room's ends
        when: present and max(length, width) > 3 * min(length, width)
        require: vented_ends

  "3.4":
    title: Materials
    summary: Precast concrete is the norm; cast concrete and steel are for stated cases.
    also: {SNiP: "3.4"}
    status: review

  "3.5":
    title: Production and work buildings
    summary: Limits the grid, the storeys and the height of mills and work buildings.
    also: {SNiP: ["3.5", "3.5.1", "3.5.2", "3.5.3", "3.5.4"]}
    not_covered:
      - {when: built_in_silo.present, text: that built-in silos span the building's width}
    inputs:
      building.storeys: {title: Number of storeys, type: integer, min: 1, descriptive: true}
      building.height:
        title: Height of the building
        descriptive: true
        unit: m
        above: 0 m
        usual: 8..80 m
        consistent:
          holds: height >= lift.staff_level
          reason: The building is lower than its highest staffed floor.
      frame.present: {title: The building has a frame, type: boolean, default: true}
      frame.use:
        title: What the frame carries
        options: [processing, built_in_silos, work_building]
        help: With none, set frame.present to false.
        consistent:
          holds: use == "work_building" or building.kind != "work_building"
          reason: The building is a work building, but its frame is checked as a mill's.
      frame.span: {title: Span of the frame, unit: m, above: 0 m}
      frame.bay: {title: Its bay, unit: m, above: 0 m}
      frame.storey_height: {title: Its storey height, unit: m, above: 0 m, usual: 2.4..12 m}
      built_in_silo.present: {title: A silo is built into a frame, type: boolean, default: true}
      built_in_silo.volume:
        title: Volume of a silo built into a frame
        unit: m^3
        above: 0 m^3
        usual: 25..400 m^3
        help: With none, set built_in_silo.present to false.
      built_in_silo.material: {title: What it is made of, options: [steel, concrete]}
      built_in_silo.grid: {title: Grid through the centres of such silos, unit: m, above: 0 m}
      adjoining_silo.present: {title: A silo adjoins a workroom, type: boolean, default: true}
      adjoining_silo.wall_rating:
        title: Fire rating of a silo wall next to a production room
        unit: hour
        min: 0 h
        usual: 0.5..4 h
        help: With none, set adjoining_silo.present to false.
      round_building.present: {title: A work building is round, type: boolean, default: true}
      round_building.d:
        title: Diameter of a round work building
        unit: m
        above: 0 m
        usual: 6..36 m
        help: With none, set round_building.present to false.
    checks:
      building.max_storeys:
        title: Storeys of an explosive plant
        when: kind == "explosive_production"
        require: storeys <= 8
      building.max_height:
        title: Height of the work building
        when: kind == "work_building"
        require: height <= 60 [m]
        remark:
          when: height > 60 [m]
          text: The fire authority may agree to a higher work building.
      frame.grid:
        title: Column grid
        level: should
        when: present
        cases:
          - when: use == "built_in_silos" and bay == 3 [m]
            require: span == 6 [m]
          - when: span == 12 [m]
            require: bay == 6 [m]
            remark: A span of 12 m needs a justification.
          - when: use == "work_building"
            require: span == 6 [m] and bay == 6 [m]
          - require: span in [6 [m], 9 [m]] and bay == 6 [m]
      frame.usual_storey:
        title: Storey height of a mill
        level: should
        when: present and use != "work_building"
        require: storey_height in [4.8 [m], 6 [m]]
      frame.storey_module:
        title: Storeys of a work building
        when: present and use == "work_building"
        require: multiple_of(storey_height, 1.2 [m])
      built_in_silo.max_volume:
        title: Volume of a built-in silo
        when: present
        require: volume <= 200 [m^3]
      built_in_silo.standard_grid:
        title: Grid of built-in silos
        when: present and material == "concrete"
        require: grid == 3 [m]
      adjoining_silo.min_wall_rating:
        title: Fire rating of a silo wall
        when: present
        require: wall_rating >= 2 [hour]
        source:
          status: restored
          note: The copy shows "24", which is 2 followed by the Cyrillic letter for hours.
      round_building.min_diameter:
        title: Diameter of a round building
        when: present
        require: d >= 12 [m]

  "3.6":
    title: Floor levels
    summary: Levels for placing plant are those of the finished floor.
    status: review
