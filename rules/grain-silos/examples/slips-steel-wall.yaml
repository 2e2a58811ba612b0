# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Slips in a steel wall
origin: computed
# The wall buckles in the wind, and passes if the wind's moment is left out.
inputs:
  silo: {shape: round, d: 18 m, h: 11.84 m, position: free_standing, gap: 3 m}
  fill: {material: grain, z: 13.24 m, heaped: true, lambda: 0.406, inlet_offset: 0 m}
  hopper: {outlet_offset: 0 m}
  pressure: {p_air: 0 kPa}
  climate: {theta_1: 8 delta_degC}
  wall: {construction: steel, t: 4.1 mm}
  steel: {R_y: 230 MPa, E: 210000 MPa}
  shell: {c: 0.0625, fill_support: true}
  roof: {N_dead: 1.25 kN/m, N_snow: 3.0 kN/m, N_cables: 2.76 kN/m}
  wind: {w_0: 0.42 kPa, k: 1.05, gamma_f: 1.3, M: 660 kN*m}
expect: {clause: "5.30", verdict: fail, doubts: {}}
variants:
  - title: No wind moment
    set: {wind.M: null}
    expect: {clause: "5.30", verdict: warn, doubts: {wind.M: assumed}}
  - title: A wind moment in tf*m
    set: {wind.M: 66 kN*m}
    expect: {clause: "5.30", doubts: {wind.M: inconsistent}}
  - title: The same, for the whole wall
    set: {wind.M: 66 kN*m, fill.z: null}
    expect: {clause: "5.30", doubts: {wind.M: inconsistent}}
  - title: A buckling coefficient for a thicker sheet
    set: {shell.c: 0.16}
    expect: {clause: "5.30", doubts: {shell.c: unusual}}
  - title: A critical shear stress in kgf/cm^2
    set: {shear.Q: 100 kN, shear.tau_cr: 15 MPa}
    expect: {clause: "5.30", doubts: {shear.tau_cr: unusual}}
  - title: One that a thin tube can have
    set: {shear.Q: 100 kN, shear.tau_cr: 8 MPa}
    expect: {clause: "5.30", doubts: {}}
  - title: No word on the inlet or the outlet
    set: {fill.inlet_offset: null, hopper.outlet_offset: null}
    expect: {clause: "5.30", doubts: {fill.inlet_offset: assumed, hopper.outlet_offset: assumed}}
  - title: Posts of no stated height
    set: {posts.channel: "14", posts.welded_by: flange, posts.spacing: 2 m}
    expect: {clause: "5.30", doubts: {posts.height: assumed}}
  - title: Posts higher than the wall
    set: {posts.channel: "14", posts.welded_by: flange, posts.spacing: 2 m, posts.height: 13 m}
    expect: {clause: "5.30", doubts: {posts.height: inconsistent}}
  - title: A prestressed sheet
    set: {wall.prestressed: true}
    expect: {clause: "4.13", doubts: {wall.prestressed: inconsistent}}
  - title: The settlement of a precast block
    set: {foundation.structure: precast_block}
    expect: {clause: "5.60", doubts: {foundation.structure: inconsistent}}
  - title: The settlement of a monolithic block
    set: {foundation.structure: monolithic_block}
    expect: {clause: "5.60", doubts: {foundation.structure: inconsistent}}
