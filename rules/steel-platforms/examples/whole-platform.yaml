# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The loads flow from the deck through a beam and a girder to an inner column, which carries two
# girders.
code: steel-platforms
title: A platform of 12 by 6 m bays, from the deck to the base
origin: computed
inputs:
  load: {q_dead: 0.5 kPa, gamma_f_dead: 1.2, q_live: 12 kPa, gamma_f_live: 1.2}
  deck: {type: steel_plate, t: 10 mm}
  beam:
    section: 26B2
    steel: C245
    gamma_c: 1.0
    l: 6 m
    a: 1.2 m
    connection: flush
    coped: true
    h_coped: 200 mm
    braced_by_deck: true
  cleat:
    steel: C245
    gamma_c: 1.0
    h: 180 mm
    t: 8 mm
    e: 100 mm
  cleat_weld: {k_f: 6 mm}
  bolt: {class: "4.6", d: 20 mm, n: 2, R_bp: 365 MPa}
  girder:
    steel: C245
    gamma_c: 1.0
    L: 12 m
    loading: point
    k_self_weight: 1.04
    k_opt: 1.15
    plastic: false
    h_w: 1100 mm
    t_w: 10 mm
    b_f: 300 mm
    t_f: 20 mm
    section_change: true
    x_change: 2.2 m
    b_f_end: 200 mm
    local_load: false
    braced_by_deck: true
  flange_weld: {k_f: 6 mm}
  stiffener: {a: 1.2 m, b_h: 90 mm, t_s: 8 mm}
  bearing: {b: 200 mm, t_s: 14 mm}
  bearing_weld: {k_f: 6 mm}
  column:
    type: rolled_i
    section: 30K1
    steel: C255
    gamma_c: 1.0
    girders: 2
    l_x: 6 m
    l_y: 6 m
    mu_x: 1.0
    mu_y: 1.0
    lambda_trial: 80
    beam_support: cap
  cap:
    gamma_c: 1.0
    t_plate: 20 mm
    t_rib: 25 mm
    t_web: 14 mm
    h: 350 mm
    cutout: 0 mm
    milled: true
  cap_weld: {k_f: 8 mm}
  base:
    type: traverse
    concrete: B15
    k_loc: 1.2
    gamma_c: 1.0
    B: 450 mm
    L: 450 mm
    t: 25 mm
  traverse: {t: 12 mm, h: 300 mm}
  traverse_weld: {k_f: 8 mm}
  plate_weld: {k_f: 10 mm}
  weld: {electrode: E46}
expect:
  verdict: pass
  doubts: {}
  values:
    load.q: 15.82 kPa
    beam.V: 57.95 kN
    girder.M: 1808 kN*m
    girder.V: 602.7 kN
    column.N: 1242 kN
    cap.F: 1205 kN
  checks:
    deck.stiffness: {verdict: pass, utilisation: 0.7887}
    beam.bending: {verdict: pass, utilisation: 0.9344}
    beam.deflection: {verdict: pass, utilisation: 0.9537}
    cleat_weld.strength: {verdict: pass, utilisation: 0.8932}
    bolt.count: {verdict: pass, utilisation: 0.6615}
    girder.bending: {verdict: pass, utilisation: 0.8813}
    girder.deflection: {verdict: pass, utilisation: 0.7519}
    girder.flange_splice: {verdict: pass, utilisation: 0.8285}
    girder.web_buckling: {verdict: pass, utilisation: 0.3598, governing: {panel.x: 5.45 m}}
    bearing.buckling: {verdict: pass, utilisation: 0.5628}
    column.buckling: {verdict: pass, utilisation: 0.6984}
    cap.rib_crushing: {verdict: pass, utilisation: 0.8735}
    cap.web_shear: {verdict: pass, utilisation: 0.922}
    base.concrete_bearing: {verdict: pass, utilisation: 0.6011}
    base.plate_bending: {verdict: pass, utilisation: 0.7586}
    plate_weld.strength: {verdict: pass, utilisation: 0.9853}
variants:
  - title: Half as much live load again reaches the column
    set: {load.q_live: 18 kPa}
    expect:
      verdict: fail
      values:
        column.N: 1797 kN
      checks:
        beam.bending: {verdict: fail, utilisation: 1.352}
        girder.bending: {verdict: fail, utilisation: 1.276}
        girder.web_buckling: {verdict: pass, utilisation: 0.5208}
        column.buckling: {verdict: fail, utilisation: 1.011}
  - title: The girders rest on seats
    set: {column.beam_support: seat, seat.t: 30 mm, seat_weld.k_f: 10 mm, seat_weld.l_w: 500 mm}
    expect:
      verdict: pass
      values:
        seat.F: 602.7 kN
        seat.R_y: 230 MPa
        seat.R_s: 133.4 MPa
      checks:
        seat_weld.strength: {verdict: pass, utilisation: 0.861}
  - title: A part that is forgotten is asked for
    set: {bearing_weld.k_f: null}
    expect:
      verdict: incomplete
      checks:
        bearing_weld.strength: {verdict: incomplete}
  - title: A web panel at the support
    set: {panel.x: 0.4 m}
    expect:
      values: {panel.section: end, panel.M: 217 kN*m, panel.Q: 542.4 kN}
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.3021}
  - title: A panel that starts at the change of section, with a beam in it
    set: {panel.x: 2.75 m}
    expect:
      values: {panel.section: full, panel.M: 1263 kN*m, panel.Q: 323.3 kN}
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.31}
  - title: A panel that starts just before it
    set: {panel.x: 2.74 m}
    expect:
      values: {panel.section: end, panel.M: 1260 kN*m, panel.Q: 324.4 kN}
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.3955}
  - title: A panel across midspan
    set: {panel.x: 6 m}
    expect:
      values: {panel.section: full, panel.M: 1808 kN*m, panel.Q: 60.27 kN}
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.3665}
  - title: A panel beyond midspan
    set: {panel.x: 6.1 m}
    expect:
      checks:
        girder.web_buckling: {verdict: out_of_range}
  - title: A cleat weld as long as the beam is deep
    set: {cleat.h: 271 mm}
    expect:
      values:
        cleat_weld.l_w: 261 mm
  - title: Any longer, and it has no web to hold
    set: {cleat.h: 272 mm}
    expect:
      checks:
        cleat_weld.strength: {verdict: out_of_range}
