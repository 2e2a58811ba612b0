# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Checks of other steel walls
origin: computed
inputs:
  silo: {shape: round, d: 18 m, h: 11.84 m, position: free_standing, gap: 3 m}
  fill: {material: grain, z: 13.24 m, heaped: true, lambda: 0.406}
  climate: {theta_1: 8 delta_degC}
  wall: {construction: steel, t: 4 mm}
  steel: {R_y: 230 MPa, E: 210000 MPa}
  shell: {c: 0.0625, fill_support: true}
  roof: {N_dead: 1.25 kN/m, N_snow: 3.0 kN/m, N_cables: 2.76 kN/m}
  wind: {w_0: 0.38 kPa, k: 1.05, gamma_f: 1.3}
expect:
  values:
    wind.N_M: 0 kN/m
  checks:
    shell.wind_moment: {verdict: warn}
    shell.bow_buckling: {verdict: not_applicable}
    shell.bow_load: {verdict: not_applicable}
    shear.buckling: {verdict: not_applicable}
variants:
  - title: Example 5 with the moment of its own wind
    set: {wind.M: 610 kN*m}
    expect:
      checks:
        shell.hoop_strength: {verdict: pass, utilisation: 0.8667}
        shell.combined_strength: {verdict: pass, utilisation: 0.9693}
        shell.buckling_empty: {verdict: pass, utilisation: 0.3395}
        shell.buckling_wind: {verdict: fail, utilisation: 1.03}
        shell.buckling_filled: {verdict: pass, utilisation: 0.8781}
        shell.buckling_bunker: {verdict: fail, utilisation: 1.01}
        shell.wind_moment: {verdict: pass}
  - title: A thinner sheet, without the fill as a support
    set: {wall.t: 3 mm, shell.fill_support: false, roof.N_snow: 15 kN/m}
    expect:
      values: {shell.delta_sigma_cr: 16.1 MPa}
      checks:
        shell.hoop_strength: {verdict: fail, utilisation: 1.131}
        shell.combined_strength: {verdict: fail, utilisation: 1.277}
        shell.buckling_empty: {verdict: fail, utilisation: 1.398}
        shell.buckling_wind: {verdict: fail, utilisation: 2.449}
        shell.buckling_filled: {verdict: fail, utilisation: 2.279}
        shell.buckling_bunker: {verdict: fail, utilisation: 2.603}
        shell.wind_moment: {verdict: warn}
  - title: Just past the bound of formula (30)
    set: {wall.t: 3.27 mm}
    expect:
      values: {shell.delta_sigma_cr: 17.55 MPa}
  - title: A taller silo, which is no bunker
    set: {silo.h: 24 m, fill.z: 20 m, wall.t: 8 mm}
    expect:
      checks:
        shell.hoop_strength: {verdict: pass, utilisation: 0.7428}
        shell.combined_strength: {verdict: pass, utilisation: 0.8517}
        shell.buckling_empty: {verdict: pass, utilisation: 0.1839}
        shell.buckling_wind: {verdict: pass, utilisation: 0.3991}
        shell.buckling_filled: {verdict: pass, utilisation: 0.6445}
        shell.buckling_bunker: {verdict: not_applicable}
        shell.wind_moment: {verdict: warn}
  - title: Off-centre filling
    set: {fill.inlet_offset: 1 m}
    expect:
      checks:
        shell.hoop_strength: {verdict: out_of_range}
        shell.buckling_wind: {verdict: out_of_range}
  - title: Off-centre discharge
    set: {hopper.outlet_offset: 1 m}
    expect:
      checks:
        shell.buckling_filled: {verdict: out_of_range}
  - title: A square steel silo
    set: {silo.shape: square, silo.d: null, silo.l: 3 m}
    expect:
      checks:
        shell.hoop_strength: {verdict: out_of_range}
        shell.combined_strength: {verdict: out_of_range}
        shell.buckling_empty: {verdict: out_of_range}
        shell.buckling_wind: {verdict: out_of_range}
        shell.buckling_filled: {verdict: out_of_range}
        shell.buckling_bunker: {verdict: not_applicable}
        shell.wind_moment: {verdict: out_of_range}
  - title: r/t just over 300
    set: {wall.t: 29.5 mm}
    expect:
      values: {shell.sigma_cr1: 43.02 MPa, shear.gamma: 0.678}
  - title: r/t of 300
    set: {wall.t: 30 mm}
    expect:
      problems: {shell.sigma_cr1: out_of_range}
  - title: r/t under 200
    set: {wall.t: 50 mm}
    expect:
      values: {shear.gamma: 0.8}
  - title: Half a radius high
    set: {silo.h: 4.5 m}
    expect:
      values: {shell.sigma_cr2: 2.164 MPa}
  - title: Ten radii high
    set: {silo.h: 90 m}
    expect:
      values: {shell.sigma_cr2: 0.1082 MPa}
  - title: Over ten radii high
    set: {silo.h: 91 m}
    expect:
      problems: {shell.sigma_cr2: out_of_range}
  - title: Shear in a thick sheet
    set: {shear.Q: 100 kN, shear.tau_cr: 1.5 MPa, wall.t: 10 mm}
    expect:
      values: {shear.Q_x: 3.537 kN/m, shear.gamma: 0.52}
      checks:
        shear.buckling: {verdict: pass, utilisation: 0.7183}
  - title: Shear in the 4 mm sheet
    set: {shear.Q: 100 kN, shear.phi: 60 deg, shear.tau_cr: 1.5 MPa}
    expect:
      checks:
        shear.buckling: {verdict: fail, utilisation: 1.833}
  - title: Posts welded by the web
    set: {shell.has_posts: true, posts.channel: "10", posts.welded_by: web, posts.spacing: 3.5 m}
    expect:
      values: {shell.k_posts: 1.295}
      checks:
        shell.buckling_empty: {verdict: pass, utilisation: 0.4397}
  - title: A small bow in a 4 mm sheet
    set: {shell.f_0: 1.2 mm}
    expect:
      values: {shell.z_0: 15 m, shell.N_cr_bowed: 164.9 kN/m}
      checks:
        shell.bow_load: {verdict: pass, utilisation: 0.7925}
        shell.bow_buckling: {verdict: pass, utilisation: 0.8827}
  - title: A large bow in a 3 mm sheet
    set: {shell.f_0: 2.7 mm, wall.t: 3 mm}
    expect:
      values: {shell.z_0: 9.75 m, shell.load_ratio: 0.575}
      checks:
        shell.bow_load: {verdict: fail, utilisation: 1.775}
        shell.bow_buckling: {verdict: fail, utilisation: 1.358}
  - title: A small bow, under more friction and snow than table 10 has
    set: {shell.f_0: 1.2 mm, fill.lambda: 0.5, roof.N_snow: 18 kN/m}
    expect:
      checks:
        shell.bow_buckling: {verdict: pass, utilisation: 0.8827}
        shell.bow_load: {verdict: fail, utilisation: 1.01}
  - title: A bow in another silo, with a depth of its own
    set: {shell.f_0: 1.2 mm, silo.d: 15 m, shell.z_0: 16 m}
    expect:
      checks:
        shell.bow_buckling: {verdict: pass, utilisation: 0.8275}
        shell.bow_load: {verdict: not_applicable}
  - title: A bow in another silo
    set: {shell.f_0: 1.2 mm, silo.d: 15 m}
    expect:
      checks:
        shell.bow_buckling: {verdict: out_of_range}
        shell.bow_load: {verdict: out_of_range}
