# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: Limits of the rules for a solid column
origin: computed
inputs:
  column:
    type: welded_i
    steel: C245
    gamma_c: 0.95
    N: 900 kN
    h_w: 240 mm
    t_w: 8 mm
    b_f: 360 mm
    t_f: 14 mm
    l_x: 8 m
    l_y: 4 m
    mu_x: 1.0
    mu_y: 1.0
    lambda_trial: 70
expect:
  clause: "5.2"
  verdict: pass
  doubts: {}
  values:
    column.I_x: 17200 cm^4
    column.h_req: 26.58 cm
    column.lambda: 66.83
    column.web_limit: 58.55
  checks:
    column.buckling: {verdict: pass, utilisation: 0.4268}
    column.slenderness: {verdict: pass, utilisation: 0.4455}
variants:
  - title: Thin plates, overloaded
    set: {column.h_w: 500 mm, column.t_w: 6 mm, column.t_f: 8 mm, column.N: 2100 kN}
    expect:
      values:
        column.needs_stiffeners: true
      checks:
        column.strength: {verdict: fail, utilisation: 1.051}
        column.flange_buckling: {verdict: fail, utilisation: 1.447}
        column.web_buckling: {verdict: fail, utilisation: 1.718}
  - title: A web just short of needing stiffeners
    set: {column.h_w: 515 mm}
    expect:
      values:
        column.needs_stiffeners: false
  - title: A web that just needs them
    set: {column.h_w: 516 mm}
    expect:
      values:
        column.needs_stiffeners: true
  - title: Lightly loaded but too slender
    set: {column.N: 200 kN, column.l_y: 14.5 m}
    expect:
      values:
        column.phi: 0.2685
      checks:
        column.buckling: {verdict: pass, utilisation: 0.2723}
        column.slenderness: {verdict: fail, utilisation: 1.015}
  - title: A welded shaft is of plate
    set: {column.steel: C275, column.t_w: 20 mm, column.b_f: 120 mm}
    expect:
      values:
        column.R_y: 260 MPa
        column.I_y: 419.2 cm^4
  - title: A net area greater than the section
    set: {column.A_n: 121 cm^2}
    expect:
      checks:
        column.strength: {verdict: out_of_range}
  - title: A channel is not a rolled I
    set:
      column.type: rolled_i
      column.section: 30P
      column.t_w: null
      column.b_f: null
      column.t_f: null
    expect:
      clause: "5.2"
      verdict: out_of_range
      checks:
        column.buckling: {verdict: out_of_range}
  - title: Slenderness of 73.2
    set: {column.lambda: 73.2}
    expect:
      values:
        column.phi: 0.7371
  - title: Slenderness of 76.5
    set: {column.lambda: 76.5}
    expect:
      values:
        column.phi: 0.7127
  - title: Slenderness of 131.8
    set: {column.lambda: 131.8}
    expect:
      values:
        column.phi: 0.3551
  - title: Slenderness of 138
    set: {column.lambda: 138}
    expect:
      values:
        column.phi: 0.3233
  - title: Slenderness of 220
    set: {column.lambda: 220}
    expect:
      values:
        column.phi: 0.1354
  - title: Slenderness of 221
    set: {column.lambda: 221}
    expect:
      problems:
        column.phi: out_of_range
  - title: Reduced slenderness of 0.7
    set: {column.lambda_bar: 0.7}
    expect:
      values:
        column.flange_limit: 12.89
        column.web_limit: 40.24
  - title: Reduced slenderness of 0.8
    set: {column.lambda_bar: 0.8}
    expect:
      values:
        column.flange_limit: 12.89
        column.web_limit: 29.3
  - title: Reduced slenderness of 0.82
    set: {column.lambda_bar: 0.82}
    expect:
      values:
        column.flange_limit: 12.95
        column.web_limit: 29.77
  - title: Reduced slenderness of 1.5
    set: {column.lambda_bar: 1.5}
    expect:
      values:
        column.flange_limit: 14.94
        column.web_limit: 45.7
  - title: Reduced slenderness of 1.99
    set: {column.lambda_bar: 1.99}
    expect:
      values:
        column.flange_limit: 16.38
        column.web_limit: 55.49
  - title: Reduced slenderness of 2
    set: {column.lambda_bar: 2}
    expect:
      values:
        column.flange_limit: 16.41
        column.web_limit: 55.66
  - title: Reduced slenderness of 2.09
    set: {column.lambda_bar: 2.09}
    expect:
      values:
        column.flange_limit: 16.67
        column.web_limit: 56.59
  - title: Reduced slenderness of 4
    set: {column.lambda_bar: 4}
    expect:
      values:
        column.flange_limit: 22.27
        column.web_limit: 67.38
  - title: Reduced slenderness of 4.1
    set: {column.lambda_bar: 4.1}
    expect:
      values:
        column.flange_limit: 22.27
        column.web_limit: 67.38
  - title: A service factor of 1.02 does not lift buckling
    set: {column.gamma_c: 1.02}
    expect:
      checks:
        column.buckling: {verdict: pass, utilisation: 0.4055}
  - title: Flanges three times as thick as the web
    set: {column.t_f: 24 mm, column.k_f: 6 mm}
    expect:
      values: {column.weld_overrun: 180 mm}
      checks:
        column.plate_thickness: {verdict: pass}
  - title: Any thicker
    set: {column.t_f: 25 mm}
    expect:
      checks:
        column.plate_thickness: {verdict: warn}
  - title: A web under 8 mm
    set: {column.t_w: 7.9 mm}
    expect:
      checks:
        column.plate_thickness: {verdict: warn}
  - title: A tube to try first
    set: {column.trial_shape: tube}
    expect:
      values: {column.h_req: 32.65 cm, column.b_req: 16.33 cm}
  - title: Channels with their flanges outward to try first
    set: {column.trial_shape: channels_outward}
    expect:
      values: {column.b_req: 9.524 cm}
