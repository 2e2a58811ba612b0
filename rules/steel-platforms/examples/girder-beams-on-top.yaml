# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The weight of the slab is counted in load.q_dead. The critical local stress is only assumed here:
# for a real girder, work it out by SNiP II-23-81* clause 7.6.
code: steel-platforms
title: Elastic girder with beams resting on its top flange
origin: computed
inputs:
  load: {q_dead: 2.5 kPa, gamma_f_dead: 1.1, q_live: 12 kPa, gamma_f_live: 1.2}
  deck: {type: concrete_slab, weight: 0 kPa}
  beam: {section: I30, l: 5 m, a: 1.5 m, connection: on_top}
  girder:
    steel: C255
    gamma_c: 1.0
    L: 12 m
    loading: uniform
    k_self_weight: 1.03
    k: 1.18
    k_opt: 1.15
    plastic: false
    h_w: 1100 mm
    t_w: 9 mm
    b_f: 300 mm
    t_f: 18 mm
    section_change: true
    x_change: 2 m
    b_f_end: 200 mm
    local_load: true
    braced_by_deck: false
    l_ef: 1.5 m
  stiffener: {a: 2 m, b_h: 80 mm, t_s: 6 mm}
  panel: {section: full, M: 1500 kN*m, Q: 130 kN, sigma_loc_cr: 200 MPa}
  weld: {electrode: E46, gamma_c: 1.0}
  flange_weld: {k_f: 6 mm}
expect:
  values:
    girder.q: {value: 89.64 kN/m}
    girder.V: {value: 537.8 kN}
    girder.Q: {value: 537.8 kN}
    girder.M: {value: 1613 kN*m}
    girder.W_req: {value: 6723 cm^3}
    girder.h_opt: {value: 99.39 cm}
    girder.A_f_req: {value: 45.1 cm^2}
    girder.C_1: {value: 1}
    girder.M_change: {value: 896.4 kN*m}
    girder.Q_change: {value: 358.6 kN}
    girder.sigma_loc: {value: 8.482 kN/cm^2}
    girder.sigma_red: {value: 13.85 kN/cm^2}
    girder.lambda_w: {value: 4.172}
  checks:
    deck.stiffness: {verdict: not_applicable}
    beam.spacing: {verdict: pass}
    girder.bending: {verdict: pass, utilisation: 0.8732}
    girder.shear: {verdict: pass, utilisation: 0.5854}
    girder.deflection: {verdict: pass, utilisation: 0.7286}
    girder.flange_buckling: {verdict: pass, utilisation: 0.5518}
    girder.lateral_buckling: {verdict: not_applicable}
    girder.change_position: {verdict: pass}
    girder.end_flange_width: {verdict: pass, utilisation: 0.9}
    girder.flange_splice: {verdict: pass, utilisation: 0.7684}
    girder.reduced_stress: {verdict: pass, utilisation: 0.5019}
    girder.web_buckling: {verdict: pass, utilisation: 0.8506}
    stiffener.spacing: {verdict: pass, utilisation: 0.9091}
    stiffener.width: {verdict: pass, utilisation: 0.9583}
    stiffener.thickness: {verdict: pass, utilisation: 0.9102}
    flange_weld.strength: {verdict: pass, utilisation: 0.145}
    flange_weld.strength_under_beams: {verdict: pass, utilisation: 0.3625}
    flange_weld.min_leg: {verdict: pass, utilisation: 1}
    flange_weld.max_leg: {verdict: pass, utilisation: 0.5556}
variants:
  - title: The flange welds under the first beam, with no forces given
    set: {panel.section: null, panel.M: null, panel.Q: null}
    expect:
      clause: "4.3"
      checks:
        flange_weld.strength_under_beams:
          {verdict: pass, utilisation: 0.3496, governing: {girder.x_beam: 1.5 m}}
  - title: Welds that are strong enough only between the beams
    set: {flange_weld.k_f: 2 mm}
    expect:
      checks:
        flange_weld.strength: {verdict: pass, utilisation: 0.435}
        flange_weld.strength_under_beams: {verdict: fail, utilisation: 1.0875}
