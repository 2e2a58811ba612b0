# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Rules for galleries, tunnels and intakes, each at its limit
origin: computed
inputs:
  intake: {volume: 500 m^3, vent_area: 15 m^2}
  gallery: {combustible: false, exit_spacing: 200 m, dead_end: 25 m}
  tunnel: {volume: 200 m^3, vent_area: 12 m^2}
  tunnel_exit: {tunnel_length: 121 m, dead_end: 25 m, spacing: 100 m, height: 1.5 m, width: 0.7 m}
  exits: {count: 2}
  gallery_stair: {width: 0.7 m, slope: 1.7}
expect:
  verdict: pass
  doubts: {}
  checks:
    intake.min_vent_area: {verdict: pass, utilisation: 1}
    gallery.max_exit_spacing: {verdict: pass, utilisation: 1}
    gallery.max_dead_end: {verdict: pass, utilisation: 1}
    tunnel.min_vent_area: {verdict: pass, utilisation: 1}
    exits.min_count: {verdict: pass, utilisation: 1}
    tunnel_exit.max_dead_end: {verdict: pass, utilisation: 1}
    tunnel_exit.max_spacing: {verdict: pass, utilisation: 1}
    tunnel_exit.min_height: {verdict: pass, utilisation: 1}
    tunnel_exit.min_width: {verdict: pass, utilisation: 1}
    gallery_stair.min_width: {verdict: pass, utilisation: 1}
    gallery_stair.max_slope: {verdict: pass, utilisation: 1}
variants:
  - title: Every limit missed
    set:
      intake.vent_area: 14 m^2
      gallery.exit_spacing: 201 m
      gallery.dead_end: 26 m
      tunnel.vent_area: 11 m^2
      exits.count: 1
      tunnel_exit.dead_end: 26 m
      tunnel_exit.spacing: 101 m
      tunnel_exit.height: 1.4 m
      tunnel_exit.width: 0.65 m
      gallery_stair.width: 0.65 m
      gallery_stair.slope: 1.8
    expect:
      checks:
        intake.min_vent_area: {verdict: fail}
        gallery.max_exit_spacing: {verdict: fail}
        gallery.max_dead_end: {verdict: fail}
        tunnel.min_vent_area: {verdict: fail}
        exits.min_count: {verdict: fail}
        tunnel_exit.max_dead_end: {verdict: fail}
        tunnel_exit.max_spacing: {verdict: fail}
        tunnel_exit.min_height: {verdict: fail}
        tunnel_exit.min_width: {verdict: fail}
        gallery_stair.min_width: {verdict: fail}
        gallery_stair.max_slope: {verdict: fail}
  - title: A tunnel of 120 m
    set: {tunnel_exit.tunnel_length: 120 m}
    expect:
      checks:
        tunnel_exit.max_spacing: {verdict: not_applicable}
  - title: A steep stair to an unstaffed gallery
    set: {gallery_stair.unstaffed: true, gallery_stair.height: 15 m, gallery_stair.slope: 6}
    expect:
      checks:
        gallery_stair.max_slope: {verdict: pass, utilisation: 1}
  - title: The same, but higher
    set: {gallery_stair.unstaffed: true, gallery_stair.height: 15.5 m, gallery_stair.slope: 6}
    expect:
      checks:
        gallery_stair.max_slope: {verdict: fail, utilisation: 3.529}
  - title: A tunnel whose exits are left out
    set:
      tunnel_exit.tunnel_length: null
      tunnel_exit.dead_end: null
      tunnel_exit.spacing: null
      tunnel_exit.height: null
      tunnel_exit.width: null
    expect: {verdict: incomplete}
  - title: No tunnel
    set: {tunnel.present: false, tunnel.volume: null, tunnel.vent_area: null}
    expect: {clause: "3.109", verdict: pass}
