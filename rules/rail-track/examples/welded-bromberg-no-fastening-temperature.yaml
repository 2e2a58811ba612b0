# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The stresses assume fastening at mid-range, and two checks wait for cwr.t_fix.
# For the fastening interval: `normbook calc cwr.t_fix_min cwr.t_fix_max FILE`.
code: rail-track
title: Relaid untreated rails whose fastening temperature is still to be chosen
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: curve
    U: 50 MPa                         # support modulus in summer
    U_winter: 80 MPa                  # and in winter
    traffic: 30                       # million gross t*km/km a year
    R: 1200 m
  rail:
    type: R65
    heat_treated: false
    condition: reused
  sleeper:
    material: concrete
    per_km: 2000
    b: 27.6 cm                        # underside width
    omega: 518 cm^2                   # base plate or pad
    Omega_alpha: 3092 cm^2            # half a sleeper, effective
  ballast:
    material: crushed_stone
    h: 60 cm                          # depth under the sleeper
  vehicle:
    type: wagon_4_axle
    P_static: 110 kN                  # one wheel
    V: 80 km/h
    f: 1.25                           # edge-stress factor
    sprung_method: dynamic_factor
  climate:
    t_max: 52 degC                    # of the rail, not the air
    t_min: -18 degC
  buckling:
    method: bromberg
expect:
  doubts: {}
  values:
    rail.k_n: 1.4
    rail.sigma_head: 111.4 MPa
    rail.sigma_foot_winter: 80.29 MPa
    cwr.dt_summer: 35 delta_degC
    cwr.dt_winter: 35 delta_degC
    cwr.sigma_t_summer: 86.73 MPa
    cwr.sigma_t_winter: 86.73 MPa
    rail.sigma_head_allow: 260 MPa
    rail.sigma_foot_allow: 205 MPa
    buckling.P_allow: 2110 kN
    buckling.dt_allow: 51.57 delta_degC
    climate.T_A: 70 delta_degC
    cwr.dt_head: 42 delta_degC
    cwr.dt_p: 37.37 delta_degC
    cwr.dt_c: 48 delta_degC
    cwr.T_allow: 75.37 delta_degC
    cwr.dt_fix: 15.37 delta_degC
    cwr.t_fix_min: 3.995 degC
    cwr.t_fix_max: 19.37 degC
  checks:
    cwr.amplitude: {verdict: pass, utilisation: 0.9287}
    rail.head_strength: {verdict: pass, utilisation: 0.9332}
    rail.foot_strength: {verdict: pass, utilisation: 0.9714}
    cwr.buckling: {verdict: incomplete}
    cwr.fastening_temperature: {verdict: incomplete}
  problems:
    buckling.P_k: not_applicable
