# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Siting, height and explosion vents of a work building
origin: computed
inputs:
  site:
    toxic_distance: 250 m
    linked_grade: II
    linked_length: 420 m
    linked_area: 8600 m^2
  building:
    kind: work_building
    height: 57.6 m
    storeys: 11
    floor_level: 12 cm
  room:
    area: 432 m^2
    volume: 2074 m^3
    vent_area: 70 m^2
    opening_lights: 2 m^2
  stair:
    volume: 900 m^3
    vent_area: 40 m^2
    air_locks: false
  pit:
    depth: 1.2 m
    area: 40 m^2
expect:
  checks:
    site.min_toxic_distance: {verdict: pass, utilisation: 0.8}
    site.max_linked_length: {verdict: fail, utilisation: 1.05}
    site.max_linked_area: {verdict: pass, utilisation: 0.86}
    building.min_floor_level: {verdict: warn, utilisation: 1.25}
    building.max_storeys: {verdict: not_applicable}
    building.max_height: {verdict: pass, utilisation: 0.96}
    room.min_vent_area: {verdict: pass, utilisation: 0.8889}
    room.min_opening_lights: {verdict: pass, utilisation: 0.432}
    stair.min_vent_area: {verdict: fail, utilisation: 1.35}
    pit.max_depth: {verdict: not_applicable}
    pit.max_area: {verdict: not_applicable}
