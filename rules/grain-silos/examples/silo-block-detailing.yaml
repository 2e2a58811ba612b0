# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Layout and detailing of the block of example 3
origin: computed
# Run: normbook check clause 3.54 FILE, or any other clause of chapter 3.
inputs:
  silo:
    shape: round
    d: 5.64 m
    h: 30 m
    position: outer
  wall:
    construction: monolithic_concrete
    t: 18 cm
  concrete:
    class: B15
  rebar:
    d: 10 mm
    spacing: 200 mm
    a: 25 mm
    lap: 650 mm
    spliced_share: 0.25
    d_vertical: 10 mm
    spacing_vertical: 400 mm
  block:
    length: 36 m
    width: 18 m
    single_row: false
    on_rock: false
    escape_distance: 40 m
  opening:
    height: 600 mm
    anchorage: 850 mm
    d_added: 10 mm
  building:
    kind: silo_block
  room:
    over_silos: true
    area: 648 m^2
    volume: 2333 m^3
    vent_area: 75 m^2
    opening_lights: 1.6 m^2
expect:
  verdict: fail
  doubts: {}
  checks:
    silo.max_volume: {verdict: pass, utilisation: 0.3123}
    block.max_length: {verdict: pass, utilisation: 0.75}
    block.max_proportion: {verdict: pass, utilisation: 1}
    block.max_escape_distance: {verdict: pass, utilisation: 0.5333}
    concrete.min_class: {verdict: pass}
    wall.min_thickness: {verdict: pass, utilisation: 0.8333}
    wall.recommended_thickness: {verdict: pass, utilisation: 0.8333}
    rebar.min_cover:
      verdict: fail
      utilisation: 1.25
      note: The example's a = 25 mm leaves only 20 mm of cover.
    rebar.min_lap: {verdict: pass, utilisation: 0.9231}
    rebar.hoop_spacing: {verdict: pass, utilisation: 1}
    rebar.min_vertical_diameter: {verdict: pass, utilisation: 1}
    rebar.max_vertical_spacing: {verdict: fail, utilisation: 1.143}
    rebar.max_spliced_share: {verdict: pass, utilisation: 1}
    opening.min_anchorage: {verdict: fail, utilisation: 1.059}
    room.min_vent_area: {verdict: pass, utilisation: 0.9332}
    room.min_opening_lights: {verdict: fail, utilisation: 1.215}
