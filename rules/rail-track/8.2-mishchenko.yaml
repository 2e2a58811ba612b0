# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "8.2":
    title: Buckling by Mishchenko
    summary: >-
      An energy method. The critical force and the length of the buckle depend on each other, so
      the force is a root, found here to full precision. The safety factor is 1.2.
    inputs:
      sleeper.fastening:
        title: Rail fastening on timber sleepers
        options: [separate, mixed]
        help: >-
          separate if the rail is fixed to the base plate and the plate to the sleeper; mixed if
          spikes hold both, with further spikes for the plate.
    tables:
      buckles:
        title: Constants of the buckle's shape
        ref: formulas (8.3) to (8.5)
        source:
          status: interpreted
          note: >-
            The guide offers a single wave and an S, with their constants apparently swapped.
            Straight track takes the set that gives the lower force, and a curve the set on which
            formula (8.6) rests.
        keys:
          shape: {match: exact}
        columns: {eta_1: {}, eta_2: {}, eta_3: {}}
        rows:
          - [straight, 2.416, 19.18, 2.88]
          - [curve,    2.68,  13.92, 4.18]
      ballast_resistances:
        title: Resistance of the ballast to the track frame
        ref: formulas (8.3) to (8.6)
        keys:
          per_km: {match: exact}
        columns:
          p: {unit: kgf/cm}
          q: {unit: kgf/cm}
        rows:
          - [1840, 13, 8.5]
          - [2000, 14, 9]
    functions:
      buckling.l_at:
        title: Length of the buckle under a force
        ref: formula (8.4)
        arguments:
          P: {unit: kN}
          form: {options: [straight, curve]}
        unit: m
        formula: buckles.eta_2(form) * sqrt(rail.E * I_frame / P)
      buckling.n_at:
        title: Factor for the adjoining track under a force
        ref: formula (8.5)
        arguments:
          P: {unit: kN}
          form: {options: [straight, curve]}
        formula: 1 + P / (4 * p * l_at(P, form))
    values:
      buckling.I_frame:
        title: Lateral moment of inertia of the track frame
        ref: formula (8.3)
        unit: cm^4
        above: 0 cm^4
        usual: 800..4000 cm^4
        when: track.type == "continuous_welded"
        cases:
          - when: sleeper.material == "concrete"
            formula: 5 * rail.I_lateral
          - when: sleeper.fastening == "separate"
            formula: 4 * rail.I_lateral
          - when: sleeper.fastening == "mixed"
            formula: 3 * rail.I_lateral
      buckling.p:
        title: Resistance to movement along the track
        unit: kN/m
        above: 0 kN/m
        usual: 5..30 kN/m
        when: track.type == "continuous_welded"
        formula: ballast_resistances.p(sleeper.per_km)
      buckling.q:
        title: Resistance to movement across the track
        unit: kN/m
        above: 0 kN/m
        usual: 3..20 kN/m
        when: track.type == "continuous_welded"
        formula: ballast_resistances.q(sleeper.per_km)
        remark:
          when: given(ballast.material) and ballast.material != "crushed_stone"
          text: >-
            The guide's resistances p and q do not vary with the ballast. Give measured ones if it
            may be weaker than crushed stone.

      # Each bracket ends at a force that the right side cannot reach, since n is at least 1.
      buckling.P_root:
        title: Root for the track's alignment
        unit: kN
        above: 0 kN
        usual: 900..5000 kN
        when: [track.type == "continuous_welded", method == "mishchenko"]
        cases:
          - when: track.alignment == "straight"
            solve:
              equation: >-
                P_root == buckles.eta_1("straight")
                * (I_frame * 2 * rail.F * rail.E ^ 2 * q ^ 2 / n_at(P_root, "straight")) ^ (1 / 4)
              between:
                - 1 [N]
                - 3 * (I_frame * 2 * rail.F * rail.E ^ 2 * q ^ 2) ^ (1 / 4)
            ref: formula (8.3)
            source:
              status: restored
              note: >-
                Formulas (8.3) to (8.5) are badly damaged. The energy method gives these forms,
                with constants within 4 % of the printed ones.
          - when: track.alignment == "curve"
            solve:
              equation: >-
                P_root == track.R * (q - P_root ^ 2 * sqrt(n_at(P_root, "curve"))
                / (7.18 * rail.E * sqrt(I_frame * 2 * rail.F)))
              between:
                - 1 [N]
                - track.R * q
            ref: formula (8.6)
            source:
              status: restored
              note: >-
                The fraction is damaged. In this form it tends to formula (8.3) as the radius
                grows, since 7.18 is 2.68 squared.
      buckling.P_straight:
        title: Root for the same track if straight
        unit: kN
        above: 0 kN
        usual: 900..5000 kN
        when:
          - track.type == "continuous_welded"
          - method == "mishchenko"
          - track.alignment == "curve"
        formula: with(P_root, track.alignment = "straight")
      buckling.shape:
        title: Buckle that governs
        options: [straight, curve]
        when: [track.type == "continuous_welded", method == "mishchenko"]
        cases:
          - when: track.alignment == "curve" and P_straight < P_root
            formula: '"straight"'
            source:
              status: corrected
              printed: '"curve"'
              note: >-
                Beyond a radius of 2200 to 2500 m, formula (8.6) makes a curve up to 4.6 % stronger
                than straight track. The lower force governs.
          - otherwise: track.alignment
      buckling.P_mishchenko:
        title: Critical force by Mishchenko
        unit: kN
        above: 0 kN
        usual: 900..5000 kN
        when: [track.type == "continuous_welded", method == "mishchenko"]
        cases:
          - when: track.alignment == "curve" and shape == "straight"
            formula: P_straight
          - otherwise: P_root

      buckling.l_k:
        title: Length of the buckle
        ref: formula (8.4)
        unit: m
        above: 0 m
        when: [track.type == "continuous_welded", method == "mishchenko"]
        formula: l_at(P_k, shape)
      buckling.n:
        title: Factor for the adjoining track
        ref: formula (8.5)
        min: 1
        when: [track.type == "continuous_welded", method == "mishchenko"]
        formula: n_at(P_k, shape)
      buckling.f_k:
        title: Height of the buckle
        ref: formula (8.5)
        unit: m
        above: 0 m
        when: [track.type == "continuous_welded", method == "mishchenko"]
        formula: buckles.eta_3(shape) * sqrt(n * I_frame / (2 * rail.F))
        source:
          status: restored
          note: The fraction under the root is illegible, and follows from the energy method.
