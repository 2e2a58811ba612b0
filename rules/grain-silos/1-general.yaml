# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "1.1":
    title: Scope
    summary: The manual serves the design of elevators, grain stores, mills and feed plants.
    status: review

  "1.2":
    title: Hazard categories
    summary: Process norms or the ministry's list, given in appendix 1, set the hazard category.
    also: {SNiP: "1.1"}
    status: review

  "1.3":
    title: Choice of site
    summary: Plants share services, lie close to growers or buyers, and avoid polluters' zones.
    also: {SNiP: "1.2"}
    status: review

  "1.4":
    title: Harmful neighbours
    summary: >-
      An elevator keeps its distance from toxic stores, and lies upwind and uphill of hazards.
    also: {SNiP: "1.3"}
    status: review
    inputs:
      site.toxic_distance: {title: Distance to toxic stores or works, unit: m, min: 0 m}
    checks:
      site.min_toxic_distance:
        title: Distance from toxic stores
        require: toxic_distance >= 200 [m]

  "1.5":
    title: Architecture
    summary: Buildings have simple shapes and suit their surroundings.
    also: {SNiP: "1.4"}
    status: review

  "1.6":
    title: Seismic regions
    summary: SNiP II-7-81 applies in seismic regions.
    also: {SNiP: "1.5"}
    status: review

  "1.7":
    title: Responsibility and fire resistance
    summary: Main buildings are of class II and fire grade II, and a dryer's furnace is walled off.
    also: {SNiP: "1.6"}
    not_covered:
      - {when: furnace.present, text: a furnace room's blank walls and its own way out}
      - the drives and materials of waste and dust bins
    inputs:
      silo.gamma_n:
        title: Responsibility factor
        min: 0.8
        usual: 0.9..1.25
        default: 0.95
        help: The worked examples take 0.95 for responsibility class II.
        assumed:
          when: given(structure.class) and structure.class == "I"
          text: The factor of class II is taken for a structure of class I.
        consistent:
          holds: >-
            (gamma_n >= 0.95 or structure.class == "III") and (gamma_n > 0.95 or structure.class !=
            "I")
          reason: The factor is that of a lower class than structure.class.
      structure.kind:
        title: Kind of structure
        options: [main, drying_tower, store]
        help: Store also means a separate intake, dryer or outloading plant, or a store's gallery.
        consistent:
          holds: kind == "main" or building.kind in ["grain_store", "other"]
          reason: By building.kind this is one of the main buildings.
      structure.class: {title: Responsibility class, options: [I, II, III]}
      structure.fire_grade: {title: Grade of fire resistance, options: [I, II, III, IV, V]}
      furnace.present: {title: There is a furnace room, type: boolean, default: true}
      furnace.wall_rating:
        title: Fire rating of the furnace room's walls
        unit: hour
        min: 0 h
        usual: 0.5..4 h
        help: With none, set furnace.present to false.
      furnace.floor_rating:
        title: Fire rating of its floors and roof
        unit: hour
        min: 0 h
        usual: 0.5..3 h
      furnace.flame_spread: {title: Limit of flame spread over them all, unit: cm, min: 0 cm}
    checks:
      structure.min_class:
        title: Responsibility class
        require: class != "III" or kind == "store"
      structure.min_fire_grade:
        title: Grade of fire resistance
        cases:
          - when: kind == "main"
            require: fire_grade in ["I", "II"]
          - when: kind == "drying_tower"
            require: fire_grade in ["I", "II", "III"]
          - not_applicable: A store may be of any grade.
      furnace.min_wall_rating:
        title: Fire rating of furnace walls
        when: present
        require: wall_rating >= 2 [hour]
      furnace.min_floor_rating:
        title: Fire rating of furnace floors
        when: present
        require: floor_rating >= 1 [hour]
      furnace.no_flame_spread:
        title: Flame spread in a furnace room
        when: present
        require: flame_spread == 0
