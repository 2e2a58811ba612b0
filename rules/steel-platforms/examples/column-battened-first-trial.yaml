# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The guide rejects this shaft for buckling, which it in fact passes. It fails on the gap between
# the channels.
code: steel-platforms
title: First trial of the battened column, two channels 33
origin: Clause 6.3; the battens are assumed
inputs:
  column:
    type: battened
    section: 33U
    steel: C235
    gamma_c: 0.8
    N: 889.4 kN
    l_x: 6.63 m
    l_y: 6.63 m
    mu_x: 1.0
    mu_y: 1.0
    lambda_trial: 50
    b: 260 mm
    l_1: 890 mm
  batten: {d_s: 180 mm, t_s: 6 mm}
expect:
  values:
    column.R_y: {value: 230 MPa}
    column.A_req:
      value: 56.49 cm^2
      printed: 45.2 cm^2
      note: The guide omits the service factor of 0.8 at this step only.
    column.b_req: {value: 30.14 cm}
    column.A: {value: 93 cm^2, printed: 93 cm^2}
    column.i_x: {value: 13.1 cm, printed: 13.1 cm}
    column.i_y:
      value: 10.83 cm
      printed: 11.44 cm
      note: The guide estimates it as 0.44 b.
    column.lambda_x: {value: 50.61}
    column.lambda_y: {value: 61.25}
    column.lambda_1: {value: 29.97}
    column.lambda_ef: {value: 68.78}
    column.phi:
      value: 0.7672
      printed: 0.816
      note: The guide reads it at 60, as if the battens were rigid.
    batten.n: {value: 0.3289}
  checks:
    column.buckling: {verdict: pass, utilisation: 0.6775}
    column.gap: {verdict: fail, utilisation: 2}
    column.branch_slenderness: {verdict: pass, utilisation: 0.4358}
    column.flange_buckling: {verdict: not_applicable}
    batten.spacing: {verdict: pass, utilisation: 0.7493}
    lacing.buckling: {verdict: not_applicable}
