# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# girder.F, girder.a and girder.connection stand in for the beams, which are then not checked. The
# panel is the one at the support.
code: steel-platforms
title: A girder checked alone, from the load of its beams
origin: computed
inputs:
  girder:
    steel: C255
    gamma_c: 1.0
    L: 12 m
    loading: point
    F: 200 kN
    a: 2 m
    connection: on_top
    k_self_weight: 1.04
    k_opt: 1.15
    plastic: false
    h_w: 1100 mm
    t_w: 10 mm
    b_f: 320 mm
    t_f: 20 mm
    section_change: true
    x_change: 2.2 m
    b_f_end: 200 mm
    local_load: false
    braced_by_deck: false
  flange_weld: {k_f: 6 mm}
  stiffener: {a: 2 m, b_h: 80 mm, t_s: 6 mm}
  panel: {section: end, M: 754 kN*m, Q: 520 kN}
  bearing: {b: 200 mm, t_s: 14 mm}
  bearing_weld: {k_f: 6 mm}
  weld: {electrode: E42}
expect:
  verdict: pass
  doubts: {}
  values:
    girder.M: 1872 kN*m
    girder.b_f_end_req: 145.3 mm
  checks:
    girder.bending: {verdict: pass, utilisation: 0.8678}
    girder.deflection: {verdict: pass, utilisation: 0.7403}
    girder.lateral_buckling: {verdict: not_applicable}
    girder.flange_splice: {verdict: pass, utilisation: 0.8514}
    girder.web_buckling: {verdict: pass, utilisation: 0.4332}
    bearing.buckling: {verdict: pass, utilisation: 0.5827}
variants:
  - title: Overloaded
    set: {girder.F: 500 kN, panel.M: 1885 kN*m, panel.Q: 1300 kN}
    expect:
      verdict: fail
      checks:
        girder.bending: {verdict: fail, utilisation: 2.17}
        girder.shear: {verdict: fail, utilisation: 1.274}
        girder.deflection: {verdict: fail, utilisation: 1.851}
        girder.lateral_buckling: {verdict: fail, utilisation: 2.17}
        girder.flange_splice: {verdict: fail, utilisation: 2.128}
        girder.reduced_stress: {verdict: fail, utilisation: 1.548}
        girder.web_buckling: {verdict: fail, utilisation: 1.083}
        bearing.crushing: {verdict: fail, utilisation: 1.656}
        bearing.buckling: {verdict: fail, utilisation: 1.457}
  - title: Thin plates
    set:
      girder.t_w: 5 mm
      girder.t_f: 10 mm
      stiffener.b_h: 70 mm
      stiffener.t_s: 4 mm
      bearing.t_s: 6 mm
    expect:
      verdict: fail
      checks:
        girder.min_web_thickness: {verdict: fail, utilisation: 1.2}
        girder.flange_buckling: {verdict: fail, utilisation: 1.075}
        stiffener.width: {verdict: fail, utilisation: 1.095}
        stiffener.thickness: {verdict: fail, utilisation: 1.195}
        bearing.outstand: {verdict: fail, utilisation: 1.109}
  - title: A span that is not a whole number of spacings
    set: {girder.a: 2.3 m}
    expect:
      verdict: out_of_range
      checks:
        girder.bending: {verdict: out_of_range}
  - title: No beam within the span
    set: {girder.a: 12 m}
    expect:
      problems:
        girder.M: out_of_range
  - title: Five spacings leave a zone of pure bending
    set: {girder.a: 2.4 m, girder.plastic: true}
    expect:
      values:
        girder.M: 1498 kN*m
        girder.C_1: 1.056
        girder.pure_bending: true
  - title: Two spacings leave a high shear at midspan
    set: {girder.a: 6 m, girder.F: 1900 kN, girder.plastic: true}
    expect:
      values:
        girder.Q_at_M: 988 kN
        girder.C_1: 1.06
  - title: A change of section under a beam takes the larger shear
    set: {girder.x_change: 2 m}
    expect:
      values:
        girder.M_change: 1040 kN*m
        girder.Q_change: 520 kN
  - title: A change at midspan
    set: {girder.x_change: 6 m}
    expect:
      values:
        girder.M_change: 1872 kN*m
  - title: A change beyond midspan
    set: {girder.x_change: 6.1 m}
    expect:
      checks:
        girder.flange_splice: {verdict: out_of_range}
  - title: Flanges that widen towards the supports
    set: {girder.b_f_end: 330 mm}
    expect:
      checks:
        girder.flange_splice: {verdict: out_of_range}
  - title: A uniform load leaves no shear at midspan
    set: {girder.loading: uniform}
    expect:
      values:
        girder.M: 1872 kN*m
        girder.Q_at_M: 0 kN
        girder.sigma_loc: 0 kN/cm^2
  - title: No change of section
    set: {girder.section_change: false}
    expect:
      values:
        girder.T: 3.638 kN/cm
      checks:
        girder.flange_splice: {verdict: not_applicable}
  - title: A girder shallower than the economical depth
    set: {girder.h_w: 900 mm}
    expect:
      values:
        girder.h_opt: 101.6 cm
        girder.A_f_req: 69.45 cm^2
      checks:
        girder.min_depth: {verdict: warn, utilisation: 1.078}
  - title: A slender web does not lift the limit of the flange
    set: {girder.plastic: true, girder.t_w: 7 mm}
    expect:
      checks:
        girder.flange_buckling: {verdict: pass, utilisation: 0.5342}
  - title: A high shear at the change
    set: {girder.Q_change: 2500 kN}
    expect:
      values:
        girder.sigma_red: 31.62 kN/cm^2
  - title: No shear in the zone of pure bending
    set: {girder.a: 2.4 m, panel.x: 6 m, panel.section: null, panel.M: null, panel.Q: null}
    expect:
      values: {panel.section: full, panel.M: 1498 kN*m, panel.Q: 0 kN}
  - title: The end section needs no other flange width
    set: {girder.b_f: null}
    expect:
      checks:
        girder.flange_splice: {verdict: pass, utilisation: 0.8514}
  - title: Three spacings leave a high shear where the zone of pure bending ends
    set: {girder.a: 4 m, girder.F: 980 kN, girder.plastic: true}
    expect:
      values: {girder.Q_at_M: 0 kN, girder.C_1: 1.049}
  - title: A shear there that leaves no reserve
    set: {girder.a: 4 m, girder.F: 2000 kN, girder.plastic: true}
    expect:
      values: {girder.C_1: 1}
  - title: Beams on top that miss the stiffeners
    set: {stiffener.a: 1.5 m}
    expect:
      doubts: {girder.local_load: inconsistent}
  - title: A deck that is said to brace a girder which it does not touch
    set: {girder.braced_by_deck: true, girder.F: 240 kN}
    expect:
      doubts: {girder.braced_by_deck: inconsistent}
  - title: Beams that are flush, and on top for the girder
    set: {beam.connection: flush}
    expect:
      doubts: {girder.connection: inconsistent}
  - title: A web of no stock thickness, and end flanges of no stock width
    set: {girder.t_w: 10.2 mm, girder.b_f_end: 205 mm}
    expect:
      checks:
        girder.web_thickness_stock: {verdict: warn}
        girder.end_flange_stock: {verdict: warn}
  - title: A service factor of 1.1 lifts strength, but not buckling
    set: {girder.gamma_c: 1.1}
    expect:
      checks:
        girder.bending: {verdict: pass, utilisation: 0.7889}
        girder.web_buckling: {verdict: pass, utilisation: 0.4332}
        bearing.buckling: {verdict: pass, utilisation: 0.5827}
