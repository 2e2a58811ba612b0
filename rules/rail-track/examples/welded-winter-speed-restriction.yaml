# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The amplitude check fails. For the speed: `normbook calc cwr.V_restricted FILE`.
code: rail-track
title: Untreated rails in an 800 m curve, which need lower speeds in hard frost
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: curve
    U: 100 MPa                        # support modulus in summer
    U_winter: 150 MPa                 # and in winter
    traffic: 30                       # million gross t*km/km a year
    R: 800 m
  rail:
    type: R65
    heat_treated: false
    condition: new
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
    P_static: 115 kN                  # one wheel
    V: 90 km/h
    f: 1.28                           # edge-stress factor
    sprung_method: dynamic_factor
  climate:
    t_max: 55 degC                    # of the rail, not the air
    t_min: -28 degC
  buckling:
    method: bromberg
expect:
  doubts: {}
  values:
    rail.sigma_head: 111.6 MPa
    rail.sigma_foot_winter: 82.74 MPa
    buckling.P_allow: 1945 kN
    buckling.dt_allow: 47.54 delta_degC
    climate.T_A: 83 delta_degC
    cwr.dt_head: 46.4 delta_degC
    cwr.dt_p: 39.32 delta_degC
    cwr.dt_c: 47.54 delta_degC
    cwr.T_allow: 76.85 delta_degC
    cwr.dt_fix: 3.854 delta_degC
    cwr.t_fix_min: 7.464 degC
    cwr.t_fix_max: 11.32 degC
    cwr.t_fix_max_restricted: 17.46 degC
    cwr.t_full_speed: -21.85 degC
    cwr.V_restricted: 59.27 km/h
  checks:
    cwr.amplitude: {verdict: fail, utilisation: 1.08}
