# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Capacity and winding moment of a ribbed square feed bin
origin: computed
inputs:
  silo:
    shape: square
    l: 2.9 m
    h: 12 m
  hopper:
    alpha: 55 deg
    outlet_offset: 0.58 m
    outlet_offset_2: 0.29 m
  fill:
    material: mixed_feed
    z: 12 m
    apex_height: 14 m
    inlet_offset: 0.87 m
    inlet_offset_2: 0.4 m
  wall:
    construction: precast_concrete
    t: 100 mm
    profile: ribbed
    encloses_stair: false
  climate:
    theta_1: 6 delta_degC
  tendon:
    count: 12
    area: 0.227 cm^2
    sigma_con: 1100 MPa
expect:
  doubts: {}
  values:
    pressure.p_h: 7.606 kPa
    pressure.a_3: 0.1
    fill.V: 93.12 m^3
    wall.M_winding: 1.648 kN*m/m
  checks:
    wall.min_thickness: {verdict: pass, utilisation: 0.4}
  problems:
    pressure.a_1: not_applicable
    pressure.p_ht: incomplete
