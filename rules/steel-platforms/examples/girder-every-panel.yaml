# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# With no panel described, every panel is checked. The second one governs here, as it is the last
# with the narrow flanges.
code: steel-platforms
title: A girder whose web buckles between the support and midspan
origin: computed
inputs:
  girder:
    steel: C245
    gamma_c: 1.0
    L: 14 m
    loading: point
    F: 303 kN
    a: 2 m
    connection: on_top
    k_self_weight: 1.04
    k_opt: 1.15
    plastic: false
    h_w: 1700 mm
    t_w: 10 mm
    b_f: 380 mm
    t_f: 20 mm
    section_change: true
    x_change: 2.4 m
    b_f_end: 200 mm
    local_load: false
    braced_by_deck: true
  flange_weld: {k_f: 7 mm, k_f_min: 6 mm}
  stiffener: {a: 2 m, b_h: 110 mm, t_s: 10 mm}
  bearing: {b: 200 mm, t_s: 20 mm}
  bearing_weld: {k_f: 8 mm, k_f_min: 7 mm}
  weld: {electrode: E42}
expect:
  verdict: fail
  doubts: {}
  checks:
    girder.web_buckling: {verdict: fail, utilisation: 1.181, governing: {panel.x: 3.15 m}}
    girder.stress_under_beams: {verdict: not_applicable}
    flange_weld.strength_at_change: {verdict: pass, utilisation: 0.1002}
