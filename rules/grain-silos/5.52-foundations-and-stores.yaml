# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.52":
    title: Design of foundations
    summary: Foundations follow SNiP 2.02.01-83, on a soil survey as in appendix 12.
    also: {SNiP: "5.35"}
    status: review

  "5.53":
    title: Analysis of the slab
    summary: The slab is analysed on an elastic foundation, with the stiffness of what it carries.
    status: review

  "5.54":
    title: Age of the slab
    summary: A slab that is loaded late may count the strength that it has gained by then.
    also: {SNiP: "5.37"}
    inputs:
      slab.age:
        title: Age of the slab at the first filling
        unit: month
        min: 0 month
        usual: 1..18 month
    values:
      slab.late_strength:
        title: The class may allow for the age at loading
        formula: age >= 3 [month]

  "5.55":
    title: Compressible depth
    summary: Under a wide slab on firm soil, settlement may be summed over a layer of this depth.
    also: {SNiP: "5.38"}
    not_covered: [the settlement itself]
    inputs:
      foundation.b:
        title: Width or diameter of the slab
        unit: m
        above: 0 m
        usual: 5..50 m
        consistent:
          holds: b <= length
          reason: The width is more than the length.
      soil.kind: {title: Kind of soil, options: [clay, sand, other]}
      soil.E: {title: Deformation modulus of the soil, unit: MPa, above: 0 MPa, usual: 5..80 MPa}
    tables:
      bearing_factors:
        title: Factor for the pressure on the soil
        ref: clause 5.55
        keys:
          p: {match: linear, unit: MPa}
        columns: {k_p: {}}
        rows:
          - [0.10, 0.8]
          - [0.60, 1.4]
    values:
      foundation.k_p:
        title: Factor for the pressure on the soil
        above: 0
        formula: bearing_factors.k_p(p_mean)
      foundation.H:
        title: Compressible depth
        ref: formula (34)
        unit: m
        above: 0 m
        valid:
          holds: soil.E >= 10 [MPa] and b > 10 [m]
          reason: Formula (34) is for a slab over 10 m wide, on soil with a modulus from 10 MPa.
        cases:
          - when: soil.kind == "clay"
            formula: (9 [m] + 0.75 * b) * k_p
          - when: soil.kind == "sand"
            formula: (6 [m] + 0.5 * b) * k_p
          - out_of_range: Formula (34) is for clay and sand.
        source:
          status: unconfirmed
          note: >-
            The factors 0.75 and 0.5 are used as printed. SNiP 2.02.01-83 may have smaller ones,
            which would give a thinner layer; that could not be confirmed.

  "5.56":
    title: Weight of the fill on the foundation
    summary: The foundation of a block takes nine tenths of the fill's design weight.
    also: {SNiP: "5.39"}
    values:
      foundation.G_fill:
        title: Design weight of the fill on the foundation
        ref: clause 5.56
        unit: kN
        min: 0 kN
        usual: 600..1200000 kN
        formula: 0.9 * fill.gamma_f * fill.G

  "5.57":
    title: Patterns of filling
    summary: The pressure on the soil is found with the block full, and filled on one side.
    status: review

  "5.58":
    title: One-sided filling
    summary: The soil pressure may be taken as linear, with two thirds of the fill on one side.
    also: {SNiP: "5.40"}
    values:
      foundation.G_one_sided:
        title: Design weight of the fill when one-sided
        unit: kN
        min: 0 kN
        formula: 2 / 3 * G_fill

  "5.59":
    title: Punching of the slab
    summary: The punching pyramid may reach the top of a column's socket, if that is well filled.
    status: review

  "5.60":
    title: Settlement and tilt
    summary: Limits the mean settlement and the tilt by the kind of structure.
    also: {SNiP: "5.41"}
    not_covered: ["the settlement and tilt themselves, with the effect of neighbouring structures"]
    inputs:
      foundation.structure:
        title: What the foundation carries
        options_from: movement_limits
        consistent:
          - holds: structure != "monolithic_block" or wall.construction == "monolithic_concrete"
            reason: The silos of this block are not monolithic.
          - holds: >-
              wall.is_concrete or structure not in ["precast_block",
              "block_joined_to_work_building"]
            reason: The silos are of steel, and steel_silo has a lower limit of settlement.
      foundation.settlement: {title: Mean settlement, unit: cm, min: 0 cm, usual: 2..60 cm}
      foundation.tilt_along: {title: Tilt of the long axis, usual: -0.01..0.01}
      foundation.tilt_across: {title: Tilt of the short axis, usual: -0.01..0.01}
      soil.variability: {title: Greatest soil modulus in plan over the least, min: 1, usual: 1..5}
    tables:
      movement_limits:
        title: Allowed settlement and tilt
        ref: clause 5.60
        keys:
          structure: {match: exact}
        columns:
          settlement: {unit: cm}
          on_even_soil: {title: Factor of the settlement on uniform soil}
          tilt_along: {}
          tilt_across: {}
        rows:
          - [block_joined_to_work_building, 30, 1.2, 0.004, 0.004]
          - [precast_block,                 30, 1.2, 0.004, 0.004]
          - [monolithic_block,              40, 1.2, 0.004, 0.004]
          - [work_building,                 25, 1.2, 0.004, 0.003]
          - [block_on_several_storeys,      16, 1,   0.002, 0.002]
          - [steel_silo,                    15, 1,   0.004, 0.004]
    values:
      foundation.settlement_limit:
        title: Allowed mean settlement
        unit: cm
        above: 0 cm
        cases:
          - when: given(soil.variability) and soil.variability <= 1.2
            formula: movement_limits.on_even_soil(structure) * movement_limits.settlement(structure)
          - otherwise: movement_limits.settlement(structure)
    checks:
      foundation.max_settlement:
        title: Settlement
        require: settlement <= settlement_limit
        remark:
          when: settlement > settlement_limit
          text: &waiver The limits of SNiP 2.02.01-83 may be raised with a justification.
      foundation.max_tilt:
        title: Tilt
        require: >-
          abs(tilt_along) <= movement_limits.tilt_along(structure)
          and abs(tilt_across) <= movement_limits.tilt_across(structure)
        remark:
          when: >-
            abs(tilt_along) > movement_limits.tilt_along(structure)
            or abs(tilt_across) > movement_limits.tilt_across(structure)
          text: *waiver

  "5.61":
    title: Settlement of footings
    summary: Separate footings settle on their own near the surface, and as one slab below that.
    also: {SNiP: "5.42"}
    not_covered: [the settlement itself]
    inputs:
      footing.b: {title: Width of a footing, unit: m, above: 0 m, usual: 1..6 m}
      footing.gap:
        title: Distance between neighbouring footings
        unit: m
        min: 0 m
        usual: 0.2..5 m
    values:
      footing.H_c:
        title: Depth of the upper layer
        ref: clause 5.61
        unit: m
        above: 0 m
        formula: 0.55 * b + 1.45 * gap

  "5.62":
    title: Stability of the ground
    summary: Soft saturated clay and ground beside a slope are checked for a slip circle.
    status: review

  "5.63":
    title: Preloaded soil
    summary: After an even first filling the soil is stiffer against tilt from the live load.
    also: {SNiP: "5.43"}
    inputs:
      soil.I_L: {title: Liquidity index of the clay, usual: -0.5..1.2}
      soil.preloading:
        title: Time under the even first filling
        unit: month
        min: 0 month
        usual: 0.5..12 month
        default: 2 month
        assumed: The raised modulus holds only after two months under an even first filling.
    values:
      soil.k_e:
        title: Gain of modulus by preloading
        above: 0
        cases:
          - when: kind == "sand"
            formula: 1.5
          - when: kind == "clay" and I_L <= 0.25
            formula: 1.3
          - when: kind == "clay" and I_L <= 0.5
            formula: 1.2
          - otherwise: 1
      soil.E_reloaded:
        title: Modulus for tilt from the live load
        ref: formula [28]
        unit: MPa
        above: 0 MPa
        valid:
          holds: preloading >= 2 [month]
          reason: The gain needs at least two months of even preloading.
        formula: k_e * E

  "5.64":
    title: Walls of stores
    summary: Masonry walls and foundations that hold back grain are designed as retaining walls.
    also: {SNiP: "5.44"}
    status: review

  "5.65":
    title: Walls beside gates
    summary: The wall beside a gate also takes the grain's pressure on the boards that close it.
    also: {SNiP: "5.45"}
    status: review

  "5.66":
    title: Sliding of store foundations
    summary: Foundations that take the grain's thrust are checked for sliding.
    also: {SNiP: "5.46"}
    status: review

  "5.67":
    title: Frames and vaults of stores
    summary: Frames and vaults are checked with grain on one side and snow on the other.
    status: review

  "5.68":
    title: Floors under trucks
    summary: The floors of bag stores are checked under the wheels of electric trucks.
    also: {SNiP: "5.47"}
    status: review
