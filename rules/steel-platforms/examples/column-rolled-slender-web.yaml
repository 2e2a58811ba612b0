# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The web is measured between the root fillets: 593 - 2 (15.5 + 24) = 514 mm.
code: steel-platforms
title: A beam section as a short column, whose web buckles first
origin: computed
inputs:
  column: {type: rolled_i, section: 60B1, steel: C345, gamma_c: 1, N: 3800 kN, l_x: 4 m, l_y: 1.5 m,
           mu_x: 1, mu_y: 1}
expect:
  clause: "5.2"
  verdict: fail
  doubts: {column.A_n: assumed}
  values: {column.h_ef: 514 mm, column.b_ef: 85.75 mm}
  checks:
    column.buckling: {verdict: pass, utilisation: 0.9762}
    column.web_buckling: {verdict: fail, utilisation: 1.437}
    column.flange_buckling: {verdict: not_applicable}
variants:
  - title: A more slender shaft allows a more slender web
    set: {column.l_y: 4 m}
    expect:
      checks:
        column.web_buckling: {verdict: pass, utilisation: 0.8323}
  - title: A web within the least limit of the SNiP
    set: {column.l_y: 4 m, column.h_ef: 349 mm}
    expect:
      checks:
        column.web_buckling: {verdict: not_applicable}
  - title: A web just beyond it
    set: {column.l_y: 4 m, column.h_ef: 350 mm}
    expect:
      checks:
        column.web_buckling: {verdict: pass, utilisation: 0.5667}
  - title: Within it, but beyond the guide's limit for a stocky shaft
    set: {column.lambda_bar: 0.8, column.h_ef: 300 mm}
    expect:
      checks:
        column.web_buckling: {verdict: fail, utilisation: 1.117}
  - title: A flange just beyond the least limit
    set: {column.b_ef: 175 mm}
    expect:
      checks:
        column.flange_buckling: {verdict: pass, utilisation: 0.917}
  - title: A section that is not listed has no fillets until they are given
    set: {column.section: null, column.h: 593 mm, column.t_f: 15.5 mm}
    expect:
      values: {column.h_ef: 562 mm}
