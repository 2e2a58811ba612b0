# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The variants try the ends of formulas (8.11) to (8.18): `normbook check clause 8.5 FILE`.
code: rail-track
title: An amplitude of exactly the allowable 90 degrees
origin: computed
inputs:
  track:
    type: continuous_welded
  vehicle:
    V: 100 km/h
  climate:
    t_max: 55 degC                    # of the rail, not the air
    t_min: -35 degC
  cwr:
    dt_p: 55 delta_degC               # drop allowed by the foot
    dt_c: 45 delta_degC               # rise allowed by head and buckling
    t_fix: 15 degC                    # rail temperature when fastened
expect:
  values: {cwr.t_fix_min: 10 degC, cwr.t_fix_max: 20 degC}
  checks:
    cwr.amplitude: {verdict: pass, utilisation: 1}
    cwr.fastening_temperature: {verdict: pass, utilisation: null}
  problems:
    cwr.t_fix_max_restricted: not_applicable
    cwr.t_full_speed: not_applicable
    cwr.V_restricted: not_applicable
variants:
  - title: Fastened just too cold
    set: {cwr.t_fix: 9.9 degC}
    expect:
      checks: {cwr.fastening_temperature: {verdict: fail, utilisation: null}}
  - title: Fastened at the lowest temperature
    set: {cwr.t_fix: 10 degC}
    expect:
      checks: {cwr.fastening_temperature: {verdict: pass, utilisation: null}}
  - title: Fastened at the highest
    set: {cwr.t_fix: 20 degC}
    expect:
      checks: {cwr.fastening_temperature: {verdict: pass, utilisation: null}}
  - title: Fastened just too warm
    set: {cwr.t_fix: 20.1 degC}
    expect:
      checks: {cwr.fastening_temperature: {verdict: fail, utilisation: null}}
  - title: A shortfall of 0.1 degrees
    set: {cwr.dt_p: 54.9 delta_degC}
    expect:
      values:
        cwr.t_fix_max_restricted: 20 degC
        cwr.t_full_speed: -34.9 degC
        cwr.V_restricted: 99.5 km/h
      checks: {cwr.amplitude: {verdict: fail, utilisation: 1.001}}
  - title: A shortfall of 10 degrees
    set: {cwr.dt_p: 45 delta_degC}
    expect:
      values:
        cwr.t_fix_max_restricted: 20 degC
        cwr.t_full_speed: -25 degC
        cwr.V_restricted: 50 km/h
      checks: {cwr.amplitude: {verdict: fail, utilisation: 1.125}}
  - title: A shortfall of 10.1 degrees
    set: {cwr.dt_p: 44.9 delta_degC}
    expect:
      values: {cwr.t_fix_max_restricted: 20 degC, cwr.t_full_speed: -24.9 degC}
      checks: {cwr.amplitude: {verdict: fail, utilisation: 1.126}}
      problems: {cwr.V_restricted: out_of_range}
  - title: A restriction that leaves no speed
    set: {cwr.dt_p: 45 delta_degC, vehicle.V: 50 km/h}
    expect:
      problems: {cwr.V_restricted: out_of_range}
  - title: Only a wider interval than 10 degrees is short
    set: {cwr.dt_p: 57 delta_degC, cwr.dt_fix_min: 15 delta_degC}
    expect:
      checks: {cwr.amplitude: {verdict: fail, utilisation: 1.034}}
      problems: {cwr.V_restricted: out_of_range}
  - title: The narrowest interval allowed
    set: {cwr.dt_fix_min: 5 delta_degC}
    expect:
      values: {cwr.T_allow: 95 delta_degC}
      checks: {cwr.amplitude: {verdict: pass, utilisation: 0.9474}}
  - title: An interval narrower still
    set: {cwr.dt_fix_min: 4.9 delta_degC}
    expect:
      checks: {cwr.amplitude: {verdict: out_of_range}}
      problems: {cwr.T_allow: out_of_range}
  - title: No allowable amplitude at all
    set: {cwr.dt_p: -40 delta_degC}
    expect:
      values: {cwr.T_allow: -5 delta_degC}
      checks: {cwr.amplitude: {verdict: fail, utilisation: null}}
  - title: Buckling at exactly the allowable rise
    set: {buckling.dt_allow: 40 delta_degC}
    expect:
      checks: {cwr.buckling: {verdict: pass, utilisation: 1}}
  - title: And just beyond it
    set: {buckling.dt_allow: 39.9 delta_degC}
    expect:
      checks: {cwr.buckling: {verdict: fail, utilisation: 1.003}}
