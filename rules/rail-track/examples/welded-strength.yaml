# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The variants move the fastening temperature until the head or the foot fails.
code: rail-track
title: Untreated welded rails, fastened at 12 degC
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
    heat_treated: false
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
    type: wagon_4_axle
    P_static: 115 kN                  # one wheel
    V: 80 km/h
    f: 1.18                           # edge-stress factor
    sprung_method: dynamic_factor
  climate:
    t_max: 55 degC                    # of the rail, not the air
    t_min: -25 degC
  buckling:
    method: bromberg
  cwr:
    t_fix: 12 degC                    # rail temperature when fastened
expect:
  doubts: {}
  checks:
    rail.head_strength: {verdict: pass, utilisation: 0.9321}
    rail.foot_strength: {verdict: pass, utilisation: 0.9175}
    cwr.fastening_temperature: {verdict: pass, utilisation: null}
variants:
  - title: Fastened warm, the foot fails in winter
    set: {cwr.t_fix: 25 degC}
    expect:
      checks:
        rail.head_strength: {verdict: pass, utilisation: 0.8082}
        rail.foot_strength: {verdict: fail, utilisation: 1.075}
        cwr.fastening_temperature: {verdict: fail, utilisation: null}
  - title: At the cold end of the interval, the 6 degrees of (8.13) overstress the head
    set: {cwr.t_fix: 1 degC}
    expect:
      values: {cwr.t_fix_min: 0.2547 degC}
      checks:
        rail.head_strength: {verdict: fail, utilisation: 1.037}
        cwr.fastening_temperature: {verdict: pass, utilisation: null}
  - title: Rails past their tonnage
    set: {rail.condition: past_tonnage}
    expect:
      values: {rail.k_n: 1.4}
      checks:
        rail.head_strength: {verdict: fail, utilisation: 1.204}
        rail.foot_strength: {verdict: fail, utilisation: 1.185}
  - title: Without the winter modulus only the head can be checked
    set: {track.U_winter: null}
    expect:
      checks:
        rail.head_strength: {verdict: pass, utilisation: 0.9321}
        rail.foot_strength: {verdict: incomplete}
  - title: A given summer stress says nothing about winter
    set: {rail.sigma_foot: 80 MPa}
    expect:
      checks: {rail.foot_strength: {verdict: out_of_range}}
      problems: {rail.sigma_foot_winter: out_of_range}
  - title: The lowest temperature above the highest
    set: {climate.t_min: 60 degC}
    expect:
      checks:
        rail.head_strength: {verdict: out_of_range}
        rail.foot_strength: {verdict: out_of_range}
        cwr.buckling: {verdict: out_of_range}
        cwr.amplitude: {verdict: out_of_range}
  - title: As jointed track
    set: {track.type: jointed}
    expect:
      checks: {rail.foot_strength: {verdict: pass, utilisation: 0.3795}}
      problems:
        cwr.sigma_t_winter: not_applicable
        cwr.dt_p: not_applicable
        buckling.P_k: not_applicable
        cwr.V_restricted: not_applicable
  - title: A given shape of buckle does not switch the check off
    set: {buckling.method: mishchenko, buckling.shape: curve, cwr.t_fix: 5 degC}
    expect:
      checks: {cwr.buckling: {verdict: fail}}
  - title: A lowest temperature that has lost its minus
    set: {climate.t_min: 25 degC}
    expect:
      checks: {rail.foot_strength: {verdict: out_of_range}}
  - title: The highest and the fastening temperature swapped
    set: {climate.t_max: 12 degC, cwr.t_fix: 55 degC}
    expect:
      checks: {cwr.buckling: {verdict: out_of_range}}
