# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A heaped steel silo, which buckles in the last 0.7 m of its depth
origin: computed
inputs:
  silo: {shape: round, d: 9 m, h: 6.4 m, position: free_standing, gap: 6 m}
  fill: {material: grain, heaped: true}
  climate: {theta_1: 8 delta_degC}
  wall: {construction: steel, t: 3 mm}
  steel: {R_y: 230 MPa, E: 210000 MPa}
  shell: {c: 0.07}
  roof: {N_dead: 1.25 kN/m, N_snow: 3.0 kN/m, N_cables: 2.76 kN/m}
  wind: {w_0: 0.23 kPa, k: 1.05, gamma_f: 1.3, M: 64 kN*m}
expect:
  clause: "5.30"
  verdict: fail
  doubts: {}
  checks:
    shell.hoop_strength: {verdict: pass, utilisation: 0.3691}
    shell.combined_strength: {verdict: pass, utilisation: 0.4161}
    shell.buckling_empty: {verdict: pass, utilisation: 0.1909}
    shell.buckling_wind: {verdict: pass, utilisation: 0.316}
    shell.buckling_filled: {verdict: pass, utilisation: 0.9864}
    shell.buckling_bunker: {verdict: fail, utilisation: 1.141, governing: {fill.z: 7.099 m}}
variants:
  - title: A depth of silo.h is not the foot
    set: {fill.z: 6.4 m}
    expect: {clause: "5.30", verdict: pass}
