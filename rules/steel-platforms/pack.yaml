# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: steel-platforms
version: 1.3.0
title: Beam grids and columns of steel working platforms
summary: >-
  A steel platform under static load, from the deck to the foundation: deck plate, rolled beams,
  the welded girder with its welds and stiffeners, cleats and bolts, and centrally loaded solid,
  battened and laced columns with their caps, seats and bases.
document:
  designation: Course-project guide to steel working platforms, after SNiP II-23-81*
  language: uk
notice: >-
  This is a teaching guide, not a code, and it is transcribed from a damaged copy. No licensed
  engineer has reviewed this pack.
not_covered: [moving and dynamic loads, choice of steel grade]
catalogs: [steel-sections, steel-plates, steels, fasteners, concretes]
subjects:
  material: {title: Properties of all steels}
  load: {title: Loads on the floor}
  deck: {title: The deck, part_of: load}
  beam: {title: A rolled beam under the deck}
  girder: {title: The welded main girder}
  flange_weld: {title: Welds between the girder's flanges and web, part_of: girder}
  stiffener: {title: Transverse stiffeners of the girder, part_of: girder}
  panel: {title: A panel of the girder's web, part_of: girder}
  bearing: {title: The bearing stiffener at the girder's end, part_of: girder}
  bearing_weld: {title: Welds between the bearing stiffener and the web, part_of: bearing}
  cleat:
    title: The two plates that join a beam flush to the girder
    part_of: [girder, beam.connection]
  cleat_weld: {title: Welds between the cleats and the beam, part_of: cleat}
  bolt: {title: Bolts between the cleats and the girder, part_of: cleat}
  column: {title: A centrally loaded column}
  batten: {title: Battens of a two-channel column, part_of: column}
  batten_weld: {title: Welds between a batten and a branch, part_of: batten}
  lacing: {title: Diagonals of a two-channel column, part_of: column}
  cap: {title: The cap on which girders rest, part_of: column}
  cap_weld: {title: Welds between the cap's ribs and the column, part_of: cap}
  cap_top_weld: {title: Welds between the cap's ribs and its plate, part_of: cap}
  seat: {title: The seat for a girder at the column's side, part_of: column}
  seat_weld: {title: Welds between the seat and the column, part_of: seat}
  base: {title: The base plate and the concrete under it, part_of: column}
  traverse: {title: The two side plates of a base, part_of: base}
  traverse_weld: {title: Welds between the traverses and the column, part_of: traverse}
  plate_weld: {title: Welds to the base plate, part_of: base}
  weld: {title: What all fillet welds share}
  plate: {title: "A plate, sheet or strip to look up in the ranges"}
  expanded: {title: An expanded sheet}
  snip: {title: Functions of SNiP II-23-81*}
