# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: dbn-loads
version: 1.3.0
title: Loads and actions (Ukraine), with a draft amendment
summary: >-
  Load combinations; crane, vehicle, impact and construction-stage loads; limit design values of
  snow and wind; snow on vaults, domes and cones; wind on cladding, signboards, canopies, cylinders
  and cables; solar radiation; and checks of comfort and vortex shedding. Of the base code it holds
  only what the amendment changes or needs.
document: {designation: "DBN V.1.2-2:2006", language: uk}
notice: >-
  The pack comes from a damaged copy of the amendment alone. No licensed engineer has reviewed it.
not_covered:
  - the rest of the base code
  - the resistance of the structure
subjects:
  site: {title: The building site}
  structure: {title: The building or structure as a whole}
  combination: {title: Loads that act on one section}
  crane: {title: One crane}
  snow: {title: Snow load on the roof}
  roof: {title: "A vault, dome or cone, and one point on it"}
  wind: {title: Wind load}
  cladding: {title: Cladding fixings near edges and corners}
  comfort: {title: Comfort of the occupants in wind}
  vortex: {title: Vortex shedding in one mode, part_of: [structure.h, structure.d, comfort]}
  signboard: {title: A raised signboard}
  inner_corner: {title: An inner corner of a building}
  canopy: {title: A canopy over an object}
  cylinder: {title: A round cylinder}
  cable: {title: "An inclined wire, rope or tube"}
  ice: {title: An element that may ice over}
  solar: {title: A surface in the sun}
  parking: {title: A floor that carries vehicles}
  construction: {title: One stage of construction}
  impact: {title: Impact of a road vehicle, part_of: structure.consequence_class}
editions:
  - id: "2006"
    title: before the draft amendment
    notice: >-
      This edition holds only what could be confirmed second-hand. Any other figure in it is
      marked unconfirmed.
  - id: draft-1
    title: draft amendment (printed as No. 1)
    folder: draft-1
    notice: This edition is an undated draft, not the text in force.