variants:
  - title: The panel at midspan alone holds
    set: {panel.x: 6.85 m}
    expect:
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.911}
  - title: With no forces given, each panel keeps its own flanges
    set: {panel.section: full}
    expect:
      checks:
        girder.web_buckling: {verdict: fail, utilisation: 1.181, governing: {panel.x: 3.15 m}}
  - title: So does one panel whose moment comes from its place
    set: {panel.section: full, panel.x: 3.15 m, panel.Q: 630 kN}
    expect:
      checks:
        girder.web_buckling: {verdict: fail, utilisation: 1.181}
  - title: Nor does the panel at midspan take the narrow flanges
    set: {panel.section: end, panel.x: 6.85 m}
    expect:
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.911}
  - title: A panel whose forces are given has the flanges that are given
    set: {panel.section: full, panel.x: 3.15 m, panel.M: 2600 kN*m, panel.Q: 630 kN}
    expect:
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.8414}
  - title: The second moment of one panel says nothing of the others
    set: {panel.I_x: 1533600 cm^4}
    expect:
      checks:
        girder.web_buckling: {verdict: incomplete}
  - title: A shorter girder that buckles in its first panel
    set:
      girder.steel: C345
      girder.L: 10 m
      girder.F: 327 kN
      girder.h_w: 1050 mm
      girder.t_w: 7 mm
      girder.b_f: 300 mm
      girder.t_f: 18 mm
      girder.x_change: 1.8 m
      girder.b_f_end: 180 mm
      bearing.b: 180 mm
    expect:
      checks:
        girder.web_buckling: {verdict: fail, utilisation: 1.556, governing: {panel.x: 1.475 m}}
  - title: Panels shorter than deep
    set: {stiffener.a: 1 m}
    expect:
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.911}
  - title: A uniform load, and a panel across midspan
    set: {girder.loading: uniform, girder.section_change: false, girder.b_f: 200 mm}
    expect:
      checks:
        girder.web_buckling: {verdict: fail, utilisation: 1.534, governing: {panel.x: 7 m}}
        flange_weld.strength_at_change: {verdict: not_applicable}
  - title: A uniform load, and a stiffener at midspan
    set: {girder.loading: uniform, girder.section_change: false, girder.b_f: 200 mm, girder.L: 16 m}
    expect:
      checks:
        girder.web_buckling: {verdict: fail, utilisation: 1.983, governing: {panel.x: 7.15 m}}
  - title: An odd length of span, worst at midspan
    set: {stiffener.a: 2.2 m}
    expect:
      checks:
        girder.web_buckling: {verdict: fail, utilisation: 1.177, governing: {panel.x: 3.05 m}}
  - title: Worst at one end
    set: {stiffener.a: 2.5 m}
    expect:
      checks:
        girder.web_buckling: {verdict: fail, utilisation: 1.222, governing: {panel.x: 3.15 m}}
  - title: Worst as two short end panels
    set: {stiffener.a: 1.6 m}
    expect:
      checks:
        girder.web_buckling: {verdict: fail, utilisation: 1.102, governing: {panel.x: 3 m}}
  - title: Worst as two longer end panels
    set: {stiffener.a: 2.4 m}
    expect:
      checks:
        girder.web_buckling: {verdict: fail, utilisation: 1.194, governing: {panel.x: 3.05 m}}
  - title: The end panels as they are built
    set: {stiffener.a: 1.6 m, stiffener.a_end: 1.4 m}
    expect:
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.9699, governing: {panel.x: 2.2 m}}
  - title: An end panel longer than the others
    set: {stiffener.a_end: 2.1 m}
    expect:
      checks:
        girder.web_buckling: {verdict: out_of_range}
  - title: A moment from elsewhere says nothing of the panels
    set: {girder.M: 5000 kN*m}
    expect:
      checks:
        girder.web_buckling: {verdict: incomplete}
  - title: Nor does a shear at the support, of the change of section
    set: {girder.Q: 1000 kN}
    expect:
      checks:
        girder.web_buckling: {verdict: incomplete}
        flange_weld.strength_at_change: {verdict: not_applicable}
  - title: A stocky web needs no panels
    set: {girder.t_w: 17 mm, stiffener.a: null}
    expect:
      checks:
        girder.web_buckling: {verdict: not_applicable}
  - title: Beams between the stiffeners
    set:
      girder.local_load: true
      girder.b_beam: 135 mm
      stiffener.a: 2.8 m
      panel.sigma_loc_cr: 400 MPa
    expect:
      checks:
        girder.web_buckling: {verdict: fail, utilisation: 1.448, governing: {panel.x: 1.95 m}}
        girder.stress_under_beams:
          {verdict: pass, utilisation: 0.7078, governing: {girder.x_beam: 6 m}}
  - title: A beam over the change of section stands on the narrow flange
    set: {girder.local_load: true, girder.b_beam: 135 mm, girder.x_change: 2 m, girder.x_beam: 2 m}
    expect:
      checks:
        girder.stress_under_beams: {verdict: pass, utilisation: 0.6392}
  - title: The flange under one beam says nothing of the others
    set: {girder.local_load: true, girder.b_beam: 135 mm, girder.b_f_under: 380 mm}
    expect:
      checks:
        girder.stress_under_beams: {verdict: incomplete}
  - title: A beam beyond midspan
    set: {girder.local_load: true, girder.b_beam: 135 mm, girder.x_beam: 7.1 m}
    expect:
      checks:
        girder.stress_under_beams: {verdict: out_of_range}
  - title: A beam at midspan
    set: {girder.local_load: true, girder.b_beam: 135 mm, girder.x_beam: 7 m}
    expect:
      values: {girder.tau_under: 0 kN/cm^2}
  - title: Narrow beams overstress the web of a girder with no change of section
    set: {girder.local_load: true, girder.b_beam: 55 mm, girder.section_change: false}
    expect:
      checks:
        girder.stress_under_beams:
          {verdict: fail, utilisation: 1.0511, governing: {girder.x_beam: 2 m}}
  - title: With no beam before the change, the flange welds carry more there than at the support
    set: {girder.x_change: 1.9 m}
    expect:
      values: {girder.T: 3.248 kN/cm, girder.T_change: 4.029 kN/cm}
  - title: Welds that are strong enough only at the support
    set: {girder.x_change: 1.9 m, flange_weld.k_f: 0.9 mm}
    expect:
      checks:
        flange_weld.strength: {verdict: pass, utilisation: 0.9425}
        flange_weld.strength_at_change: {verdict: fail, utilisation: 1.169}
