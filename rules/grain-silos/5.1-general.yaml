# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.1":
    title: Design for an explosion
    summary: Rooms where dust can explode are designed for it, and their vents give way first.
    also: {SNiP: "5.1"}
    status: review
    inputs:
      vent_panel.p:
        title: Pressure at which a blow-out panel opens
        unit: kPa
        above: 0 kPa
        usual: 0.5..4 kPa
    checks:
      vent_panel.max_pressure:
        title: Opening pressure of a vent
        require: p <= 2 [kPa]

  "5.2":
    title: Composite floors
    summary: A precast floor with a topping is checked both before and after the topping hardens.
    also: {SNiP: "5.2"}
    status: review

  "5.3":
    title: Slabs with holes
    summary: Small holes that lie well apart affect only the detailing of a slab.
    inputs:
      slab_hole.d: {title: Diameter of the holes, unit: mm, above: 0 mm, usual: 50..500 mm}
      slab_hole.gap: {title: Clear gap between them, unit: mm, min: 0 mm, usual: 100..3000 mm}
    values:
      slab_hole.ignored:
        title: The analysis may ignore the holes
        formula: d <= 200 [mm] and gap >= 300 [mm]
