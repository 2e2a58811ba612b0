# yaml-language-server: $schema=../../../schemas/input-set.schema.json
#   normbook check clause K vortex-limits.yaml
code: dbn-loads
title: Rectangular mast, at the limits of appendix K
origin: computed
inputs:
  site: {W_0: 450 Pa}
  structure: {h: 40 m, d: 2.2 m, b: 2.2 m, section: rectangular, material: metal}
  vortex: {n_i: 1 Hz, C_h: 2}
expect:
  values:
    vortex.V_cr: 20 m/s
    vortex.V_max: 38.4 m/s
    vortex.C_e_cr: 1.1
    vortex.F: 45620 N/m
  checks:
    vortex.resonance: {verdict: warn, utilisation: 1.92}
variants:
  - title: Exactly ten widths high
    set: {structure.h: 22 m}
    expect:
      checks:
        vortex.resonance: {verdict: not_applicable}
      problems:
        vortex.F: not_applicable
  - title: Just over ten widths high
    set: {structure.h: 22.1 m}
    expect:
      values:
        vortex.C_e_cr: 1.1
        vortex.F: 45620 N/m
      checks:
        vortex.resonance: {verdict: warn, utilisation: 1.92}
  - title: Depth of half the width
    set: {structure.b: 1.1 m}
    expect:
      checks:
        vortex.resonance: {verdict: not_applicable}
      problems:
        vortex.C_e_cr: not_applicable
        vortex.F: not_applicable
  - title: Depth just over half the width
    set: {structure.b: 1.11 m}
    expect:
      values:
        vortex.C_e_cr: 1.1
        vortex.F: 45620 N/m
      checks:
        vortex.resonance: {verdict: warn, utilisation: 1.92}
  - title: Just under 0.8 of the greatest speed
    set: {vortex.n_i: 1.53 Hz}
    expect:
      values:
        vortex.C_e_cr: 1.1
        vortex.F: 106800 N/m
      checks:
        vortex.resonance: {verdict: warn, utilisation: 1.255}
  - title: At 0.8 of the greatest speed
    set: {vortex.n_i: 1.536 Hz}
    expect:
      values:
        vortex.C_e_cr: 0.6
        vortex.F: 58700 N/m
      checks:
        vortex.resonance: {verdict: warn, utilisation: 1.25}
  - title: At the greatest speed
    set: {vortex.n_i: 1.92 Hz}
    expect:
      values:
        vortex.C_e_cr: 0.6
        vortex.F: 91720 N/m
      checks:
        vortex.resonance: {verdict: warn, utilisation: 1.0}
  - title: Just over the greatest speed
    set: {vortex.n_i: 1.93 Hz}
    expect:
      values:
        vortex.C_e_cr: 0.6
      checks:
        vortex.resonance: {verdict: pass, utilisation: 0.9948}
      problems:
        vortex.F: not_applicable
  - title: Another section with sharp edges
    set: {structure.section: sharp_edged}
    expect:
      checks:
        vortex.resonance: {verdict: warn, utilisation: 1.92}
      problems:
        vortex.C_e_cr: out_of_range
        vortex.F: out_of_range
  - title: Before the amendment, seven widths need no check
    code: dbn-loads@2006
    set: {structure.h: 15.4 m}
    expect:
      checks:
        vortex.resonance: {verdict: not_applicable}
  - title: Before the amendment, a little more needs one
    code: dbn-loads@2006
    set: {structure.h: 15.5 m}
    expect:
      checks:
        vortex.resonance: {verdict: out_of_range}
