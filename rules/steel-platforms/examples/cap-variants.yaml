# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: An unmilled cap, a seat in its place, and how each can fail
origin: computed
inputs:
  column: {type: rolled_i, section: 30K2, steel: C255, beam_support: cap}
  cap:
    F: 900 kN
    b_bearing: 240 mm
    gamma_c: 0.95
    t_plate: 25 mm
    t_rib: 25 mm
    h: 400 mm
    cutout: 10 mm
    milled: false
  cap_weld: {k_f: 8 mm}
  cap_top_weld: {k_f: 14 mm}
  weld: {electrode: E42}
expect:
  values:
    cap.l_ef: 280 mm
    cap.h_ample: 210 mm
  checks:
    cap.rib_crushing: {verdict: pass, utilisation: 0.5884}
    cap.web_shear: {verdict: pass, utilisation: 0.8877}
    cap_top_weld.strength: {verdict: pass, utilisation: 0.9111}
variants:
  - title: Short ribs
    set: {cap.h: 120 mm}
    expect:
      checks:
        cap.rib_shear: {verdict: fail, utilisation: 1.184}
        cap.height: {verdict: warn, utilisation: 1.25}
        cap_weld.strength: {verdict: fail, utilisation: 2.029}
  - title: Legs too small
    set: {cap_weld.k_f: 6 mm, cap_top_weld.k_f: 6 mm}
    expect:
      checks:
        cap_weld.min_leg: {verdict: fail, utilisation: 1.333}
        cap_weld.max_length: {verdict: fail, utilisation: 1.092}
        cap_top_weld.strength: {verdict: fail, utilisation: 2.126}
        cap_top_weld.min_leg: {verdict: fail, utilisation: 1.333}
  - title: A leg too large
    set: {cap_top_weld.k_f: 31 mm}
    expect:
      checks:
        cap_top_weld.max_leg: {verdict: fail, utilisation: 1.033}
  - title: A cutout that leaves no rib
    set: {cap.cutout: 300 mm}
    expect:
      checks:
        cap.rib_crushing: {verdict: out_of_range}
  - title: A cap plate of 15.9 mm
    set: {cap.t_plate: 15.9 mm}
    expect:
      checks:
        cap.plate_thickness: {verdict: warn}
  - title: A cap plate of 16 mm
    set: {cap.t_plate: 16 mm}
    expect:
      checks:
        cap.plate_thickness: {verdict: pass}
  - title: A cap plate of 30 mm
    set: {cap.t_plate: 30 mm}
    expect:
      checks:
        cap.plate_thickness: {verdict: pass}
  - title: A cap plate of 30.1 mm
    set: {cap.t_plate: 30.1 mm}
    expect:
      checks:
        cap.plate_thickness: {verdict: warn}
  - title: A seat of 29.9 mm
    set: {column.beam_support: seat, seat.t: 29.9 mm}
    expect:
      checks:
        seat.thickness: {verdict: warn}
  - title: A seat of 40 mm
    set: {column.beam_support: seat, seat.t: 40 mm}
    expect:
      checks:
        seat.thickness: {verdict: pass}
  - title: A seat of 40.1 mm
    set: {column.beam_support: seat, seat.t: 40.1 mm}
    expect:
      checks:
        seat.thickness: {verdict: warn}
  - title: A seat weld too small
    set:
      column.beam_support: seat
      seat.F: 600 kN
      seat.t: 30 mm
      seat_weld.l_w: 500 mm
      seat_weld.k_f: 6 mm
    expect:
      checks:
        seat_weld.strength: {verdict: fail, utilisation: 1.587}
        seat_weld.min_leg: {verdict: fail, utilisation: 1.333}
  - title: A seat weld too large
    set:
      column.beam_support: seat
      seat.F: 600 kN
      seat.t: 30 mm
      seat_weld.l_w: 500 mm
      seat_weld.k_f: 20 mm
    expect:
      checks:
        seat_weld.max_leg: {verdict: fail, utilisation: 1.075}
