# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Whole round walls under other loads
origin: computed
inputs:
  silo: {shape: round, d: 5.64 m, h: 30 m, position: outer}
  fill: {material: grain}
  wall: {construction: monolithic_concrete, t: 18 cm}
  climate: {theta_1: 6 delta_degC}
  concrete: {class: B15}
  star: {joint_width: 1.55 m}
  rebar: {class: A-III, R_s: 375 MPa, d: 12 mm, spacing: 200 mm, a: 31 mm}
expect:
  clause: "5.5"
  verdict: pass
  doubts: {}
  problems: {wall.N: incomplete}
variants:
  - title: Under a heap, the zones and the foot lie deeper
    set: {fill.heaped: true}
    expect:
      checks:
        wall.strength: {verdict: pass, utilisation: 0.6539, governing: {fill.z: 25.44 m}}
        wall.crack_width_long: {verdict: pass, utilisation: 0.5647, governing: {fill.z: 30.44 m}}
  - title: Flour or grain, with the simplified temperature
    set: {fill.material: [flour, grain], pressure.temperature_method: simplified}
    expect:
      clause: "5.5"
      verdict: pass
      checks:
        wall.strength:
          verdict: pass
          utilisation: 0.6329
          governing: {fill.material: grain, fill.z: 30 m}
  - title: Formula [7] needs the modulus of flour
    set: {fill.material: [grain, flour]}
    expect: {clause: "5.5", verdict: incomplete}
  - title: A given modulus holds at every depth
    set: {fill.material: flour, fill.E_m: 20 MPa}
    expect:
      checks:
        wall.strength: {verdict: pass, utilisation: 0.5675, governing: {fill.z: 30 m}}
        star.fatigue_steel: {verdict: pass, utilisation: 0.7427, governing: {fill.z: 25 m}}
  - title: So does a given air pressure
    set: {pressure.p_air: 3 kPa}
    expect:
      checks:
        wall.strength: {verdict: pass, utilisation: 0.6733}
        wall.crack_width_short: {verdict: pass, utilisation: 0.6128}
  - title: Air that is blown in near the foot
    set: {air.p_supply: 8 kPa, air.z_inlet: 28 m}
    expect:
      checks:
        wall.strength: {verdict: pass, utilisation: 0.7021}
  - title: A given pressure of the fill belongs to one depth
    set: {pressure.p_h: 20 kPa}
    expect: {clause: "5.4", verdict: incomplete}
  - title: So does the temperature's pressure on the wall, which the end zones lack
    set: {wall.p_ht: 0 kPa}
    expect: {clause: "5.4", verdict: incomplete}
  - title: A bunker
    set: {silo.h: 7.2 m, silo.position: free_standing}
    expect:
      checks:
        wall.strength: {verdict: pass, utilisation: 0.2613, governing: {fill.z: 7.2 m}}
  - title: Under 6 m, the end zones have no rule
    set: {silo.d: 5.6 m, silo.position: free_standing}
    expect: {clause: "5.4", verdict: out_of_range}
  - title: The surface of the fill, under no load
    set: {fill.z: 0 m}
    expect:
      clause: "5.4"
      verdict: pass
      values: {section.a_crc_long: 0 mm, section.a_crc_short: 0 mm}
  - title: The surface, under a wind moment alone
    set: {fill.z: 0 m, wall.M_wind: 5 kN*m/m, concrete.E_b: 23000 MPa}
    expect:
      checks:
        wall.crack_width_short: {verdict: pass, utilisation: 0.143}
