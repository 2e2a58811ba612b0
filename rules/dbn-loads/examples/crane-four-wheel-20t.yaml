# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# H_k is the lateral force by 7.5 of the base code.
#   normbook check clause 7 crane-four-wheel-20t.yaml
code: dbn-loads
title: Overhead crane of 20/5 tf on four wheels
origin: computed
inputs:
  structure: {T: 30 year}
  crane:
    Q: 20 tf
    G_trolley: 6.3 tf
    G_bridge: 19.2 tf
    suspension: flexible
    n_wheels: 4
    drive: central
    F_max: 200 kN
    H_k: 41 kN
expect:
  doubts: {}
  values:
    crane.R: 12.9 kN
    crane.gamma_fm: 1.085
    crane.F_empty: 62.52 kN
    crane.n_cranes_max: 1
    crane.H_c: 20 kN
    crane.lateral_reduction: 0.6
    crane.H_frame: 24.6 kN
variants:
  - title: Rigid suspension, eight wheels
    set: {crane.suspension: rigid, crane.n_wheels: 8}
    expect:
      values:
        crane.R: 25.79 kN
        crane.n_cranes_max: 2
        crane.lateral_reduction: 1
        crane.H_frame: 41 kN
        crane.F_empty: 31.26 kN
      problems:
        crane.H_c: not_applicable
  - title: Fewer than four wheels
    set: {crane.n_wheels: 3}
    expect:
      problems:
        crane.n_cranes_max: out_of_range
        crane.H_c: not_applicable
        crane.lateral_reduction: out_of_range
  - title: 5 tf, central drive
    set: {crane.Q: 5 tf, crane.drive: central}
    expect:
      values:
        crane.lateral_reduction: 0.7
  - title: 10 tf, separate drive
    set: {crane.Q: 10 tf, crane.drive: separate}
    expect:
      values:
        crane.lateral_reduction: 0.8
  - title: 15 tf, separate drive
    set: {crane.Q: 15 tf, crane.drive: separate}
    expect:
      values:
        crane.lateral_reduction: 0.8
  - title: 32 tf, central drive
    set: {crane.Q: 32 tf, crane.drive: central}
    expect:
      values:
        crane.lateral_reduction: 0.5
  - title: 50 tf, separate drive
    set: {crane.Q: 50 tf, crane.drive: separate}
    expect:
      values:
        crane.lateral_reduction: 0.6
  - title: 16 tf, central drive
    set: {crane.Q: 16 tf, crane.drive: central}
    expect:
      problems:
        crane.lateral_reduction: out_of_range
  - title: Return period of 100 years
    set: {structure.T: 100 year}
    expect:
      values:
        crane.gamma_fm: 1.1
  - title: Return period of 4 years
    set: {structure.T: 4 year}
    expect:
      values:
        crane.gamma_fm: 1.037
  - title: Return period of 0.9 years
    set: {structure.T: 0.9 year}
    expect:
      problems:
        crane.gamma_fm: out_of_range
  - title: Before the amendment
    code: dbn-loads@2006
    set: {}
    expect:
      values:
        crane.gamma_fm: 1.085
      problems:
        crane.R: out_of_range
        crane.n_cranes_max: out_of_range
        crane.H_c: out_of_range
        crane.lateral_reduction: out_of_range
        crane.H_frame: out_of_range
        crane.F_empty: not_applicable
  - title: Before the amendment, for half a year
    code: dbn-loads@2006
    set: {structure.T: 0.5 year}
    expect:
      values:
        crane.gamma_fm: 0.9922
  - title: A wheel load in tonnes typed as kilonewtons
    set: {crane.F_max: 20 kN, crane.H_k: 4.1 kN}
    expect:
      clause: "7"
      doubts: {crane.F_max: inconsistent}
