# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "2":
    title: Design wheel load
    summary: >-
      The mean load of a moving wheel, plus 2.5 standard deviations of the inertia forces from the
      springs, from uneven track and from uneven wheels. About 6 wheels in 1000 exceed it.
    inputs:
      vehicle.Q:
        title: Gross weight of the vehicle
        unit: kN
        above: 0 kN
        usual:
          - between: ["axles * 60 [kN]", "axles * 350 [kN]"]
          - 300..4000 kN
      vehicle.axles:
        title: Axles of the whole vehicle
        type: integer
        min: 1
        usual: 2..16
        consistent:
          holds: axles <= 2 * count(axle_positions) or kind == "locomotive"
          reason: The wagon has more axles than two of its bogies, which lightens each wheel.
      vehicle.P_static:
        title: Static load of one wheel
        ref: formula (2.1)
        unit: kN
        above: 0 kN
        usual: 30..160 kN
        consistent:
          holds: P_static >= 0.95 * Q / (2 * axles)
          reason: It is less than one wheel's share of vehicle.Q.
        help: Usually 95 to 120 kN, half an axle's load. Or give vehicle.Q and vehicle.axles.
        default:
          cases:
            - when: given(Q) or given(axles)
              formula: Q / (2 * axles)
        source:
          status: interpreted
          note: >-
            The guide divides the weight by the number of axles or of wheels. The later formulas
            need the load of one wheel, so wheels are counted.
        remark:
          when: given(P_static) and given(Q)
          text: vehicle.P_static is given, so vehicle.Q is not used.
      vehicle.V: {title: Speed, unit: km/h, min: 0 km/h, usual: 15..200 km/h}
      vehicle.sprung_method:
        title: How the force from the sprung mass is found
        options: [spring_deflection, dynamic_factor]
        help: >-
          spring_deflection is formula (2.8) and needs vehicle.z_max; dynamic_factor is
          formula (2.9).
      vehicle.k_d:
        title: Vertical dynamic factor
        ref: formula (2.10)
        above: 0
        usual: 0.12..0.9
        default:
          formula: 0.1 + 0.2 * (V / 1 [km/h]) / (f_static / 1 [mm])
        help: Give the measured factor where there is one.
        source:
          status: restored
          note: >-
            The guide states no unit for the static deflection. Millimetres agree with the Russian
            method CPT-52/14, in which 80 km/h and 48 mm give 0.43.
      rail.type:
        title: Type of rail
        options: [R50, R65, R75, UIC60]
        aliases: {R50: [Р50], R65: [Р65], R75: [Р75]}
      sleeper.material: {title: Material of the sleepers, options: [concrete, timber]}
      sleeper.per_km:
        title: Sleepers per kilometre
        type: integer
        above: 0
        usual: 1400..2100
        help: The guide lists 1600, 1680, 1840 and 2000.
      ballast.material:
        title: Material of the ballast
        options: [crushed_stone, graded_gravel, pit_gravel, shell, sand, asbestos]

    tables:
      sleeper_factors:
        title: Factors for the kind of sleeper
        ref: formulas (2.12) and (2.14)
        keys:
          material: {match: exact}
        columns: {alpha_1: {}, epsilon: {}, alpha_0: {}}
        rows:
          - [concrete, 0.931, 0.322, 0.403]
          - [timber,   1.0,   1.0,   0.433]
      rail_factors:
        title: Factor for the type of rail
        ref: formula (2.12)
        keys:
          type: {match: exact}
        columns: {beta: {}}
        rows:
          - [R75,   0.82]
          - [R65,   0.87]
          - [UIC60, 0.9]
          - [R50,   1]
      ballast_factors:
        title: Factor for the kind of ballast
        ref: formula (2.12)
        keys:
          material: {match: exact}
        columns: {gamma: {}}
        rows:
          - [[crushed_stone, graded_gravel], 1]
          - [[pit_gravel, shell],            1.1]
          - [sand,                           1.5]
      sleeper_spacings:
        title: Design spacing of the sleepers
        ref: formula (2.12)
        keys:
          per_km: {match: exact}
        columns:
          spacing: {unit: m}
        rows:
          - [2000, 0.50]
          - [1840, 0.543]
          - [1680, 0.60]
          - [1600, 0.625]

    values:
      wheel.P_mean:
        title: Mean wheel load
        ref: formulas (2.3) and (2.7)
        unit: kN
        above: 0 kN
        usual: 40..250 kN
        consistent:
          holds: P_mean >= vehicle.P_static
          reason: It is less than the static load of the wheel.
        formula: vehicle.P_static + 0.75 * P_sprung_max
      wheel.P_dyn:
        title: Design wheel load
        ref: formulas (2.4) and (2.6)
        unit: kN
        above: 0 kN
        usual: 50..350 kN
        consistent:
          holds: P_dyn >= P_mean
          reason: It is less than the mean load of the wheel.
        formula: P_mean + 2.5 * S
      wheel.S:
        title: Standard deviation of the wheel load
        ref: formula (2.5)
        unit: kN
        above: 0 kN
        usual: 4..40 kN
        formula: >-
          sqrt(S_sprung ^ 2 + S_track ^ 2
          + vehicle.q_1 * S_isolated ^ 2 + (1 - vehicle.q_1) * S_continuous ^ 2)
      vehicle.q_1:
        title: Share of wheels with an isolated defect
        ref: formula (2.5)
        min: 0
        max: 1
        usual: 0.03..0.3
        formula: 0.05

      # The sprung mass
      wheel.P_sprung_max:
        title: Greatest force from the sprung mass
        unit: kN
        above: 0 kN
        usual: 9..90 kN
        valid:
          holds: vehicle.sprung_method != "dynamic_factor" or vehicle.P_static > vehicle.q_unsprung
          reason: The wheel load must be more than the unsprung weight that is part of it.
        cases:
          - when: vehicle.sprung_method == "spring_deflection"
            formula: vehicle.spring_stiffness * vehicle.z_max
            ref: formula (2.8)
            source:
              status: restored
              note: The formula is lost. The definitions of its symbols leave only this product.
          - when: vehicle.sprung_method == "dynamic_factor"
            formula: vehicle.k_d * (vehicle.P_static - vehicle.q_unsprung)
            ref: formula (2.9)
      wheel.S_sprung:
        title: Deviation from the sprung mass
        ref: formula (2.11)
        unit: kN
        above: 0 kN
        usual: 0.7..7 kN
        formula: 0.08 * P_sprung_max

      # Uneven track
      wheel.S_track:
        title: Deviation from uneven track
        ref: formula (2.12)
        unit: kN
        min: 0 kN
        usual: 3..40 kN
        formula: >-
          1.788e-4 [kN] * sleeper.alpha_1 * rail.beta * ballast.gamma * sleeper.epsilon
          * (sleeper.spacing / 1 [m]) * (P_mean / 1 [kN]) * (vehicle.V / 1 [km/h])
          * sqrt((track.U / 1 [MPa]) * (vehicle.q_unsprung / 1 [kN]) / (track.k / 1 [1/m]))
        source:
          status: restored
          note: >-
            The root and the decimal comma are damaged. The constant of the Russian method CPT-52/14
            in kgf and cm converts to 1.787e-4 in these units.
      sleeper.alpha_1:
        title: Factor for the kind of sleeper
        above: 0
        formula: sleeper_factors.alpha_1(material)
      rail.beta:
        title: Factor for the type of rail
        above: 0
        formula: rail_factors.beta(type)
      sleeper.epsilon:
        title: Factor for the sleeper's material and build
        above: 0
        formula: sleeper_factors.epsilon(material)
      ballast.gamma:
        title: Factor for the kind of ballast
        above: 0
        formula: ballast_factors.gamma(material)
      sleeper.spacing:
        title: Spacing of the sleepers
        unit: m
        above: 0 m
        usual: 0.45..0.75 m
        consistent:
          holds: 950 [m] <= spacing * per_km <= 1050 [m]
          reason: That many sleepers, at this spacing, do not make a kilometre.
        formula: sleeper_spacings.spacing(per_km)
      track.k:
        title: Relative stiffness of support and rail
        ref: formula (2.13)
        unit: 1/m
        above: 0 1/m
        usual: 0.7..2 1/m
        formula: (U / (4 * rail.E * rail.I)) ^ (1 / 4)
        source:
          status: restored
          note: The formula is illegible. This is the constant of a beam on an elastic foundation.
      rail.E:
        title: Elastic modulus of rail steel
        ref: formula (2.13)
        unit: MPa
        above: 0 MPa
        usual: 2e5..2.2e5 MPa
        formula: 2.1e5 [MPa]

      # Uneven wheels
      wheel.S_isolated:
        title: Deviation from an isolated wheel defect
        ref: formula (2.14)
        unit: kN
        min: 0 kN
        usual: 2..40 kN
        formula: 0.5 * sleeper.alpha_0 * vehicle.xi * vehicle.e_0 * track.U / track.k
        source:
          status: unconfirmed
          note: >-
            U/k is an unconfirmed reading of the illegible last factor. A second-hand copy of the
            Russian method CPT-52/14 (github.com/Nikitkaar/kursach-vsp) has 2U/k, and a deeper
            defect for wagons; on concrete sleepers the two add about 4 % to the design wheel load
            at 100 km/h and 10 % at 25 km/h.
        remark:
          when: not given(vehicle.e_0)
          text: >-
            Formula (2.14) may be on the unsafe side. For its form in CPT-52/14, set vehicle.e_0 to
            0.94 mm (wagons: 1.34 mm).
      vehicle.xi:
        title: Rail deflection over the depth of the defect
        ref: formula (2.14)
        above: 0
        usual: 0.8..2
        valid:
          holds: V > 20 [km/h]
          reason: The guide gives it only for speeds over 20 km/h. Give vehicle.xi.
        formula: 1.47
      vehicle.e_0:
        title: Depth of an isolated wheel defect
        ref: formula (2.14)
        unit: mm
        min: 0 mm
        usual: 0.3..3 mm
        formula: 0.047e-2 [m]
      sleeper.alpha_0:
        title: Factor for the vibrating mass of the track
        above: 0
        formula: sleeper_factors.alpha_0(material)
      wheel.S_continuous:
        title: Deviation from continuous wheel unevenness
        ref: formula (2.15)
        unit: kN
        min: 0 kN
        usual: 0..20 kN
        valid:
          holds: radicand > 0
          reason: Formula (2.15) has no value for so heavy an unsprung mass on so soft a support.
        formula: >-
          0.052e-4 [kN] * sleeper.alpha_0 * (track.U / 1 [MPa]) * (vehicle.V / 1 [km/h]) ^ 2
          * sqrt(vehicle.q_unsprung / 1 [kN]) / ((vehicle.d / 1 [m]) ^ 2 * sqrt(radicand))
        source:
          status: restored
          note: >-
            The powers of ten are damaged. These follow from converting the form of the Russian
            method CPT-52/14 in kgf and cm.
      wheel.radicand:
        title: Term under the root of formula (2.15)
        ref: formula (2.15)
        formula: >-
          0.1 * (track.k / 1 [1/m]) * (track.U / 1 [MPa])
          - 3.26e-2 * (track.k / 1 [1/m]) ^ 2 * (vehicle.q_unsprung / 1 [kN])
