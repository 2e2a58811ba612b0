code: racks
title: A site, with its loads
inputs:
  site: {floor: slab, z: 7.5 m, ratio: 2, traffic: 40, t_max: 40 degC, t_min: -20 degC, t_fix: 15 degC}
  guard: {h: 500 mm}
  loads:
    all:
      - {name: boxes, effect: 10 kN*m}
      - {name: truck on the left, effect: 30 kN*m, group: truck}
      - {name: truck on the right, effect: 20000 N*m, group: truck}
      - {name: uplift, effect: -50 kN*m}
      - {name: people, effect: 5 kN*m}
expect:
  values:
    site.c: 1.1
    site.k: 45
    site.grade: medium
    site.dt: 25 delta_degC
    site.t_mean: 10 degC
    site.u: 1
    loads.total: 42 kN*m   # 30 + 0.8 * (10 + 5)
  checks:
    site.stock: {verdict: pass, utilisation: null}
    site.assembly: {verdict: pass, utilisation: null}
    site.height: {verdict: pass, utilisation: 0.5}
    guard.height: {verdict: pass, utilisation: 0.8}
variants:
  - title: Under the first edition
    code: racks@first
    set: {site.t_fix: null, site.floor: gravel}
    expect:
      values:
        site.dt: 30 delta_degC
        site.z_ladder: 3 m
      checks:
        site.height: {verdict: pass, utilisation: 0.625}
        guard.height: {verdict: not_applicable}
      problems:
        site.c: out_of_range
