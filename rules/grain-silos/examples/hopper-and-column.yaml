# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Hopper, capacity and column of a flour silo
origin: computed
# pressure.a_4 and hopper.gamma_c are made up. Take yours from appendix 8 of the manual.
inputs:
  silo:
    shape: round
    d: 5.64 m
    h: 24 m
  fill:
    material: flour
    apex_height: 29 m
    inlet_offset: 1.2 m
  wall:
    construction: monolithic_concrete
    t: 18 cm
  pressure:
    a_4: 1.5
  concrete:
    class: B25
  hopper:
    shape: cone
    alpha: 60 deg
    d_z: 5.64 m
    g: 0.6 kPa
    G_1: 310 kN
    gamma_f1: 1.05
    gamma_c: 0.8
    outlet_offset: 0 m
  column:
    N: 4200 kN
    A: 0.36 m^2
    A_s: 118 cm^2
    A_1: 0.2 m^2
    n_1: 2
    embedment: 3.6 m
expect:
  doubts: {}
  values:
    fill.gamma: 7 kN/m^3
    fill.phi: 40 deg
    fill.f: 0.3
    fill.lambda: 0.2174
    pressure.p_h_base: 22.06 kPa
    pressure.p_v: 152.2 kPa
    hopper.p_alpha: 62.87 kPa
    hopper.p_t: 51.57 kPa
    hopper.N_h: 333.9 kN/m
    hopper.N_tau: 435.5 kN/m
    fill.V: 598.3 m^3
    column.h_z: 2.563 m
  checks:
    column.min_embedment: {verdict: pass, utilisation: 0.7119}
    column.max_reinforcement: {verdict: warn, utilisation: 1.093}
