# yaml-language-server: $schema=../schemas/catalog.schema.json
format: 1
id: rail-vehicles
version: 1.0.0
title: Wagons and locomotives of the 1520 mm gauge
source:
  status: unconfirmed
  note: >-
    Second-hand: from the tables of a student's calculation to the Russian method CPT-52/14
    (github.com/Nikitkaar/kursach-vsp). Compare them with the vehicle's own data.
tables:
  vehicles:
    title: Running gear of wagons and locomotives
    keys:
      type: {match: exact}
    columns:
      kind: {title: Wagon or locomotive, type: word}
      q_unsprung: {title: Unsprung weight on one wheel, unit: kgf}
      spring_stiffness: {title: Stiffness of the springs for one wheel, unit: kgf/mm}
      f_static: {title: Static deflection of the springs, unit: mm}
      d: {title: Wheel diameter, unit: cm}
      axle_spacings: {title: Axle spacings within one bogie, unit: m, type: list}
    rows:
      # type           kind        q     springs  f    d    axle spacings
      - [wagon_4_axle, wagon,      995,  200,     48,  95,  [1.85]]
      - [wagon_6_axle, wagon,      1070, 195,     50,  95,  [1.75, 1.75]]
      - [wagon_8_axle, wagon,      995,  200,     48,  95,  [1.85, 1.25, 1.85]]
      - [VL60,         locomotive, 3080, 116,     60,  125, [2.3, 2.3]]
      - [VL80,         locomotive, 2760, 116,     128, 125, [3.0]]
      - [2TE116,       locomotive, 2230, 109,     102, 105, [1.85, 1.85]]
      - [M62,          locomotive, 2250, 129,     69,  105, [2.1, 2.1]]
