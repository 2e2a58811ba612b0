# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.7":
    title: Forces in a round wall
    summary: >-
      Hoop force and moment from the fill, per metre of height, in the middle zone of a round wall
      that has a rigid diaphragm at each end.
    also: {SNiP: "5.6"}
    tables:
      nominal_thickness:
        title: Nominal wall thickness
        ref: table 2
        keys:
          d_e: {match: linear, unit: m}
        columns:
          t_nom: {unit: cm}
        across: [3,  6,  12, 18, 24]
        rows:
          -     [16, 18, 24, 27, 30]
    values:
      silo.d_e:
        title: Outer diameter
        unit: m
        above: 0 m
        usual:
          - between: [d + wall.t, d + 4 * wall.t]
          - 2.5..33 m
        when: shape == "round"
        formula: d + 2 * wall.t
      wall.gamma_c:
        title: Service factor of the wall
        ref: clauses 5.7 and 5.32
        above: 0
        usual:
          - {when: is_concrete, between: 0.8..1}
          - 0.7..0.8
        cases:
          - when: is_concrete
            formula: 1
          - otherwise: 0.8
      wall.t_nom:
        title: Nominal wall thickness
        unit: cm
        above: 0 cm
        usual: 15..35 cm
        formula: nominal_thickness.t_nom(silo.d_e)
        source:
          status: interpreted
          note: >-
            Table 2 is entered with the outer diameter, as in example 3, and is interpolated,
            which the manual does not state.
      wall.t_ratio:
        title: Thickness over nominal thickness
        above: 0
        valid:
          holds: t_ratio < 1.8
          reason: The factors of 5.7 vanish at 1.8 times the nominal thickness.
        formula: t / t_nom
      wall.xi_1:
        title: Thickness factor of the hoop force
        ref: clause 5.7
        above: 0
        formula: 1.25 * (1.8 - t_ratio)
      wall.xi_2:
        title: Thickness factor of the moment
        ref: clause 5.7
        above: 0
        formula: 0.4 * (1.5 + t_ratio)
      wall.alpha_1:
        title: Local-pressure factor of the hoop force
        ref: clause 5.7
        above: 0
        formula: 0.4 * pressure.a_2 * xi_1
        source: &takes_a_2
          status: restored
          note: >-
            The subscript of a is illegible in the copy. With a_2 in both factors the formulas
            give the figures of examples 3 and 4.
      wall.alpha_2:
        title: Local-pressure factor of the moment
        ref: clause 5.7
        above: 0
        formula: 0.02 * pressure.a_2 * xi_2
        source: *takes_a_2

      # Formulas [10] to [12], [16], [17] and [23] share one form. An even pressure p on the whole
      # wall gives N = p s / 2 and M = p u_M. The raised pressure adds a_N times that
      # force, and the moment p_h v_M.
      wall.a_N:
        title: Rise of the hoop force by raised pressure
        min: 0
        cases:
          - when: silo.shape == "square"
            ref: formula [16]
            formula: pressure.a_3
          - when: construction == "steel"
            ref: formula [23]
            formula: pressure.a_1
          - when: zone == "middle"
            ref: formula [10]
            formula: alpha_1
          - otherwise: a_end
            ref: formula [12]
      wall.u_M:
        title: Moment per unit of uniform pressure
        unit: m^2
        min: 0 m^2
        usual: 0; 0.05..3 m^2
        cases:
          - when: silo.shape == "square"
            ref: formula [17]
            formula: beta_1 * span ^ 2
          - otherwise: 0
      wall.v_M:
        title: Moment by raised pressure, per unit of p_h
        unit: m^2
        min: 0 m^2
        usual: 0; 0.01..1 m^2
        cases:
          - when: silo.shape == "square"
            ref: formula [17]
            formula: pressure.a_3 * u_M
          - when: construction == "steel"
            ref: clause 5.33
            formula: 0
          - when: zone == "middle"
            ref: formula [11]
            formula: alpha_2 * silo.d ^ 2 / 4
          - otherwise: v_M_end
      wall.N:
        title: Design hoop force from the fill
        ref: formulas [10], [12], [16] and [23]
        unit: kN/m
        min: 0 kN/m
        usual: 15..1600 kN/m
        formula: fill.gamma_f / gamma_c * (1 + a_N) * pressure.p_h * silo.s / 2
        cite: &by_kind_of_wall
          - {when: silo.shape == "square", clause: "5.12"}
          - {when: construction == "steel", clause: "5.33"}
          - {when: zone != "middle", clause: "5.8"}
        consistent:
          - holds: N >= 0.95 * fill.gamma_f / gamma_c * pressure.p_h * silo.s / 2
            reason: It is less than the uniform pressure alone gives.
          - holds: not is_concrete or N <= 1.05 * fill.gamma_f / gamma_c * (N_l + N_sh)
            reason: >-
              It is more than the service forces account for, so cracks are checked under less. Give
              wall.N_l and wall.N_sh too.
      wall.M:
        title: Design moment from the fill
        ref: formulas [11] and [17]
        unit: kN*m/m
        min: 0 kN*m/m
        usual: 0; 1..60 kN*m/m
        formula: fill.gamma_f / gamma_c * pressure.p_h * (u_M + v_M)
        cite: *by_kind_of_wall
        consistent:
          - holds: M >= 0.7 * fill.gamma_f / gamma_c * pressure.p_h * (u_M + v_M)
            reason: It is well below the moment that the fill's pressure gives.
          - holds: not is_concrete or M <= 1.05 * fill.gamma_f / gamma_c * (M_l + M_sh)
            reason: >-
              It is more than the service forces account for, so cracks are checked under less. Give
              wall.M_l and wall.M_sh too.
      wall.N_inner:
        title: Hoop force for the inner bars, if they are lighter
        ref: formula [10a]
        unit: kN/m
        min: 0 kN/m
        when: &round_middle silo.shape == "round" and is_concrete and zone == "middle"
        formula: fill.gamma_f / gamma_c * (1 + 0.5 * alpha_1) * pressure.p_h * silo.d / 2
        source:
          status: restored
          note: >-
            The sign before 0.5 alpha_1 may be plus or minus in the copy. Plus gives the larger
            force; no worked example confirms it.
      wall.M_inner:
        title: Moment for the inner bars, if they are lighter
        ref: formula [11a]
        unit: kN*m/m
        min: 0 kN*m/m
        when: *round_middle
        formula: fill.gamma_f / gamma_c * 0.5 * alpha_2 * pressure.p_h * silo.d ^ 2 / 4

  "5.8":
    title: End zones of a round wall
    summary: Near its top and foot, a wall of 6 to 12 m is designed for pure hoop tension.
    also: {SNiP: "5.7"}
    values:
      wall.h_1:
        title: Height of an end zone
        ref: note to clause 5.8
        unit: m
        above: 0 m
        formula: min(5 [m], silo.h / 6)
      wall.z:
        title: Section's depth from the top of the wall
        unit: m
        min: 0 m
        formula: fill.z - fill.z_heap
      wall.zone:
        title: Zone of the wall
        options: [top, second, middle, bottom]
        cases:
          - when: z <= h_1
            formula: '"top"'
          - when: z <= 2 * h_1
            formula: '"second"'
          - when: z <= silo.h - h_1
            formula: '"middle"'
          - otherwise: '"bottom"'
        consistent:
          holds: >-
            (zone == "top") == (z <= h_1) and (zone == "middle") == (2 * h_1 < z <= silo.h - h_1)
          reason: The depth fill.z lies in another zone.
      wall.a_end:
        title: Factor of ring pressure in an end zone
        ref: formula [12]
        above: 0
        when: zone != "middle"
        valid: &six_to_twelve
          holds: 6 [m] <= silo.d_e <= 12 [m]
          reason: The end zones have a rule only for outer diameters of 6 to 12 m.
        cases:
          - when: zone == "top"
            formula: 0.5
            source:
              status: restored
              note: The copy garbles which zone takes 0.5. Example 3 gives it to the top zone.
          - otherwise: pressure.a_1
      wall.v_M_end:
        title: Moment in an end zone, per unit of p_h
        unit: m^2
        min: 0 m^2
        usual: 0..1 m^2
        when: zone != "middle"
        valid: *six_to_twelve
        formula: 0

  "5.9":
    title: Polygonal silos
    summary: >-
      A polygon is a round silo of four hydraulic radii across, whose faces also bend between the
      corners.
    also: {SNiP: "5.8"}
    not_covered: [the section checks of a polygonal wall]
    inputs:
      polygon.sides: {title: Number of equal faces, type: integer, min: 5, usual: 6..16}
      polygon.l: {title: Inner length of a face, unit: m, above: 0 m, usual: 1..6 m}
    values:
      polygon.d:
        title: Equivalent diameter, four hydraulic radii
        unit: m
        above: 0 m
        usual: 2.5..24 m
        formula: l / tan(180 [deg] / sides)
      polygon.N:
        title: Design hoop force from the fill
        ref: formula [10]
        unit: kN/m
        min: 0 kN/m
        valid: &middle_zone
          holds: with(wall.zone, silo.shape = "round", silo.d = d) == "middle"
          reason: Formulas [10] and [11] hold in the middle zone only.
        formula: with(wall.N, silo.shape = "round", silo.d = d)
      polygon.M_ring:
        title: Design moment of the equivalent round wall
        ref: formula [11]
        unit: kN*m/m
        min: 0 kN*m/m
        usual: 0.5..30 kN*m/m
        valid: *middle_zone
        formula: with(wall.M, silo.shape = "round", silo.d = d)
      polygon.p:
        title: Design uniform pressure on a face
        unit: kPa
        min: 0 kPa
        usual: 6..100 kPa
        valid:
          holds: wall.construction == "monolithic_concrete"
          reason: The moments of a face are given for monolithic corners only.
        formula: fill.gamma_f * with(pressure.p_h, silo.shape = "round", silo.d = d)
      polygon.M_support:
        title: Design moment at a corner
        ref: formulas [11] and [17]
        unit: kN*m/m
        min: 0 kN*m/m
        formula: M_ring + p * l ^ 2 / 12
      polygon.M_span:
        title: Design moment at the middle of a face
        ref: formulas [11] and [17]
        unit: kN*m/m
        min: 0 kN*m/m
        formula: M_ring + p * l ^ 2 / 24
