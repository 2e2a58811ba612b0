# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Example 3 strengthened, with 12 mm hoops every 200 mm
origin: computed
# Run: normbook check clause 5.4 FILE
# For check FILE, round-concrete-silo-complete.yaml adds the laps and the vertical bars.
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
expect:
  clause: "5.4"
  verdict: pass
  doubts: {}
  values:
    section.A_s_required: 3.689 cm^2
    section.sigma_s_long: 94.99 MPa
    section.sigma_s_short: 181.7 MPa
    section.a_crc_long: 0.1116 mm
    section.a_crc_short: 0.1786 mm
    section.sigma_s_fatigue: 231.8 MPa
  checks:
    wall.strength: {verdict: pass, utilisation: 0.6524}
    wall.crack_width_long: {verdict: pass, utilisation: 0.5581}
    wall.crack_width_short: {verdict: pass, utilisation: 0.5955}
    wall.fatigue_steel: {verdict: pass, utilisation: 0.8479}
    wall.fatigue_concrete: {verdict: not_applicable}
    wall.deflection: {verdict: not_applicable}
    wall.crack_formation: {verdict: not_applicable}
    wall.crack_closure: {verdict: not_applicable}
    star.strength: {verdict: pass, utilisation: 0.6735}
    star.fatigue_steel: {verdict: pass, utilisation: 0.8877}
    star.fatigue_concrete: {verdict: pass, utilisation: 0.6108}
    rebar.min_cover: {verdict: pass, utilisation: 1}
variants:
  - title: A depth that has lost its decimal point
    set: {fill.z: 250 m}
    expect:
      checks:
        wall.strength: {verdict: out_of_range}
