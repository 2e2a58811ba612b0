# yaml-language-server: $schema=../../schemas/clauses.schema.json
# The guide uses the resistances and factors of the timber code without stating them. These are from
# SP 64.13330.2017 with amendments 1 to 4. Each resistance holds all its factors, and is divided by
# the importance factor.
clauses:
  common:
    continued: true
    cite:
      - {when: structure.is_column, clause: "4.9.1"}
      - {when: structure.type == "triangular", clause: "4.11.1"}
      - {when: structure.is_arch, clause: "4.12.1"}
      - {when: structure.type == "curved_frame", clause: "4.13.1.1"}
      - {when: structure.type == "finger_jointed_frame", clause: "4.13.2.1"}
    inputs:
      timber.species: {title: Species, options_from: timber_species}
      timber.construction:
        title: How the section is made
        help: Built up is two or three solid timbers on connectors that slip.
        options: [glued, built_up]
        default: glued
      timber.grade: {title: Grade, options_from: timber_grades}
      timber.service_class:
        title: Service class
        help: SP 64.13330, table 1.
        options_from: service_factors
      timber.t: {title: Thickness of a lamination, unit: mm, above: 0 mm, usual: 10..42 mm}
      timber.m_other:
        title: Further service factors
        help: >-
          SP 64.13330, 6.9: 0.8 at 50 degC; 0.9 with deep fire retardant; for a life of 75 or 100
          years, 0.9 or 0.8 (0.85 or 0.7 in tension and shear).
        above: 0
        max: 1
        usual: 0.5..1
        default: 1
        assumed: No heat above 35 degC, no deep fire retardant, and a life of up to 50 years.
        source:
          status: external
          note: >-
            By SP 64.13330.2017, 6.9, it is 1 up to 35 degC, with no deep fire retardant, for a life
            of up to 50 years.
    tables:
      service_factors:
        title: Service factor m_v
        ref: SP 64.13330, table 9
        source:
          status: external
          note: SP 64.13330.2017, table 9, in the copy at github.com/alexefanov/wiki.
        keys:
          service_class: {match: exact, type: word}
        columns: {m: {}}
        rows:
          - [["1", "2"], 1]
          - ["3",        0.9]
          - ["4a",       0.85]
          - ["4b",       0.75]
      depth_factors:
        title: Depth factor m_b
        ref: SP 64.13330, table 10
        source:
          status: external
          note: >-
            SP 64.13330.2017, table 10, in the copy at github.com/alexefanov/wiki. The pack
            interpolates linearly.
        keys:
          h: {match: linear, unit: cm, below: hold, above: hold}
        columns: {m: {}}
        across: [50, 60,   70,   80,   100,  120]
        rows:
          -     [1,  0.96, 0.93, 0.90, 0.85, 0.8]
      layer_factors:
        title: Lamination factor m_sl
        ref: SP 64.13330, table 11
        source:
          status: external
          note: >-
            SP 64.13330.2017, table 11, in the copy at github.com/alexefanov/wiki. The pack
            interpolates linearly.
        keys:
          t: {match: linear, unit: mm, below: hold}
        columns: {m: {}}
        across: [10,  19,  26,   33,  42]
        rows:
          -     [1.2, 1.1, 1.05, 1.0, 0.95]
      bend_factors:
        title: Bending factor m_gn
        ref: SP 64.13330, table 12
        source:
          status: external
          note: >-
            SP 64.13330.2017, table 12, in the copy at github.com/alexefanov/wiki. The pack
            interpolates linearly.
        keys:
          stress: {match: exact}
          r_over_t: {title: Radius over thickness, match: linear, above: hold}
        columns: {m: {}}
        across:           [150, 200, 250, 500]
        rows:
          - [compression,  0.8, 0.9, 1,   1]
          - [tension,      0.6, 0.7, 0.8, 1]
    functions:
      timber.m_gn:
        title: Factor for bent laminations
        arguments:
          stress: {options_from: bend_factors}
        cases:
          - when: structure.is_curved
            formula: bend_factors.m(stress, member.r_inner / t)
          - otherwise: 1
      timber.R_at:
        title: Bearing resistance at an angle to the grain
        ref: SP 64.13330, formula (5)
        arguments:
          angle: {unit: deg}
        unit: MPa
        formula: R_compression / (1 + (R_compression / R_90 - 1) * sin(angle) ^ 3)
        source:
          status: external
          note: >-
            Formula (5) of SP 64.13330.2017. The pack enters it with design values, so that it gives
            the resistance in compression at 0 deg.
    values:
      timber.R_A:
        title: Short-term resistance in compression and bending
        ref: SP 64.13330, table 3, row 1
        unit: MPa
        above: 0 MPa
        usual: 13..36 MPa
        cases:
          - when: 110 [mm] <= member.b <= 130 [mm] and 110 [mm] <= member.h <= 500 [mm]
            formula: timber_grades.R_1b(grade)
          - when: member.b > 130 [mm] and 130 [mm] <= member.h <= 500 [mm]
            formula: timber_grades.R_1c(grade)
          - when: member.h > 500 [mm]
            formula: timber_grades.R_1a(grade)
            source:
              status: interpreted
              note: >-
                Table 3 of SP 64.13330.2017 stops its higher rows at a depth of 50 cm, so any deeper
                section takes the lowest row, however wide. To use another row, give timber.R_A.
          - otherwise: timber_grades.R_1a(grade)
      timber.m_service:
        title: Service factor
        ref: SP 64.13330, table 9
        above: 0
        max: 1
        formula: service_factors.m(service_class)
      timber.m_depth:
        title: Depth factor
        ref: SP 64.13330, table 10
        above: 0
        max: 1
        formula: depth_factors.m(member.h)
      timber.m_layer:
        title: Lamination factor
        ref: SP 64.13330, table 11
        above: 0
        max: 1.2
        formula: layer_factors.m(t)
      member.r_inner:
        title: Radius of the tightest lamination
        unit: m
        above: 0 m
        usual: 1.2..100 m
        when: structure.is_curved
        formula: structure.r - h / 2
        source:
          status: interpreted
          note: Neither document says which radius to take. The inner edge's is the safest.
      timber.m_bend:
        title: Factor for bent laminations in compression
        ref: SP 64.13330, table 12
        above: 0
        max: 1
        formula: m_gn("compression")
      timber.m_bend_tension:
        title: Factor for bent laminations in tension
        ref: SP 64.13330, table 12
        above: 0
        max: 1
        formula: m_gn("tension")
      timber.k:
        title: Factor common to all resistances
        above: 0
        valid:
          holds: construction == "glued"
          reason: The guide's checks are for glued sections, whose layers do not slip.
        formula: m_duration * m_service * m_other / structure.gamma_n
        source:
          status: interpreted
          note: >-
            The guide shows service and importance factors in some formulas only, and the duration
            factor in none. As in SP 64.13330.2017, 6.1 and 6.9, each applies once in every check.
      timber.R_compression:
        title: Design resistance in compression and bending
        ref: SP 64.13330, formula (1)
        unit: MPa
        above: 0 MPa
        usual: 5..22 MPa
        formula: R_A * timber_species.along(species) * k * m_depth * m_layer * m_bend
        source: &formula_1
          status: external
          note: Formula (1) of SP 64.13330.2017, with the factors that its 6.9 gives this stress.
      timber.R_tension:
        title: Design resistance in tension
        ref: SP 64.13330, formula (1)
        unit: MPa
        above: 0 MPa
        usual: 3..16 MPa
        formula: timber_grades.R_tension(grade) * timber_species.along(species) * k * m_bend_tension
        source: *formula_1
      timber.R_shear:
        title: Design resistance in shear
        ref: SP 64.13330, formula (1)
        unit: MPa
        above: 0 MPa
        usual: 0.6..2.6 MPa
        formula: timber_grades.R_shear(grade) * timber_species.shear(species) * k * m_layer
        source: *formula_1
      timber.R_90:
        title: Design bearing resistance across the grain
        ref: SP 64.13330, formula (1)
        cite:
          - {when: structure.type == "finger_jointed_frame", clause: "4.13.2.1"}
        unit: MPa
        above: 0 MPa
        usual: 1..4.5 MPa
        formula: timber_grades.R_90(grade) * timber_species.across(species) * k
        source:
          status: interpreted
          note: >-
            For a finger joint the pack takes local bearing in joints (SP 64.13330.2017, table 3,
            row 4a), not bearing on the whole area (row 3). It leaves out the 1.15 that 6.9 allows.
