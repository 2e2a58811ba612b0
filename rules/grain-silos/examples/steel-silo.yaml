# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: The foot of a smooth steel silo, 18 m across
origin: Appendix 13, example 5
# Like the example, this leaves out wind.M, so the result carries a warning and a doubt.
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
  climate:
    theta_1: 8 delta_degC
  wall:
    construction: steel
    t: 4 mm
  steel:
    R_y: 230 MPa
    E: 210000 MPa
  shell:
    c: 0.0625
    fill_support: true
  roof:
    N_dead: 1.25 kN/m
    N_snow: 3.0 kN/m
    N_cables: 2.76 kN/m
  wind:
    w_0: 0.38 kPa
    k: 1.05
    gamma_f: 1.3
expect:
  doubts: {}
  values:
    silo.is_bunker: true
    wall.N: 666 kN/m
    wall.N_z_bunker: 148 kN/m
    pressure.p_h: {value: 34.19 kPa, printed: 34.2 kPa}
    pressure.a_1: {value: 0.332, printed: 0.332}
    fill.E_m: {value: 29.8 MPa, printed: 29.8 MPa}
    pressure.p_ht: {value: 15.56 kPa, printed: 15.6 kPa}
    wall.N_total: {value: 839.3 kN/m, printed: 839.2 kN/m}
    wall.N_z: {value: 127 kN/m, printed: 126.8 kN/m}
    shell.N_vertical: {value: 137.5 kN/m, printed: 137.2 kN/m}
    shell.sigma_hoop: {value: 199.3 MPa, printed: 199.3 MPa}
    shell.sigma_vertical: {value: 40.83 MPa, printed: 40.7 MPa}
    shell.sigma_eq:
      value: 222.6 MPa
      printed: 182.4 MPa
      note: The print treats the vertical compression as a tension.
    shell.sigma_cr1: {value: 5.833 MPa, printed: 5.83 MPa}
    shell.sigma_cr2: {value: 0.8226 MPa, printed: 0.825 MPa}
    wind.c: {value: 0.9167, printed: 0.9}
    wind.p:
      value: 0.2377 kPa
      printed: 0.23 kPa
      note: The print rounds the drag coefficient to 0.9.
    shell.k_0: {value: 1.238, printed: 1.24}
    shell.delta_sigma_cr: {value: 14.62 MPa, printed: 14.6 MPa}
    shell.sigma_cr_filled: {value: 37.72 MPa, printed: 37.7 MPa}
  checks:
    shell.hoop_strength: {verdict: pass, utilisation: 0.8667}
    shell.combined_strength: {verdict: pass, utilisation: 0.9677}
    shell.buckling_empty: {verdict: pass, utilisation: 0.3395}
    shell.buckling_wind:
      verdict: pass
      utilisation: 0.9328
      note: The print has 0.89, from k = 1 and c = 0.9.
    shell.buckling_filled: {verdict: pass, utilisation: 0.866}
    shell.buckling_bunker:
      verdict: pass
      utilisation: 0.9983
      note: The print skips this check, which clause 5.39 requires.
    wall.strength: {verdict: not_applicable}
    wall.min_thickness: {verdict: not_applicable}
