# yaml-language-server: $schema=../../schemas/clauses.schema.json
# Formulas (4.6), (4.7), (4.15) and (4.16) are printed with unit conversions, left out here.
clauses:
  "4":
    title: Stresses from the train
    summary: >-
      Bending of the rail, and the pressure on the sleeper, on the ballast and, through the design
      sleeper and its two neighbours, on the formation.
    inputs:
      ballast.h:
        title: Depth of ballast under the sleeper
        unit: cm
        above: 0 cm
        usual: 20..120 cm
        help: From the underside of the sleeper to the formation.
      formation.axle:
        title: Axle over the design sleeper, counted from the first
        type: integer
        min: 1
        help: Leave it out to check the formation under every axle.
        worst_of:
          among: spaced(1, count(vehicle.axle_positions), 1)
          when: count(vehicle.axle_positions) > 2    # two axles mirror each other
        valid:
          holds: axle <= count(vehicle.axle_positions)
          reason: The bogie has fewer axles.
    functions:
      formation.P_eq:
        title: Equivalent load over a sleeper next to the design one
        ref: table 4.1, formulas (4.17) and (4.18)
        arguments:
          x: {unit: m}
        unit: kN
        formula: >-
          wheel.P_dyn * wheel.eta(track.k * sleeper.spacing)
          + wheel.P_mean * sum(wheel.eta(track.k * abs(other.x - x))
          for other in wheel.trials if other.axle != formation.design_axle.axle)
        source:
          status: restored
          note: >-
            The subscripts of table 4.1 are damaged. This sum over the axles gives its four cells
            and the two-axle formulas, and serves any number of axles.
    values:
      # The rail
      rail.M_dyn:
        title: Bending moment in the rail
        ref: formula (4.1)
        unit: kN*m
        above: 0 kN*m
        usual: 10..70 kN*m
        formula: wheel.P_eq_I / (4 * track.k)
      sleeper.Q_dyn:
        title: Force of the rail on the sleeper
        ref: formula (4.2)
        unit: kN
        above: 0 kN
        usual: 20..150 kN
        formula: wheel.P_eq_II * track.k * spacing / 2
        source:
          status: restored
          note: The denominator is illegible. Beam theory and formula (4.15) both give 2.
      rail.z_dyn:
        title: Deflection of the rail
        ref: formula (4.3)
        unit: mm
        above: 0 mm
        formula: wheel.P_eq_II * track.k / (2 * track.U)
      rail.sigma_head:
        title: Stress at the edge of the head
        ref: formula (4.4)
        unit: MPa
        above: 0 MPa
        usual: 40..350 MPa
        formula: m_head * M_dyn / W_head
        source:
          status: restored
          note: The factor is illegible, and follows from the definitions under the formula.
        remark: >-
          As printed, formulas (4.4) and (4.5) count Z_head/Z_foot twice. The head stress is on
          the safe side, by 21 % for R65.
      rail.sigma_foot:
        title: Stress at the edge of the foot
        ref: formula (4.4)
        unit: MPa
        above: 0 MPa
        usual: 35..300 MPa
        formula: vehicle.f * M_dyn / W_foot
        source:
          status: restored
          note: The factor is illegible, and follows from the definitions under the formula.
      rail.m_head:
        title: Edge-stress factor of the head
        ref: formula (4.5)
        above: 0
        formula: Z_head / Z_foot + (vehicle.f - 1) * b_head / b_foot
        source:
          status: restored
          note: Both fractions are damaged, and follow from the definitions of their symbols.

      # The sleeper and the ballast
      sleeper.sigma:
        title: Stress under the base plate or pad
        ref: formula (4.6)
        unit: MPa
        above: 0 MPa
        formula: Q_dyn / omega
      ballast.sigma:
        title: Stress in the ballast under the sleeper
        ref: formula (4.7)
        unit: MPa
        above: 0 MPa
        usual: 0.07..0.6 MPa
        formula: sleeper.Q_dyn / sleeper.Omega_alpha

      # The formation, under the design sleeper
      formation.h:
        title: Depth of the formation
        ref: formula (4.8)
        unit: cm
        usual: 20..120 cm
        valid:
          holds: h > 15 [cm]
          reason: The guide gives the stress only at depths over 15 cm.
        formula: ballast.h
      formation.design_axle:
        title: Design axle for the formation
        cases:
          - when: given(axle)
            formula: argmin(abs(trial.axle - axle) for trial in wheel.trials)
            source:
              status: interpreted
              note: >-
                The guide takes the axle that loads one sleeper most. The formation feels three, and
                another axle can stress it a few per cent more, so its check tries each.
          - otherwise: wheel.design_axle_II
      formation.sigma_ballast:
        title: Stress in the ballast under that axle
        ref: formulas (3.1) and (4.7)
        unit: MPa
        above: 0 MPa
        usual: 0.07..0.6 MPa
        cases:
          - when: given(axle)
            formula: >-
              ballast.sigma * (wheel.P_dyn + wheel.P_mean * formation.design_axle.sum_eta)
              / (wheel.P_dyn + wheel.P_mean * wheel.design_axle_II.sum_eta)
          - otherwise: ballast.sigma
      formation.sigma:
        title: Stress on the formation
        ref: formula (4.8)
        unit: MPa
        above: 0 MPa
        formula: sigma_own + sigma_neighbours
      formation.sigma_own:
        title: Stress from the design sleeper
        ref: formula (4.9)
        unit: MPa
        above: 0 MPa
        usual: 0.015..0.15 MPa
        formula: sleeper.r_1 * sigma_ballast * (0.635 * m * C_1 + 1.275 * (2 - m) * C_2)
        source:
          status: restored
          note: The factors before the bracket are damaged, and follow the Russian method CPT-52/14.
      sleeper.r_1:
        title: Factor for the sleeper's material
        ref: formula (4.9)
        above: 0
        usual: 0.7..0.8
        cases:
          - when: given(material) and material == "timber"
            formula: 0.8
            source:
              status: corrected
              printed: 0.7
              note: >-
                The guide has 0.8 for concrete and 0.7 for timber, and two copies of the Russian
                method CPT-52/14 have the reverse (github.com/Nikitkaar/kursach-vsp,
                github.com/dasergeev/Simargl). The print may understate the stress by 12.5 %, so
                both take 0.8.
          - otherwise: 0.8
      formation.m:
        title: Factor for the shape of the pressure diagram
        ref: formula (4.10)
        min: 1
        formula: max(1, 0.873 / (sigma_ballast / 1 [MPa] + 0.427))
      formation.C_1:
        title: First factor for width and depth
        ref: formula (4.11)
        above: 0
        valid:
          holds: sleeper.b <= 2 * h
          reason: For a sleeper wider than twice the depth, the formula falls as the width grows.
        formula: sleeper.b / (2 * h) - sleeper.b ^ 3 / (24 * h ^ 3)
        source:
          status: restored
          note: The powers are damaged. These reproduce its table in the Russian method CPT-52/14.
      formation.C_2:
        title: Second factor for width and depth
        ref: formula (4.11)
        above: 0
        formula: sleeper.b * h / (sleeper.b ^ 2 + 4 * h ^ 2)
        source:
          status: restored
          note: The formula is illegible. This reproduces its table in the Russian method CPT-52/14.

      # The formation, from the two sleepers beside it
      formation.sigma_neighbours:
        title: Stress from the two neighbouring sleepers
        ref: formula (4.12)
        unit: MPa
        min: 0 MPa
        usual: 0.004..0.04 MPa
        formula: sleeper.r_1 / pi * A * (ballast.sigma_1 + ballast.sigma_2)
        source:
          status: restored
          note: >-
            The first fraction is damaged. A strip load on a half-space gives r_1/pi, for which the
            Russian method CPT-52/14 has 0.25.
      formation.A:
        title: Factor for a neighbouring sleeper
        ref: formula (4.13)
        above: 0
        formula: (theta_1 - theta_2) / 1 [rad] + 0.5 * (sin(2 * theta_1) - sin(2 * theta_2))
      formation.theta_1:
        title: Angle to its far edge
        ref: formula (4.14)
        unit: deg
        above: 0 deg
        below: 90 deg
        usual: 25..80 deg
        formula: atan((sleeper.spacing + 0.5 * sleeper.b) / h)
      formation.theta_2:
        title: Angle to its near edge
        ref: formula (4.14)
        unit: deg
        above: 0 deg
        below: 90 deg
        usual: 15..75 deg
        valid:
          holds: sleeper.b <= sleeper.spacing
          reason: A sleeper cannot be wider than the spacing of the sleepers.
        formula: atan((sleeper.spacing - 0.5 * sleeper.b) / h)
      ballast.sigma_1:
        title: Stress under the sleeper before the design one
        ref: formula (4.15)
        unit: MPa
        usual: 0.04..0.4 MPa
        formula: track.k * sleeper.spacing / (2 * sleeper.Omega_alpha) * formation.P_eq_1
      ballast.sigma_2:
        title: Stress under the sleeper after the design one
        ref: formula (4.16)
        unit: MPa
        usual: 0.04..0.4 MPa
        formula: track.k * sleeper.spacing / (2 * sleeper.Omega_alpha) * formation.P_eq_2
      formation.P_eq_1:
        title: Equivalent load over the sleeper before
        ref: table 4.1, formula (4.17)
        unit: kN
        usual: 30..300 kN
        formula: P_eq(formation.design_axle.x - sleeper.spacing)
      formation.P_eq_2:
        title: Equivalent load over the sleeper after
        ref: table 4.1, formula (4.18)
        unit: kN
        usual: 30..300 kN
        formula: P_eq(formation.design_axle.x + sleeper.spacing)
