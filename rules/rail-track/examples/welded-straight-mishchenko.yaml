# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Start here for welded track. It runs every check of the pack.
code: rail-track
title: Straight welded R65 track on concrete sleepers under a VL80 locomotive
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: straight
    U: 100 MPa                        # support modulus in summer
    U_winter: 150 MPa                 # and in winter
    traffic: 30                       # million gross t*km/km a year
  rail:
    type: R65
    heat_treated: true
    condition: new
  sleeper:
    material: concrete
    per_km: 1840
    b: 27.6 cm                        # underside width
    omega: 518 cm^2                   # base plate or pad
    Omega_alpha: 3092 cm^2            # half a sleeper, effective
  ballast:
    material: crushed_stone
    h: 60 cm                          # depth under the sleeper
  vehicle:
    type: VL80
    P_static: 118 kN                  # one wheel
    V: 100 km/h
    f: 1.08                           # edge-stress factor
    sprung_method: dynamic_factor
  climate:
    t_max: 56 degC                    # of the rail, not the air
    t_min: -32 degC
  buckling:
    method: mishchenko
  cwr:
    t_fix: 20 degC                    # rail temperature when fastened
    l: 800 m                          # string length
expect:
  doubts: {}
  values:
    track.k: 1.354 1/m
    wheel.P_sprung_max: 23.3 kN
    wheel.P_mean: 135.5 kN
    wheel.S_sprung: 1.864 kN
    wheel.S_track: 15.34 kN
    wheel.S_isolated: 10.28 kN
    wheel.S_continuous: 2.021 kN
    wheel.S: 15.74 kN
    wheel.P_dyn: 174.8 kN
    wheel.sum_mu: 0.003289
    wheel.sum_eta: -0.02411
    wheel.P_eq_I: 175.3 kN
    wheel.P_eq_II: 171.6 kN
    sleeper.Q_dyn: 63.08 kN
    rail.z_dyn: 1.162 mm
    sleeper.sigma: 1.218 MPa
    ballast.sigma: 0.204 MPa
    formation.sigma: 0.06641 MPa
    rail.k_n: 1.3
    rail.sigma_head: 113.3 MPa
    rail.sigma_foot_winter: 75.6 MPa
    cwr.dt_summer: 36 delta_degC
    cwr.dt_winter: 52 delta_degC
    cwr.sigma_t_summer: 89.21 MPa
    cwr.sigma_t_winter: 128.9 MPa
    rail.sigma_head_allow: 395 MPa
    rail.sigma_foot_allow: 320 MPa
    sleeper.sigma_allow: 4 MPa
    ballast.sigma_allow: 0.42 MPa
    formation.sigma_allow: 0.1 MPa
    cwr.free_elongation: 339.8 mm
    cwr.P_t_rail_winter: 1064 kN
    cwr.P_t_track_summer: 1473 kN
    buckling.p: 12.75 kN/m
    buckling.q: 8.336 kN/m
    buckling.I_frame: 2820 cm^4
    buckling.P_k: 2141 kN
    buckling.l_k: 31.9 m
    buckling.n: 2.316
    buckling.f_k: 0.1811 m
    buckling.P_allow: 1784 kN
    buckling.dt_allow: 43.59 delta_degC
    climate.T_A: 88 delta_degC
    cwr.dt_head: 99.94 delta_degC
    cwr.dt_p: 89.48 delta_degC
    cwr.dt_c: 43.59 delta_degC
    cwr.T_allow: 123.1 delta_degC
    cwr.dt_fix: 45.07 delta_degC
    cwr.t_fix_min: 12.41 degC
    cwr.t_fix_max: 57.48 degC
  checks:
    cwr.amplitude: {verdict: pass, utilisation: 0.715}
    rail.head_strength: {verdict: pass, utilisation: 0.5989}
    rail.foot_strength: {verdict: pass, utilisation: 0.7098}
    sleeper.bearing: {verdict: pass, utilisation: 0.3044}
    ballast.bearing: {verdict: pass, utilisation: 0.4857}
    formation.bearing: {verdict: pass, utilisation: 0.6641}
    cwr.buckling: {verdict: pass, utilisation: 0.8258}
    cwr.fastening_temperature: {verdict: pass}
  problems:
    cwr.V_restricted: not_applicable
