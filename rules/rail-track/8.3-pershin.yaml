# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "8.3":
    title: Buckling by Pershin
    summary: >-
      A fitted formula that allows for initial misalignment, the ballast, the sleeper spacing and
      the clamping. The safety factor is 1.5 to 2. Figures 8.3 and 8.4 are lost, so K_1 and K_3
      are inputs.
    inputs:
      buckling.K_safety:
        title: Safety factor against buckling
        ref: formula (8.7)
        above: 0
        usual: 1.5..2
        help: From 1.5 to 2.0, according to the alignment.
        valid:
          holds: 1.5 <= K_safety <= 2.0
          reason: The guide's safety factor is from 1.5 to 2.0.
      buckling.i_permille:
        title: Mean slope of the initial misalignment
        ref: formula (8.8)
        above: 0
        usual:
          - {when: track.alignment == "curve", between: 2.5..5}
          - 2..5
        help: A plain number of per mille. The guide has 2 on straight track and 2.5 to 3 in curves.
        valid:
          holds: i_permille >= 1
          reason: So small a slope is far outside the guide's 2 to 3. Give 2 per mille as 2.
        default:
          cases:
            - when: track.alignment == "straight"
              formula: 2
      buckling.K_1:
        title: Factor for the ballast's resistance
        ref: figure 8.3
        above: 0
        max: 2
        usual: 0.6..1.3
        help: >-
          From figure 8.3, by the force that shifts one sleeper: about 0.9 at 4 kN. That force is
          3.5 to 3.7 kN with empty cribs, 4.4 kN after electric hand tampers, 6 kN after track
          machines, and 8 to 9 kN once traffic has settled the ballast.
      buckling.K_3:
        title: Factor for the torque of the clamp bolts
        ref: figure 8.4
        above: 0
        max: 2
        usual: 0.8..1.2
        help: From figure 8.4; typically 1.03 to 1.05.
    tables:
      pershin_curves:
        title: Pershin's parameters in curves
        ref: table 8.1
        keys:
          R: {match: linear, unit: m}
          type: {match: exact}
        columns:
          A: {unit: MN}
          alpha: {}
        across:   [R50,         R65,         R75]
        rows:
          - [400,  2.38, 0.300, 2.48, 0.232, 2.56, 0.175]
          - [600,  2.95, 0.365, 3.15, 0.335, 3.21, 0.290]
          - [800,  3.32, 0.410, 3.61, 0.385, 3.76, 0.350]
          - [1000, 3.60, 0.450, 3.83, 0.410, 4.18, 0.385]
      pershin_straight:
        title: Pershin's parameters on straight track
        ref: table 8.1
        keys:
          type: {match: exact}
        columns:
          A: {unit: MN}
          alpha: {}
        rows:
          - [R50, 5.17, 0.600]
          - [R65, 5.83, 0.585]
          - [R75, 6.50, 0.560]
      pershin_sleepers:
        title: Factor for the number of sleepers
        ref: formula (8.8)
        keys:
          per_km: {match: exact}
        columns: {K_2: {}}
        rows:
          - [1600, 0.9]
          - [1840, 1.0]
          - [2000, 1.08]
    values:
      buckling.P_pershin:
        title: Critical force by Pershin
        ref: formula (8.8)
        unit: kN
        above: 0 kN
        usual: 900..5000 kN
        when: [track.type == "continuous_welded", method == "pershin"]
        formula: A / i_permille ^ alpha * K_1 * K_2 * K_3
      buckling.A:
        title: Pershin's force parameter
        ref: table 8.1
        unit: MN
        above: 0 MN
        usual: 2..7 MN
        when: track.type == "continuous_welded"
        cases:
          - when: track.alignment == "straight"
            formula: pershin_straight.A(rail.type)
          - when: multiple_of(track.R, 200 [m])
            formula: pershin_curves.A(track.R, rail.type)
          - otherwise: pershin_curves.A(track.R, rail.type)
            source:
              status: interpreted
              note: The guide has no rule between the radii of table 8.1. It is read linearly.
      buckling.alpha:
        title: Pershin's exponent
        ref: table 8.1
        above: 0
        usual: 0.15..0.65
        when: track.type == "continuous_welded"
        cases:
          - when: track.alignment == "straight"
            formula: pershin_straight.alpha(rail.type)
          - when: multiple_of(track.R, 200 [m])
            formula: pershin_curves.alpha(track.R, rail.type)
          - otherwise: pershin_curves.alpha(track.R, rail.type)
            source:
              status: interpreted
              note: The guide has no rule between the radii of table 8.1. It is read linearly.
      buckling.K_2:
        title: Factor for the number of sleepers
        above: 0
        usual: 0.8..1.15
        when: track.type == "continuous_welded"
        formula: pershin_sleepers.K_2(sleeper.per_km)
