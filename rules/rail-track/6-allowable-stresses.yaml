# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "6.1":
    title: Allowable stress in rails
    summary: Fatigue limits by vehicle, track and heat treatment, lower past the standard tonnage.
    inputs:
      track.type: {title: Type of track, options: [jointed, continuous_welded]}
      rail.heat_treated: {title: The rails are heat-treated, type: boolean}
      rail.condition:
        title: Condition of the rails
        options: [new, reused, past_tonnage]
        help: >-
          reused is a relaid rail that is still within its standard tonnage. If that tonnage is
          spent or unknown, give past_tonnage.
    tables:
      rails_within_tonnage:
        title: Allowable stress in rails within their standard tonnage
        ref: table 6.1
        source:
          status: restored
          note: The cells are legible, but the order of the headings is restored.
        keys:
          kind: {match: exact}
          track: {match: exact}
          heat_treated: {match: exact}
          edge: {match: exact}
        columns:
          sigma: {unit: MPa}
        across:
          - [continuous_welded, true, head]
          - [continuous_welded, true, foot]
          - [continuous_welded, false, head]
          - [continuous_welded, false, foot]
          - [jointed, true, foot]
          - [jointed, false, foot]
        rows:
          - [wagon,      350, 280, 260, 205, 280, 205]
          - [locomotive, 395, 320, 290, 235, 320, 235]
      rails_past_tonnage:
        title: Allowable stress in rails past their standard tonnage
        ref: table 6.2
        source:
          status: restored
          note: The cells are legible, but the order of the headings is restored.
        keys:
          kind: {match: exact}
          track: {match: exact}
          heat_treated: {match: exact}
          edge: {match: exact}
        columns:
          sigma: {unit: MPa}
        across:
          - [continuous_welded, true, head]
          - [continuous_welded, true, foot]
          - [continuous_welded, false, head]
          - [continuous_welded, false, foot]
          - [jointed, true, foot]
          - [jointed, false, foot]
        rows:
          - [wagon,      285, 225, 210, 165, 225, 165]
          - [locomotive, 325, 265, 240, 195, 265, 195]
    functions:
      rail.allowable:
        title: Allowable stress at an edge of the rail
        arguments:
          edge: {options: [head, foot]}
        unit: MPa
        cases:
          - when: condition in ["new", "reused"]
            formula: rails_within_tonnage.sigma(vehicle.kind, track.type, heat_treated, edge)
          - when: condition == "past_tonnage"
            formula: rails_past_tonnage.sigma(vehicle.kind, track.type, heat_treated, edge)
    values:
      rail.sigma_head_allow:
        title: Allowable stress in the head
        unit: MPa
        above: 0 MPa
        usual: 160..400 MPa
        cases:
          - when: track.type == "continuous_welded"
            formula: allowable("head")
          - when: track.type == "jointed"
            formula: allowable("foot")
            ref: clause 7.2
      rail.sigma_foot_allow:
        title: Allowable stress in the foot
        unit: MPa
        above: 0 MPa
        usual: 160..400 MPa
        formula: allowable("foot")

  "6.2":
    title: Allowable stress in sleepers
    summary: Pressure under the base plate or pad. For timber it falls as the traffic grows.
    inputs:
      track.traffic:
        title: Traffic density
        min: 0
        usual:
          - {when: type == "continuous_welded", between: 5..170}
          - 2..170
        help: A plain number, in million gross tonne-kilometres per kilometre a year.
    tables:
      timber_sleepers:
        title: Allowable stress in timber sleepers under the base plate
        ref: table 6.3
        keys:
          kind: {match: exact}
          traffic_band: {match: exact}
        columns:
          sigma: {unit: MPa}
        across:         [over_80, 40_to_80, 25_to_40, 10_to_25, under_10]
        rows:
          - [locomotive, 0.8,     1.2,      1.6,      2.0,      3.0]
          - [wagon,      0.7,     1.1,      1.5,      1.8,      2.7]
    values:
      track.traffic_band:
        title: Traffic column of tables 6.3 to 6.5
        ref: tables 6.3 to 6.5
        options: [over_80, 40_to_80, 25_to_40, 10_to_25, under_10]
        cases:
          - when: traffic > 80
            formula: '"over_80"'
          - when: traffic > 40
            formula: '"40_to_80"'
          - when: traffic == 40
            formula: '"40_to_80"'
            source:
              status: interpreted
              note: The headings put 40 in two columns. That of the heavier traffic is taken.
          - when: traffic > 25
            formula: '"25_to_40"'
          - when: traffic == 25
            formula: '"25_to_40"'
            source:
              status: interpreted
              note: The headings put 25 in two columns. That of the heavier traffic is taken.
          - when: traffic >= 10
            formula: '"10_to_25"'
          - otherwise: '"under_10"'
      sleeper.sigma_allow:
        title: Allowable stress in the sleeper
        unit: MPa
        above: 0 MPa
        usual: 0.7..4 MPa
        cases:
          - when: material == "concrete"
            formula: 4.0 [MPa]
          - when: material == "timber"
            formula: timber_sleepers.sigma(vehicle.kind, track.traffic_band)

  "6.3":
    title: Allowable stress in ballast
    summary: Pressure under the sleeper, limited so that the ballast settles slowly.
    tables:
      ballast_stresses:
        title: Allowable stress in ballast
        ref: table 6.4
        keys:
          kind: {match: exact}
          material: {match: exact}
          traffic_band: {match: exact}
        columns:
          sigma: {unit: MPa}
        across: [over_80, 40_to_80, 25_to_40, 10_to_25, under_10]
        rows:
          - [locomotive, crushed_stone,               0.38, 0.4,  0.42, 0.45, 0.5]
          - [locomotive, sand,                        0.24, 0.25, 0.26, 0.28, 0.31]
          - [locomotive, [graded_gravel, pit_gravel], 0.26, 0.28, 0.3,  0.32, 0.36]
          - [wagon,      crushed_stone,               0.24, 0.26, 0.3,  0.35, 0.4]
          - [wagon,      sand,                        0.15, 0.16, 0.19, 0.22, 0.25]
          - [wagon,      [graded_gravel, pit_gravel], 0.17, 0.19, 0.21, 0.25, 0.29]
    values:
      ballast.sigma_allow:
        title: Allowable stress in the ballast
        unit: MPa
        above: 0 MPa
        usual: 0.15..0.5 MPa
        formula: ballast_stresses.sigma(vehicle.kind, material, track.traffic_band)

  "6.4":
    title: Allowable stress on the formation
    summary: Pressure on the soil at the top of the subgrade.
    tables:
      formation_stresses:
        title: Allowable stress on the formation
        ref: table 6.5
        keys:
          kind: {match: exact}
          traffic_band: {match: exact}
        columns:
          sigma: {unit: MPa}
        across:         [over_80, 40_to_80, 25_to_40, 10_to_25, under_10]
        rows:
          - [locomotive, 0.1,     0.1,      0.1,      0.11,     0.12]
          - [wagon,      0.08,    0.08,     0.08,     0.09,     0.1]
    values:
      formation.sigma_allow:
        title: Allowable stress on the formation
        unit: MPa
        above: 0 MPa
        usual: 0.05..0.15 MPa
        formula: formation_stresses.sigma(vehicle.kind, track.traffic_band)
