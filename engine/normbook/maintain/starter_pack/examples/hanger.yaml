# yaml-language-server: $schema=../schemas/input-set.schema.json
code: PACK_ID
title: A hanger of 4 cm^2
inputs:
  hanger: {F: 50 kN, A: 4 cm^2, R: 200 MPa}
expect:
  values:
    hanger.sigma: 150 MPa   # 1.2 * 50 kN / 4 cm^2
  checks:
    hanger.strength: {verdict: pass, utilisation: 0.75}
variants:
  - title: Twice the load
    set: {hanger.F: 100 kN}
    expect:
      checks:
        hanger.strength: {verdict: fail, utilisation: 1.5}
