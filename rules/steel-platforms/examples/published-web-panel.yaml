# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: Web panel of a 16 m girder with a beam on top
origin: >-
  University course example,
  https://cito.mgsu.ru/unmanaged/COURSES/course548/files/assets/basic-html/page114.html
# The source's 17.98 kN/cm^2 uses W = 21382.3 cm^3, which belongs to the section as given here.
inputs:
  girder: {R_y: 230 MPa, gamma_c: 1, L: 16 m, loading: uniform, q: 167.24 kN/m, F: 159.9 kN,
           b_beam: 135 mm, h_w: 1352 mm, t_w: 12 mm, b_f: 550 mm, t_f: 24 mm, section_change: false,
           local_load: true, connection: on_top, plastic: false}
  stiffener: {a: 2.7 m}
  panel: {x: 3.95 m}
expect:
  doubts: {}
  values:
    girder.W_x: {value: 21382.3 cm^3, tolerance: 0.5 %}
    panel.M: 3980.1 kN*m
    panel.Q: 677.32 kN
    panel.sigma: {value: 17.98 kN/cm^2, tolerance: 0.5 %}
    panel.tau: {value: 4.17 kN/cm^2, tolerance: 0.5 %}
    girder.sigma_loc: {value: 7.28 kN/cm^2, tolerance: 0.5 %}
    girder.lambda_w: {value: 3.76, tolerance: 0.5 %}
    panel.delta: {value: 2.6, tolerance: 0.5 %}
    panel.tau_cr: {value: 11.54 kN/cm^2, tolerance: 0.5 %}
