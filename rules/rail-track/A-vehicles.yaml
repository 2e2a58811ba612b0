# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  A:
    title: Vehicle data
    summary: >-
      Tables A.1 to A.4 are lost. The running gear comes from a second-hand catalog or is given;
      the deflection of the springs and the edge-stress factor are inputs.
    status: lost
    inputs:
      vehicle.type: {title: Vehicle of the catalog, options_from: vehicles}
      vehicle.kind:
        title: Kind of vehicle
        options: [wagon, locomotive]
        consistent:
          holds: kind == vehicles.kind(type)
          reason: The catalog has vehicle.type as the other kind, whose allowable stresses differ.
        help: Or give vehicle.type.
        default:
          cases:
            - when: given(type)
              formula: vehicles.kind(type)
      vehicle.q_unsprung:
        title: Unsprung weight on one wheel
        ref: table A.1
        unit: kN
        above: 0 kN
        usual:
          - {when: kind == "wagon", between: 5..15 kN}
          - 7..40 kN
        help: About 10 kN for wagons and 22 to 30 kN for locomotives. Or give vehicle.type.
        default:
          cases:
            - when: given(type)
              formula: vehicles.q_unsprung(type)
      vehicle.spring_stiffness:
        title: Stiffness of the springs for one wheel
        ref: table A.1
        unit: kN/m
        above: 0 kN/m
        usual: 500..3000 kN/m
        help: About 1950 kN/m for wagons and 1070 to 1270 for locomotives. Or give vehicle.type.
        default:
          cases:
            - when: given(type)
              formula: vehicles.spring_stiffness(type)
      vehicle.f_static:
        title: Static deflection of the springs
        ref: table A.1
        unit: mm
        above: 0 mm
        usual:
          - {when: kind == "wagon", between: 30..250 mm}
          - 40..200 mm
        help: >-
          With two stages of springs, their sum. About 50 mm for wagons and 60 to 130 mm for
          locomotives. Or give vehicle.type, or a measured vehicle.k_d.
        default:
          cases:
            - when: given(type)
              formula: vehicles.f_static(type)
      vehicle.d:
        title: Wheel diameter
        ref: table A.1
        unit: m
        above: 0 m
        usual: 0.8..1.35 m
        help: 0.95 m for wagons and 1.05 to 1.25 m for locomotives. Or give vehicle.type.
        default:
          cases:
            - when: given(type)
              formula: vehicles.d(type)
      vehicle.axle_spacings:
        title: Axle spacings within one bogie
        ref: table A.1
        items: {unit: m, above: 0 m}
        usual: 1..9 m
        help: >-
          From each axle to the next, such as [1.85 m] for a four-axle wagon. Go on into the next
          bogie if it is near. Or give vehicle.type.
        default:
          cases:
            - when: given(type)
              formula: vehicles.axle_spacings(type)
      vehicle.z_max:
        title: Greatest dynamic deflection of the springs
        ref: table A.1
        unit: mm
        above: 0 mm
        usual: 7..50 mm
        help: >-
          Typically, in mm with V in km/h: 10.9 + 9.6e-4 V^2 for electric locomotives,
          7.9 + 8e-4 V^2 for diesels, and 10 + 16e-4 V^2 for four-axle wagons.
      vehicle.f:
        title: Edge-stress factor for lateral force and torsion
        ref: table A.4
        min: 1
        usual:
          - when: track.R <= 600 [m]
            between: 1.25..2
          - 1.05..2
        help: >-
          By vehicle and radius. Typically 1.08 to 1.18 on straight track, 1.16 to 1.35 at 1000 m,
          1.33 to 1.61 at 600 m and 1.41 to 1.71 at 400 m. A four-axle wagon has 1.18, 1.26, 1.33
          and 1.49.
