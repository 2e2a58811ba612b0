# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A wound steel silo, at the head of its 5 m posts
origin: Appendix 13, example 6
inputs:
  silo:
    shape: round
    d: 18 m
    h: 11.84 m
    position: free_standing
    gap: 3 m
  fill:
    material: grain
    z: 8.24 m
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
    has_posts: true
    f_0: 2.4 mm
  roof:
    N_dead: 1.25 kN/m
    N_snow: 3.0 kN/m
    N_cables: 2.76 kN/m
  wind:
    w_0: 0.38 kPa
    k: 1.05
    gamma_f: 1.3
  posts:
    channel: "14"
    welded_by: flange
    spacing: 2 m
expect:
  doubts: {}
  values:
    fill.z_base: 13.24 m
    shell.sigma_hoop: 148.3 MPa
    shell.sigma_vertical: 23.67 MPa
    shell.k_posts: {value: 1.3, printed: 1.3}
    shell.z_0: {value: 14 m, printed: 14.0 m}
  checks:
    shell.combined_strength: {verdict: pass, utilisation: 0.7018}
    shell.buckling_filled: {verdict: pass, utilisation: 0.5738}
