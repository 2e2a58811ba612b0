# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The fastening interval only: `normbook check clause 8.5 FILE`.
code: rail-track
title: Known allowable rise and drop, and a fastening interval of only 5 degrees
origin: computed
inputs:
  track:
    type: continuous_welded
  climate:
    t_max: 59 degC                    # of the rail, not the air
    t_min: -35 degC
  cwr:
    dt_p: 58 delta_degC               # drop allowed by the foot
    dt_c: 43 delta_degC               # rise allowed by head and buckling
    dt_fix_min: 5 delta_degC          # only in settled weather
    t_fix: 20 degC                    # rail temperature when fastened
expect:
  doubts: {}
  values:
    climate.T_A: 94 delta_degC
    cwr.T_allow: 96 delta_degC
    cwr.dt_fix: 7 delta_degC
    cwr.t_fix_min: 16 degC
    cwr.t_fix_max: 23 degC
  checks:
    cwr.amplitude: {verdict: pass, utilisation: 0.9792}
    cwr.fastening_temperature: {verdict: pass}
  problems:
    cwr.t_fix_max_restricted: not_applicable
    cwr.t_full_speed: not_applicable
    cwr.V_restricted: not_applicable
