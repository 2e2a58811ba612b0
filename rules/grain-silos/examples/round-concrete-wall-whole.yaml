# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A slipformed silo wall, from its top to its foot
origin: computed
# Run: normbook check clause 5.4 FILE
# No depth is given, so each check finds its own worst.
inputs:
  silo:
    shape: round
    d: 5.64 m
    h: 30 m
    position: outer
    gamma_n: 0.95
  fill:
    material: grain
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
  clause: "5.4"
  verdict: pass
  doubts: {}
  checks:
    wall.strength: {verdict: pass, utilisation: 0.6524, governing: {fill.z: 25 m}}
    wall.fatigue_steel: {verdict: pass, utilisation: 0.8479, governing: {fill.z: 25 m}}
    wall.fatigue_concrete: {verdict: not_applicable}
    wall.crack_width_long: {verdict: pass, utilisation: 0.5639, governing: {fill.z: 30 m}}
    wall.crack_width_short: {verdict: pass, utilisation: 0.5955, governing: {fill.z: 25 m}}
    star.strength: {verdict: pass, utilisation: 0.6735, governing: {fill.z: 25 m}}
    star.fatigue_steel: {verdict: pass, utilisation: 0.8877, governing: {fill.z: 25 m}}
    star.fatigue_concrete: {verdict: pass, utilisation: 0.6108, governing: {fill.z: 25 m}}
variants:
  - title: With the interstice checked in the end zones too
    set: {star.in_checked_zone: true}
    expect:
      checks:
        star.strength: {verdict: pass, utilisation: 0.688, governing: {fill.z: 30 m}}
