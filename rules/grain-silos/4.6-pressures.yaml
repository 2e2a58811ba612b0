# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.6":
    title: Uniform horizontal pressure
    summary: Janssen's pressure on the wall, at a depth below the top of the fill.
    also: {SNiP: "4.6"}
    inputs:
      silo.shape: {title: Shape in plan, options: [round, square]}
      silo.d:
        title: Inner diameter
        unit: m
        above: 0 m
        usual: 2.5..32 m
        consistent:
          holds: shape == "round"
          reason: A square silo takes its size from silo.l.
      silo.l: {title: Clear side of a square silo, unit: m, above: 0 m, usual: 1..6 m}
      silo.h: {title: Height of the wall above the hopper, unit: m, above: 0 m, usual: 4.5..45 m}
      silo.position:
        title: Place of the silo
        options: [outer, inner, free_standing]
        help: Outer and inner are places in a block of silos.
      fill.z:
        title: Section's depth under the surface of the fill
        unit: m
        min: 0 m
        help: >-
          If fill.heaped is true, measure from the centroid of the heap. A depth or a range also
          checks staggered joints between the bed joints, unless you list these in joint.z.
        worst_of:
          between: [z_heap, silo.h + z_heap]
          when: not wall.is_one_section
        consistent:
          holds: z <= silo.h + silo.s / 4
          reason: The section lies below the foot of the wall, even under a heap.
      fill.heaped:
        title: Depths start at the heap's centroid
        type: boolean
        default: false
        assumed:
          when: given(silo.h) and silo.h < 2.5 * silo.s and not given(z)
          text: The fill is taken as level with the wall's top. A heap would load the foot more.
      wall.construction:
        title: Construction of the wall
        options: [monolithic_concrete, precast_concrete, steel, ribbed_steel]
        help: Steel is a smooth sheet; ribbed steel has ribs that take ring bending.
      wall.t:
        title: Wall thickness
        unit: mm
        above: 0 mm
        usual:
          - {when: construction == "monolithic_concrete", between: 120..450 mm}
          - {when: construction == "precast_concrete", between: 40..300 mm}
          - {when: construction == "steel", between: 2..16 mm}
          - 2..450 mm
        help: For a ribbed wall, the thickness with the same second moment of area.
      wall.slipformed:
        title: The wall is cast in a sliding form
        type: boolean
        default:
          formula: construction == "monolithic_concrete"
        consistent:
          holds: not slipformed or construction == "monolithic_concrete"
          reason: Only a monolithic wall is cast in a sliding form.
      wall.prestressed:
        title: The wall is prestressed
        type: boolean
        default: false
        consistent:
          holds: not prestressed or is_concrete
          reason: Only a concrete wall is prestressed.
    values:
      silo.s:
        title: Clear width, d or l
        unit: m
        above: 0 m
        usual: 1..32 m
        cases:
          - when: shape == "round"
            formula: d
          - otherwise: l
      silo.A:
        title: Clear area in plan
        unit: m^2
        above: 0 m^2
        usual: 1..800 m^2
        cases:
          - when: shape == "round"
            formula: pi * d ^ 2 / 4
          - otherwise: l ^ 2
      silo.rho:
        title: Hydraulic radius
        unit: m
        above: 0 m
        usual:
          - between: [s / 5, s / 3]
          - 0.25..8 m
        formula: s / 4
      fill.lambda:
        title: Lateral pressure ratio
        ref: clause 4.6
        above: 0
        max: 1
        usual:
          - {when: material == "grain", between: 0.33..0.7}
          - 0.17..0.7
        cases:
          - when: material == "grain"
            formula: 0.44
            remark:
              when: given(phi)
              text: Grain keeps a lateral pressure ratio of 0.44 at any phi. Give fill.lambda too.
          - otherwise: tan(45 [deg] - phi / 2) ^ 2
      fill.z_heap:
        title: Height of the heap's centroid above the wall
        ref: note to clause 4.6
        unit: m
        min: 0 m
        usual: 0..4 m
        cases:
          - when: heaped
            formula: silo.s * tan(phi) / 6
          - otherwise: 0
      fill.z_base:
        title: Depth at the foot of the wall
        unit: m
        above: 0 m
        usual:
          - between: [silo.h, silo.h + silo.s / 4]
          - 4.5..50 m
        cases:
          - when: given(z)
            formula: max(z, silo.h + z_heap)
          - otherwise: silo.h + z_heap
      pressure.p_h:
        title: Horizontal pressure
        unit: kPa
        min: 0 kPa
        usual:
          - between: [0.7 * janssen(fill.z), 3 * janssen(fill.z)]
          - 4..100 kPa
        ref: formula [1]
        formula: janssen(fill.z)
        consistent:
          holds: p_h <= 1.05 * p_h_base
          reason: >-
            It exceeds the pressure at the foot, from which the floor and the temperature are worked
            out. Give pressure.p_h_base too.
      pressure.p_h_base:
        title: Horizontal pressure at the foot of the wall
        unit: kPa
        above: 0 kPa
        usual:
          - between: [0.7 * janssen(fill.z_base), 3 * janssen(fill.z_base)]
          - 5..100 kPa
        ref: formula [1]
        formula: janssen(fill.z_base)
        consistent:
          holds: p_h <= 1.05 * p_h_base
          reason: It is less than the section's pressure, pressure.p_h.
    functions:
      pressure.janssen:
        title: Janssen's pressure
        ref: formula [1]
        unit: kPa
        arguments:
          z: {unit: m}
        formula: fill.gamma * silo.rho / fill.f * (1 - exp(-fill.lambda * fill.f * z / silo.rho))
        source:
          status: restored
          note: >-
            Formula [1] is garbled in the copy. This form gives the pressures of examples 1 to 5.

  "4.7":
    title: Ring pressure
    summary: A ring of raised pressure, a quarter of the diameter high, can stand at any level.
    also: {SNiP: "4.7"}
    values:
      pressure.p_h1:
        title: Ring pressure
        ref: formula [2]
        unit: kPa
        min: 0 kPa
        usual: 2..100 kPa
        formula: a_1 * p_h
        consistent:
          holds: p_h1 <= 1.05 * a_1 * p_h
          reason: The wall's forces follow pressure.a_1, not this pressure. Give that factor.
      pressure.ring_height:
        title: Height of the loaded ring
        unit: m
        above: 0 m
        when: silo.shape == "round"
        formula: silo.d / 4

  "4.8":
    title: Local pressure
    summary: The pressure can rise or drop on two opposite patches anywhere on a round wall.
    also: {SNiP: "4.8"}
    not_covered: ["the size of the loaded patches, which is lost from the copy"]
    values:
      pressure.p_h2:
        title: Local pressure
        ref: formula [3]
        unit: kPa
        min: 0 kPa
        usual: 0.3..60 kPa
        formula: a_2 * p_h
        consistent:
          holds: p_h2 <= 1.05 * a_2 * p_h
          reason: The wall's forces follow pressure.a_2, not this pressure. Give that factor.
      pressure.p_h2_drop:
        title: Local drop of pressure
        ref: clause 4.8
        unit: kPa
        min: 0 kPa
        formula: 0.5 * p_h2

  "4.9":
    title: Discharge beside the wall
    summary: >-
      From 12 m across, off-centre filling or discharge makes the pressure uneven. The diagram of
      figure 11 is lost.
    also: {SNiP: "4.9"}
    status: lost

  "4.10":
    title: Pressure on a round wall
    summary: A stiff wall takes the local pressure, and a smooth steel one the ring pressure.
    also: {SNiP: "4.10"}
    values:
      pressure.p_round:
        title: Uniform and raised pressure together
        unit: kPa
        min: 0 kPa
        when: silo.shape == "round"
        cases:
          - when: wall.construction != "steel"
            formula: p_h + p_h2
          - when: hopper.is_central
            formula: p_h + p_h1
          - out_of_range: A smooth steel silo must empty through a central outlet.

  "4.11":
    title: Factors of ring and local pressure
    summary: The factors a_1 and a_2 grow with the silo's slenderness.
    also: {SNiP: "4.11"}
    tables:
      pressure_factors:
        title: Factors of raised pressure
        ref: table 1
        keys:
          slenderness: {match: linear}
        columns: {a_1: {}, a_2: {}}
        rows:
          - [10,    1.8,  1.25]
          - [5,     1.5,  1.00]
          - [2.5,   1.2,  0.50]
          - [1.67,  0.9,  0.25]
          - [1.25,  0.70, 0.12]
          - [0.83,  0.50, 0.06]
          - [0.625, 0.30, 0.03]
    values:
      silo.slenderness:
        title: Height over inner diameter
        above: 0
        usual:
          - between: [0.8 * h / d, 1.2 * h / d]
          - 0.6..12
        when: shape == "round"
        formula: h / d
        source:
          status: interpreted
          note: >-
            The manual defines d as the inner diameter, which is the safe side. Its examples 3 and
            4 enter table 1 with the nominal 6 m instead.
      pressure.a_1:
        title: Factor of ring pressure
        above: 0
        usual:
          between: [0.3 * gamma_relief, 2.2 * gamma_relief]
        when: silo.shape == "round"
        formula: gamma_relief * pressure_factors.a_1(silo.slenderness)
      pressure.a_2:
        title: Factor of local pressure
        above: 0
        usual:
          between: [0.03 * gamma_relief, 1.5 * gamma_relief]
        when: silo.shape == "round"
        formula: gamma_relief * pressure_factors.a_2(silo.slenderness)

  "4.12":
    title: Strip pressure
    summary: A strip of raised pressure runs round a square silo or an interstice at any level.
    also: {SNiP: "4.12"}
    values:
      silo.l_0:
        title: Side between the wall axes
        unit: m
        above: 0 m
        usual:
          - between: [l, 1.2 * l]
          - 1..6.5 m
        when: shape == "square"
        formula: l + wall.t
      pressure.a_3_by_height:
        title: Factor of strip pressure without relief
        above: 0
        cases:
          - when: silo.h >= 15 [m]
            formula: 0.2
          - otherwise: 0.1
        source:
          status: restored
          note: The sign before 15 m is garbled in the copy; the other case is printed as h < 15 m.
      pressure.a_3:
        title: Factor of strip pressure
        ref: clause 4.12
        above: 0
        usual:
          between: [0.1 * gamma_relief, 0.6 * gamma_relief]
        when: silo.shape == "square"
        valid:
          holds: silo.l_0 <= 4 [m] or a_3 >= 0.2 * gamma_relief
          reason: For a side over 4 m the factor is at least 0.2, or 0.06 with relief.
        cases:
          - when: silo.l_0 < 3 [m]
            out_of_range: The factor is given for sides from 3 m.
          - when: silo.l_0 <= 4 [m]
            formula: gamma_relief * a_3_by_height
          - incomplete: For a side over 4 m, give a_3 from tests, with any relief included.
      pressure.p_h3:
        title: Strip pressure
        ref: formula [4]
        unit: kPa
        min: 0 kPa
        usual: 0.3..10 kPa
        formula: a_3 * p_h
        consistent:
          holds: p_h3 <= 1.05 * a_3 * p_h
          reason: The wall's forces follow pressure.a_3, not this pressure. Give that factor.

  "4.13":
    title: Load cycles
    summary: The wall is checked for fatigue at a given ratio of least to greatest stress.
    also: {SNiP: "4.13"}
    values:
      wall.rho_cycle:
        title: Cycle ratio
        ref: clauses 4.13 and 4.20
        above: 0
        cases:
          - when: prestressed
            formula: 0.85 * gamma_cycle
          - otherwise: 0.7 * gamma_cycle

  "4.14":
    title: Friction on the wall
    summary: The fill drags the wall down by friction.
    also: {SNiP: "4.14"}
    values:
      pressure.p_f:
        title: Friction pressure
        ref: formula [5]
        unit: kPa
        min: 0 kPa
        formula: fill.f * p_h

  "4.15":
    title: Pressure on the floor
    summary: The vertical pressure at the foot of the wall, raised by the factor of appendix 8.
    also: {SNiP: "4.15"}
    values:
      pressure.p_v:
        title: Vertical pressure on the floor
        ref: formula [6]
        unit: kPa
        above: 0 kPa
        usual: 20..350 kPa
        formula: a_4 * p_h_base / fill.lambda
        source:
          status: restored
          note: Formula [6] is broken in the copy. Examples 4 and 5 use this form with a_4 = 1.
