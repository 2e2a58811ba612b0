# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "8.1":
    title: Buckling of welded track
    summary: >-
      The allowable compression of both rails, by one of the methods of 8.2 to 8.4, limits how far
      they may warm after fastening.
    invokes: [buckling.P_k, buckling.P_allow]
    not_covered:
      - {when: track.type == "continuous_welded", text: vertical buckling}
      - {when: rail.type in rails and not given(rail.I_lateral), text: wear of the rail}
    inputs:
      buckling.method:
        title: Method for the buckling force
        options: [mishchenko, pershin, bromberg]
        help: Pershin's method also needs two factors from figures that the pack's copy lacks.
      track.alignment:
        title: Alignment in plan
        options: [straight, curve]
        descriptive: true
      track.R:
        title: Radius of the curve
        unit: m
        above: 0 m
        usual: 150..4000 m
        descriptive: true
        consistent:
          holds: alignment == "curve"
          reason: A radius is given, but track.alignment says that the track is straight.
    values:
      buckling.P_k:
        title: Critical force of both rails
        unit: kN
        above: 0 kN
        usual: 900..5000 kN
        when: track.type == "continuous_welded"
        cases:
          - when: method == "mishchenko"
            formula: P_mishchenko
            clause: "8.2"
          - when: method == "pershin"
            formula: P_pershin
            clause: "8.3"
          - when: method == "bromberg"
            not_applicable: Bromberg's formula gives the allowable force directly.
      buckling.P_allow:
        title: Allowable force of both rails
        unit: kN
        above: 0 kN
        usual: 600..3500 kN
        when: track.type == "continuous_welded"
        cases:
          - when: method == "mishchenko"
            formula: P_k / 1.2
            ref: formula (8.2)
            clause: "8.2"
          - when: method == "pershin"
            formula: P_k / K_safety
            ref: formula (8.7)
            clause: "8.3"
          - when: method == "bromberg"
            formula: P_bromberg
            ref: formula (8.9)
            clause: "8.4"
      buckling.dt_allow:
        title: Rise that buckling allows
        ref: formula (8.1)
        unit: delta_degC
        above: 0 delta_degC
        usual: 15..75 delta_degC
        when: track.type == "continuous_welded"
        formula: P_allow / (2 * rail.alpha * rail.E * rail.F)
    checks:
      cwr.buckling:
        title: Buckling in summer
        ref: formula (8.1)
        when: track.type == "continuous_welded"
        require: climate.t_max - t_fix <= buckling.dt_allow
        unit: delta_degC
