# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: Limits of the lateral and web buckling rules of a girder
origin: computed
inputs:
  girder:
    steel: C255
    gamma_c: 1.0
    L: 18 m
    M: 1500 kN*m
    h_w: 1180 mm
    t_w: 10 mm
    b_f: 300 mm
    t_f: 20 mm
    section_change: false
    local_load: false
    braced_by_deck: false
    l_ef: 6 m
  stiffener: {a: 1 m}
  panel: {section: full, M: 1400 kN*m, Q: 200 kN}
expect:
  values:
    girder.l_ef_ratio_limit: 17.01
    girder.phi_b: 0.9458
    panel.C_cr: 32.63
    panel.tau_cr: 19.02 kN/cm^2
  checks:
    girder.lateral_buckling: {verdict: pass, utilisation: 0.7085}
    girder.web_buckling: {verdict: pass, utilisation: 0.3137}
variants:
  - title: Fewer than two restraints
    set: {girder.l_ef: 6.1 m}
    expect:
      checks:
        girder.lateral_buckling: {verdict: out_of_range}
  - title: Restraints just close enough for table 8
    set: {girder.l_ef: 5.1 m}
    expect:
      checks:
        girder.lateral_buckling: {verdict: not_applicable}
  - title: Restraints just too far apart for it
    set: {girder.l_ef: 5.11 m}
    expect:
      checks:
        girder.lateral_buckling: {verdict: pass, utilisation: 0.6701}
  - title: Once the flange yields they must be closer
    set: {girder.M: 2300 kN*m, girder.l_ef: 2 m}
    expect:
      values:
        girder.yield_reduction: 0.3
      checks:
        girder.lateral_buckling: {verdict: fail, utilisation: 1.028}
  - title: Too far apart for table 8, too close for table 77
    set: {girder.M: 2300 kN*m, girder.l_ef: 1.54 m}
    expect:
      checks:
        girder.lateral_buckling: {verdict: out_of_range}
  - title: Close enough for a flange that yields
    set: {girder.M: 2300 kN*m, girder.l_ef: 1.53 m}
    expect:
      checks:
        girder.lateral_buckling: {verdict: not_applicable}
  - title: The narrow end section governs
    set: {girder.section_change: true, girder.b_f_end: 180 mm, girder.M_change: 900 kN*m}
    expect:
      values:
        girder.phi_b_end: 0.4225
      checks:
        girder.lateral_buckling: {verdict: fail, utilisation: 1.367}
  - title: A thick web adds to the torsional stiffness
    set: {girder.b_f: 150 mm, girder.t_w: 20 mm}
    expect:
      values:
        girder.phi_b: 0.2948
  - title: Six flange widths deep is within table 8
    set: {girder.b_f: 200 mm}
    expect:
      values:
        girder.in_table_8: true
  - title: Any deeper is not
    set: {girder.b_f: 199 mm}
    expect:
      values:
        girder.in_table_8: false
  - title: As wide as deep, and 35 thicknesses wide, is within it
    set: {girder.b_f: 700 mm, girder.h_w: 680 mm}
    expect:
      values:
        girder.in_table_8: true
        girder.l_ef_ratio_limit: 20.27
  - title: Wider than deep is not
    set: {girder.b_f: 700 mm, girder.h_w: 675 mm}
    expect:
      values:
        girder.in_table_8: false
  - title: Over 35 thicknesses wide is not
    set: {girder.b_f: 705 mm}
    expect:
      values:
        girder.in_table_8: false
  - title: Web slenderness of 3.5
    set: {girder.lambda_w: 3.5}
    expect:
      checks:
        girder.web_buckling: {verdict: not_applicable}
  - title: Web slenderness of 3.51
    set: {girder.lambda_w: 3.51}
    expect:
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.2452}
  - title: Web slenderness of 3.2, one-sided welds
    set: {girder.lambda_w: 3.2, flange_weld.sides: 1}
    expect:
      values:
        girder.needs_stiffeners: false
      checks:
        girder.web_buckling: {verdict: not_applicable}
        stiffener.spacing: {verdict: pass, utilisation: 0.339}
  - title: Web slenderness of 3.21, one-sided welds
    set: {girder.lambda_w: 3.21, flange_weld.sides: 1}
    expect:
      values:
        girder.needs_stiffeners: true
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.2108}
        stiffener.spacing: {verdict: pass, utilisation: 0.4237}
  - title: Web slenderness of 2.5, local load
    set:
      girder.lambda_w: 2.5
      girder.local_load: true
      girder.sigma_loc: 50 MPa
      panel.sigma_loc_cr: 300 MPa
    expect:
      checks:
        girder.web_buckling: {verdict: not_applicable}
  - title: Web slenderness of 2.51, local load
    set:
      girder.lambda_w: 2.51
      girder.local_load: true
      girder.sigma_loc: 50 MPa
      panel.sigma_loc_cr: 300 MPa
    expect:
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.2971}
  - title: Web slenderness of 0.9, one-sided welds, local load
    set:
      girder.lambda_w: 0.9
      flange_weld.sides: 1
      girder.local_load: true
      girder.sigma_loc: 50 MPa
      panel.sigma_loc_cr: 300 MPa
    expect:
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.2024}
  - title: Web slenderness of 6
    set: {girder.lambda_w: 6}
    expect:
      checks:
        girder.web_buckling: {verdict: pass, utilisation: 0.6734}
  - title: Web slenderness of 6.01
    set: {girder.lambda_w: 6.01}
    expect:
      checks:
        girder.web_buckling: {verdict: out_of_range}
  - title: Flange restraint of 0.5
    set: {panel.delta: 0.5}
    expect:
      values:
        panel.C_cr: 30
  - title: Flange restraint of 5
    set: {panel.delta: 5}
    expect:
      values:
        panel.C_cr: 34.7
  - title: Flange restraint of 8
    set: {panel.delta: 8}
    expect:
      values:
        panel.C_cr: 34.95
  - title: Flange restraint of 40
    set: {panel.delta: 40}
    expect:
      values:
        panel.C_cr: 35.5
