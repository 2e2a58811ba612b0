# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.1":
    title: Equivalent loads
    summary: >-
      One force stands for the whole bogie: the design load of one wheel, and the mean load of the
      others through the influence lines for bending moment (mu) and deflection (eta).
    functions:
      wheel.mu:
        title: Influence line of the bending moment
        ref: formula (3.2)
        arguments:
          kx: {}
        cases:
          - when: kx <= 5.5
            formula: exp(-kx) * (cos(kx * 1 [rad]) - sin(kx * 1 [rad]))
          - otherwise: 0
            ref: clause 3.2
      wheel.eta:
        title: Influence line of the deflection
        ref: formula (3.2)
        arguments:
          kx: {}
        cases:
          - when: kx <= 5.5
            formula: exp(-kx) * (cos(kx * 1 [rad]) + sin(kx * 1 [rad]))
          - otherwise: 0
            ref: clause 3.2
    values:
      wheel.P_eq_I:
        title: Equivalent load for the rail
        ref: formula (3.1)
        unit: kN
        above: 0 kN
        usual: 50..350 kN
        formula: P_dyn + P_mean * sum_mu
      wheel.P_eq_II:
        title: Equivalent load for the support
        ref: formula (3.1)
        unit: kN
        above: 0 kN
        usual: 50..400 kN
        formula: P_dyn + P_mean * sum_eta

  "3.2":
    title: Design axle
    summary: >-
      Each axle of the bogie stands over the section in turn. The one whose neighbours add most
      governs, separately for the rail and for its support. The guide's shortcuts for three axles
      are not used, as they can miss that axle.
    values:
      vehicle.axle_positions:
        title: Distance of each axle from the first
        unit: m
        usual: 0..25 m
        formula: join([0], running_sum(axle_spacings))
      wheel.trials:
        title: Each axle as the design axle
        each: x in vehicle.axle_positions
        fields:
          axle: position(x)
          x: x
          sum_mu: >-
            sum(mu(track.k * abs(other - x))
            for other in vehicle.axle_positions if position(other) != position(x))
          sum_eta: >-
            sum(eta(track.k * abs(other - x))
            for other in vehicle.axle_positions if position(other) != position(x))
      wheel.design_axle_I:
        title: Governing axle for the rail
        formula: argmax(trial.sum_mu for trial in trials)
      wheel.design_axle_II:
        title: Governing axle for the support
        formula: argmax(trial.sum_eta for trial in trials)
      wheel.sum_mu:
        title: Sum of mu over the other axles
        formula: wheel.design_axle_I.sum_mu
      wheel.sum_eta:
        title: Sum of eta over the other axles
        formula: wheel.design_axle_II.sum_eta
