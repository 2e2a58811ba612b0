# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  A4:
    title: Properties of stored materials
    summary: Unit weight, angle of internal friction and wall friction of each kind of fill.
    also: {SNiP: A1}
    inputs:
      fill.material:
        title: Stored material
        options_from: materials
        help: >-
          Grain includes pulses, groats and pellets. Mixed feed includes sunflower and grass seed.
    tables:
      materials:
        title: Stored materials
        ref: appendix 4
        keys:
          material: {match: exact}
          compacted: {title: Flour or bran in a silo over 15 m high, match: exact}
        columns:
          gamma: {unit: kN/m^3}
          phi: {unit: deg}
          f_concrete: {}
          f_steel: {}
        rows:
          - [grain,      false, 8,   25, 0.4, 0.4]
          - [mixed_feed, false, 5.5, 40, 0.4, 0.4]
          - [maize_cobs, false, 4.5, 30, 0.4, 0.4]
          - [flour,      false, 6.5, 25, 0.6, 0.5]
          - [flour,      true,  7,   40, 0.3, 0.3]
          - [bran,       false, 4,   35, 0.7, 0.6]
          - [bran,       true,  4.5, 40, 0.3, 0.3]
    values:
      fill.compacted:
        title: Flour or bran in a silo over 15 m high
        formula: material in ["flour", "bran"] and silo.h > 15 [m]
      fill.gamma:
        title: Unit weight of the fill
        unit: kN/m^3
        above: 0 kN/m^3
        usual:
          - between: ["0.6 * materials.gamma(material, compacted)", "10 [kN/m^3]"]
          - 2.5..13 kN/m^3
        formula: materials.gamma(material, compacted)
      fill.phi:
        title: Angle of internal friction
        unit: deg
        above: 0 deg
        below: 90 deg
        usual: 18..50 deg
        formula: materials.phi(material, compacted)
        consistent:
          holds: material != "grain" or given(lambda) or tan(45 [deg] - phi / 2) ^ 2 <= lambda
          reason: >-
            This angle gives more than grain's lateral pressure ratio of 0.44, which is used. Give
            fill.lambda too.
      fill.f:
        title: Friction on the wall
        above: 0
        usual: 0.2..0.8
        cases:
          - when: >-
              materials.f_concrete(material, compacted) == materials.f_steel(material, compacted)
              or wall.is_concrete
            formula: materials.f_concrete(material, compacted)
          - otherwise: materials.f_steel(material, compacted)

  A5:
    title: Volume of the fill
    summary: The prism between the two apexes, less the empty space round each cone.
    inputs:
      fill.apex_height:
        title: Height from the hopper's apex to the heap's
        unit: m
        above: 0 m
        usual:
          - between: [silo.h / 2, silo.h + 2 * silo.s]
          - 5..60 m
      fill.inlet_offset:
        title: Offset of the inlet from the axis
        unit: m
        min: 0 m
        usual: 0..12 m
        default: 0 m
        assumed:
          when: &if_steel given(wall.construction) and wall.construction == "steel"
          text: The silo is taken to be filled on its axis. Otherwise it needs a shell analysis.
        consistent:
          holds: inlet_offset <= silo.s / 2
          reason: It lies outside the wall.
      fill.inlet_offset_2:
        title: Its offset the other way
        unit: m
        min: 0 m
        usual: 0..12 m
        default: 0 m
        consistent:
          holds: inlet_offset_2 <= silo.s / 2
          reason: It lies outside the wall.
      hopper.outlet_offset:
        title: Offset of the outlet from the axis
        unit: m
        min: 0 m
        usual: 0..12 m
        default: 0 m
        assumed:
          when: *if_steel
          text: The silo is taken to be emptied on its axis. Otherwise it needs a shell analysis.
        consistent:
          holds: outlet_offset <= silo.s / 2
          reason: It lies outside the wall.
      hopper.outlet_offset_2:
        title: Its offset the other way
        unit: m
        min: 0 m
        usual: 0..12 m
        default: 0 m
        consistent:
          holds: outlet_offset_2 <= silo.s / 2
          reason: It lies outside the wall.
      rectangle.l_long:
        title: Longer clear side of a rectangular silo
        unit: m
        above: 0 m
        usual: 1.5..12 m
      rectangle.l_short:
        title: Its shorter clear side
        unit: m
        above: 0 m
        usual: 1..6 m
        consistent:
          holds: l_short <= l_long
          reason: It is longer than the longer side.
      rectangle.inlet: {title: Place of its inlet, options_from: rectangular_cones.apex}
      rectangle.outlet: {title: Place of its outlet, options_from: rectangular_cones.apex}
    tables:
      round_cones:
        title: Empty space round a cone in a round silo
        ref: appendix 5, table 1
        keys:
          offset: {title: Offset over diameter, match: linear}
        columns: {k_0: {}}
        across: [0.50,  0.40,  0.30,  0.20,  0.10,  0.00]
        rows:
          -     [0.444, 0.382, 0.331, 0.293, 0.270, 0.262]
      square_cones:
        title: Empty space round a cone in a square silo
        ref: appendix 5, table 2
        source:
          status: restored
          note: >-
            The heading of the second offset is garbled in the copy. Integration over the square
            agrees with every cell within 0.004.
        keys:
          offset: {title: One offset over the side, match: linear}
          offset_2: {title: The other offset over the side, match: linear}
        columns: {k_0: {}}
        across:    [0.50,  0.40,  0.30,  0.20,  0.10,  0.00]
        rows:
          - [0.50,  0.765, 0.705, 0.658, 0.622, 0.600, 0.593]
          - [0.40,  0.705, 0.641, 0.589, 0.551, 0.528, 0.520]
          - [0.30,  0.658, 0.589, 0.534, 0.493, 0.469, 0.461]
          - [0.20,  0.622, 0.551, 0.493, 0.450, 0.426, 0.415]
          - [0.10,  0.600, 0.528, 0.469, 0.426, 0.400, 0.392]
          - [0.00,  0.593, 0.520, 0.461, 0.415, 0.392, 0.383]
      rectangular_cones:
        title: Empty space round a cone in a rectangular silo
        ref: appendix 5, table 3
        source:
          status: restored
          note: >-
            The figure that defines schemes I to IV is lost. Integration identifies them as the
            corner, the middle of the short side, the middle of the long side and the centre.
        keys:
          sides: {title: Longer side over shorter, match: linear}
          apex: {match: exact}
        columns: {k_0: {}}
        across: [corner, short_side, long_side, centre]
        rows:
          - [1.0, 0.765, 0.593, 0.593, 0.383]
          - [1.1, 0.885, 0.702, 0.667, 0.442]
          - [1.2, 1.013, 0.821, 0.745, 0.506]
          - [1.3, 1.150, 0.949, 0.829, 0.575]
          - [1.4, 1.296, 1.087, 0.918, 0.648]
          - [1.5, 1.453, 1.235, 1.010, 0.726]
          - [1.6, 1.618, 1.392, 1.106, 0.809]
          - [1.7, 1.792, 1.560, 1.206, 0.896]
          - [1.8, 1.976, 1.737, 1.310, 0.988]
          - [1.9, 2.170, 1.925, 1.418, 1.085]
          - [2.0, 2.373, 2.122, 1.530, 1.187]
          - [2.1, 2.586, 2.329, 1.647, 1.293]
          - [2.2, 2.808, 2.545, 1.769, 1.404]
          - [2.3, 3.040, 2.772, 1.895, 1.520]
          - [2.4, 3.282, 3.009, 2.025, 1.641]
          - [2.5, 3.534, 3.256, 2.160, 1.767]
          - [2.6, 3.796, 3.513, 2.299, 1.898]
          - [2.7, 4.067, 3.780, 2.445, 2.034]
          - [2.8, 4.348, 4.056, 2.592, 2.174]
          - [2.9, 4.638, 4.342, 2.746, 2.319]
          - [3.0, 4.939, 4.638, 2.906, 2.470]
    functions:
      fill.k_0:
        title: Factor of the empty space round a cone
        arguments:
          c: {unit: m}
          c_2: {unit: m}
        cases:
          - when: silo.shape == "round"
            formula: round_cones.k_0(sqrt(c ^ 2 + c_2 ^ 2) / silo.d)
          - otherwise: square_cones.k_0(c / silo.l, c_2 / silo.l)
    values:
      fill.is_central:
        title: The silo is filled on its axis
        formula: inlet_offset == 0 and inlet_offset_2 == 0
      hopper.is_central:
        title: The silo is emptied on its axis
        formula: outlet_offset == 0 and outlet_offset_2 == 0
      fill.V_1:
        title: Empty space round the heap
        unit: m^3
        min: 0 m^3
        usual: 0.2..6000 m^3
        formula: k_0(inlet_offset, inlet_offset_2) * silo.s ^ 3 * tan(phi)
      fill.V_2:
        title: Empty space round the hopper
        unit: m^3
        min: 0 m^3
        usual: 0..10000 m^3
        formula: k_0(hopper.outlet_offset, hopper.outlet_offset_2) * silo.s ^ 3 * tan(hopper.alpha)
      fill.V:
        title: Volume of the fill
        unit: m^3
        above: 0 m^3
        formula: silo.A * apex_height - V_1 - V_2
      rectangle.V:
        title: Volume of the fill in a rectangular silo
        unit: m^3
        above: 0 m^3
        formula: >-
          l_long * l_short * fill.apex_height
          - rectangular_cones.k_0(l_long / l_short, inlet) * l_short ^ 3 * tan(fill.phi)
          - rectangular_cones.k_0(l_long / l_short, outlet) * l_short ^ 3 * tan(hopper.alpha)
