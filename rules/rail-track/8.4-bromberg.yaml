# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "8.4":
    title: Buckling by Bromberg
    summary: >-
      The allowable force of standard track structures, from tests. The table's figures already
      hold the safety margin and the factors for the rail and the number of sleepers.
    tables:
      bromberg:
        title: Allowable force on straight track, by ballast, and its loss in a curve
        ref: table 8.2
        keys:
          type: {match: exact}
          material: {match: exact}
          per_km: {match: exact}
        columns:
          crushed_stone: {unit: MN}
          asbestos: {unit: MN}
          A: {unit: MN*m}
        rows:
          - [R75, concrete, 2000, 2.76, 2.59, 424]
          - [R75, concrete, 1840, 2.56, 2.45, 384]
          - [R75, timber,   2000, 2.40, 2.32, 386]
          - [R75, timber,   1840, 2.22, 2.15, 336]
          - [R65, concrete, 2000, 2.44, 2.29, 396]
          - [R65, concrete, 1840, 2.24, 2.14, 364]
          - [R65, timber,   2000, 2.10, 2.03, 336]
          - [R65, timber,   1840, 1.95, 1.89, 312]
          - [R50, concrete, 2000, 2.19, 2.06, 356]
          - [R50, concrete, 1840, 2.02, 1.93, 328]
          - [R50, timber,   2000, 1.90, 1.84, 308]
          - [R50, timber,   1840, 1.75, 1.40, 284]
        cells:
          - at: [R75, timber, 2000]
            column: A
            status: unconfirmed
            note: >-
              The other R75 rows suggest 366 for this cell. The copy's 386 is kept, as it gives
              the lower force.
          - at: [R50, timber, 1840]
            column: asbestos
            status: unconfirmed
            note: >-
              The other timber rows suggest 1.70 for this cell. The copy's 1.40 is kept, as it is
              the lower force.
    values:
      buckling.P_table:
        title: Allowable force on straight track
        ref: table 8.2
        unit: kN
        above: 0 kN
        usual: 1300..3000 kN
        when: [track.type == "continuous_welded", method == "bromberg"]
        cases:
          - when: ballast.material == "crushed_stone"
            formula: bromberg.crushed_stone(rail.type, sleeper.material, sleeper.per_km)
          - when: ballast.material == "asbestos"
            formula: bromberg.asbestos(rail.type, sleeper.material, sleeper.per_km)
          - out_of_range: Table 8.2 has only crushed stone and asbestos ballast.
      buckling.P_loss:
        title: Loss of allowable force in the curve
        ref: formula (8.9)
        unit: kN
        min: 0 kN
        usual: 70..1800 kN
        when: [track.type == "continuous_welded", method == "bromberg", track.alignment == "curve"]
        formula: bromberg.A(rail.type, sleeper.material, sleeper.per_km) / track.R
        source:
          status: restored
          note: The last term is damaged. The unit of A in table 8.2 shows that it is A/R.
      buckling.P_bromberg:
        title: Allowable force by Bromberg
        ref: formula (8.9)
        unit: kN
        above: 0 kN
        usual: 600..3000 kN
        when: [track.type == "continuous_welded", method == "bromberg"]
        valid:
          holds: track.alignment == "straight" or P_loss < P_table
          reason: In so sharp a curve formula (8.9) leaves no allowable force.
        cases:
          - when: track.alignment == "straight"
            formula: P_table
          - when: track.alignment == "curve"
            formula: P_table - P_loss
