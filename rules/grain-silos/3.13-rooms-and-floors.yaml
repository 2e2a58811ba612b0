# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.13":
    title: Electrical rooms
    summary: Switchgear and cables normally have rooms of their own, one above another.
    also: {SNiP: "3.12"}
    status: review

  "3.14":
    title: No cavities
    summary: Floors, walls and partitions of production buildings have no hollows.
    also: {SNiP: "3.13"}
    status: review

  "3.15":
    title: Inner surfaces
    summary: >-
      Surfaces are smooth and easy to clean. Steel sheet that reinforces a floor is protected.
    also: {SNiP: "3.14"}
    status: review
    inputs:
      sheeted_floor.rating:
        title: Fire rating of a floor on profiled sheet
        unit: hour
        min: 0 h
        usual: 0.25..2 h
    checks:
      sheeted_floor.min_rating:
        title: Fire rating of a sheeted floor
        require: rating >= 0.75 [hour]

  "3.16":
    title: Partitions in galleries
    summary: Sealed, fire-resisting partitions part a work building from its grain storage.
    also: {SNiP: "3.15"}
    status: review
    inputs:
      partition.rating:
        title: Fire rating of the partition
        unit: hour
        min: 0 h
        usual: 0.25..2.5 h
      partition.door_rating:
        title: Fire rating of its doors
        unit: hour
        min: 0 h
        usual: 0.25..1.5 h
    checks:
      partition.min_rating:
        title: Fire rating of a partition
        require: rating >= 0.75 [hour]
      partition.min_door_rating:
        title: Fire rating of its doors
        require: door_rating >= 0.6 [hour]

  "3.17":
    title: Outside escape stairs
    summary: Outside stairs stand against blank wall, or are screened from the glazing.
    also: {SNiP: "3.16"}
    status: review

  "3.18":
    title: Opening lights
    summary: Every daylit room can be aired through windows that open by hand.
    also: {SNiP: "3.17"}
    not_covered: [how the lights open]
    inputs:
      room.area: {title: Floor area of the room, unit: m^2, above: 0 m^2, usual: 12..3000 m^2}
      room.opening_lights:
        title: Total area of its opening lights
        unit: m^2
        min: 0 m^2
        usual: {between: [0, 0.015 * area]}
      room.over_silos:
        title: The room is above the silos
        type: boolean
        default: false
        assumed:
          when: opening_lights < 0.003 * area
          text: The room is taken not to be above the silos, where it would need more lights.
      light.count:
        title: Number of opening lights in a room
        type: integer
        min: 0
        consistent:
          holds: count * area <= room.opening_lights
          reason: These lights add up to more than room.opening_lights.
      light.area: {title: Area of the smallest of them, unit: m^2, min: 0 m^2, usual: 0.3..4 m^2}
    checks:
      room.min_opening_lights:
        title: Opening lights of the room
        ref: clause 3.18
        cases:
          - when: over_silos
            require: opening_lights >= 0.003 * area
          - require: opening_lights >= 0.002 * area
      light.min_count:
        title: Number of opening lights
        require: count >= 2
      light.min_area:
        title: Area of one opening light
        require: area >= 1 [m^2]

  "3.19":
    title: Railings
    summary: Platforms and pits have railings with a solid foot, and high roofs have a railing too.
    also: {SNiP: "3.18"}
    not_covered: [the form and material of railings]
    inputs:
      railing.height: {title: Height of a platform's railing, unit: m, min: 0 m, usual: 0.6..1.5 m}
      railing.solid_height:
        title: Height of its solid foot
        unit: mm
        min: 0 mm
        usual: 0; 50..1200 mm
        consistent:
          holds: solid_height <= height
          reason: The solid foot is higher than the railing.
      roof_railing.level:
        title: Height of the cornice or parapet
        unit: m
        above: 0 m
        usual: 6..80 m
      roof_railing.height:
        title: Height of railing and parapet together
        unit: m
        min: 0 m
        usual: 0; 0.3..1.8 m
    checks:
      railing.min_height:
        title: Height of a railing
        require: height >= 0.9 [m]
      railing.min_solid_height:
        title: Solid foot of a railing
        require: solid_height >= 150 [mm]
      roof_railing.min_height:
        title: Height of a roof railing
        when: level > 10 [m]
        require: height >= 0.6 [m]

  "3.20":
    title: Floor finishes
    summary: Finishes are easy to clean, and those of unheated rooms have a usual thickness.
    also: {SNiP: "3.19"}
    status: review
    inputs:
      finish.place: {title: Where the unheated floor is, options: [ground, upper, over_silos]}
      finish.t: {title: Thickness of the finish, unit: mm, above: 0 mm, usual: 10..100 mm}
      finish.base_t:
        title: Thickness of its concrete base
        unit: mm
        min: 0 mm
        usual: 0; 50..300 mm
      finish.base_class: {title: Class of that concrete, options_from: concretes}
    checks:
      finish.min_thickness:
        title: Thickness of a floor finish
        level: should
        cases:
          - when: place == "upper"
            require: t >= 20 [mm]
          - when: place == "ground"
            require: t >= 25 [mm]
          - require: t >= 40 [mm]
      finish.min_base:
        title: Base of a ground floor
        level: should
        when: place == "ground"
        require: base_t >= 100 [mm]
      finish.min_base_class:
        title: Concrete of a floor's base
        level: should
        when: place == "ground"
        utilisation: false
        require: concretes.strength(base_class) >= 7.5 [MPa]

  "3.21":
    title: Open pits
    summary: Open pits in the ground floor of an explosive plant are shallow and small.
    also: {SNiP: "3.20"}
    when: building.kind == "explosive_production"
    not_covered: [that the pits are in the ground floor]
    inputs:
      pit.depth:
        title: Depth of the deepest pit
        unit: m
        above: 0 m
        usual: 0.3..3 m
        descriptive: true
      pit.area: {title: Total area of the pits, unit: m^2, above: 0 m^2, descriptive: true}
    checks:
      pit.max_depth:
        title: Depth of a pit
        require: depth <= 1.5 [m]
      pit.max_area:
        title: Area of the pits
        ref: clause 3.21
        require: area <= 0.3 * room.area

  "3.22":
    title: Floors with many holes
    summary: Such floors have a thin precast flange under a topping, and few holes stay open.
    also: {SNiP: "3.21"}
    not_covered: [the topping of holed floors and the sealing of other holes]
    inputs:
      flange.present: {title: A precast slab has many holes, type: boolean, default: true}
      flange.t:
        title: Flange of a precast slab with many holes
        unit: mm
        above: 0 mm
        usual: 15..80 mm
        help: With none, set flange.present to false.
      open_hole.d:
        title: Diameter of the largest hole left open
        unit: mm
        above: 0 mm
        usual: 50..500 mm
      open_hole.area:
        title: Total area of the open holes in a floor
        unit: m^2
        above: 0 m^2
        consistent:
          holds: area >= 0.75 * d ^ 2
          reason: The holes add up to less than the largest of them.
      open_hole.floor_area:
        title: Area of that floor
        unit: m^2
        above: 0 m^2
        usual: 100..3000 m^2
      open_hole.linked_area:
        title: Area of all floors that they link
        unit: m^2
        above: 0 m^2
        usual: 200..20000 m^2
        consistent:
          holds: linked_area >= floor_area
          reason: The linked floors add up to less than one of them.
    checks:
      flange.max_thickness:
        title: Flange of a holed slab
        level: should
        when: present
        require: t <= 30 [mm]
      open_hole.max_diameter:
        title: Diameter of an open hole
        require: d <= 200 [mm]
      open_hole.max_area:
        title: Area of open holes
        ref: clause 3.22
        require: area <= 0.05 * floor_area
      open_hole.max_linked_area:
        title: Floors linked by open holes
        require: linked_area <= 8000 [m^2]
