# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Thickness, cover and bars of other concrete walls
origin: computed
inputs:
  silo: {shape: round, d: 5.64 m, h: 30 m, position: outer, gamma_n: 0.95}
  fill: {material: grain, z: 25 m}
  wall: {construction: monolithic_concrete, t: 18 cm}
  climate: {theta_1: 6 delta_degC}
  concrete: {class: B15}
  star: {joint_width: 1.55 m}
  rebar:
    class: A-III
    R_s: 375 MPa
    d: 12 mm
    spacing: 200 mm
    a: 31 mm
    lap: 750 mm
    spliced_share: 0.25
    d_vertical: 10 mm
    spacing_vertical: 300 mm
expect:
  checks:
    rebar.hoop_spacing: {verdict: pass, utilisation: 1}
variants:
  - title: Every detail just missed
    set:
      wall.t: 145 mm
      rebar.a: 30 mm
      rebar.lap: 710 mm
      rebar.spacing: 205 mm
      rebar.d_vertical: 9 mm
      rebar.spacing_vertical: 360 mm
      rebar.spliced_share: 0.3
      concrete.class: B12.5
    expect:
      checks:
        rebar.min_cover: {verdict: fail, utilisation: 1.042}
        rebar.min_lap: {verdict: fail, utilisation: 1.014}
        rebar.hoop_spacing: {verdict: fail, utilisation: 1.025}
        rebar.min_vertical_diameter: {verdict: fail, utilisation: 1.111}
        rebar.max_vertical_spacing: {verdict: fail, utilisation: 1.029}
        rebar.max_spliced_share: {verdict: fail, utilisation: 1.2}
        wall.min_thickness: {verdict: fail, utilisation: 1.034}
        wall.recommended_thickness: {verdict: warn, utilisation: 1.032}
        concrete.min_class: {verdict: fail}
        silo.max_volume: {verdict: pass, utilisation: 0.3123}
  - title: Close hoops
    set: {rebar.spacing: 70 mm}
    expect:
      checks:
        rebar.hoop_spacing: {verdict: pass, utilisation: 1}
  - title: An inner silo of 12 m
    set: {silo.d: 11.64 m, silo.position: inner, rebar.spacing_vertical: 500 mm}
    expect:
      checks:
        rebar.min_cover: {verdict: pass, utilisation: 1}
        rebar.min_lap: {verdict: pass, utilisation: 0.96}
        rebar.hoop_spacing: {verdict: pass, utilisation: 1}
        rebar.min_vertical_diameter: {verdict: fail, utilisation: 1.2}
        rebar.max_vertical_spacing: {verdict: pass, utilisation: 1}
        rebar.max_spliced_share: {verdict: pass, utilisation: 1}
        wall.min_thickness: {verdict: pass, utilisation: 0.8333}
        wall.recommended_thickness: {verdict: pass, utilisation: 1}
        concrete.min_class: {verdict: pass}
        silo.max_volume: {verdict: fail, utilisation: 1.33}
  - title: A silo just under 12 m
    set: {silo.d: 11.6 m}
    expect:
      checks:
        rebar.min_vertical_diameter: {verdict: pass, utilisation: 1}
  - title: A square cast wall
    set: {silo.shape: square, silo.d: null, silo.l: 3 m}
    expect:
      checks:
        rebar.min_cover: {verdict: pass, utilisation: 0.8}
        rebar.min_vertical_diameter: {verdict: pass, utilisation: 1}
        wall.recommended_thickness: {verdict: not_applicable}
  - title: A precast wall round a stair
    set:
      wall.construction: precast_concrete
      wall.encloses_stair: true
      wall.t: 90 mm
      concrete.class: B20
      rebar.spliced_share: null
    expect:
      checks:
        rebar.min_cover: {verdict: not_applicable}
        rebar.min_lap: {verdict: not_applicable}
        rebar.hoop_spacing: {verdict: not_applicable}
        rebar.min_vertical_diameter: {verdict: not_applicable}
        rebar.max_vertical_spacing: {verdict: not_applicable}
        rebar.max_spliced_share: {verdict: not_applicable}
        wall.min_thickness: {verdict: fail, utilisation: 1.111}
        wall.recommended_thickness: {verdict: pass, utilisation: 0.99}
        concrete.min_class: {verdict: fail}
        silo.max_volume: {verdict: pass, utilisation: 0.3123}
  - title: An opening that is anchored for its bars
    set: {opening.height: 300 mm, opening.anchorage: 920 mm}
    expect:
      checks:
        opening.min_anchorage: {verdict: pass, utilisation: 1}
