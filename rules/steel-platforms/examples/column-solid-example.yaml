# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Check it with `normbook check clause 5.2`. At the height that the guide states it buckles, even
# with the service factor of 1 that the guide uses after announcing 0.8.
code: steel-platforms
title: The guide's welded I column, 320 by 320 mm
origin: Clause 6.4.1
inputs:
  column:
    type: welded_i
    steel: C235
    N: 1948.3 kN
    h_w: 284 mm
    t_w: 8 mm
    b_f: 320 mm
    t_f: 18 mm
    gamma_c: 1.0
    l_x: 8.02 m
    l_y: 8.02 m
    mu_x: 1.0
    mu_y: 1.0
    lambda_trial: 90
expect:
  clause: "5.2"
  verdict: fail
  doubts: {}
  values:
    column.A_req:
      value: 135.7 cm^2
      printed: 138.9 cm^2
      note: The guide has its first estimate of the force, 1998 kN.
    column.b_req:
      value: 37.13 cm
      printed: 35.3 cm
      note: The guide works with a length of 7.63 m.
    column.A: {value: 137.9 cm^2, printed: 137.92 cm^2}
    column.I_y: {value: 9832 cm^4, printed: 9830.4 cm^4}
    column.i_y: {value: 8.443 cm}
    column.lambda:
      value: 94.99
      printed: 90
      note: The guide finds a length of 8.02 m, and goes on with 7.63 m.
    column.lambda_bar:
      value: 3.174
      printed: 3.01
      note: The guide works with a length of 7.63 m.
    column.phi:
      value: 0.5895
      printed: 0.62525
      note: The guide works with a length of 7.63 m.
    column.flange_limit:
      value: 20.27
      printed: 19.76
      note: The guide works with a length of 7.63 m.
    column.web_limit:
      value: 68.83
      printed: 67.4
      note: The guide works with a length of 7.63 m.
    column.needs_stiffeners: {value: false}
  checks:
    column.buckling: {verdict: fail, utilisation: 1.042}
    column.strength: {verdict: pass, utilisation: 0.6142}
    column.slenderness: {verdict: pass, utilisation: 0.7916}
    column.flange_buckling: {verdict: pass, utilisation: 0.4275}
    column.web_buckling: {verdict: pass, utilisation: 0.5157}
    column.gap: {verdict: not_applicable}
