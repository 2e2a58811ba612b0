# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A slipformed silo with its detailing, which passes every check
origin: computed
# Run: normbook check FILE
inputs:
  silo:
    shape: round
    d: 5.64 m
    h: 30 m
    position: outer
    gamma_n: 0.95
  fill:
    material: grain
    z: 25 m
  wall:
    construction: monolithic_concrete
    t: 18 cm
  pressure:
    p_air: 0 kPa
  climate:
    theta_1: 6 delta_degC
  concrete:
    class: B15
  star:
    joint_width: 1.55 m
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
  # Parts that this silo does not have
  silo_group: {present: false}
  slipformed_beam: {present: false}
  passage: {present: false}
expect:
  verdict: pass
  doubts: {}
  checks:
    wall.strength: {verdict: pass, utilisation: 0.6524}
    wall.crack_width_long: {verdict: pass, utilisation: 0.5581}
    wall.crack_width_short: {verdict: pass, utilisation: 0.5955}
    wall.fatigue_steel: {verdict: pass, utilisation: 0.8479}
    wall.fatigue_concrete: {verdict: not_applicable}
    star.strength: {verdict: pass, utilisation: 0.6735}
    star.fatigue_steel: {verdict: pass, utilisation: 0.8877}
    star.fatigue_concrete: {verdict: pass, utilisation: 0.6108}
    rebar.min_cover: {verdict: pass, utilisation: 1}
    rebar.min_lap: {verdict: pass, utilisation: 0.96}
    rebar.hoop_spacing: {verdict: pass, utilisation: 1}
    rebar.min_vertical_diameter: {verdict: pass, utilisation: 1}
    rebar.max_vertical_spacing: {verdict: pass, utilisation: 0.8571}
    rebar.max_spliced_share: {verdict: pass, utilisation: 1}
    wall.min_thickness: {verdict: pass, utilisation: 0.8333}
    wall.recommended_thickness: {verdict: pass, utilisation: 0.8333}
    concrete.min_class: {verdict: pass}
    silo.max_volume: {verdict: pass, utilisation: 0.3123}
