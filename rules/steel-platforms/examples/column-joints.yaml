# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Check it with `normbook check clause 5.4`. cap.t_web is a thick insert in the column's web.
# bearing.b tells how wide a strip of the cap the girders load. It also describes part of a girder,
# so `normbook check` with no clause asks for the rest. To avoid that, give cap.b_bearing instead.
code: steel-platforms
title: Welded column with a cap and a base on traverses
origin: computed
inputs:
  column:
    type: welded_i
    steel: C255
    gamma_c: 1.0
    N: 1800 kN
    h_w: 300 mm
    t_w: 10 mm
    b_f: 320 mm
    t_f: 16 mm
    l_x: 7 m
    l_y: 7 m
    mu_x: 1.0
    mu_y: 1.0
    beam_support: cap
  bearing: {b: 250 mm}
  cap:
    steel: C255
    gamma_c: 1.0
    F: 1780 kN
    t_plate: 25 mm
    t_rib: 28 mm
    t_web: 16 mm
    cutout: 0 mm
    h: 450 mm
    milled: true
  base:
    type: traverse
    steel: C255
    gamma_c: 1.0
    concrete: B15
    k_loc: 1.2
    B: 450 mm
    L: 500 mm
    t: 30 mm
  traverse: {steel: C255, t: 14 mm, h: 350 mm}
  weld: {electrode: E46}
  cap_weld: {process: manual, k_f: 10 mm}
  traverse_weld: {process: manual, k_f: 12 mm}
  plate_weld: {process: manual, k_f: 14 mm}
expect:
  clause: "5.4"
  verdict: pass
  doubts: {}
  values:
    cap.R_y: {value: 230 MPa}
    cap.l_ef: {value: 300 mm}
    cap.t_rib_req: {value: 25.8 mm}
    base.A_req: {value: 1765 cm^2}
    base.sigma_b: {value: 0.8 kN/cm^2}
    base.c: {value: 51 mm}
    base.a: {value: 84 mm}
    base.M_1: {value: 10.4 kN*cm/cm}
    base.M_2: {value: 28.22 kN*cm/cm}
    base.M_3: {value: 18.97 kN*cm/cm}
    base.R_y: {value: 230 MPa}
    base.t_req: {value: 27.13 mm}
    traverse.q: {value: 18 kN/cm}
    traverse.M: {value: 1845 kN*cm}
    base.M_max: {value: 28.22 kN*cm/cm}
    cap_weld.k_f_req: {value: 7.224 mm}
    traverse_weld.k_f_req: {value: 9.454 mm}
    plate_weld.k_f_req: {value: 12.86 mm}
  checks:
    cap.rib_crushing: {verdict: pass, utilisation: 0.9213}
    cap.rib_shear: {verdict: pass, utilisation: 0.5295}
    cap.web_shear: {verdict: pass, utilisation: 0.9266}
    cap.height: {verdict: pass, utilisation: 0.3689}
    cap.plate_thickness: {verdict: pass}
    cap_weld.strength: {verdict: pass, utilisation: 0.7224}
    cap_weld.min_leg: {verdict: pass, utilisation: 0.8}
    cap_weld.max_leg: {verdict: pass, utilisation: 0.5208}
    cap_weld.max_length: {verdict: pass, utilisation: 0.7395}
    cap_top_weld.strength: {verdict: not_applicable}
    cap_top_weld.min_leg: {verdict: not_applicable}
    cap_top_weld.max_leg: {verdict: not_applicable}
    seat.thickness: {verdict: not_applicable}
    seat_weld.strength: {verdict: not_applicable}
    seat_weld.min_leg: {verdict: not_applicable}
    seat_weld.max_leg: {verdict: not_applicable}
    base.concrete_bearing: {verdict: pass, utilisation: 0.7843}
    base.plate_bending: {verdict: pass, utilisation: 0.8181}
    base.plate_thickness: {verdict: pass}
    base.plate_size: {verdict: pass}
    base.overhang: {verdict: pass}
    traverse.bending: {verdict: pass, utilisation: 0.269}
    traverse.thickness: {verdict: pass}
    traverse.height: {verdict: pass, utilisation: 0.6429}
    traverse_weld.strength: {verdict: pass, utilisation: 0.7878}
    traverse_weld.min_leg: {verdict: pass, utilisation: 0.5}
    traverse_weld.max_leg: {verdict: pass, utilisation: 0.7143}
    traverse_weld.max_length: {verdict: pass, utilisation: 0.4762}
    plate_weld.strength: {verdict: pass, utilisation: 0.9184}
    plate_weld.min_leg: {verdict: pass, utilisation: 0.5714}
    plate_weld.max_leg: {verdict: pass, utilisation: 0.8333}
    column.buckling: {verdict: pass, utilisation: 0.8858}
    column.strength: {verdict: pass, utilisation: 0.5665}
    column.slenderness: {verdict: pass, utilisation: 0.6792}
    column.flange_buckling: {verdict: pass, utilisation: 0.5055}
    column.web_buckling: {verdict: pass, utilisation: 0.4593}
variants:
  - title: With no clause, the bearing stiffener is asked for
    set: {bearing.b: 250 mm}
    expect:
      verdict: incomplete
  - title: The whole column, without its girders
    set: {bearing.b: null, cap.b_bearing: 250 mm}
    expect:
      verdict: pass
  - title: A welded shaft that also names a section
    set: {column.section: 20K1}
    expect:
      checks:
        column.buckling: {verdict: out_of_range}
  - title: A depth that is given does not stiffen the plates
    set: {column.h: 400 mm}
    expect:
      values:
        column.I_x: 27835 cm^4
