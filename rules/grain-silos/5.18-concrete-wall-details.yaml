# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.18":
    title: Staggered joints
    summary: Friction in the bed joints must tie the staggered elements of a precast ring together.
    when: silo.shape == "round" and wall.construction == "precast_concrete"
    not_covered: [vertical joints that are not staggered]
    inputs:
      joint.present:
        title: The rings are of segments, with staggered joints
        type: boolean
        default:
          formula: >-
            silo.shape == "round" and wall.construction == "precast_concrete"
            and (given(overlap) or given(N_roof) or given(wall.element_height))
      joint.overlap:
        title: Overlap of the elements of two courses
        unit: m
        above: 0 m
        usual: 0.5..5 m
        help: With closed rings, or joints that are not staggered, set joint.present to false.
        consistent:
          holds: overlap <= pi * silo.d_e / 4
          reason: It is more than a quarter of the ring, which even two segments cannot overlap.
      joint.N_roof:
        title: Least permanent load of the roof on the wall
        unit: kN/m
        min: 0 kN/m
        usual: 0; 1..40 kN/m
        default: 0 kN/m
        help: The unfactored weight of what stands on the wall, without snow or live load.
    values:
      joint.p_h:
        title: Horizontal pressure at the bed joint
        unit: kPa
        min: 0 kPa
        usual: 2..60 kPa
        cases:
          - when: given(z)
            formula: with(pressure.p_h, fill.z = z + fill.z_heap)
          - otherwise: pressure.p_h
      joint.N_z:
        title: Design force from friction at the bed joint
        unit: kN/m
        min: 0 kN/m
        usual: 0..700 kN/m
        cases:
          - when: given(z)
            formula: with(wall.N_z, fill.z = z + fill.z_heap)
          - otherwise: wall.N_z
      joint.Q:
        title: Sliding force
        ref: clause 5.18
        unit: kN
        min: 0 kN
        formula: 1.5 * p_h * wall.element_height * silo.d / 2
        source: &as_example_4
          status: restored
          note: Formula (16) and its terms are garbled in the copy, and are taken from example 4.
      joint.N_g:
        title: Weight of the wall and roof above
        ref: clause 5.18; appendix 13, example 4
        unit: kN/m
        min: 0 kN/m
        usual: 1..200 kN/m
        formula: 25 [kN/m^3] * wall.t * z + N_roof
      joint.Q_cr:
        title: Holding force
        ref: clause 5.18
        unit: kN
        min: 0 kN
        formula: 0.9 * (N_z / fill.gamma_f + N_g) * 2 * overlap * 0.7
        source: *as_example_4
    checks:
      joint.bond:
        title: Bond of staggered elements
        ref: formula (16)
        cases:
          - when: present or given(Q_cr)
            require: Q <= Q_cr
          - not_applicable: No staggered joints are described. If there are any, give joint.overlap.

  "5.19":
    title: Bending of a whole block
    summary: A block outside the limits of 3.24 is analysed as a whole on an elastic foundation.
    also: {SNiP: "5.15"}
    not_covered: [the analysis of a block on an elastic foundation]
    values:
      block.bending_ignored:
        title: Bending of the block may be ignored
        formula: length <= length_limit and (on_rock or proportion <= proportion_limit)

  "5.20":
    title: Moment while winding
    summary: Winding strand on from one end bends the wall in its horizontal sections.
    inputs:
      tendon.sigma_con: {title: Controlled prestress, unit: MPa, above: 0 MPa, usual: 400..1500 MPa}
    values:
      wall.M_winding:
        title: Design moment while winding
        ref: formula (17)
        unit: kN*m/m
        min: 0 kN*m/m
        formula: 0.05 * 1.1 * tendon.sigma_con * t * tendon.A_sp / section.height
        source:
          status: restored
          note: >-
            The leading factor is garbled in the copy and is read as 0.05; the theory of an elastic
            cylinder wound half-way has 0.047. No worked example confirms it.

  "5.21":
    title: Service factors of the materials
    summary: The concrete and bars of a slipformed wall count for less.
    also: {SNiP: "5.16"}
    values:
      rebar.gamma_s:
        title: Service factor of the steel
        above: 0
        max: 1
        usual: 0.8..1
        cases:
          - when: wall.slipformed
            formula: 0.9
          - otherwise: 1
      concrete.gamma_b:
        title: Service factor of the concrete
        above: 0
        usual: 0.7..1.1
        cases:
          - when: wall.slipformed
            formula: 0.75
          - otherwise: 0.9
            ref: gamma_b2 of examples 2 and 4

  "5.22":
    title: Lightly reinforced walls
    summary: A wall with less than the least vertical steel is plain concrete in compression.
    also: {SNiP: "5.17"}
    status: review

  "5.23":
    title: Vertical force from friction
    summary: The wall carries the part of the fill's weight that the floor does not.
    also: {SNiP: "5.18"}
    not_covered:
      - when: silo.position != "free_standing"
        text: friction from the silos next door
    inputs:
      cable.type:
        title: Type of thermometer cable
        options_from: cable_forces
    tables:
      cable_forces:
        title: Design force of a thermometer cable
        ref: clause 5.23
        source:
          status: restored
          note: The names of the two types are read from look-alike letters; the forces are legible.
        keys:
          type: {match: exact, aliases: {TP-1M: [ТП-1М], KPA: [КПА]}}
        columns:
          N: {unit: kN}
        rows:
          - [TP-1M, 36]
          - [KPA,   26]
    values:
      wall.N_z:
        title: Design vertical force from friction
        ref: formula [21]
        unit: kN/m
        min: 0 kN/m
        usual: 15..1000 kN/m
        formula: fill.gamma_f * silo.rho * (fill.gamma * fill.z - pressure.p_h / fill.lambda)
        source:
          status: restored
          note: Formula [21] is garbled in the copy. This form reproduces examples 4 and 5.
      tube.N_z:
        title: Design friction on a tube or cable, per metre round
        unit: kN/m
        min: 0 kN/m
        formula: pressure.gamma_ext * wall.N_z
        remark: A discharge tube also carries the friction of the fill inside it.
      cable.N:
        title: Design force of one thermometer cable
        unit: kN
        above: 0 kN
        valid:
          holds: silo.d_e == 6 [m] and silo.h == 30 [m]
          reason: The forces are given for silos 6 m across and 30 m high.
        formula: cable_forces.N(type)

  "5.24":
    title: Compression at the foot of the wall
    summary: The foot of the wall is checked in compression with nine tenths of the fill's weight.
    also: {SNiP: "5.19"}
    not_covered: [the wall's resistance in compression]
    values:
      wall.N_z_foot:
        title: Design friction force for the foot of the wall
        ref: clause 5.24
        unit: kN/m
        min: 0 kN/m
        formula: 0.9 * with(N_z, fill.z = fill.z_base)

  "5.25":
    title: Compression beside a doorway
    summary: The load above a doorway spreads over at most three wall thicknesses on each side.
    not_covered: [the wall's resistance in compression]
    inputs:
      pier.N:
        title: Design vertical force in the wall
        unit: kN/m
        min: 0 kN/m
        usual: 100..2000 kN/m
      pier.doorway: {title: Width of the doorway, unit: m, above: 0 m, usual: 0.7..4.5 m}
      pier.length: {title: Wall available on each side of it, unit: m, above: 0 m, usual: 0.3..10 m}
    values:
      pier.sigma:
        title: Compressive stress beside the doorway
        unit: MPa
        min: 0 MPa
        formula: N / wall.t * (1 + doorway / (2 * min(length, 3 * wall.t)))
        source:
          status: interpreted
          note: The manual's three thicknesses are taken on each side, with half the load on each.

  "5.26":
    title: Wind on a large silo
    summary: A concrete silo over 12 m across is analysed for wind as a shell bedded on its fill.
    also: {SNiP: "5.20"}
    inputs:
      wall.N_wind:
        title: Design hoop tension from wind
        unit: kN/m
        min: 0 kN/m
        usual:
          - {when: "silo.d_e > 12 [m]", between: 3..100 kN/m}
          - 0..100 kN/m
        help: &by_shell_analysis >-
          From a shell analysis, which a concrete silo over 12 m across needs. With no depth given,
          give the greatest in the wall.
        default:
          cases: &zero_unless_large
            - when: not (is_concrete and silo.shape == "round" and silo.d_e > 12 [m])
              formula: 0
      wall.M_wind:
        title: Design moment from wind, as a magnitude
        unit: kN*m/m
        min: 0 kN*m/m
        usual:
          - {when: "silo.d_e > 12 [m]", between: 0.6..40 kN*m/m}
          - 0..40 kN*m/m
        help: *by_shell_analysis
        default:
          cases: *zero_unless_large
    values:
      fill.C:
        title: Bedding modulus of the fill
        ref: clause 5.26
        unit: MPa/m
        above: 0 MPa/m
        when: silo.shape == "round"
        formula: 2 * E_m / (silo.d * (1 - nu))
