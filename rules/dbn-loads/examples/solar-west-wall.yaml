# yaml-language-server: $schema=../../../schemas/input-set.schema.json
#   normbook check clause 11 solar-west-wall.yaml
code: dbn-loads
title: July sun on a galvanised west wall, between two latitudes
origin: computed
inputs:
  site: {latitude: 47 deg}
  solar: {month: july, surface: east_or_west, material: galvanised_steel}
expect:
  doubts: {}
  values:
    solar.S_max: 640 W/m^2
    solar.rho: 0.65
variants:
  - title: South wall in January, at the last latitude
    set: {solar.month: january, solar.surface: south, site.latitude: 50 deg}
    expect:
      values:
        solar.S_max: 724 W/m^2
  - title: South of the table
    set: {site.latitude: 43.9 deg}
    expect:
      problems:
        solar.S_max: out_of_range
  - title: Before the amendment
    code: dbn-loads@2006
    set: {}
    expect:
      values:
        solar.S_max: 780 W/m^2
      problems:
        solar.rho: not_applicable
  - title: Before the amendment, in January
    code: dbn-loads@2006
    set: {solar.month: january}
    expect:
      problems:
        solar.S_max: out_of_range
