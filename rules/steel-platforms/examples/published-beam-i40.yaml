# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: Deck beam I40, span 6 m, spacing 1.9 m
origin: >-
  Student course project on simply supported beams and columns, at ukrbukva.net, no. 44538, page 4
# Published: M = 227.52 kN m, 21.32 kN/cm^2 with c = 1.12, f/l = 35.95e-4.
# V is taken as 4 M / l, and the beam as braced.
inputs:
  deck: {type: concrete_slab}
  beam: {section: I40, steel: C245, gamma_c: 1, l: 6 m, a: 1.9 m, M: 227.52 kN*m, V: 151.68 kN,
         q_n: 50.198 kN/m, coped: false, braced_by_deck: true}
expect:
  doubts: {}
  clause: "3"
  verdict: pass
  values:
    beam.R_y: 240 MPa
    beam.W_x: 953 cm^3
    beam.f: 21.57 mm
  checks:
    beam.bending: {verdict: pass, utilisation: 0.8883, tolerance: 2.5 %}
