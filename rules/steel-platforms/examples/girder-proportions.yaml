# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: steel-platforms
title: Limits of the usual proportions of a girder
origin: computed
inputs:
  girder:
    steel: C255
    gamma_c: 1.0
    L: 12 m
    h_w: 1100 mm
    t_w: 10 mm
    b_f: 320 mm
    t_f: 20 mm
    section_change: true
    x_change: 2.2 m
    b_f_end: 200 mm
expect:
  checks:
    girder.depth_range: {verdict: pass}
    girder.flange_width: {verdict: pass}
    girder.flange_thickness: {verdict: pass}
    girder.change_position: {verdict: pass}
variants:
  - title: Depth of 995 mm
    set: {girder.h_w: 955 mm}
    expect:
      checks:
        girder.depth_range: {verdict: warn}
  - title: Depth of 1000 mm
    set: {girder.h_w: 960 mm}
    expect:
      checks:
        girder.depth_range: {verdict: pass}
  - title: Depth of 1500 mm
    set: {girder.h_w: 1460 mm}
    expect:
      checks:
        girder.depth_range: {verdict: pass}
  - title: Depth of 1505 mm
    set: {girder.h_w: 1465 mm}
    expect:
      checks:
        girder.depth_range: {verdict: warn}
  - title: Flange 227 mm wide on a depth of 1140 mm
    set: {girder.b_f: 227 mm, girder.h_w: 1100 mm}
    expect:
      checks:
        girder.flange_width: {verdict: warn}
  - title: Flange 228 mm wide on a depth of 1140 mm
    set: {girder.b_f: 228 mm, girder.h_w: 1100 mm}
    expect:
      checks:
        girder.flange_width: {verdict: pass}
  - title: Flange 380 mm wide on a depth of 1140 mm
    set: {girder.b_f: 380 mm, girder.h_w: 1100 mm}
    expect:
      checks:
        girder.flange_width: {verdict: pass}
  - title: Flange 381 mm wide on a depth of 1140 mm
    set: {girder.b_f: 381 mm, girder.h_w: 1100 mm}
    expect:
      checks:
        girder.flange_width: {verdict: warn}
  - title: Flange 180 mm wide on a depth of 800 mm
    set: {girder.b_f: 180 mm, girder.h_w: 760 mm}
    expect:
      checks:
        girder.flange_width: {verdict: pass}
  - title: Flange 179 mm wide on a depth of 800 mm
    set: {girder.b_f: 179 mm, girder.h_w: 760 mm}
    expect:
      checks:
        girder.flange_width: {verdict: warn}
  - title: Flange 8 mm thick on a web of 8 mm
    set: {girder.t_f: 8 mm, girder.t_w: 8 mm}
    expect:
      checks:
        girder.flange_thickness: {verdict: pass}
  - title: Flange 7.9 mm thick on a web of 6 mm
    set: {girder.t_f: 7.9 mm, girder.t_w: 6 mm}
    expect:
      checks:
        girder.flange_thickness: {verdict: warn}
  - title: Flange 9.9 mm thick on a web of 10 mm
    set: {girder.t_f: 9.9 mm, girder.t_w: 10 mm}
    expect:
      checks:
        girder.flange_thickness: {verdict: warn}
  - title: Flange 30 mm thick on a web of 10 mm
    set: {girder.t_f: 30 mm, girder.t_w: 10 mm}
    expect:
      checks:
        girder.flange_thickness: {verdict: pass}
  - title: Flange 30.5 mm thick on a web of 10 mm
    set: {girder.t_f: 30.5 mm, girder.t_w: 10 mm}
    expect:
      checks:
        girder.flange_thickness: {verdict: warn}
  - title: Flange 40 mm thick on a web of 14 mm
    set: {girder.t_f: 40 mm, girder.t_w: 14 mm}
    expect:
      checks:
        girder.flange_thickness: {verdict: pass}
  - title: Flange 41 mm thick on a web of 14 mm
    set: {girder.t_f: 41 mm, girder.t_w: 14 mm}
    expect:
      checks:
        girder.flange_thickness: {verdict: warn}
  - title: A flange width that is not rolled
    set: {girder.b_f: 330 mm}
    expect:
      checks:
        girder.flange_stock: {verdict: warn}
  - title: A flange thickness that is not rolled
    set: {girder.t_f: 19 mm}
    expect:
      checks:
        girder.flange_stock: {verdict: warn}
  - title: A web of universal plate
    set: {girder.h_w: 1050 mm}
    expect:
      checks:
        girder.web_stock: {verdict: pass}
  - title: A web cut to make a round depth
    set: {girder.h_w: 1160 mm}
    expect:
      checks:
        girder.web_stock: {verdict: pass}
  - title: A web that is neither
    set: {girder.h_w: 1150 mm}
    expect:
      checks:
        girder.web_stock: {verdict: warn}
  - title: A web just stocky enough
    set: {girder.t_w: 6.83 mm}
    expect:
      checks:
        girder.web_slenderness: {verdict: pass, utilisation: 0.9995}
  - title: A web that needs a longitudinal stiffener
    set: {girder.t_w: 6.8 mm}
    expect:
      checks:
        girder.web_slenderness: {verdict: warn, utilisation: 1.004}
  - title: An end flange under a tenth of the depth
    set: {girder.h_w: 2000 mm}
    expect:
      checks:
        girder.end_flange_width: {verdict: fail, utilisation: 1.02}
  - title: An end flange under half the full one
    set: {girder.b_f: 420 mm}
    expect:
      checks:
        girder.end_flange_width: {verdict: fail, utilisation: 1.05}
  - title: A change 1.99 m into a span of 12 m
    set: {girder.x_change: 1.99 m, girder.L: 12 m}
    expect:
      checks:
        girder.change_position: {verdict: warn}
  - title: A change 2 m into a span of 12 m
    set: {girder.x_change: 2 m, girder.L: 12 m}
    expect:
      checks:
        girder.change_position: {verdict: pass}
  - title: A change 2 m into a span of 10 m
    set: {girder.x_change: 2 m, girder.L: 10 m}
    expect:
      checks:
        girder.change_position: {verdict: pass}
  - title: A change 2.01 m into a span of 10 m
    set: {girder.x_change: 2.01 m, girder.L: 10 m}
    expect:
      checks:
        girder.change_position: {verdict: warn}
  - title: A change 1.8 m into a span of 9.9 m
    set: {girder.x_change: 1.8 m, girder.L: 9.9 m}
    expect:
      checks:
        girder.change_position: {verdict: warn}
