# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: rail-track
version: 1.3.0
title: Strength and stability of railway track
summary: >-
  The practical calculation of ballasted track, from a Ukrainian teaching guide: the design wheel
  load, equivalent loads, and stresses in rails, sleepers, ballast and formation. For continuous
  welded rail it adds temperature stresses, buckling by three methods, the fastening interval and
  the speed restriction in frost.
document: {designation: Track strength guide, language: uk}
notice: >-
  From a damaged copy of a teaching guide, which is not a binding code and has no worked example.
  No licensed engineer has reviewed this pack.
catalogs: [rails, rail-vehicles]
subjects:
  track: {title: The track as a whole}
  rail: {title: The rails, part_of: track}
  sleeper: {title: The sleepers and their fastenings, part_of: track}
  ballast: {title: The ballast, part_of: track}
  formation: {title: The top of the subgrade, part_of: track}
  cwr: {title: Continuous welded rail, part_of: track}
  buckling: {title: The track's resistance to buckling, part_of: cwr}
  vehicle: {title: The wagon or locomotive}
  wheel: {title: The loads that its wheels put on one rail, part_of: vehicle}
  climate: {title: The extreme rail temperatures of the region}
