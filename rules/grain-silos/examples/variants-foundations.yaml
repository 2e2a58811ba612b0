# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: Other foundations and soils
origin: computed
inputs:
  foundation:
    structure: precast_block
    length: 38.3 m
    b: 20.3 m
    Q: 210.1 MN
    q: 54.1 kPa
    depth: 1.2 m
    settlement: 0.39 m
    tilt_along: 0.001
    tilt_across: 0.0005
  soil: {kind: clay, I_L: 0.3, E: 20 MPa, variability: 1.5, frost_depth: 1.6 m}
  footing: {b: 2.4 m, gap: 0.6 m}
expect:
  values:
    foundation.H: 25.9 m
variants:
  - title: Sand
    set: {soil.kind: sand}
    expect:
      values: {foundation.H: 17.27 m, soil.k_e: 1.5}
  - title: Other soil
    set: {soil.kind: other}
    expect:
      values: {soil.k_e: 1}
      problems: {foundation.H: out_of_range}
  - title: The softest soil of formula (34)
    set: {soil.E: 10 MPa}
    expect:
      values: {foundation.H: 25.9 m}
  - title: Softer soil
    set: {soil.E: 9.9 MPa}
    expect:
      problems: {foundation.H: out_of_range}
  - title: A slab just over 10 m wide
    set: {foundation.b: 10.1 m, foundation.Q: 100 MN}
    expect:
      values: {foundation.H: 17.49 m}
  - title: A slab 10 m wide
    set: {foundation.b: 10 m, foundation.Q: 100 MN}
    expect:
      problems: {foundation.H: out_of_range}
  - title: Too high a pressure for k_p
    set: {foundation.Q: 430 MN}
    expect:
      problems: {foundation.k_p: out_of_range}
  - title: Clay with I_L = 0.25
    set: {soil.I_L: 0.25}
    expect:
      values: {soil.k_e: 1.3}
  - title: Clay with I_L = 0.26
    set: {soil.I_L: 0.26}
    expect:
      values: {soil.k_e: 1.2}
  - title: Clay with I_L = 0.5
    set: {soil.I_L: 0.5}
    expect:
      values: {soil.k_e: 1.2}
  - title: Clay with I_L = 0.51
    set: {soil.I_L: 0.51}
    expect:
      values: {soil.k_e: 1}
  - title: Two months of preloading
    set: {soil.preloading: 2 month}
    expect:
      values: {soil.E_reloaded: 24 MPa}
  - title: Less preloading
    set: {soil.preloading: 1.9 month}
    expect:
      problems: {soil.E_reloaded: out_of_range}
  - title: Uniform soil
    set: {soil.variability: 1.2}
    expect:
      checks:
        foundation.max_settlement: {verdict: fail, utilisation: 1.083}
        foundation.max_tilt: {verdict: pass, utilisation: 0.25}
  - title: Not quite uniform soil
    set: {soil.variability: 1.21}
    expect:
      checks:
        foundation.max_settlement: {verdict: fail, utilisation: 1.3}
        foundation.max_tilt: {verdict: pass, utilisation: 0.25}
  - title: A cast block
    set:
      foundation.structure: monolithic_block
      foundation.settlement: 28 cm
      foundation.tilt_across: -0.0035
      soil.variability: 1.1
    expect:
      checks:
        foundation.max_settlement: {verdict: pass, utilisation: 0.5833}
        foundation.max_tilt: {verdict: pass, utilisation: 0.875}
  - title: A block joined to a work building
    set:
      foundation.structure: block_joined_to_work_building
      foundation.settlement: 28 cm
      foundation.tilt_across: -0.0035
      soil.variability: 1.1
    expect:
      checks:
        foundation.max_settlement: {verdict: pass, utilisation: 0.7778}
        foundation.max_tilt: {verdict: pass, utilisation: 0.875}
  - title: A work building
    set:
      foundation.structure: work_building
      foundation.settlement: 28 cm
      foundation.tilt_across: -0.0035
      soil.variability: 1.1
    expect:
      checks:
        foundation.max_settlement: {verdict: pass, utilisation: 0.9333}
        foundation.max_tilt: {verdict: fail, utilisation: 1.167}
  - title: A block on several storeys
    set:
      foundation.structure: block_on_several_storeys
      foundation.settlement: 28 cm
      foundation.tilt_across: -0.0035
      soil.variability: 1.1
    expect:
      checks:
        foundation.max_settlement: {verdict: fail, utilisation: 1.75}
        foundation.max_tilt: {verdict: fail, utilisation: 1.75}
  - title: A steel silo
    set:
      foundation.structure: steel_silo
      foundation.settlement: 28 cm
      foundation.tilt_across: -0.0035
      soil.variability: 1.1
    expect:
      checks:
        foundation.max_settlement: {verdict: fail, utilisation: 1.867}
        foundation.max_tilt: {verdict: pass, utilisation: 0.875}
  - title: A shallow slab
    set: {foundation.depth: 0.7 m}
    expect:
      checks:
        foundation.min_depth: {verdict: fail, utilisation: 1.143}
  - title: The greatest tilt that columns may ignore
    set: {foundation.tilt_along: 0.006}
    expect:
      values: {column.tilt_ignored: true}
  - title: A greater tilt
    set: {foundation.tilt_across: 0.0061}
    expect:
      values: {column.tilt_ignored: false}
  - title: A slab loaded at three months
    set: {slab.age: 3 month}
    expect:
      values: {slab.late_strength: true}
  - title: A slab loaded sooner
    set: {slab.age: 2.9 month}
    expect:
      values: {slab.late_strength: false}
