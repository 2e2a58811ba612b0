# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The guide has no ballast resistances for 1680 sleepers a kilometre, so measured ones are given.
code: rail-track
title: Welded UIC60 track in loose ballast under a six-axle wagon
origin: computed
inputs:
  track:
    type: continuous_welded
    alignment: straight
    U: 70 MPa                         # support modulus in summer
    U_winter: 110 MPa                 # and in winter
    traffic: 90                       # million gross t*km/km a year
  rail:
    type: UIC60
    heat_treated: true
    condition: new
  sleeper:
    material: concrete
    per_km: 1680
    b: 27.6 cm                        # underside width
    omega: 518 cm^2                   # base plate or pad
    Omega_alpha: 3092 cm^2            # half a sleeper, effective
  ballast:
    material: crushed_stone
    h: 60 cm                          # depth under the sleeper
  vehicle:
    type: wagon_6_axle
    P_static: 105 kN                  # one wheel
    V: 70 km/h
    f: 1.13                           # edge-stress factor
    sprung_method: dynamic_factor
  climate:
    t_max: 54 degC                    # of the rail, not the air
    t_min: -24 degC
  buckling:
    method: mishchenko
    p: 10 kN/m                        # along the track
    q: 6.5 kN/m                       # across it
  cwr:
    t_fix: 22 degC                    # rail temperature when fastened
expect:
  doubts: {}
  values:
    wheel.P_dyn: 150.1 kN
    wheel.sum_mu: -0.1394
    wheel.sum_eta: 0.0309
    wheel.P_eq_I: 131.7 kN
    wheel.P_eq_II: 154.2 kN
    ballast.sigma: 0.1925 MPa
    formation.sigma: 0.06274 MPa
    rail.k_n: 1.3
    rail.sigma_head: 91.13 MPa
    rail.sigma_foot_winter: 72.82 MPa
    cwr.dt_summer: 32 delta_degC
    cwr.dt_winter: 46 delta_degC
    cwr.sigma_t_summer: 79.3 MPa
    cwr.sigma_t_winter: 114 MPa
    rail.sigma_head_allow: 350 MPa
    rail.sigma_foot_allow: 280 MPa
    sleeper.sigma_allow: 4 MPa
    ballast.sigma_allow: 0.24 MPa
    formation.sigma_allow: 0.08 MPa
    buckling.I_frame: 2561 cm^4
    buckling.P_k: 1803 kN
    buckling.l_k: 33.13 m
    buckling.n: 2.361
    buckling.f_k: 0.1808 m
    buckling.P_allow: 1502 kN
    buckling.dt_allow: 39.53 delta_degC
    climate.T_A: 78 delta_degC
    cwr.dt_head: 93.43 delta_degC
    cwr.dt_p: 74.79 delta_degC
    cwr.dt_c: 39.53 delta_degC
    cwr.T_allow: 104.3 delta_degC
    cwr.dt_fix: 36.32 delta_degC
    cwr.t_fix_min: 14.47 degC
    cwr.t_fix_max: 50.79 degC
  checks:
    cwr.amplitude: {verdict: pass, utilisation: 0.7477}
    rail.head_strength: {verdict: pass, utilisation: 0.5651}
    rail.foot_strength: {verdict: pass, utilisation: 0.7452}
    sleeper.bearing: {verdict: pass, utilisation: 0.2872}
    ballast.bearing: {verdict: pass, utilisation: 0.802}
    formation.bearing: {verdict: pass, utilisation: 0.7842}
    cwr.buckling: {verdict: pass, utilisation: 0.8096}
    cwr.fastening_temperature: {verdict: pass}
