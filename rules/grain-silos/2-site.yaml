# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "2.1":
    title: Site plans
    summary: Site plans follow the planning norms for towns or for the countryside.
    also: {SNiP: "2.1"}
    status: review

  "2.2":
    title: Linked buildings
    summary: Buildings of fire grade II may be linked, up to a total length and area.
    also: {SNiP: "2.2"}
    when: site.linked
    not_covered: [which kinds of building may be linked]
    inputs:
      site.linked: {title: Buildings are linked with no fire gaps, type: boolean, default: true}
      site.linked_grade:
        title: Worst fire grade of the linked buildings
        options: [I, II, III, IV, V]
        default:
          cases:
            - when: given(structure.fire_grade) and (given(linked_length) or given(linked_area))
              formula: structure.fire_grade
        assumed: No linked building is taken to be of a worse grade than structure.fire_grade.
        help: With none, set site.linked to false.
        consistent:
          holds: linked_grade not in ["I", "II"] or structure.fire_grade in ["I", "II"]
          reason: The structure that is described has a worse fire grade than the linked ones.
      site.linked_length:
        title: Length of the linked buildings in line
        unit: m
        above: 0 m
        usual: 45..600 m
      site.linked_area:
        title: Footprint of the linked buildings
        unit: m^2
        above: 0 m^2
        usual: 1100..20000 m^2
    checks:
      site.min_linked_grade:
        title: Fire grade of linked buildings
        require: linked_grade in ["I", "II"]
      site.max_linked_length:
        title: Length of linked buildings
        require: linked_length <= 400 [m]
      site.max_linked_area:
        title: Area of linked buildings
        require: linked_area <= 10000 [m^2]

  "2.3":
    title: Ancillary buildings
    summary: Ancillary buildings are normally joined together.
    also: {SNiP: "2.3"}
    status: review

  "2.4":
    title: Access beside railways
    summary: >-
      Beside a track, access from one side and one end is enough; loading areas count as built.
    also: {SNiP: "2.4"}
    status: review

  "2.5":
    title: Rail sidings
    summary: A plant with heavy traffic normally has a siding as well as roads.
    status: review

  "2.6":
    title: Level of the ground floor
    summary: Ground floors stand above the finished ground, and store floors above rising damp.
    also: {SNiP: "2.5"}
    not_covered: [store floors against rising damp and the level of ramps]
    inputs:
      building.floor_level:
        title: Height of the ground floor above the ground
        unit: cm
        usual:
          -30..130 cm
      store_floor.level:
        title: Height of a grain store's level floor above the ground
        unit: cm
        usual:
          -30..130 cm
        default: {formula: building.floor_level}
    checks:
      building.min_floor_level:
        title: Level of the ground floor
        level: should
        when: not given(kind) or kind != "grain_store"
        require: floor_level >= 15 [cm]
      store_floor.min_level:
        title: Level of a store's floor
        level: should
        when: given(level) or building.kind == "grain_store"
        require: level >= 20 [cm]

  "2.7":
    title: Plant between stores
    summary: Small plant may stand close between the fire walls at the ends of grain stores.
    also: {SNiP: "2.6"}
    status: review
    inputs:
      infill.output:
        title: Output of a mill or feed shop between stores
        unit: t/day
        min: 0 t/day
        usual: 0; 8..200 t/day
        help: Zero for plant that only takes in, dries, cleans or loads grain.
      infill.drive_width: {title: Width of the cross drives, unit: m, above: 0 m, usual: 3..15 m}
      infill.drive_spacing:
        title: Distance between the cross drives
        unit: m
        above: 0 m
        usual: 50..600 m
      infill.wall_rating:
        title: Fire rating of its walls facing the stores
        unit: hour
        min: 0 h
        usual: 0.5..4 h
    checks:
      infill.max_output:
        title: Output of plant between stores
        require: output <= 50 [t/day]
      infill.min_drive_width:
        title: Width of cross drives
        require: drive_width >= 4 [m]
      infill.max_drive_spacing:
        title: Spacing of cross drives
        require: drive_spacing <= 400 [m]
      infill.min_wall_rating:
        title: Fire rating towards the stores
        require: wall_rating >= 1.2 [hour]

  "2.8":
    title: Sanitary gaps
    summary: >-
      A mill's product store keeps away from feed plants, and from other industry as homes do.
    also: {SNiP: "2.7"}
    status: review
    inputs:
      product_store.distance: {title: Distance from the store to a feed plant, unit: m, min: 0 m}
    checks:
      product_store.min_distance:
        title: Product store to feed plant
        level: should
        require: distance >= 30 [m]

  "2.9":
    title: Paving
    summary: Asphalt covers no more than the process needs, and the rest is planted.
    also: {SNiP: "2.8"}
    status: review

  "2.10":
    title: Road surfaces
    summary: Roads at mills and feed plants have surfaces that raise no dust.
    status: review

  "2.11":
    title: Planting
    summary: Trees and shrubs with downy, wind-borne seed are kept away from mills and feed plants.
    status: review
