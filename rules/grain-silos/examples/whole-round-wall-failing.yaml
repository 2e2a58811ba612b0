# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A 9 m outer silo, whose wall and interstice fail 5 m above the foot
origin: computed
inputs:
  silo: {shape: round, d: 8.64 m, h: 30 m, position: outer}
  fill: {material: grain}
  wall: {construction: monolithic_concrete, t: 180 mm}
  climate: {theta_1: 5 delta_degC}
  concrete: {class: B22.5, E_b: 26000 MPa}
  star: {joint_width: 1.4 m}
  rebar: {class: A-III, R_s: 365 MPa, a: 36 mm, d: 16 mm, spacing: 200 mm}
expect:
  clause: "5.4"
  verdict: fail
  doubts: {}
  checks:
    wall.strength: {verdict: pass, utilisation: 0.7798}
    wall.fatigue_steel: {verdict: fail, utilisation: 1.013, governing: {fill.z: 25 m}}
    wall.crack_width_long: {verdict: pass, utilisation: 0.6076}
    wall.crack_width_short: {verdict: pass, utilisation: 0.6399}
    star.strength: {verdict: fail, utilisation: 1.295}
    star.fatigue_steel: {verdict: fail, utilisation: 1.707, governing: {fill.z: 25 m}}
    star.fatigue_concrete: {verdict: fail, utilisation: 1.421}
variants:
  - title: Its foot alone holds
    set: {fill.z: 30 m}
    expect: {clause: "5.4", verdict: pass}
  - title: A belt of its upper 12 m
    set: {fill.z: 1 m..12 m}
    expect:
      checks:
        wall.strength: {verdict: pass, utilisation: 0.5762}
        wall.fatigue_steel: {verdict: pass, utilisation: 0.7488}
        wall.crack_width_long: {verdict: pass, utilisation: 0.4359}
        wall.crack_width_short: {verdict: pass, utilisation: 0.4719}
        star.strength: {verdict: pass, utilisation: 0.9155}
        star.fatigue_steel: {verdict: fail, utilisation: 1.225, governing: {fill.z: 12 m}}
        star.fatigue_concrete: {verdict: fail, utilisation: 1.019}
  - title: A 12 m single silo, which fails at the foot
    set:
      silo.d: 11.48 m
      silo.h: 21 m
      silo.position: free_standing
      wall.t: 260 mm
      concrete.class: B15
      rebar.d: 12 mm
      rebar.spacing: 125 mm
    expect:
      checks:
        wall.strength: {verdict: pass, utilisation: 0.9703}
        wall.fatigue_steel: {verdict: fail, utilisation: 1.261, governing: {fill.z: 21 m}}
        wall.crack_width_long: {verdict: pass, utilisation: 0.9288}
        wall.crack_width_short: {verdict: pass, utilisation: 0.8348}
