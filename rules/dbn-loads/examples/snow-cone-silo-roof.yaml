# yaml-language-server: $schema=../../../schemas/input-set.schema.json
# For a place outside the table of cities, give S_0.
#   normbook check clause 8 snow-cone-silo-roof.yaml
code: dbn-loads
title: The conical roof of a hill silo, under snow
origin: computed
inputs:
  site: {S_0: 1.4 kPa, altitude: 700 m}
  structure: {T: 50 year}
  roof: {shape: cone, d: 18 m, f: 4 m, z: 7.5 m, beta: 90 deg}
  snow: {C_e: 1.0}
expect:
  doubts: {}
  values:
    roof.alpha: 23.96 deg
    snow.C_alt: 1.28
    snow.mu_1: 1
    snow.C_r2: {value: 1.608, note: The damaged root is read as a cube root.}
    snow.mu_2: 1.34
    snow.S_m_1: 1792 Pa
    snow.S_m_2: 2401 Pa
