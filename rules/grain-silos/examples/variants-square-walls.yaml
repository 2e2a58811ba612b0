# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Checks of other square walls
origin: computed
inputs:
  silo: {shape: square, l: 2.9 m, h: 30 m, position: outer}
  fill: {material: grain, z: 30 m}
  pressure: {temperature_method: simplified}
  wall:
    construction: precast_concrete
    assembly: blocks_and_panels
    t: 100 mm
    span: 2.75 m
    haunch_factor: 0.55
    deflection_span: 2.3 m
    element_height: 1.2 m
  section: {height: 2.4 m, b: 2.34 m}
  concrete: {class: B22.5, E_b: 26000 MPa}
  rebar: {class: A-III, R_s: 375 MPa, a: 20 mm, A_s: 11.5 cm^2, d: 11.1 mm}
  bolt: {count: 3, z_0: 0.15 m, A: 3.08 cm^2, R_bt: 160 MPa}
expect:
  values:
    section.sigma_s_short: 248.3 MPa
variants:
  - title: Slipformed, with air pressure
    set:
      wall.construction: monolithic_concrete
      wall.assembly: null
      wall.element_height: null
      wall.haunch_factor: null
      wall.span: null
      wall.deflection_span: null
      section.height: 1 m
      section.b: null
      wall.t: 15 cm
      rebar.A_s: 5 cm^2
      pressure.p_air: 3 kPa
    expect:
      values: {wall.beta_1: 0.08333, wall.M_sh: 5.142 kN*m/m}
      checks:
        wall.strength: {verdict: fail, utilisation: 1.043}
        wall.crack_width_long: {verdict: fail, utilisation: 1.236}
        wall.crack_width_short: {verdict: fail, utilisation: 1.076}
        wall.fatigue_steel: {verdict: fail, utilisation: 1.406}
        wall.fatigue_concrete: {verdict: pass, utilisation: 0.7946}
        wall.deflection: {verdict: pass, utilisation: 0.4275}
  - title: "25 cm thick: no allowance for misplaced bars"
    set:
      wall.construction: monolithic_concrete
      wall.assembly: null
      wall.element_height: null
      wall.haunch_factor: null
      wall.span: null
      wall.deflection_span: null
      section.height: 1 m
      section.b: null
      silo.l: 3.7 m
      wall.t: 25 cm
      rebar.A_s: 14 cm^2
      rebar.a: 70 mm
    expect:
      values: {section.f: 4.09 mm}
  - title: Too thick for a compressed zone
    set:
      wall.construction: monolithic_concrete
      wall.assembly: null
      wall.element_height: null
      wall.haunch_factor: null
      wall.span: null
      wall.deflection_span: null
      section.height: 1 m
      section.b: null
      wall.t: 33 cm
      rebar.A_s: 5 cm^2
    expect:
      values: {section.sigma_s_long: 93.5 MPa}
      checks:
        wall.deflection: {verdict: out_of_range}
  - title: Heavy bars, with the force just beyond 0.8 h_0
    set:
      wall.construction: monolithic_concrete
      wall.assembly: null
      wall.element_height: null
      wall.haunch_factor: null
      wall.span: null
      wall.deflection_span: null
      section.height: 1 m
      section.b: null
      wall.t: 32 cm
      rebar.A_s: 25 cm^2
    expect:
      checks:
        wall.deflection: {verdict: pass, utilisation: 0.01494}
  - title: Heavy bars, with the force just within it
    set:
      wall.construction: monolithic_concrete
      wall.assembly: null
      wall.element_height: null
      wall.haunch_factor: null
      wall.span: null
      wall.deflection_span: null
      section.height: 1 m
      section.b: null
      wall.t: 32.5 cm
      rebar.A_s: 25 cm^2
    expect:
      checks:
        wall.deflection: {verdict: out_of_range}
  - title: "Light bars: the lever arm is the full depth"
    set:
      wall.construction: monolithic_concrete
      wall.assembly: null
      wall.element_height: null
      wall.haunch_factor: null
      wall.span: null
      wall.deflection_span: null
      section.height: 1 m
      section.b: null
      wall.t: 30 cm
      rebar.A_s: 1 cm^2
    expect:
      values: {section.sigma_s_long: 503.8 MPa}
      checks:
        wall.deflection: {verdict: out_of_range}
  - title: The long-term force just beyond 0.8 h_0
    set:
      wall.construction: monolithic_concrete
      wall.assembly: null
      wall.element_height: null
      wall.haunch_factor: 0.5
      wall.span: null
      wall.deflection_span: null
      section.height: 1 m
      section.b: null
      wall.t: 32 cm
      rebar.A_s: 25 cm^2
    expect:
      values: {section.sigma_s_long: 12.13 MPa}
  - title: The long-term force just within it
    set:
      wall.construction: monolithic_concrete
      wall.assembly: null
      wall.element_height: null
      wall.haunch_factor: 0.5
      wall.span: null
      wall.deflection_span: null
      section.height: 1 m
      section.b: null
      wall.t: 32.5 cm
      rebar.A_s: 25 cm^2
    expect:
      values: {section.sigma_s_long: 12.01 MPa}
  - title: "Weak concrete: the bars form the couple"
    set: {concrete.R_b: 2.9 MPa}
    expect:
      checks:
        wall.strength: {verdict: pass, utilisation: 0.9366}
        wall.fatigue_concrete: {verdict: fail, utilisation: 2.316}
  - title: Deep bars and a relative moment just under 0.5
    set: {concrete.R_b: 8.2 MPa, rebar.a: 35 mm, section.b: 1.4 m}
    expect:
      checks:
        wall.strength: {verdict: fail, utilisation: 1.53}
  - title: An inner wall just past 200 MPa
    set: {silo.position: inner, rebar.A_s: 11.05 cm^2}
    expect:
      values: {section.sigma_s_long: 205.3 MPa, bolt.N: 42.51 kN}
      checks:
        wall.crack_width_long: {verdict: fail, utilisation: 1.272}
  - title: A low bin, where the bunker governs
    set: {silo.h: 4.2 m, fill.z: 4.2 m}
    expect:
      values: {wall.M_bunker: 7.947 kN*m/m}
      checks:
        wall.strength: {verdict: pass, utilisation: 0.6488}
  - title: Another kind of precast wall
    set: {wall.assembly: other}
    expect:
      checks:
        wall.strength: {verdict: incomplete}
      problems: {wall.beta_1: incomplete, wall.beta_span: incomplete}
  - title: Another kind, with its factor
    set: {wall.assembly: other, wall.beta_1: 0.07}
    expect:
      checks:
        wall.strength: {verdict: fail, utilisation: 1.064}
        wall.deflection: {verdict: incomplete}
  - title: The highest block of appendix 10
    set: {wall.element_height: 2.4 m}
    expect:
      values: {wall.beta_1: 0.05102}
      checks:
        bolt.tension: {verdict: fail, utilisation: 1.889}
  - title: A higher block
    set: {wall.element_height: 2.5 m}
    expect:
      problems: {wall.beta_1: incomplete}
  - title: A wider block
    set: {silo.l: 3.1 m}
    expect:
      problems: {wall.beta_1: incomplete}
  - title: A higher block, with its factor
    set: {wall.element_height: 2.5 m, wall.beta_1: 0.07}
    expect:
      checks:
        wall.strength: {verdict: fail, utilisation: 1.064}
        wall.deflection: {verdict: pass, utilisation: 0.9725}
