# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Slips in a round concrete wall
origin: computed
# The wall fails in fatigue, at 1.27. Each variant adds one slip.
inputs:
  silo: {shape: round, d: 5.64 m, h: 30 m, position: outer}
  fill: {material: grain, z: 25 m}
  pressure: {p_air: 0 kPa}
  wall: {construction: monolithic_concrete, t: 18 cm}
  climate: {theta_1: 6 delta_degC}
  concrete: {class: B15}
  star: {joint_width: 1.55 m}
  rebar: {class: A-III, R_s: 375 MPa, d: 10 mm, spacing: 200 mm, a: 30 mm}
expect: {clause: "5.4", verdict: fail, doubts: {}}
variants:
  - title: A resistance in kgf/cm^2, typed as MPa
    set: {rebar.R_s: 3750 MPa}
    expect: {clause: "5.4", doubts: {rebar.R_s: unusual}}
  - title: Plain bars with the resistance of ribbed ones
    set: {rebar.class: A-I}
    expect: {clause: "5.4", doubts: {rebar.R_s: unusual}}
  - title: An angle of friction, typed as its coefficient
    set: {fill.f: 26.25}
    expect: {clause: "5.4", doubts: {fill.f: unusual}}
  - title: A unit weight in tf/m^3
    set: {fill.gamma: 0.8 kN/m^3}
    expect: {clause: "5.4", doubts: {fill.gamma: unusual}}
  - title: A pressure in tf/m^2
    set: {pressure.p_h: 2.7 kPa}
    expect: {clause: "5.4", doubts: {pressure.p_h: unusual}}
  - title: No word on air
    set: {pressure.p_air: null}
    expect: {clause: "5.4", doubts: {pressure.p_air: assumed}}
  - title: An air supply that the given pressure drops
    set: {air.p_supply: 8 kPa, air.z_inlet: 28 m}
    expect: {clause: "5.4", doubts: {air.p_supply: inconsistent}}
  - title: A low silo with no word on its heap
    set: {silo.h: 12 m, fill.z: null, silo.position: free_standing, star.joint_width: null}
    expect: {clause: "5.4", doubts: {fill.heaped: assumed}}
  - title: A section below the foot
    set: {fill.z: 33 m}
    expect: {clause: "5.4", doubts: {fill.z: inconsistent}}
  - title: A zone that the depth is not in
    set: {wall.zone: top}
    expect: {clause: "5.4", doubts: {wall.zone: inconsistent}}
  - title: A round silo with a side
    set: {silo.l: 3 m}
    expect: {clause: "4.6", doubts: {silo.l: unused}}
  - title: An angle that grain's lateral ratio ignores
    set: {fill.phi: 20 deg}
    expect: {clause: "5.4", doubts: {fill.phi: inconsistent}}
  - title: A pressure beyond the foot's
    set: {pressure.p_h: 35 kPa}
    expect: {clause: "5.4", doubts: {pressure.p_h: inconsistent}}
  - title: A pressure at the foot below the section's
    set: {pressure.p_h: 27 kPa, pressure.p_h_base: 22 kPa}
    expect: {clause: "5.4", doubts: {pressure.p_h: inconsistent, pressure.p_h_base: inconsistent}}
  - title: A ring pressure that the forces ignore
    set: {pressure.p_h1: 50 kPa}
    expect: {clause: "4.7", doubts: {pressure.p_h1: inconsistent}}
  - title: A local pressure that the forces ignore
    set: {pressure.p_h2: 35 kPa}
    expect: {clause: "4.8", doubts: {pressure.p_h2: inconsistent}}
  - title: Forces below the fill's
    set: {wall.N: 80 kN/m, wall.M: 3 kN*m/m}
    expect: {clause: "5.4", doubts: {wall.N: inconsistent, wall.M: inconsistent}}
  - title: Forces that the check of cracks ignores
    set: {wall.N: 200 kN/m, wall.M: 8 kN*m/m}
    expect: {clause: "5.4", doubts: {wall.N: inconsistent, wall.M: inconsistent}}
  - title: Totals below the fill's
    set: {wall.N_total: 120 kN/m, wall.M_total: 5 kN*m/m}
    expect: {clause: "5.4", doubts: {wall.N_total: inconsistent, wall.M_total: inconsistent}}
  - title: Totals that the check of cracks ignores
    set: {wall.N_total: 200 kN/m, wall.M_total: 8 kN*m/m}
    expect: {clause: "5.4", doubts: {wall.N_total: inconsistent, wall.M_total: inconsistent}}
  - title: Forces per metre on a higher strip
    set: {section.height: 2 m, section.N: 166 kN, section.M: 5.7 kN*m}
    expect: {clause: "5.4", doubts: {section.N: inconsistent, section.M: inconsistent}}
  - title: The bars of both faces, given for one
    set: {rebar.A_s: 7.85 cm^2}
    expect: {clause: "5.4", doubts: {rebar.A_s: inconsistent, section.height: assumed}}
  - title: Staggered joints in a cast wall
    set: {joint.present: true}
    expect: {clause: "5.4", doubts: {joint.present: unused}}
  - title: An overlap beyond a quarter of the ring
    set: {wall.construction: precast_concrete, wall.element_height: 1.17 m, joint.overlap: 4.9 m}
    expect: {clause: "5.18", doubts: {joint.overlap: inconsistent}}
  - title: Strands in a wall that is not prestressed
    set: {tendon.count: 6, section.height: 1 m}
    expect: {clause: "5.4", doubts: {tendon.count: inconsistent}}
