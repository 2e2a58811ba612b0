# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# Each result here lacks a choice or a figure, and class CC3 does not allow a static analysis.
#   normbook check choices-left-open.yaml
code: dbn-loads
title: Inputs that only the engineer can supply
origin: computed
inputs:
  structure: {consequence_class: CC3, n_1: 0.6 Hz}
  parking: {vehicle_weight: 25 kN, use: bay}
  cladding: {zone: corner}
  cable: {kind: tube, theta: 40 deg, beta: 0 deg}
  crane: {Q: 10 tf, n_wheels: 4, drive: central}
  impact: {analysis: equivalent_static}
expect:
  values:
    parking.q: 3.5 kPa
  checks:
    comfort.acceleration: {verdict: incomplete}
    impact.analysis_method: {verdict: fail}
  problems:
    parking.patch_side: incomplete
    parking.simultaneous: incomplete
    cladding.C_aer: incomplete
    cable.C_x_beta: incomplete
    crane.H_frame: incomplete
variants:
  - title: Class CC3 with a dynamic analysis
    set: {impact.analysis: dynamic}
    expect:
      checks:
        impact.analysis_method: {verdict: pass, utilisation: null}
  - title: Class CC1
    set: {structure.consequence_class: CC1}
    expect:
      checks:
        impact.analysis_method: {verdict: not_applicable}
