# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A whole 18 m steel wall, with shear or posts
origin: computed
inputs:
  silo: {shape: round, d: 18 m, h: 11.84 m, position: free_standing, gap: 3 m}
  fill: {material: grain, heaped: true, lambda: 0.406}
  climate: {theta_1: 8 delta_degC}
  wall: {construction: steel, t: 6 mm}
  steel: {R_y: 230 MPa, E: 210000 MPa}
  shell: {c: 0.07, fill_support: true}
  roof: {N_dead: 1.25 kN/m, N_snow: 3.0 kN/m, N_cables: 2.76 kN/m}
  wind: {w_0: 0.38 kPa, k: 1.05, gamma_f: 1.3, M: 600 kN*m}
expect:
  clause: "5.30"
  verdict: pass
  doubts: {}
  checks:
    shell.combined_strength: {verdict: pass, utilisation: 0.6627, governing: {fill.z: 13.24 m}}
    shear.buckling: {verdict: not_applicable}
variants:
  - title: Shear buckles it
    set: {shear.Q: 100 kN, shear.tau_cr: 1.5 MPa}
    expect:
      clause: "5.30"
      verdict: fail
      checks:
        shear.buckling: {verdict: fail, utilisation: 1.285, governing: {fill.z: 13.24 m}}
  - title: Shear needs its critical stress
    set: {shear.Q: 100 kN}
    expect: {clause: "5.30", verdict: incomplete}
  - title: A force of zero does not
    set: {shear.Q: 0 kN}
    expect: {clause: "5.30", verdict: pass}
  - title: The fill's support at one depth says nothing of the others
    set: {shell.delta_sigma_cr: 10 MPa}
    expect: {clause: "5.30", verdict: incomplete}
  - title: Posts 5 m high
    set: {posts.channel: "14", posts.welded_by: flange, posts.spacing: 2 m}
    expect:
      checks:
        shell.buckling_empty: {verdict: pass, utilisation: 0.1789, governing: {fill.z: 8.239 m}}
        shell.buckling_filled: {verdict: pass, utilisation: 0.5291, governing: {fill.z: 13.24 m}}
  - title: Posts 2 m high
    set: {posts.channel: "14", posts.welded_by: flange, posts.spacing: 2 m, posts.height: 2 m}
    expect:
      checks:
        shell.buckling_filled: {verdict: pass, utilisation: 0.539, governing: {fill.z: 11.24 m}}
  - title: Their factor at every depth
    set: {posts.channel: "14", posts.welded_by: flange, posts.spacing: 2 m, shell.has_posts: true}
    expect:
      checks:
        shell.buckling_filled: {verdict: pass, utilisation: 0.6878}
