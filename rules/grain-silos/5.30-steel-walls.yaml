# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.30":
    title: Walls of steel silos
    summary: A round steel wall is checked for strength and buckling, under the loads of 5.4.
    also: {SNiP: "5.22"}
    invokes: ["5.33", "5.39"]

  "5.31":
    title: Fatigue of steel walls
    summary: A steel wall needs no check of fatigue.
    status: review

  "5.32":
    title: Ribbed steel walls
    summary: A wall whose ribs take ring bending has the forces of a concrete one, over 0.8.
    also: {SNiP: "5.23"}
    invokes: [wall.gamma_c, wall.N, wall.M]
    not_covered: [the sections of a ribbed steel wall]

  "5.33":
    title: Hoop tension in a smooth steel wall
    summary: >-
      A smooth sheet carries the uniform and the ring pressure in pure tension, and is also checked
      for strength and buckling under vertical compression.
    also: {SNiP: "5.24"}
    when: not wall.is_concrete
    invokes: ["5.34", "5.35"]
    inputs:
      steel.R_y:
        title: Design resistance of the steel
        unit: MPa
        above: 0 MPa
        usual: 190..450 MPa
        help: From SNiP II-23-81, by grade and thickness.
    values:
      shell.is_covered:
        title: The shell is smooth, round and evenly loaded
        when: not wall.is_concrete
        cases:
          - when: wall.construction == "ribbed_steel"
            out_of_range: The manual gives the forces of a ribbed wall, but no check of it.
          - when: silo.shape == "square"
            out_of_range: The manual checks only round steel silos.
          - when: not (fill.is_central and hopper.is_central)
            out_of_range: Off-centre filling or discharge needs a shell analysis (5.38).
          - otherwise: true
      shell.N_hoop:
        title: Governing hoop force
        unit: kN/m
        min: 0 kN/m
        usual: 60..2500 kN/m
        valid: is_covered
        cases:
          - when: silo.is_bunker
            formula: max(wall.N_total, wall.N_bunker)
          - otherwise: wall.N_total
      shell.sigma_hoop:
        title: Hoop stress
        unit: MPa
        min: 0 MPa
        usual: 30..450 MPa
        formula: silo.gamma_n * N_hoop / wall.t
    checks:
      shell.hoop_strength:
        title: Shell hoop strength
        valid: is_covered
        require: sigma_hoop <= steel.R_y

  "5.34":
    title: Strength of a steel wall
    summary: Hoop tension and vertical compression together must not yield the sheet.
    when: not wall.is_concrete
    not_covered:
      - when: not wall.is_concrete
        text: shear in the strength of the sheet
      - when: not wall.is_concrete
        text: the edge effect (5.40)
    inputs:
      roof.N_dead:
        title: Design weight of the roof on the wall
        unit: kN/m
        min: 0 kN/m
        usual:
          - between: ["0.015 [kPa] * silo.d", "1 [kPa] * silo.d"]
          - 0.1..20 kN/m
      roof.N_snow:
        title: Design snow load on the wall
        unit: kN/m
        min: 0 kN/m
        usual:
          - between: ["0.04 [kPa] * silo.d", "1 [kPa] * silo.d"]
          - 0.2..20 kN/m
      roof.N_cables:
        title: Design pull of the thermometer cables
        unit: kN/m
        min: 0 kN/m
        usual: 0; 0.5..12 kN/m
      wind.M:
        title: Design overturning moment at the section
        unit: kN*m
        min: 0 kN*m
        usual: 10..30000 kN*m
        help: With no depth given, give the moment at the foot. It is then taken all the way up.
        default: 0 kN*m
        assumed: No overturning moment is taken, though clause 5.34 counts it.
        consistent:  # wind.p is half the design pressure
          - holds: M >= p * silo.d * min(wall.z, silo.h) ^ 2 / 2
            reason: It is under half of what the wind gives on the wall above the section.
          - holds: given(fill.z) or M >= p * silo.d * silo.h ^ 2 / 2
            reason: It is under half of what the wind gives at the foot of the wall.
    functions:
      shell.axial_stress:
        title: Vertical stress from a load per metre of perimeter
        unit: MPa
        arguments:
          F: {unit: kN/m}
        formula: silo.gamma_n * k_posts * F / wall.t
      shell.with_friction:
        title: Vertical load of the full silo
        ref: formula (27); appendix 13, example 5
        unit: kN/m
        arguments:
          N_z: {unit: kN/m}
        formula: N_z + G + 0.9 * (roof.N_snow + roof.N_cables) + wall.psi_wind * wind.N_M
    values:
      shell.G:
        title: Design weight of wall and roof
        ref: appendix 13, example 5
        unit: kN/m
        min: 0 kN/m
        usual: 1..50 kN/m
        when: not wall.is_concrete
        formula: 1.1 * 78.5 [kN/m^3] * wall.t * min(fill.z, silo.h) + roof.N_dead
      wind.N_M:
        title: Vertical force from the overturning moment
        unit: kN/m
        min: 0 kN/m
        usual: 0.3..150 kN/m
        cases:
          - when: M > 0
            formula: silo.bending_force(M)
          - otherwise: 0
      shell.N_vertical:
        title: Vertical load of the full silo
        unit: kN/m
        min: 0 kN/m
        usual: 20..1000 kN/m
        valid: is_covered
        formula: with_friction(wall.N_z)
      shell.sigma_vertical:
        title: Vertical compressive stress
        unit: MPa
        min: 0 MPa
        usual: 6..150 MPa
        formula: axial_stress(N_vertical) / wall.gamma_c
      shell.sigma_eq:
        title: Equivalent stress
        ref: formula (93) of SNiP II-23-81
        unit: MPa
        min: 0 MPa
        formula: sqrt(sigma_hoop ^ 2 + sigma_hoop * sigma_vertical + sigma_vertical ^ 2)
        source:
          status: corrected
          printed: sqrt(sigma_hoop ^ 2 - sigma_hoop * sigma_vertical + sigma_vertical ^ 2)
          note: >-
            Example 5 subtracts the cross term and finds 182.4 MPa. The vertical stress is a
            compression, so the term adds, and gives 222.6 MPa.
    checks:
      shell.combined_strength:
        title: Shell combined strength
        valid: is_covered
        require: sigma_eq <= steel.R_y
      shell.wind_moment:
        title: Wind moment allowed for
        level: should
        valid: is_covered
        require: given(wind.M)
        remark:
          when: not given(wind.M)
          text: >-
            Give wind.M. Example 5 leaves it out of formula (27), though its own wind would take
            the empty shell past its buckling limit.

  "5.35":
    title: Buckling of a steel wall
    summary: The shell must not buckle empty, in the wind, or full; the fill's pressure steadies it.
    when: not wall.is_concrete
    invokes: [shear.buckling, shell.buckling_bunker, shell.bow_buckling, shell.bow_load]
    not_covered:
      - when: not wall.is_concrete and not given(shear.Q)
        text: buckling with shear (give shear.Q)
    inputs:
      shell.c:
        title: Buckling coefficient
        above: 0
        max: 0.605
        usual:
          - between: [0.04, 0.05 + 50 * wall.t / r]
          - 0.04..0.22
        help: From table 31 of SNiP II-23-81, by r/t. Example 5 takes 0.0625 at 2250.
      shell.fill_support:
        title: Count the fill as an elastic support
        type: boolean
        default: false
      wind.w_0: {title: Characteristic wind pressure, unit: kPa, min: 0 kPa, usual: 0.15..1 kPa}
      wind.k:
        title: Height factor of the wind
        above: 0
        usual: 0.4..2.2
        help: From SNiP 2.01.07-85. With no depth given, give the factor at the top of the wall.
      wind.gamma_f:
        title: Load factor of the wind
        min: 1
        usual: 1..1.5
        help: From SNiP 2.01.07-85. Example 5 takes 1.3.
    values:
      shell.r:
        title: Radius
        unit: m
        above: 0 m
        usual: 1.2..16 m
        valid: is_covered
        formula: silo.d / 2
      shell.sigma_cr1:
        title: Critical vertical stress
        ref: appendix 13, example 5
        unit: MPa
        above: 0 MPa
        usual:
          - between: [0.04 * steel.E * wall.t / r, 0.25 * steel.E * wall.t / r]
          - 2..150 MPa
        cases:
          - when: r / wall.t > 300
            formula: c * steel.E * wall.t / r
          - out_of_range: Up to r/t = 300, SNiP II-23-81 has a second limit that the pack lacks.
            source:
              status: unconfirmed
              note: The bound of 300 was not confirmed in SNiP II-23-81. It only withholds a result.
      shell.sigma_cr2:
        title: Critical hoop stress
        ref: appendix 13, example 5
        unit: MPa
        above: 0 MPa
        usual: 0.1..15 MPa
        valid:
          holds: 0.5 <= silo.h / r <= 10
          reason: The formula is for a height of 0.5 to 10 radii.
        formula: 0.55 * steel.E * (r / silo.h) * (wall.t / r) ^ 1.5
      shell.delta_sigma_cr:
        title: Gain from the fill's pressure
        unit: MPa
        min: 0 MPa
        usual: 0..60 MPa
        cases:
          - when: pressure.p_h / steel.E * (r / wall.t) ^ 2 < 1.2
            ref: formula (30)
            formula: 0.19 * pressure.p_h * r / wall.t
          - otherwise: 0.23 * steel.E * wall.t / r
            ref: formula (31)
        source:
          status: restored
          note: >-
            Formulas (30) and (31) are garbled in the copy. Example 5 repeats them, with 0.229 for
            0.23, and the two meet at the bound.
      shell.k_0:
        title: Gain from the fill's stiffness
        ref: appendix 13, example 5
        min: 1
        formula: sqrt(1 + r * fill.E_m / (steel.E * wall.t * (1 - fill.nu)))
      shell.sigma_cr_filled:
        title: Critical vertical stress of the full silo
        ref: formula (29); appendix 13, example 5
        unit: MPa
        above: 0 MPa
        cases:
          - when: fill_support
            formula: 0.2 * k_0 * steel.E * wall.t / r + delta_sigma_cr
            remark: >-
              The fill's support rests on model tests, and takes the fill's modulus at the foot,
              which is generous higher up.
          - otherwise: sigma_cr1 + delta_sigma_cr
      wind.p:
        title: Design wind pressure, taken as uniform
        ref: appendix 13, example 5
        unit: kPa
        min: 0 kPa
        usual: 0.06..1.5 kPa
        formula: 0.5 * w_0 * k * c * gamma_f
      shell.sigma_1_wind:
        title: Vertical stress of the empty silo in wind
        ref: appendix 13, example 5
        unit: MPa
        min: 0 MPa
        usual: 0.5..40 MPa
        formula: axial_stress(G + 0.8 * roof.N_snow + wind.N_M)
      shell.sigma_2:
        title: Hoop compression from wind
        unit: MPa
        min: 0 MPa
        usual: 0.06..3 MPa
        formula: silo.gamma_n * wind.p * r / wall.t
    checks:
      shell.buckling_empty:
        title: Shell buckling, empty
        valid: is_covered
        require: axial_stress(G + roof.N_snow) <= sigma_cr1
      shell.buckling_wind:
        title: Shell buckling, empty in wind
        valid: is_covered
        require: sigma_1_wind / sigma_cr1 + sigma_2 / sigma_cr2 <= 1
      shell.buckling_filled:
        title: Shell buckling, full
        ref: formula (29)
        valid: is_covered
        require: axial_stress(N_vertical) <= sigma_cr_filled

  "5.36":
    title: Stiffened steel walls
    summary: >-
      A panel between ribs buckles as a plate or as a shell. The ratio that decides, with its limit
      of 20, is illegible. Example 6 treats posts and an initial bow.
    status: lost

  "5.37":
    title: Buckling with shear
    summary: Shear lowers the buckling load. Formula (33), for the critical shear stress, is lost.
    status: lost
    when: not wall.is_concrete
    inputs:
      shear.Q:
        title: Design horizontal force on the silo
        unit: kN
        min: 0 kN
        usual: 0; 15..1500 kN
        help: With no depth given, give the force at the foot. It is then taken all the way up.
      shear.phi:
        title: Angle from the force to the point on the wall
        unit: deg
        min: 0 deg
        max: 180 deg
        usual: 30..150 deg
        default: 90 deg
      shear.tau_cr:
        title: Critical shear stress
        unit: MPa
        above: 0 MPa
        usual:
          - between: [0.05 * tau_scale(wall.t), 0.7 * tau_scale(wall.t)]
          - 0.5..60 MPa
        help: By formula (33), which the pack's copy has lost, with the factor shear.gamma.
    functions:
      shear.tau_scale:
        title: Scale of the critical shear stress, for its usual range only
        ref: Donnell's theory of a thin tube in torsion
        unit: MPa
        arguments:
          t: {unit: mm}
        formula: steel.E * (t / shell.r) ^ 1.25 * sqrt(shell.r / silo.h)
    tables:
      shear_factors:
        title: Factor of the critical shear stress
        ref: table 4
        source:
          status: restored
          note: The table has lost its decimal commas, and is read from its layout.
        keys:
          ratio: {title: Radius over thickness, match: linear, below: hold, above: hold}
        columns: {gamma: {}}
        across: [200, 250, 500, 1000]
        rows:
          -     [0.8, 0.7, 0.6, 0.5]
    values:
      shear.is_present:
        title: The wall carries shear
        formula: (given(Q) and Q > 0) or given(Q_x) or given(tau) or given(tau_cr)
      shear.Q_x:
        title: Shear flow in the wall
        ref: formula (28)
        unit: kN/m
        usual: 0; 0.5..50 kN/m
        formula: 2 * Q * sin(phi) / (pi * silo.d)
        source:
          status: restored
          note: Garbled in the copy, and restored from the statics of a thin tube.
      shear.tau:
        title: Shear stress
        unit: MPa
        usual: 0; 0.1..10 MPa
        formula: silo.gamma_n * Q_x / wall.t
      shear.gamma:
        title: Factor of formula (33)
        above: 0
        formula: shear_factors.gamma(shell.r / wall.t)
    checks:
      shear.buckling:
        title: Shell buckling with shear
        ref: formula (32)
        cases:
          - when: not is_present
            not_applicable: No horizontal force is given. If there is one, give shear.Q.
          - when: shell.is_covered
            require: >-
              shell.axial_stress(shell.N_vertical) / (shell.sigma_cr1 + shell.delta_sigma_cr)
              + (tau / tau_cr) ^ 2 <= 1
        source:
          status: restored
          note: Formula (32) is broken in the copy, and is read from its layout.

  "5.38":
    title: Uneven filling of a steel silo
    summary: Off-centre filling or discharge of a smooth shell needs a shell analysis or tests.
    status: review

  "5.39":
    title: Low steel silos as bunkers
    summary: A low shell is also checked for buckling under the friction of the bunker pressure.
    also: {SNiP: "5.25"}
    invokes: [shell.hoop_strength, shell.combined_strength]
    values:
      wall.N_z_bunker:
        title: Design friction force as a bunker
        ref: formulas [5] and [22]
        unit: kN/m
        min: 0 kN/m
        usual: 20..1000 kN/m
        formula: fill.gamma_f * fill.f * pressure.p_hz * fill.z / 2
    checks:
      shell.buckling_bunker:
        title: Shell buckling, as a bunker
        when: not wall.is_concrete and silo.is_bunker
        valid: is_covered
        require: axial_stress(with_friction(wall.N_z_bunker)) <= sigma_cr_filled

  "5.40":
    title: Edge effect in steel walls
    summary: Junctions and sudden changes of load are checked for local stress by SNiP II-23-81.
    also: {SNiP: "5.26"}
    status: review
