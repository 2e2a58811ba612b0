# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# It also gives the suction on cladding (9.16), an inner corner (I.2a) and the need for ice (10.1).
#   normbook check tower-block-comfort-and-cladding.yaml
code: dbn-loads
title: Tower block of 96 m that sways too much for comfort
origin: computed
inputs:
  site: {city: Kyiv, terrain: IV, altitude: 170 m}
  structure:
    T: 100 year
    h: 96 m
    d: 30 m
    b: 21 m
    section: rectangular
    material: reinforced_concrete
    free_standing: true
    n_1: 0.45 Hz
  wind: {z: 96 m, C_aer: 1.4, C_rel: 1.0, C_dir: 1.0, C_d: 1.12}
  vortex: {n_i: 0.45 Hz}
  comfort: {x_max: 12 mm}
  cladding: {zone: edge}
  inner_corner: {zone: B, C_e_A: -0.5, position: 0.25}
  ice: {element: roof_or_wall, z: 96 m}
expect:
  doubts: {}
  values:
    wind.C_h: 2.66
    comfort.C: 0.3128
    comfort.a_max: {value: 0.09593 m/s^2, note: "With the circular frequency, 2 pi n_1."}
    cladding.C_aer: -2
    cladding.width: 2.1 m
    cladding.W_m: -2513 Pa
    inner_corner.C_e: -0.175
    ice.required: false
  checks:
    comfort.acceleration: {verdict: fail, utilisation: 1.199}
    vortex.resonance: {verdict: not_applicable}
variants:
  - title: Class CC3, with no method of impact analysis
    set: {structure.consequence_class: CC3, comfort.x_max: 10 mm}
    expect:
      verdict: incomplete
      checks:
        impact.analysis_method: {verdict: incomplete}
  - title: Less sway
    set: {comfort.x_max: 10 mm}
    expect:
      checks:
        comfort.acceleration: {verdict: pass, utilisation: 0.9993}
  - title: Dynamic factor of 1
    set: {wind.C_d: 1}
    expect:
      values:
        comfort.C: 0
  - title: Dynamic factor of 0.99
    set: {wind.C_d: 0.99}
    expect:
      problems:
        comfort.C: out_of_range
  - title: A low building, whose height sets the strip
    set: {structure.h: 8 m}
    expect:
      values:
        cladding.width: 0.8 m
  - title: Zone A of the inner corner
    set: {inner_corner.zone: A}
    expect:
      values:
        inner_corner.C_e: -0.5
  - title: Zone C of the inner corner
    set: {inner_corner.zone: C}
    expect:
      values:
        inner_corner.C_e: 0.8
  - title: A wall at 149.9 m
    set: {ice.z: 149.9 m}
    expect:
      values:
        ice.required: false
  - title: A wall at 150 m
    set: {ice.z: 150 m}
    expect:
      values:
        ice.required: true
  - title: An antenna mast
    set: {ice.element: antenna_mast, ice.z: null}
    expect:
      values:
        ice.required: true
  - title: Slender, with no cross-wind mode given
    set: {structure.d: 9 m, vortex.n_i: null, comfort.x_max: 10 mm}
    expect:
      verdict: incomplete
      checks:
        vortex.resonance: {verdict: incomplete}
  - title: Before the amendment
    code: dbn-loads@2006
    set: {}
    expect:
      values:
        cladding.C_aer: -2
        cladding.width: 1.5 m
        cladding.W_m: -2513 Pa
      checks:
        comfort.acceleration: {verdict: not_applicable}
      problems:
        ice.required: out_of_range
  - title: A wall above the top of the building
    set: {ice.z: 120 m}
    expect:
      clause: "10.1"
      doubts: {ice.z: inconsistent}
