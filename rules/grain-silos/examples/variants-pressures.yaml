# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Pressures for other fills, shapes and walls
origin: computed
inputs:
  silo: {shape: round, d: 5.64 m, h: 30 m}
  fill: {material: grain, z: 25 m}
  wall: {construction: monolithic_concrete, t: 18 cm}
  climate: {theta_1: 6 delta_degC}
  steel: {E: 206000 MPa}
expect:
  values:
    pressure.A_1: 0.9559
    pressure.ring_height: 1.41 m
    pressure.p_h2_drop: 13.69 kPa
    pressure.p_round: 54.34 kPa
    pressure.p_panel: 54.34 kPa
    pressure.p_f_ext: 16.17 kPa
    wall.rho_cycle: 0.7
    tube.N_z: 381.5 kN/m
    wall.N_z_foot: 292.7 kN/m
    fill.C: 15.37 MPa/m
    building.gamma_f_wind: 1.3
    roof.mu: 0.4
    intake.K: 10
variants:
  - title: Flour, up to 15 m
    set: {fill.material: flour, fill.z: 10 m, silo.h: 15 m}
    expect:
      values:
        fill.gamma: 6.5 kN/m^3
        fill.phi: 25 deg
        fill.f: 0.6
        fill.lambda: 0.4059
        pressure.p_h: 12.56 kPa
      problems: {fill.E_m: incomplete}
  - title: Flour in steel
    set: {fill.material: flour, fill.z: 10 m, silo.h: 15 m, wall.construction: steel}
    expect:
      values: {fill.f: 0.5}
  - title: Flour, over 15 m
    set: {fill.material: flour, fill.z: 10 m, silo.h: 15.1 m}
    expect:
      values: {fill.gamma: 7 kN/m^3, fill.f: 0.3}
  - title: Bran, up to 15 m
    set: {fill.material: bran, fill.z: 10 m, silo.h: 12 m}
    expect:
      values: {pressure.p_h: 5.959 kPa}
  - title: Bran, over 15 m
    set: {fill.material: bran}
    expect:
      values: {pressure.p_h: 14.5 kPa}
  - title: Maize cobs
    set: {fill.material: maize_cobs}
    expect:
      values: {pressure.p_h: 14.37 kPa}
  - title: The slender end of table 1
    set: {silo.d: 3 m}
    expect:
      values: {pressure.a_1: 1.8, pressure.a_2: 1.25}
  - title: The squat end of table 1
    set: {silo.d: 16 m, silo.h: 10 m}
    expect:
      values: {pressure.a_1: 0.3, pressure.a_2: 0.03}
  - title: Beyond the squat end
    set: {silo.d: 16 m, silo.h: 9.9 m}
    expect:
      problems: {pressure.a_1: out_of_range}
  - title: Between the middle rows of table 1
    set: {silo.d: 15 m}
    expect:
      values: {pressure.a_1: 1.019, pressure.a_2: 0.3494, wall.t_nom: 25.68 cm}
  - title: Between its lower rows
    set: {silo.d: 20 m, silo.h: 20 m}
    expect:
      values: {pressure.a_1: 0.581, pressure.a_2: 0.08429, wall.t_nom: 28.18 cm}
  - title: Smooth steel with a central outlet
    set: {wall.construction: steel, wall.t: 6 mm}
    expect:
      values:
        pressure.p_round: 67.9 kPa
        pressure.p_ht: 14.2 kPa
        wall.N: 311.2 kN/m
        wall.M: 0 kN*m/m
  - title: Smooth steel with a side outlet
    set: {wall.construction: steel, hopper.outlet_offset: 1 m}
    expect:
      problems: {pressure.p_round: out_of_range}
  - title: Relief
    set: {silo.pressure_relief: true}
    expect:
      values: {wall.rho_cycle: 0.84, pressure.a_1: 0.4557}
  - title: Prestress
    set: {wall.prestressed: true}
    expect:
      values: {wall.rho_cycle: 0.85}
  - title: Simplified temperature, cast wall
    set: {pressure.temperature_method: simplified}
    expect:
      values: {pressure.p_ht: 5.507 kPa}
  - title: Simplified temperature, steel
    set: {pressure.temperature_method: simplified, wall.construction: steel}
    expect:
      values: {pressure.p_ht: 11.01 kPa}
  - title: Simplified temperature, precast from 15 cm
    set:
      pressure.temperature_method: simplified
      wall.construction: precast_concrete
      wall.t: 15 cm
    expect:
      values: {pressure.p_ht: 2.753 kPa}
  - title: Air above its inlet
    set: {air.p_supply: 4 kPa, air.z_inlet: 28 m}
    expect:
      values: {pressure.p_air: 3.571 kPa}
  - title: Air below its inlet
    set: {air.p_supply: 4 kPa, air.z_inlet: 20 m}
    expect:
      values: {pressure.p_air: 4 kPa}
  - title: The widest tube
    set: {tube.d: 0.846 m}
    expect:
      values: {pressure.p_h_ext: 40.43 kPa}
  - title: A wider tube
    set: {tube.d: 0.85 m}
    expect:
      problems: {pressure.p_h_ext: out_of_range}
  - title: A thermometer cable, 36 kN as printed
    set: {cable.type: TP-1M}
    expect:
      values: {cable.N: 36 kN}
  - title: The other cable, 26 kN as printed
    set: {cable.type: KPA}
    expect:
      values: {cable.N: 26 kN}
  - title: A cable in a lower silo
    set: {cable.type: KPA, silo.h: 24 m}
    expect:
      problems: {cable.N: out_of_range}
  - title: A square of 3 m, 15 m high
    set: {silo.shape: square, silo.d: null, silo.l: 2.82 m, silo.h: 15 m, fill.z: 12 m}
    expect:
      values: {pressure.a_3: 0.2, pressure.p_panel: 16.07 kPa}
      problems: {pressure.ring_height: not_applicable}
  - title: A square of 4 m, just lower
    set: {silo.shape: square, silo.d: null, silo.l: 3.82 m, silo.h: 14.9 m}
    expect:
      values: {pressure.a_3: 0.1}
  - title: A square under 3 m
    set: {silo.shape: square, silo.d: null, silo.l: 2.8 m}
    expect:
      problems: {pressure.a_3: out_of_range}
  - title: A square over 4 m
    set: {silo.shape: square, silo.d: null, silo.l: 3.85 m}
    expect:
      problems: {pressure.a_3: incomplete}
  - title: A square over 4 m, with its factor
    set: {silo.shape: square, silo.d: null, silo.l: 3.85 m, pressure.a_3: 0.2}
    expect:
      values: {pressure.p_h3: 3.81 kPa}
  - title: A square over 4 m, with too small a factor
    set: {silo.shape: square, silo.d: null, silo.l: 3.85 m, pressure.a_3: 0.19}
    expect:
      problems: {pressure.p_h3: out_of_range}
  - title: Just low enough for a bunker
    set: {silo.h: 7.49 m}
    expect:
      values: {silo.is_bunker: true}
  - title: Just too high for a bunker
    set: {silo.h: 7.51 m}
    expect:
      values: {silo.is_bunker: false}
  - title: Drag of silos far apart
    set: {silo.h: 11 m, silo.gap: 3 m}
    expect:
      values: {wind.c: 0.7}
  - title: Drag of a silo two diameters high
    set: {silo.h: 11.28 m, silo.gap: 3 m}
    expect:
      problems: {wind.c: out_of_range}
