# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: A battened column, the same shaft laced, and how each can fail
origin: computed
inputs:
  column:
    type: battened
    section: 27U
    steel: C245
    gamma_c: 1.0
    N: 1200 kN
    b: 320 mm
    l_x: 7 m
    l_y: 7 m
    mu_x: 1.0
    mu_y: 1.0
    l_1: 900 mm
  batten: {d_s: 180 mm, t_s: 12 mm, gamma_c: 1.0}
  batten_weld: {k_f: 8 mm}
  weld: {electrode: E42}
expect:
  clause: "5.3"
  verdict: pass
  doubts: {}
  values:
    batten.n: 0.1351
    column.lambda_ef: 60.5
  checks:
    column.buckling: {verdict: pass, utilisation: 0.9069}
    batten.thickness: {verdict: pass, utilisation: 1}
    batten_weld.strength: {verdict: pass, utilisation: 0.894}
variants:
  - title: Battens just stiff enough for formula (80)
    set: {batten.n: 0.2}
    expect:
      values:
        column.lambda_ef: 60.5
  - title: Battens just too flexible for it
    set: {batten.n: 0.205}
    expect:
      values:
        column.lambda_ef: 60.39
  - title: Battens far apart and small
    set: {column.l_1: 1500 mm, batten.d_s: 80 mm, batten.t_s: 5 mm, batten_weld.k_f: 7 mm}
    expect:
      checks:
        batten.spacing: {verdict: warn, utilisation: 1.375}
        batten.bending: {verdict: fail, utilisation: 7.426}
        batten.reduced_stress: {verdict: fail, utilisation: 6.551}
        batten.thickness: {verdict: warn, utilisation: 1.2}
        batten_weld.strength: {verdict: fail, utilisation: 13.25}
        batten_weld.max_leg: {verdict: fail, utilisation: 1.167}
  - title: A leg too small
    set: {batten_weld.k_f: 5 mm}
    expect:
      checks:
        batten_weld.min_leg: {verdict: fail, utilisation: 1.2}
  - title: Battens of 159 mm
    set: {batten.d_s: 159 mm}
    expect:
      checks:
        batten.depth: {verdict: warn}
  - title: Battens of 160 mm
    set: {batten.d_s: 160 mm}
    expect:
      checks:
        batten.depth: {verdict: pass}
  - title: Battens of 240 mm
    set: {batten.d_s: 240 mm}
    expect:
      checks:
        batten.depth: {verdict: pass}
  - title: Battens of 241 mm
    set: {batten.d_s: 241 mm}
    expect:
      checks:
        batten.depth: {verdict: warn}
  - title: Laced
    set: {column.type: laced, lacing.l: 450 mm, lacing.A_d: 3.08 cm^2, lacing.i_min: 0.78 cm}
    expect:
      clause: "5.3"
      verdict: pass
      values:
        lacing.N_toe: 5.067 kN
        lacing.i_req: 0.3501 cm
      checks:
        lacing.buckling: {verdict: pass, utilisation: 0.357}
  - title: Laced sparsely with light angles
    set:
      column.type: laced
      column.l_y: 3 m
      column.l_1: 1800 mm
      lacing.l: 900 mm
      lacing.A_d: 2.35 cm^2
      lacing.i_min: 0.59 cm
    expect:
      checks:
        column.branch_slenderness: {verdict: fail, utilisation: 1.013}
        lacing.spacing: {verdict: warn, utilisation: 1.649}
        lacing.slenderness: {verdict: fail, utilisation: 1.062}
        lacing.buckling: {verdict: fail, utilisation: 2.699}
  - title: Channels that overlap
    set: {column.b: 180 mm}
    expect:
      checks:
        column.gap: {verdict: fail}
  - title: An I-beam is not a branch
    set: {column.section: 30K1}
    expect:
      clause: "5.3"
      verdict: out_of_range
      checks:
        column.buckling: {verdict: out_of_range}
        column.gap: {verdict: out_of_range}
  - title: The web of a branch
    set: {column.lambda_bar: 1, column.section: 40U, column.steel: C345}
    expect:
      values: {batten.t_s_ample: 18 mm}
      checks:
        column.web_buckling: {verdict: fail, utilisation: 1.445, clause: "5.3"}
  - title: Lacing of a strong steel, with nodes closer than its diagonals allow
    set:
      column.type: laced
      column.steel: C345
      column.l_1: 400 mm
      lacing.l: 450 mm
      lacing.A_d: 3.08 cm^2
      lacing.i_min: 0.78 cm
      batten.d_s: null
      batten.t_s: null
      batten.gamma_c: null
      batten_weld.k_f: null
    expect:
      doubts: {column.l_1: inconsistent, lacing.R_y: assumed}
