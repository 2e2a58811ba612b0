# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A farm's flat grain store, with its gallery and tunnel
origin: computed
inputs:
  fill:
    material: grain
  store:
    H: 2.5 m
    H_1: 2.0 m
    area: 1440 m^2
    on_farm: true
    headroom: 0.6 m
    eaves: 0.7 m
  gallery:
    combustible: true
    exit_spacing: 90 m
    dead_end: 28 m
  tunnel:
    volume: 260 m^3
    vent_area: 18 m^2
expect:
  doubts: {}
  values:
    store.k_1: 0.551
    store.k_2: 0.6128
    store.p_hz: 11.02 kPa
    store.N_h: 15.32 kN/m
  checks:
    store.max_area: {verdict: fail, utilisation: 1.2}
    store.min_headroom: {verdict: pass, utilisation: 0.8333}
    store.min_eaves: {verdict: pass, utilisation: 1}
    gallery.max_exit_spacing: {verdict: pass, utilisation: 0.9}
    gallery.max_dead_end: {verdict: fail, utilisation: 1.12}
    tunnel.min_vent_area: {verdict: pass, utilisation: 0.8667}
