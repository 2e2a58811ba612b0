# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Checks of other sections of a round wall
origin: computed
inputs:
  silo: {shape: round, d: 5.64 m, h: 30 m, position: outer, gamma_n: 0.95}
  fill: {material: grain, z: 25 m}
  wall: {construction: monolithic_concrete, t: 18 cm}
  climate: {theta_1: 6 delta_degC}
  concrete: {class: B15}
  star: {joint_width: 1.55 m}
  rebar: {class: A-III, R_s: 375 MPa, d: 12 mm, spacing: 200 mm, a: 31 mm}
expect:
  values:
    section.sigma_b_fatigue: 0 MPa
    star_both.xi_fatigue: 0.2054
    star_alone.N: 0 kN
    pressure.p_air: 0 kPa
    wall.M_t: 0 kN*m/m
    wall.N_wind: 0 kN/m
variants:
  - title: Light plain bars
    set: {rebar.class: A-I, rebar.R_s: 225 MPa, rebar.gamma_s3: 0.9, rebar.d: 8 mm}
    expect:
      checks:
        wall.strength: {verdict: fail, utilisation: 2.447}
        wall.crack_width_long: {verdict: fail, utilisation: 1.616}
        wall.crack_width_short: {verdict: fail, utilisation: 1.706}
        wall.fatigue_steel: {verdict: fail, utilisation: 2.862}
        wall.fatigue_concrete: {verdict: not_applicable}
        star.strength: {verdict: fail, utilisation: 2.526}
        star.fatigue_steel: {verdict: fail, utilisation: 2.977}
        star.fatigue_concrete: {verdict: pass, utilisation: 0.8221}
  - title: A-II needs its fatigue factor
    set: {rebar.class: A-II, rebar.R_s: 280 MPa}
    expect:
      checks:
        wall.crack_width_long: {verdict: pass, utilisation: 0.5581}
        wall.fatigue_steel: {verdict: incomplete}
  - title: Bars past the cap of the steel ratio
    set: {rebar.d: 20 mm, rebar.spacing: 100 mm}
    expect:
      values: {section.mu: 0.02}
      checks:
        wall.crack_width_long: {verdict: pass, utilisation: 0.05159}
  - title: Bars just past that cap
    set: {rebar.A_s: 21.5 cm^2}
    expect:
      values: {section.mu: 0.02}
  - title: Bars beyond mid-thickness
    set: {rebar.a: 90 mm}
    expect:
      checks:
        wall.strength: {verdict: out_of_range}
  - title: Bars just short of it
    set: {rebar.a: 88 mm}
    expect:
      checks:
        wall.strength: {verdict: fail, utilisation: 1.131}
  - title: Bars that overlap
    set: {rebar.spacing: 12 mm}
    expect:
      problems: {rebar.A_s: out_of_range}
  - title: More concrete than the strip holds
    set: {section.b: 1.1 m}
    expect:
      problems: {section.b: out_of_range}
  - title: B20 needs its modular ratio
    set: {concrete.class: B20}
    expect:
      values: {concrete.R_b: 11.5 MPa, concrete.R_bt: 0.9 MPa, concrete.R_b_ser: 15 MPa}
      checks:
        star.fatigue_steel: {verdict: incomplete}
  - title: The highest class listed
    set: {concrete.class: B40}
    expect:
      values: {concrete.R_b: 22 MPa, concrete.R_bt: 1.4 MPa, concrete.R_b_ser: 29 MPa}
  - title: A class above it
    set: {concrete.class: B45}
    expect:
      problems: {concrete.R_b: incomplete, concrete.R_bt: incomplete, concrete.R_b_ser: incomplete}
  - title: A class below B15
    set: {concrete.class: B10}
    expect:
      checks:
        concrete.min_class: {verdict: fail}
      problems: {concrete.R_b: incomplete}
  - title: Weak concrete
    set: {concrete.R_b: 4 MPa}
    expect:
      checks:
        star.fatigue_concrete: {verdict: fail, utilisation: 1.298}
  - title: "Slipformed at 12 m: design loads for fatigue"
    set: {silo.d: 11.64 m}
    expect:
      checks:
        wall.strength: {verdict: fail, utilisation: 2.045}
        wall.crack_width_long: {verdict: fail, utilisation: 1.858}
        wall.crack_width_short: {verdict: fail, utilisation: 1.886}
        wall.fatigue_steel: {verdict: fail, utilisation: 2.658}
        wall.fatigue_concrete: {verdict: not_applicable}
        star.strength: {verdict: fail, utilisation: 4.66}
        star.fatigue_steel: {verdict: fail, utilisation: 5.577}
        star.fatigue_concrete: {verdict: fail, utilisation: 4.937}
  - title: "Slipformed over 12 m: service loads for fatigue"
    set: {silo.d: 11.7 m, wall.N_wind: 5 kN/m, wall.M_wind: 2 kN*m/m}
    expect:
      checks:
        wall.strength: {verdict: fail, utilisation: 2.138}
        wall.crack_width_long: {verdict: fail, utilisation: 1.873}
        wall.crack_width_short: {verdict: fail, utilisation: 1.971}
        wall.fatigue_steel: {verdict: fail, utilisation: 2.193}
        wall.fatigue_concrete: {verdict: not_applicable}
        star.strength: {verdict: out_of_range}
  - title: A precast outer silo
    set: {wall.construction: precast_concrete, concrete.class: B22.5}
    expect:
      values: {star.M_support: 8.93 kN*m/m}
      checks:
        star.strength: {verdict: pass, utilisation: 0.5365}
        star.fatigue_steel: {verdict: pass, utilisation: 0.5409}
        star.fatigue_concrete: {verdict: pass, utilisation: 0.195}
  - title: A precast inner silo
    set: {wall.construction: precast_concrete, concrete.class: B22.5, silo.position: inner}
    expect:
      values: {star.M_support: 4.465 kN*m/m}
      checks:
        star.strength: {verdict: pass, utilisation: 0.3909}
  - title: An interstice at 9 m, 20 m high
    set: {silo.d: 8.64 m, silo.h: 20 m, fill.z: 15 m, star.joint_width: 1 m}
    expect:
      values:
        star.alpha_3_support: 0.1029
        star.alpha_3_span: 0.06144
        star.M_support_alone: 36.53 kN*m/m
  - title: An interstice with too wide a joint
    set: {star.joint_width: 2.4 m}
    expect:
      checks:
        star.strength: {verdict: out_of_range}
  - title: An inner wall stressed past 270 MPa
    set: {silo.position: inner, rebar.d: 8 mm}
    expect:
      checks:
        wall.crack_width_long: {verdict: fail, utilisation: 1.392}
        wall.crack_width_short: {verdict: out_of_range}
  - title: A bunker under a large wind moment
    set:
      silo.d: 17.46 m
      silo.h: 21 m
      fill.z: 17 m
      wall.t: 27 cm
      wall.N_wind: 0 kN/m
      wall.M_wind: 130 kN*m/m
      concrete.E_b: 23000 MPa
      rebar.d: 25 mm
      rebar.spacing: 100 mm
    expect:
      values: {wall.M_bunker: 104 kN*m/m}
      checks:
        wall.strength: {verdict: pass, utilisation: 0.5064}
        wall.crack_width_long: {verdict: pass, utilisation: 0.134}
        wall.crack_width_short: {verdict: pass, utilisation: 0.2855}
        wall.fatigue_steel: {verdict: pass, utilisation: 0.5892}
        wall.fatigue_concrete: {verdict: pass, utilisation: 0.8517}
  - title: Bars that stand out of the wall
    set: {rebar.a: 6 mm}
    expect:
      checks:
        wall.strength: {verdict: out_of_range}
  - title: Bars just inside it
    set: {rebar.a: 6.2 mm}
    expect:
      values: {section.h_0: 173.8 mm}
  - title: A wall indoors
    set: {climate.theta_1: 0 delta_degC}
    expect:
      values: {wall.N_t: 0 kN/m, wall.N_total: 139 kN/m}
  - title: The short-term moment needs no climate
    set: {climate.theta_1: null}
    expect:
      values: {wall.M_sh: 3.049 kN*m/m}
