# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  "15.1":
    edit: add
    title: Analysis by consequence class
    summary: >-
      Class CC1 needs no accidental loads if it meets the design codes' rules for robustness and
      stability. CC2 may use equivalent static loads. CC3 needs a dynamic, non-linear analysis of
      the load and the structure together.
    not_covered:
      - when: structure.consequence_class == "CC1"
        text: the rules for robustness and stability that class CC1 must meet instead
      - when: structure.consequence_class == "CC3"
        text: the non-linear models and the interplay of load and structure that class CC3 needs
    inputs:
      structure.consequence_class:
        title: Consequence class
        options: [CC1, CC2, CC3]
        help: By DBN V.1.2-14.
      impact.analysis: {title: Method of analysis, options: [equivalent_static, dynamic]}
    checks:
      impact.analysis_method:
        title: Method of impact analysis
        when: structure.consequence_class != "CC1"
        cases:
          - when: given(analysis) and analysis == "equivalent_static"
            require: structure.consequence_class == "CC2"
          - require: analysis == "dynamic" or structure.consequence_class == "CC2"
        utilisation: false
  "15.2":
    edit: add
    title: Where impact counts
    summary: Vehicle impact counts in car parks, where vehicles drive indoors, and beside roads.
    status: review
  "15.3":
    edit: add
    title: Equivalent static forces
    summary: Table 15.1 gives the forces along and across the direction of travel.
    inputs:
      impact.road:
        title: Kind of road
        options: [motorway, urban, rural, yard_or_garage]
        help: By DBN V.2.3-4, motorway is I-a and I-b, urban II and III, and rural IV and V.
      impact.vehicle:
        title: Kind of vehicle
        options: [car, truck]
        help: A car weighs up to 3.5 t.
    tables:
      road_impacts:
        title: Equivalent static forces beside a road
        ref: table 15.1
        keys:
          road: {match: exact}
        columns:
          F_dx: {unit: kN}
          F_dy: {unit: kN}
        rows:
          - [motorway, 1000, 500]
          - [urban,     750, 375]
          - [rural,     500, 250]
      yard_impacts:
        title: Equivalent static forces in a yard or garage
        ref: table 15.1
        keys:
          vehicle: {match: exact}
        columns:
          F_dx: {unit: kN}
          F_dy: {unit: kN}
        rows:
          - [car,    50, 25]
          - [truck, 150, 75]
        cells:
          - at: [truck]
            status: restored
            note: The words "over 3.5 t" have slipped from this row into the heading of the copy.
    values:
      impact.F_dx:
        title: Force along the direction of travel
        ref: table 15.1
        unit: kN
        above: 0 kN
        cases:
          - when: road == "yard_or_garage"
            formula: yard_impacts.F_dx(vehicle)
          - otherwise: road_impacts.F_dx(road)
        remark:
          when: given(structure.consequence_class) and structure.consequence_class == "CC3"
          text: Equivalent static forces are not enough for class CC3 (15.1).
      impact.F_dy:
        title: Force across the direction of travel
        ref: table 15.1
        unit: kN
        above: 0 kN
        cases:
          - when: road == "yard_or_garage"
            formula: yard_impacts.F_dy(vehicle)
          - otherwise: road_impacts.F_dy(road)
        remark: F_dx and F_dy never act together (15.4).
  "15.4":
    edit: add
    title: Where the force acts
    summary: The two forces act one at a time, at a height and over an area that suit the vehicle.
    inputs:
      impact.member_width: {title: Width of the member, unit: m, above: 0 m, usual: 0.15..5 m}
    values:
      impact.h:
        title: Height of the force above the road
        unit: m
        above: 0 m
        cases:
          - {when: vehicle == "truck", formula: "1.0 [m]"}
          - {when: vehicle == "car", formula: "0.5 [m]"}
      impact.a:
        title: Height of the loaded area
        unit: m
        above: 0 m
        cases:
          - {when: vehicle == "truck", formula: "0.50 [m]"}
          - {when: vehicle == "car", formula: "0.25 [m]"}
      impact.loaded_width:
        title: Width of the loaded area
        unit: m
        above: 0 m
        formula: min(member_width, 1.5 [m])
  "15.5":
    edit: add
    title: Impact overhead
    summary: Where headroom or protection is lacking, trucks and their loads strike the parts above.
    tables:
      overhead_impacts:
        title: Equivalent static force overhead
        ref: table 15.2
        keys:
          road: {match: exact}
        columns:
          F: {unit: kN}
        rows:
          - [motorway,       500]
          - [urban,          375]
          - [rural,          250]
          - [yard_or_garage,  75]
    values:
      impact.F_overhead:
        title: Force on parts above the road
        ref: table 15.2
        unit: kN
        above: 0 kN
        formula: overhead_impacts.F(road)
      impact.soffit_angle:
        title: Upward slope at which it may be taken on a soffit
        ref: figure 15.2
        unit: deg
        min: 0 deg
        max: 90 deg
        formula: 10 [deg]
      impact.overhead_side:
        title: Side of the square on which it acts
        unit: m
        above: 0 m
        formula: 0.25 [m]
  "15.6":
    edit: add
    title: Hard and soft impact
    summary: In a hard impact the vehicle absorbs the energy; in a soft one, the structure does.
    status: review
  "15.7":
    edit: add
    title: Dynamic force of an impact
    summary: One of the two bodies is rigid and the other elastic; the force is a square pulse.
    inputs:
      impact.V: {title: Speed at impact, unit: m/s, above: 0 m/s, usual: 1.5..40 m/s}
      impact.Q:
        title: Weight of the striking body
        unit: kN
        above: 0 kN
        usual:
          - {when: vehicle == "car", between: 8..35 kN}
          - {when: vehicle == "truck", between: 34..600 kN}
          - 8..600 kN
      impact.k:
        title: Elastic stiffness
        unit: kN/m
        above: 0 kN/m
        usual: 100..1000000 kN/m
        help: Of the striking body if the structure is rigid; otherwise of the structure.
    values:
      impact.m:
        title: Mass of the striking body
        unit: kg
        above: 0 kg
        usual: 800..60000 kg
        formula: Q / 9.81 [m/s^2]
      impact.F:
        title: Greatest dynamic force
        ref: formula (15.1), printed as (14.1)
        unit: kN
        above: 0 kN
        formula: V * sqrt(k * m)
        source:
          status: restored
          note: The root is lost. The dimensions need it, and the pulse then equals the momentum.
      impact.delta_t:
        title: Duration of the pulse
        ref: formula (15.2), printed as (14.2)
        unit: s
        above: 0 s
        formula: sqrt(m / k)
        source:
          status: restored
          note: The root is lost. The dimensions need it, and the pulse then equals the momentum.
  "15.8":
    edit: add
    title: Load factor for impact
    summary: The limit design value of an impact force is its characteristic value.
    values:
      impact.gamma_fm: {title: Load factor for impact, above: 0, formula: 1.0}
