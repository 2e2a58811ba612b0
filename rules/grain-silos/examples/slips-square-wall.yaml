# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Slips in a square precast wall
origin: computed
# The outer wall of example 1, whose bars are those of a strip 2.4 m high.
inputs:
  silo: {shape: square, l: 2.9 m, h: 30 m, position: outer}
  fill: {material: grain, z: 30 m}
  pressure: {temperature_method: simplified, p_air: 0 kPa}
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
expect: {clause: "5.4", verdict: fail, doubts: {}}
variants:
  - title: An area of bars needs the height of its strip
    set: {section.height: null, section.b: null}
    expect:
      clause: "5.4"
      verdict: incomplete
      problems: {section.height: incomplete}
  - title: So do strands
    set: {section.height: null, rebar.A_s: null, wall.prestressed: true, tendon.count: 48}
    expect:
      problems: {section.height: incomplete}
  - title: No word on the joints within the strip
    set: {section.b: null}
    expect: {clause: "5.4", doubts: {section.b: assumed}}
  - title: A square silo with a diameter
    set: {silo.d: 6 m}
    expect: {clause: "4.6", doubts: {silo.d: inconsistent}}
  - title: A slipformed precast wall
    set: {wall.slipformed: true}
    expect: {clause: "5.4", doubts: {wall.slipformed: inconsistent}}
  - title: A strip pressure that the forces ignore
    set: {pressure.p_h3: 5 kPa}
    expect: {clause: "4.12", doubts: {pressure.p_h3: inconsistent}}
  - title: Bolted blocks with no bolts
    set:
      bolt.present: false
      bolt.count: null
      bolt.z_0: null
      bolt.A: null
      bolt.R_bt: null
      wall.element_height: null
    expect: {clause: "5.4", doubts: {bolt.present: inconsistent}}
  - title: Strands with their two resistances swapped
    set:
      wall.prestressed: true
      rebar.R_s: null
      rebar.a: null
      rebar.A_s: null
      rebar.d: null
      rebar.class: null
      tendon.R_s: 1480 MPa
      tendon.R_s_ser: 1230 MPa
    expect: {clause: "5.4", doubts: {tendon.R_s: inconsistent}}
  - title: More area than the strands have
    set: {tendon.count: 24, tendon.area: 0.227 cm^2, tendon.A_sp: 10.9 cm^2}
    expect: {clause: "5.20", doubts: {tendon.A_sp: inconsistent, tendon.count: inconsistent}}
