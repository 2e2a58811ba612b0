# yaml-language-server: $schema=../../schemas/pack.schema.json
format: 1
id: grain-silos
version: 0.1.0
title: Grain silos, stores and processing buildings
summary: >-
  Pressures of grain and other bulk fills; the forces, strength, cracking and fatigue of concrete
  silo walls; the strength and buckling of steel shells; hoppers, columns and foundations; and the
  siting, fire, layout and detailing limits of elevators, mills and stores.
document:
  designation: Manual to SNiP 2.10.05-85
  title: Design manual for enterprises, buildings and structures that store and process grain
  language: ru
  publisher: TsNIIpromzernoproekt, Moscow
  year: 1989
notice: Read from a damaged copy. No licensed engineer has reviewed this pack.
catalogs: [concretes, reinforcement]
numberings:
  SNiP: {title: "SNiP 2.10.05-85, which the manual explains", aliases: [СНиП]}
subjects:
  silo: {title: One silo}
  fill: {title: The stored material and the depth of the section}
  wall: {title: The silo's wall, part_of: silo}
  concrete: {title: The wall's concrete, part_of: wall}
  rebar: {title: The wall's reinforcing bars, part_of: wall}
  tendon: {title: The wall's prestressing strands, part_of: wall}
  star: {title: The interstice between four round silos, part_of: wall}
