# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# The beams are strong and stiff enough, but buckle sideways.
code: steel-platforms
title: Coped 30B2 beams with no lateral restraint
origin: computed
inputs:
  load: {q_dead: 0.5 kPa, gamma_f_dead: 1.2, q_live: 16 kPa, gamma_f_live: 1.2}
  deck: {type: steel_plate, t: 10 mm, n_0: 150}
  beam:
    section: 30B2
    steel: C255
    gamma_c: 1.0
    l: 5.5 m
    a: 1.2 m
    coped: true
    h_coped: 220 mm
    braced_by_deck: false
    restraints: 0
    pure_bending: false
    Q_at_M: 0 kN
expect:
  verdict: fail
  doubts: {}
  values:
    deck.weight: {value: 0.785 kPa}
    deck.l: {value: 1060 mm}
    deck.ratio_limit: {value: 114.5}
    beam.R_y: {value: 250 MPa}
    beam.M: {value: 95.04 kN*m}
    beam.V: {value: 69.12 kN}
    beam.C_1: {value: 1.086}
    beam.tau: {value: 7.854 kN/cm^2}
    beam.f: {value: 16.74 mm}
    beam.phi_b: {value: 0.4503}
  checks:
    beam.bending: {verdict: pass, utilisation: 0.7173}
    beam.shear: {verdict: pass, utilisation: 0.5417}
    beam.deflection: {verdict: pass, utilisation: 0.6087}
    beam.lateral_buckling: {verdict: fail, utilisation: 1.731}
    beam.spacing: {verdict: pass}
    deck.stiffness: {verdict: pass, utilisation: 0.9257}
    deck.thickness: {verdict: pass}
