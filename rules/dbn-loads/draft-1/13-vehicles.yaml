# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  "13.1":
    edit: add
    title: Vehicle loads on floors
    summary: A uniform load serves the analysis as a whole, and a concentrated one local checks.
    not_covered: [horizontal loads from vehicles (13.3) and their impact (section 15)]
    inputs:
      parking.vehicle_weight:
        title: Gross weight of a vehicle
        unit: kN
        above: 0 kN
        usual: 18..160 kN
      parking.use: {title: Use of the floor, options: [bay, driveway_or_ramp]}
    tables:
      vehicle_loads:
        title: Characteristic vehicle loads
        ref: table 13.1
        source:
          status: restored
          note: >-
            The figures have slipped from their rows, and are taken in their order. Each is repeated
            in brackets in kgf or tf, and the two agree.
        keys:
          weight: {match: band, unit: kN}
          use: {match: exact}
        columns:
          q: {unit: kPa}
          Q: {unit: kN}
        rows:
          - ["<= 30",           bay,              3.5,  20]
          - ["<= 30",           driveway_or_ramp, 5.0,  25]
          - ["> 30 and <= 160", bay,              5.0,  90]
          - ["> 30 and <= 160", driveway_or_ramp, 7.0, 100]
    values:
      parking.q:
        title: Characteristic uniform load
        ref: table 13.1
        unit: kPa
        above: 0 kPa
        usual: 3.5..25 kPa
        formula: vehicle_loads.q(vehicle_weight, use)
      parking.Q:
        title: Characteristic concentrated load
        ref: table 13.1
        unit: kN
        above: 0 kN
        usual: 20..150 kN
        formula: vehicle_loads.Q(vehicle_weight, use)
  "13.2":
    edit: add
    title: Local load on one patch
    summary: >-
      The concentrated load stands on one square patch, without the uniform load. Clause 13.6 says
      otherwise, and the engineer chooses between them.
    invokes: [parking.Q]
    not_covered:
      - when: parking.local_rule == "two_patches"
        text: the local load of 13.2, which parking.local_rule sets aside
    inputs:
      parking.local_rule:
        title: Rule for the local load
        options: [one_patch, two_patches]
        help: >-
          The draft contradicts itself. one_patch is 13.2, without the uniform load; two_patches is
          13.6, with it.
    tables:
      patches:
        title: Side of a loaded patch
        ref: the list in 13.2 and 13.6
        keys:
          weight: {match: band, unit: kN}
          rule: {match: exact}
        columns:
          side: {unit: mm}
        across:                [one_patch, two_patches]
        rows:
          - ["<= 30",           100,       100]
          - ["> 30 and <= 160", 300,       200]
    values:
      parking.patch_side:
        title: Side of a loaded patch
        unit: mm
        above: 0 mm
        formula: patches.side(vehicle_weight, local_rule)
        cite:
          - {when: local_rule == "two_patches", clause: "13.6"}
      parking.simultaneous:
        title: The uniform load acts as well
        type: boolean
        formula: local_rule == "two_patches"
        cite:
          - {when: local_rule == "two_patches", clause: "13.6"}
        remark: Clauses 13.2 and 13.6 contradict each other; parking.local_rule has chosen one.
  "13.3":
    edit: add
    title: Horizontal vehicle loads
    summary: Horizontal loads count where the code for that type of building asks for them.
    status: review
  "13.4":
    edit: add
    title: Limit design vehicle loads
    summary: The load factor is 1.2.
    values:
      parking.gamma_fm:
        title: Load factor for vehicles
        above: 0
        usual: 1.2..1.5
        formula: 1.2
      parking.q_m:
        title: Limit design uniform load
        unit: kPa
        above: 0 kPa
        formula: gamma_fm * q
      parking.Q_m:
        title: Limit design concentrated load
        unit: kN
        above: 0 kN
        formula: gamma_fm * Q
  "13.5":
    edit: add
    title: Quasi-permanent vehicle loads
    summary: The factor is 0.35.
    values:
      parking.gamma_fp: {title: Quasi-permanent factor, above: 0, formula: 0.35}
      parking.q_p:
        title: Quasi-permanent uniform load
        unit: kPa
        above: 0 kPa
        formula: gamma_fp * q
  "13.6":
    edit: add
    title: Local load on two patches
    summary: >-
      The concentrated load stands on two square patches in the worst position, with the uniform
      load. Clause 13.2 says otherwise, and the engineer chooses between them.
    invokes: [parking.Q]    # the print says table 12.1, and means 13.1
    not_covered:
      - when: parking.local_rule == "two_patches"
        text: the share of Q on each patch, which 13.6 does not give
      - when: parking.local_rule == "one_patch"
        text: the local load of 13.6, which parking.local_rule sets aside
    values:
      parking.patch_spacing:
        title: Distance between the patches
        unit: m
        above: 0 m
        when: local_rule == "two_patches"
        formula: 1.8 [m]
