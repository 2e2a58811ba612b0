# yaml-language-server: $schema=../../../schemas/input-set.schema.json
code: grain-silos
title: A work building and its stores, and the slips that raise a doubt
origin: computed
inputs:
  structure: {kind: main, class: II, fire_grade: II}
  site: {toxic_distance: 300 m, linked_grade: II, linked_length: 180 m, linked_area: 4200 m^2}
  building: {kind: work_building, height: 54 m, floor_level: 20 cm}
  frame: {use: work_building, span: 6 m, bay: 6 m, storey_height: 4.8 m}
  lift: {staff_level: 30 m, provided: true}
  room: {area: 432 m^2, volume: 2074 m^3, vent_area: 70 m^2, opening_lights: 2.4 m^2}
  light: {count: 2, area: 1.2 m^2}
  railing: {height: 1.1 m, solid_height: 150 mm}
  open_hole: {d: 200 mm, area: 2 m^2, floor_area: 432 m^2, linked_area: 3000 m^2}
  store: {area: 1100 m^2, headroom: 0.6 m, eaves: 0.7 m}
  smoke_vent: {area: 1.5 m^2, total_area: 6 m^2, floor_area: 1728 m^2}
  tunnel: {volume: 300 m^3, vent_area: 20 m^2}
  tunnel_exit: {tunnel_length: 66 m, dead_end: 12 m, spacing: 54 m}
expect: {verdict: pass, doubts: {}}
variants:
  - title: A tenth of the room's volume
    set: {room.volume: 207.4 m^3}
    expect: {clause: "3.3", doubts: {room.volume: unusual, room.vent_area: unusual}}
  - title: Ten times the vents of a tunnel
    set: {tunnel.vent_area: 200 m^2}
    expect: {clause: "3.109", doubts: {tunnel.vent_area: unusual}}
  - title: A work building that is called a store
    set: {structure.kind: store}
    expect: {clause: "1.7", doubts: {structure.kind: inconsistent}}
  - title: Linked buildings of a better grade than one of them
    set: {structure.fire_grade: III}
    expect: {clause: "2.2", doubts: {site.linked_grade: inconsistent}}
  - title: The grade of linked buildings left out
    set: {site.linked_grade: null}
    expect: {clause: "2.2", doubts: {site.linked_grade: assumed}}
  - title: A mill that is called another building
    set:
      building.kind: other
      premises.use: flour_milling
      room.vent_area: null
      room.volume: null
    expect: {clause: "3.3", doubts: {building.kind: inconsistent}}
  - title: Staff above the roof
    set: {building.height: 24 m}
    expect: {clause: "3.5", doubts: {building.height: inconsistent}}
  - title: A mill's frame in a work building
    set: {frame.use: processing}
    expect: {clause: "3.5", doubts: {frame.use: inconsistent}}
  - title: No staff upstairs, but staff 30 m up
    set: {single_exit.staff_upstairs: false}
    expect: {clause: "3.9", doubts: {single_exit.staff_upstairs: inconsistent}}
  - title: More lights than the room has
    set: {light.count: 3}
    expect: {clause: "3.18", doubts: {light.count: inconsistent}}
  - title: Lights that would not do above the silos
    set: {room.area: 1000 m^2}
    expect: {clause: "3.18", doubts: {room.over_silos: assumed}}
  - title: A solid foot above the railing
    set: {railing.solid_height: 1200 mm}
    expect: {clause: "3.19", doubts: {railing.solid_height: inconsistent}}
  - title: Holes smaller than one of them
    set: {open_hole.area: 0.02 m^2}
    expect: {clause: "3.22", doubts: {open_hole.area: inconsistent}}
  - title: A tenth of the linked floors
    set: {open_hole.linked_area: 300 m^2}
    expect: {clause: "3.22", doubts: {open_hole.linked_area: inconsistent}}
  - title: A store too large for a farm
    set: {store.area: 1440 m^2}
    expect: {clause: "3.89", doubts: {store.on_farm: assumed}}
  - title: The top storey of a bag store left out
    set: {bag_store.storeys: 4, bag_store.span: 6 m, bag_store.bay: 6 m}
    expect: {clause: "3.102", doubts: {bag_store.top_span: assumed}}
  - title: Smoke vents smaller than one of them
    set: {smoke_vent.total_area: 1.2 m^2}
    expect: {clause: "3.105", doubts: {smoke_vent.total_area: inconsistent}}
  - title: A tunnel shorter than the way between its exits
    set: {tunnel_exit.spacing: 130 m}
    expect: {clause: "3.109", doubts: {tunnel_exit.tunnel_length: inconsistent}}
