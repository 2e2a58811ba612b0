# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# A warning means that the chimney must be designed for vortex.F and vortex.W_m_cr.
#   normbook check clause 9.17 chimney-vortex-resonance.yaml
code: dbn-loads
title: Vortex resonance of a 45 m steel chimney
origin: computed
inputs:
  site: {city: Dnipro, terrain: II, altitude: 120 m}
  structure:
    T: 30 year
    h: 45 m
    d: 2 m
    section: round
    material: metal
    free_standing: true
    n_1: 0.9 Hz
  wind: {z: 45 m, C_aer: 0.7, C_rel: 1.0, C_dir: 1.0, C_d: 1.15}
  vortex: {n_i: 0.9 Hz, phi: 1.0}
  cylinder: {Re: 2000000, k: 0.95}
expect:
  doubts: {}
  values:
    site.W_0: 470 Pa
    wind.gamma_fm: 0.9
    wind.C_alt: 1
    wind.C_h: 2.263
    wind.W_m: 770.4 Pa
    cylinder.beta_min: 80 deg
    cylinder.C_min: -1.9
    cylinder.beta_b: 120 deg
    cylinder.C_b: -0.7
    cylinder.C_e_min: -1.805
    vortex.St: 0.2
    vortex.V_cr: 9 m/s
    vortex.z_e: 36 m
    vortex.C_h: 2.13
    vortex.V_max: 40.5 m/s
    vortex.C_e_cr: 0.3
    vortex.delta: 0.05
    vortex.F: {value: 2290 N/m, note: With the factor 0.75 pi and the square of the speed.}
    vortex.W_m_cr: 38.05 Pa
  checks:
    vortex.resonance: {verdict: warn, utilisation: 4.5}
variants:
  - title: Halfway along the mode, in concrete
    set: {vortex.phi: 0.5, structure.material: reinforced_concrete}
    expect:
      values:
        vortex.delta: 0.1
        vortex.F: 572.6 N/m
  - title: With no mode given, a pass on impact does not cover the chimney
    set: {vortex.n_i: null, vortex.phi: null, structure.consequence_class: CC2}
    expect:
      verdict: incomplete
      checks:
        vortex.resonance: {verdict: incomplete}
        impact.analysis_method: {verdict: pass, utilisation: null}
  - title: Guyed, so the reference height must be given
    set: {structure.free_standing: false}
    expect:
      checks:
        vortex.resonance: {verdict: incomplete}
      problems:
        vortex.z_e: incomplete
  - title: Reynolds number 500000
    set: {cylinder.Re: 500000}
    expect:
      values:
        cylinder.beta_min: 85 deg
        cylinder.C_min: -2.2
        cylinder.beta_b: 135 deg
        cylinder.C_b: -0.4
        cylinder.C_e_min: -2.09
  - title: Reynolds number 10000000
    set: {cylinder.Re: 10000000}
    expect:
      values:
        cylinder.beta_min: 75 deg
        cylinder.C_min: -1.5
        cylinder.beta_b: 105 deg
        cylinder.C_b: -0.8
        cylinder.C_e_min: -1.425
  - title: Between two Reynolds numbers
    set: {cylinder.Re: 1000000}
    expect:
      problems:
        cylinder.C_min: out_of_range
  - title: Before the amendment
    code: dbn-loads@2006
    set: {}
    expect:
      values:
        wind.W_m: 770.4 Pa
      checks:
        vortex.resonance: {verdict: out_of_range}
      problems:
        vortex.V_cr: not_applicable
        cylinder.beta_min: out_of_range
        cylinder.C_min: out_of_range
        cylinder.beta_b: out_of_range
        cylinder.C_b: out_of_range
        cylinder.C_e_min: out_of_range
