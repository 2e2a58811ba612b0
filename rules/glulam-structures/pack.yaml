# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: glulam-structures
version: 1.3.0
title: Glued-timber columns, arches and frames
summary: >-
  Column frames with their anchors, triangular systems, segmental, pointed and two-hinged arches,
  and curved and finger-jointed frames. Statics from span, rise and loads; strength, buckling,
  lateral stability, shear, ties, knees and the recommended proportions. The resistances of timber
  come from SP 64.13330.2017.
document:
  designation: Glulam teaching guide
  title: Sections 4.9.1 to 4.13.2.1 of an untitled Russian teaching guide to glued timber
  language: ru
notice: >-
  From a damaged copy of a teaching guide, not a design code. No published example confirms its
  strength checks, and no licensed engineer has reviewed this pack.
not_covered:
  - deflection
  - joints (dowels, gussets, shoes, traverses)
catalogs: [timbers]
subjects:
  structure: {title: The structure as a whole}
  loads: {title: Design loads}
  timber: {title: The glued timber}
  member: {title: "A column, or the left half of an arch or frame", part_of: structure}
  wall: {title: The wall that hangs on a column}
  anchor: {title: The fixed base of a column, part_of: structure}
  tie: {title: The steel tie, part_of: structure}
  knee: {title: The knee of a frame, part_of: structure}
  hinge: {title: The shoe and the ridge joint of a frame}
  post: {title: "A column, or the straight post of a frame", part_of: structure}
  rafter: {title: The straight rafter of a frame or triangular system, part_of: structure}
  section: {title: Any further section of the left half}
  axis: {title: Geometry of the left half}
  statics: {title: Forces along the left half}
