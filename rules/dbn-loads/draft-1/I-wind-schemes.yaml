# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  I.1b:
    edit: add
    title: Wind on signboards
    summary: The force on a raised board acts at mid-height, off centre to either side.
    inputs:
      signboard.b: {title: Width of the board, unit: m, above: 0 m, usual: 1..30 m}
      signboard.d: {title: Height of the board, unit: m, above: 0 m, usual: 0.8..12 m}
      signboard.z_g: {title: Clearance above the ground, unit: m, min: 0 m, usual: 0.8..60 m}
      signboard.k:
        title: Slenderness factor
        above: 0
        usual: 0.5..1
        help: From table I.13 of the base code.
    values:
      signboard.C_x:
        title: Drag coefficient
        ref: scheme 1б
        above: 0
        valid:
          holds: z_g >= d / 4
          reason: The scheme is for boards raised by at least a quarter of their height.
        formula: 2.5 * k
      signboard.z_e:
        title: Height of the centre
        ref: scheme 1б
        unit: m
        above: 0 m
        usual: 1.5..65 m
        formula: z_g + 0.5 * d
      signboard.C_h:
        title: Height factor at the centre
        above: 0
        formula: wind.height_factor(z_e)
        source:
          status: interpreted
          note: The scheme puts the force at the centre, so the height factor is read there too.
      signboard.W_m:
        title: Wind pressure on the board
        unit: Pa
        above: 0 Pa
        usual: 200..4000 Pa
        formula: wind.pressure(C_x, C_h)
      signboard.F:
        title: Wind force on the board
        unit: kN
        above: 0 kN
        usual: 0.5..500 kN
        formula: W_m * b * d
      signboard.e:
        title: Eccentricity, to either side
        ref: scheme 1б
        unit: m
        min: 0 m
        usual: 0.25..7.5 m
        formula: 0.25 * b
        source:
          status: restored
          note: The copy reads "0,250". What is left of the drawing shows that it is 0.25 b.
      signboard.M_t:
        title: Twisting moment, either way
        unit: kN*m
        min: 0 kN*m
        formula: F * e
  I.2a:
    edit: add
    title: Wind in an inner corner
    summary: Zone C takes a pressure, zone A follows scheme 2, and zone B is linear between them.
    not_covered: ["the sizes of zones A, B and C, whose figure is lost"]
    inputs:
      inner_corner.zone: {title: Zone of the corner, options: [A, B, C]}
      inner_corner.C_e_A:
        title: Coefficient in zone A
        usual: -1.5..-0.2; 0.2..1
        help: From scheme 2 of the base code.
      inner_corner.position:
        title: Place across zone B
        min: 0
        max: 1
        usual: 0..1
        help: 0 at zone A, 1 at zone C.
    values:
      inner_corner.C_e_C: {title: Coefficient in zone C, formula: 0.8}
      inner_corner.C_e:
        title: Aerodynamic coefficient
        ref: scheme 2a
        cases:
          - when: zone == "A"
            formula: C_e_A
          - when: zone == "B"
            formula: C_e_A + (C_e_C - C_e_A) * position
          - when: zone == "C"
            formula: C_e_C
  I.11b:
    edit: add
    title: Wind on canopies over objects
    summary: Force coefficients for two types of canopy, over an object of half its width.
    inputs:
      canopy.type:
        title: Type of canopy
        options: [I, II]
        help: By the figure of scheme 11b, which the pack's copy lacks.
      canopy.H: {title: Height of the canopy, unit: m, above: 0 m, usual: 2..20 m}
      canopy.B: {title: Width of the canopy, unit: m, above: 0 m, usual: 3..60 m}
      canopy.h: {title: Height of the object, unit: m, min: 0 m, usual: 1..15 m}
      canopy.b: {title: Width of the object, unit: m, min: 0 m, usual: 1.5..30 m}
      canopy.alpha: {title: Slope of the canopy, unit: deg, usual: -30..30 deg}
      canopy.beta: {title: Direction of the wind, unit: deg, usual: 0..180 deg}
    tables:
      canopies:
        title: Force coefficients of canopies
        ref: table I.5 or I.6
        source:
          status: restored
          note: >-
            The captions are detached and are taken in order, I.5 for type I and I.6 for type II.
            The columns have lost their subscripts. In table I.5 the second is the first times
            tan(alpha), so they are the vertical and horizontal parts of one force.
        keys:
          type: {match: exact}
          h_over_H: {match: exact}
          beta: {match: exact, unit: deg}
          alpha: {match: exact, unit: deg}
        columns: {C_vertical: {}, C_horizontal: {}}
        rows:
          - [I,  0.5,    0,  10,   null,   null]
          - [I,  0.5,    0,  20,   0.19,   0.07]
          - [I,  0.5,    0,  30,   0.40,   null]
          - [I,  0.5,  180,  10,  -0.73,  -0.13]
          - [I,  0.5,  180,  20,  -0.61,  -0.22]
          - [I,  0.5,  180,  30,  -0.57,  -0.33]
          - [I,  0.75,   0,   0,  -0.52,   0]
          - [I,  0.75,   0,  10,  -0.25,  -0.04]
          - [I,  0.75,   0,  20,   0.014,  0.005]
          - [I,  0.75,   0,  30,   0.22,   0.13]
          - [I,  0.75, 180,  10,  -0.79,  -0.14]
          - [I,  0.75, 180,  20,  -0.42,  -0.15]
          - [I,  0.75, 180,  30,  -0.46,  -0.27]
          - [II, 0.5,    0, -30,   null,   0.29]
          - [II, 0.5,    0, -10,  -0.36,   0.09]
          - [II, 0.5,    0,  10,  -0.45,  -0.03]
          - [II, 0.5,    0,  20,   null,   0.05]
          - [II, 0.5,    0,  30,   null,   0.10]
          - [II, 0.75,   0, -30,   null,   0.33]
          - [II, 0.75,   0, -10,   null,   0.10]
          - [II, 0.75,   0,  10,   null,  -0.06]
          - [II, 0.75,   0,  20,   null,  -0.04]
          - [II, 0.75,   0,  30,   null,   0.02]
        cells:
          - at: [I, 0.5, 0, 10]
            note: "The cell is lost: the row reads 0.08 and 0.01, with no signs."
          - at: [I, 0.5, 0, 30]
            column: C_vertical
            status: restored
            note: The sign is damaged. It is that of the horizontal part and of the row before.
          - at: [I, 0.5, 0, 30]
            column: C_horizontal
            note: "The cell is lost: it reads +0.6, where the vertical part implies +0.23."
          - at: [I, null, 180, 10]
            column: C_vertical
            status: restored
            note: The minus sign is lost. Both parts of the force have one sign.
          - at: [I, 0.5, 180, 30]
            column: C_vertical
            status: restored
            note: The minus sign is lost. Both parts of the force have one sign.
          - at: [I, 0.75, 0, 0]
            column: C_vertical
            status: restored
            note: >-
              The minus sign is lost. The figure lies midway between those for 10 deg in the two
              directions of the wind, -0.25 and -0.79.
          - at: [I, 0.75, 0, 10]
            column: C_vertical
            status: restored
            note: The minus sign is lost. Both parts of the force have one sign.
          - at: [I, 0.75, 0, 20]
            column: C_vertical
            status: restored
            note: The plus sign is lost. Both parts of the force have one sign.
          - at: [I, 0.75, 0, 30]
            status: restored
            note: The signs are damaged. The figures rise with the slope, through zero near 20 deg.
          - at: [I, 0.75, 180, 30]
            status: restored
            note: The minus signs are lost. Every other row for this wind direction has them.
          - at: [II, 0.5, 0, -30]
            column: C_vertical
            note: "The cell is lost: it reads 0.60, with no sign."
          - at: [II, 0.5, 0, -30]
            column: C_horizontal
            status: restored
            note: The slope has lost its minus sign. The rows run from -30 to 30 deg.
          - at: [II, 0.5, 0, 20]
            column: C_vertical
            note: "The cell is lost: it reads 0.36, with no sign."
          - at: [II, 0.5, 0, 30]
            column: C_vertical
            note: "The cell is lost: it reads 0.10, with no sign."
          - at: [II, 0.75, 0, -30]
            column: C_vertical
            note: "The cell is lost: it reads 0.61, with no sign."
          - at: [II, 0.75, 0, -10]
            column: C_vertical
            note: "The cell is lost: it reads 0.58, with no sign."
          - at: [II, 0.75, 0, -10]
            column: C_horizontal
            status: restored
            note: The slope has lost its minus sign. The rows run from -30 to 30 deg.
          - at: [II, 0.75, 0, 10]
            column: C_vertical
            note: "The cell is lost: it reads 0.49, with no sign."
          - at: [II, 0.75, 0, 20]
            column: C_vertical
            note: "The cell is lost: it reads 0.12, with no sign."
          - at: [II, 0.75, 0, 30]
            column: C_vertical
            note: "The cell is lost: it reads 0.01, with no sign."
    values:
      canopy.h_over_H:
        title: Share of the height that is blocked
        min: 0
        valid:
          holds: b == B / 2
          reason: Tables I.5 and I.6 are for an object half as wide as the canopy.
        formula: h / H
        source:
          status: interpreted
          note: The scheme states no interpolation, so only its own proportions and angles are read.
      canopy.C_vertical:
        title: Vertical coefficient, uplift negative
        formula: canopies.C_vertical(type, h_over_H, beta, alpha)
      canopy.C_horizontal:
        title: Horizontal coefficient
        formula: canopies.C_horizontal(type, h_over_H, beta, alpha)
  I.12b:
    edit: replace
    title: Wind on round cylinders
    summary: The peak suction and the wake of a cylinder, at three Reynolds numbers above 400 000.
    not_covered: ["the pressure at other angles, whose graph is lost"]
    inputs:
      cylinder.Re:
        title: Reynolds number
        above: 0
        usual: 4e5..1e8
        help: By the base code. Table I.9 has 5e5, 2e6 and 1e7, and states no interpolation.
      cylinder.k:
        title: Factor k of the scheme
        above: 0
        usual: 0.5..1.3
        help: From the base code.
    tables:
      cylinders:
        title: Pressure around a cylinder
        ref: table I.9
        source:
          status: restored
          note: >-
            The exponents of the Reynolds numbers are damaged. They are restored so that the rows
            rise from the scheme's lower limit of 4e5.
        keys:
          Re: {match: exact}
        columns:
          beta_min: {unit: deg}
          C_min:
            source:
              status: restored
              note: >-
                The minus signs are lost, but a minimum must lie below C_b. The exponents of the
                Reynolds numbers are restored so that the rows rise from 4e5.
          beta_b: {unit: deg}
          C_b: {}
        rows:
          - [  500000, 85, -2.2, 135, -0.4]
          - [ 2000000, 80, -1.9, 120, -0.7]
          - [10000000, 75, -1.5, 105, -0.8]
    values:
      cylinder.beta_min:
        title: Angle of the peak suction
        unit: deg
        formula: cylinders.beta_min(Re)
      cylinder.C_min:
        title: Coefficient of the peak suction
        below: 0
        formula: cylinders.C_min(Re)
      cylinder.beta_b:
        title: Angle at which the wake starts
        unit: deg
        formula: cylinders.beta_b(Re)
      cylinder.C_b:
        title: Coefficient in the wake
        below: 0
        formula: cylinders.C_b(Re)
      cylinder.C_e_min:
        title: Peak suction, with the factor k
        ref: scheme 12б
        below: 0
        formula: k * C_min
  I.19:
    edit: replace
    title: Wind on stays and inclined tubes
    summary: The drag of wires and ropes, and of an inclined member in the plane of the flow.
    inputs:
      cable.kind: {title: Kind of member, options: [wire_or_rope, tube]}
    values:
      cable.C_x:
        title: Drag coefficient across the flow
        above: 0
        usual: 0.3..1.4
        cases:
          - when: kind == "wire_or_rope"    # bare or iced
            formula: 1.2
          - incomplete: For a tube, take it from scheme 14 of the base code.
      cable.C_x_beta:
        title: Drag coefficient of the inclined member
        ref: scheme 19
        min: 0
        cases:
          - when: beta == 0 or beta == 180 [deg]
            formula: C_x * cos(beta) ^ 2 * cos(theta) ^ 2
          - out_of_range: The scheme is for members in the plane of the flow (beta 0 or 180 deg).
            source:
              status: corrected
              printed: C_x * cos(beta) ^ 2 * cos(theta) ^ 2
              note: >-
                The formula is printed for any beta, although the scheme's title confines it to the
                plane of the flow. Beyond that it fails: it puts no load on a wire that hangs level,
                square to the wind.
