# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.16":
    title: Air pressure
    summary: Air blown into the fill presses on the wall, less and less towards the top.
    also: {SNiP: "4.16"}
    inputs:
      air.p_supply:
        title: Pressure in the air supply
        unit: kPa
        min: 0 kPa
        usual: 0; 1..40 kPa
        consistent:
          holds: pressure.p_air >= 0.95 * p_supply * min(1, fill.z / z_inlet)
          reason: It gives more than pressure.p_air, which is used in its place.
      air.z_inlet:
        title: Depth of the highest air inlet
        unit: m
        above: 0 m
        usual:
          - between: [silo.h / 4, silo.h + silo.s]
          - 3..50 m
      pressure.p_air:
        title: Excess air pressure at the section
        unit: kPa
        min: 0 kPa
        usual: 0; 0.5..40 kPa
        help: With no depth given, it acts on the whole wall.
        default:
          cases:
            - when: given(air.p_supply) or given(air.z_inlet)
              formula: air.p_supply * min(1, fill.z / air.z_inlet)
            - otherwise: 0
        assumed:
          when: not given(air.p_supply)
          text: No air is taken to be blown into the fill. If none is, give 0 kPa.

  "4.17":
    title: Fluidised fill
    summary: A fluidised fill presses like a lighter liquid.
    also: {SNiP: "4.17"}
    values:
      pressure.p_fluidised:
        title: Pressure of the fluidised fill
        ref: clause 4.17
        unit: kPa
        min: 0 kPa
        formula: 0.6 * fill.gamma * fill.z
        source:
          status: restored
          note: The copy shows the unit weight as "0.67", which in context is 0.6 gamma.
        remark: Measure fill.z from the raised level of the fluidised fill.

  "4.18":
    title: Temperature as a pressure
    summary: The daily swing of temperature squeezes an outer wall against its fill.
    also: {SNiP: "4.18"}
    inputs:
      pressure.temperature_method:
        title: Formula [7] in full, or the simplified [7a]
        options: [full, simplified]
        default: full
        descriptive: true
      climate.theta_1:
        title: Daily temperature amplitude
        unit: delta_degC
        min: 0 delta_degC
        usual: 3..15 delta_degC
        descriptive: true
        help: theta_1 of SNiP 2.01.07-85. The worked examples take 6 and 8 degrees.
      steel.E:
        title: Modulus of the structural steel
        unit: MPa
        above: 0 MPa
        usual: 190000..215000 MPa
        help: From SNiP II-23-81. The worked examples take 210000 MPa.
    tables:
      thermal_factors:
        title: Thermal factors of the wall
        ref: clause 4.18; alpha_t from examples 3 to 5
        keys:
          construction: {match: exact}
        columns:
          k_t: {}
          alpha_t: {unit: 1/delta_degC}
        rows:
          - [[steel, ribbed_steel], 2.5, 1.2e-5]
          - [monolithic_concrete,   2,   1.0e-5]
          - [precast_concrete,      1,   1.0e-5]
    values:
      climate.T_1:
        title: Daily temperature range
        unit: delta_degC
        min: 0 delta_degC
        usual: 6..30 delta_degC
        formula: 2 * theta_1
      fill.E_m:
        title: Compression modulus of the fill
        ref: clause 4.18
        unit: MPa
        above: 0 MPa
        usual: 6..60 MPa
        cases:
          - when: material == "grain"
            formula: 250 [MPa] * (pressure.p_h_base / 1 [MPa]) ^ 0.63
            source:
              status: restored
              note: The exponent is garbled in the copy; 0.63 gives the moduli of examples 4 and 5.
          - incomplete: The manual gives the modulus for grain only.
      fill.nu:
        title: Poisson's ratio of the fill
        min: 0
        max: 0.5
        usual: 0.25..0.45
        formula: 0.4
      wall.is_concrete:
        title: The wall is of concrete
        formula: construction in ["monolithic_concrete", "precast_concrete"]
      wall.E_c:
        title: Modulus of the wall, cracked if concrete
        unit: MPa
        above: 0 MPa
        usual:
          - {when: is_concrete, between: 8000..40000 MPa}
          - 190000..215000 MPa
        cases:
          - when: is_concrete
            formula: 10000 [MPa]
          - otherwise: steel.E
      wall.k_t:
        title: Temperature factor of formula [7]
        above: 0
        formula: thermal_factors.k_t(construction)
      wall.alpha_t:
        title: Thermal expansion of the wall
        unit: 1/delta_degC
        above: 0 1/delta_degC
        usual: 0.9e-5..1.3e-5 1/delta_degC
        formula: thermal_factors.alpha_t(construction)
      wall.k_t1:
        title: Temperature factor of formula [7a]
        above: 0
        cases:
          - when: not is_concrete
            formula: 0.4
          - when: construction == "monolithic_concrete"
            formula: 0.2
          - when: t < 15 [cm]
            formula: 0.15
          - otherwise: 0.1
      pressure.p_ht:
        title: Pressure from temperature
        unit: kPa
        min: 0 kPa
        usual: 1.5..25 kPa
        cases:
          - when: temperature_method == "full"
            ref: formula [7]
            formula: >-
              wall.k_t * wall.alpha_t * climate.T_1 * fill.E_m
              / (silo.s / (2 * wall.t) * fill.E_m / wall.E_c + 1 - fill.nu)
            source:
              status: restored
              note: Formula [7] is garbled in the copy. This form reproduces examples 3 to 5.
          - otherwise: wall.k_t1 * p_h_base
            ref: formula [7a]

  "4.19":
    title: Pressure on a slope
    summary: The floor pressure, resolved across and along a sloping floor or hopper.
    also: {SNiP: "4.19"}
    inputs:
      hopper.alpha:
        title: Slope from the horizontal
        unit: deg
        min: 0 deg
        below: 90 deg
        usual: 0; 20..80 deg
    values:
      hopper.p_alpha:
        title: Pressure normal to the slope
        ref: formula [8]
        unit: kPa
        min: 0 kPa
        usual: 10..300 kPa
        formula: pressure.p_v * (cos(alpha) ^ 2 + fill.lambda * sin(alpha) ^ 2)
      hopper.p_t:
        title: Traction along the slope
        ref: formula [9]
        unit: kPa
        min: 0 kPa
        formula: pressure.p_v * (1 - fill.lambda) * sin(alpha) * cos(alpha)

  "4.20":
    title: Pressure relief
    summary: Emptying through a tube or a neighbouring cell cuts the raised pressures.
    also: {SNiP: "4.20"}
    inputs:
      silo.pressure_relief:
        title: The silo empties through the devices of 3.32
        type: boolean
        default: false
    values:
      pressure.gamma_relief:
        title: Relief factor of a_1, a_2 and a_3
        above: 0
        max: 1
        usual: 0.3..1
        cases:
          - when: silo.pressure_relief
            formula: 0.3
            source:
              status: interpreted
              note: Clauses 4.20 and 5.15 are read as one reduction, so 0.3 is applied once.
            remark:
              when: fill.material != "grain"
              text: The manual allows pressure relief for grain; for this fill it is your claim.
          - otherwise: 1
      wall.gamma_cycle:
        title: Relief factor of the cycle ratio
        above: 0
        cases:
          - when: silo.pressure_relief
            formula: 1.2
          - otherwise: 1

  "4.21":
    title: Discharge tubes and cables
    summary: The fill presses on a discharge tube, and drags on thermometer cables.
    also: {SNiP: "4.21"}
    inputs:
      tube.d: {title: Outer size of the discharge tube, unit: m, above: 0 m, usual: 0.2..2.7 m}
    values:
      pressure.gamma_ext:
        title: Factor for tubes and cables
        min: 1
        formula: 1.5
      pressure.p_h_ext:
        title: Pressure on a discharge tube
        ref: clause 4.21
        unit: kPa
        min: 0 kPa
        usual: 6..150 kPa
        valid:
          holds: not given(tube.d) or tube.d <= 0.15 * silo.s
          reason: The rule is for a tube of at most 0.15 of the silo's diameter.
        formula: gamma_ext * p_h
        remark: The tube pressure holds for tubes up to 0.15 d, in silos 6 to 18 m across.
      pressure.p_f_ext:
        title: Friction on a thermometer cable
        unit: kPa
        min: 0 kPa
        formula: fill.f * p_h_ext

  "4.22":
    title: Short- and long-term pressure
    summary: Most of a raised pressure is short-term; the rest and the uniform pressure last.
    also: {SNiP: "4.22"}
    values:
      pressure.zeta_sh:
        title: Short-term share of a raised pressure
        min: 0
        max: 1
        usual: 0.5..0.7
        formula: 0.7
      pressure.zeta_l:
        title: Long-term share of a raised pressure
        min: 0
        max: 1
        formula: 1 - zeta_sh

  "4.23":
    title: Pressure on store walls
    summary: The walls of a flat store are loaded as retaining walls, by appendix 9.
    also: {SNiP: "4.23"}
    invokes: [A9]
