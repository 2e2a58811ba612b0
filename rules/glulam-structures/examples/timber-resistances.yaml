# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: glulam-structures
title: Resistances of a bent member, across the tables of SP 64.13330
origin: computed
inputs:
  structure: {type: curved_frame, r: 4 m, gamma_n: 1.0}
  loads: {duration: dead_and_snow}
  timber: {species: pine, grade: 2, service_class: "1", t: 10 mm}
  member: {b: 130 mm, h: 500 mm}
expect:
  values:
    timber.R_A: 21 MPa
    timber.m_bend_tension: 0.9
    timber.R_compression: 16.632 MPa
    timber.R_tension: 8.019 MPa
    timber.R_shear: 1.782 MPa
    timber.R_90: 2.97 MPa
variants:
  - title: A section of 109 by 500 mm
    set: {member.b: 109 mm, member.h: 500 mm}
    expect:
      values:
        timber.R_A: 19.5 MPa
  - title: A section of 110 by 110 mm
    set: {member.b: 110 mm, member.h: 110 mm}
    expect:
      values:
        timber.R_A: 21 MPa
  - title: A section of 110 by 109 mm
    set: {member.b: 110 mm, member.h: 109 mm}
    expect:
      values:
        timber.R_A: 19.5 MPa
  - title: A section of 130 by 501 mm
    set: {member.b: 130 mm, member.h: 501 mm}
    expect:
      values:
        timber.R_A: 19.5 MPa
  - title: A section of 131 by 500 mm
    set: {member.b: 131 mm, member.h: 500 mm}
    expect:
      values:
        timber.R_A: 22.5 MPa
  - title: A section of 131 by 501 mm
    set: {member.b: 131 mm, member.h: 501 mm}
    expect:
      values:
        timber.R_A: 19.5 MPa
  - title: A section of 131 by 130 mm
    set: {member.b: 131 mm, member.h: 130 mm}
    expect:
      values:
        timber.R_A: 22.5 MPa
  - title: A section of 131 by 129 mm
    set: {member.b: 131 mm, member.h: 129 mm}
    expect:
      values:
        timber.R_A: 19.5 MPa
  - title: Grade 1 larch, under permanent load
    set: {timber.grade: 1, timber.species: larch, loads.duration: permanent}
    expect:
      values:
        timber.R_compression: 17.172 MPa
        timber.R_tension: 10.303 MPa
        timber.R_shear: 1.5264 MPa
        timber.R_90: 2.862 MPa
  - title: Grade 1 Siberian cedar, wide, in class 4a
    set:
      timber.grade: 1
      timber.species: siberian_cedar
      timber.service_class: "4a"
      member.b: 140 mm
    expect:
      values:
        timber.R_compression: 14.541 MPa
        timber.R_tension: 8.1794 MPa
        timber.R_shear: 1.4541 MPa
        timber.R_90: 2.2721 MPa
  - title: Grade 3 Krasnoyarsk cedar, in class 4b
    set: {timber.grade: 3, timber.species: krasnoyarsk_cedar, timber.service_class: "4b"}
    expect:
      values:
        timber.R_compression: 5.7915 MPa
        timber.R_shear: 0.86872 MPa
        timber.R_90: 1.4479 MPa
      problems:
        timber.R_tension: out_of_range
  - title: Grade 3 fir, wide, at 50 degC in an important building
    set:
      timber.grade: 3
      timber.species: fir
      member.b: 140 mm
      timber.m_other: 0.8
      structure.gamma_n: 1.1
    expect:
      values:
        timber.R_compression: 7.6032 MPa
        timber.R_shear: 1.0368 MPa
        timber.R_90: 1.728 MPa
      problems:
        timber.R_tension: out_of_range
  - title: European larch counts as pine
    set: {timber.species: european_larch}
    expect:
      values:
        timber.R_compression: 16.632 MPa
        timber.R_tension: 8.019 MPa
        timber.R_shear: 1.782 MPa
        timber.R_90: 2.97 MPa
  - title: Thinner and shallower than the tables go
    set: {timber.t: 6 mm, member.h: 300 mm}
    expect:
      values:
        timber.m_layer: 1.2
        timber.m_depth: 1
        timber.m_bend_tension: 1
  - title: Deeper than the table goes
    set: {member.h: 1500 mm}
    expect:
      values:
        timber.m_depth: 0.8
  - title: Between the rows
    set: {member.h: 1100 mm, timber.t: 22 mm}
    expect:
      values:
        timber.m_depth: 0.825
        timber.m_layer: 1.0786
        timber.m_bend: 0.81364
        timber.m_bend_tension: 0.61364
  - title: A radius of 225 laminations
    set: {structure.r: 2.5 m}
    expect:
      values:
        timber.m_bend: 0.95
        timber.m_bend_tension: 0.75
  - title: A radius of 150 laminations, the least
    set: {timber.t: 25 mm}
    expect:
      values:
        timber.m_bend: 0.8
        timber.m_bend_tension: 0.6
  - title: A radius just under 150 laminations
    set: {timber.t: 25.1 mm}
    expect:
      problems:
        timber.m_bend: out_of_range
        timber.R_tension: out_of_range
  - title: Laminations over 42 mm
    set: {timber.t: 43 mm}
    expect:
      problems:
        timber.m_layer: out_of_range
        timber.R_shear: out_of_range
