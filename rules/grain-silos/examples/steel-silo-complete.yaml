# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A 6 mm steel silo with its wind moment, which passes every check
origin: computed
# Run: normbook check FILE. shell.c and wind.M are made up; find yours for your r/t and site.
inputs:
  silo:
    shape: round
    d: 18 m
    h: 11.84 m
    position: free_standing
    gap: 3 m
  fill:
    material: grain
    z: 13.24 m
    heaped: true
    lambda: 0.406
    inlet_offset: 0 m
  hopper:
    outlet_offset: 0 m
  pressure:
    p_air: 0 kPa
  climate:
    theta_1: 8 delta_degC
  wall:
    construction: steel
    t: 6 mm
  steel:
    R_y: 230 MPa
    E: 210000 MPa
  shell:
    c: 0.07
    fill_support: true
  roof:
    N_dead: 1.25 kN/m
    N_snow: 3.0 kN/m
    N_cables: 2.76 kN/m
  wind:
    w_0: 0.38 kPa
    k: 1.05
    gamma_f: 1.3
    M: 600 kN*m
expect:
  verdict: pass
  doubts: {}
  checks:
    shell.hoop_strength: {verdict: pass, utilisation: 0.5934}
    shell.combined_strength: {verdict: pass, utilisation: 0.6627}
    shell.buckling_empty: {verdict: pass, utilisation: 0.1678}
    shell.buckling_wind: {verdict: pass, utilisation: 0.4203}
    shell.buckling_filled: {verdict: pass, utilisation: 0.5291}
    shell.buckling_bunker: {verdict: pass, utilisation: 0.6077}
    shell.wind_moment: {verdict: pass}
