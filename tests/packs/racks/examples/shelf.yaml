code: racks
title: A shelf of 2 m
inputs:
  shelf: {profile: C12, l: 2 m, q: 12 kN/m}
  top_bolt: {d: 12 mm}
expect:
  verdict: pass
  values:
    shelf.x_design: 1 m
  checks:
    shelf.bending: {verdict: pass, utilisation: 0.75, clause: "1.1"}   # 12 * 4 / 8 = 6 kN*m
    top_bolt.shear: {verdict: pass, utilisation: 0.8333}               # 12 of 14.4 kN
    top_bolt.size: {verdict: pass, utilisation: 0.6667}
    tie_bolt.shear: {verdict: not_applicable}
  problems:
    shelf.M: incomplete
variants:
  - title: Mobile, and half loaded
    set: {rack.kind: mobile, shelf.loaded: half, tie_bolt.d: 5 mm}
    expect:
      values:
        shelf.M: 3 kN*m
      checks:
        shelf.bending: {verdict: pass, utilisation: 0.375, clause: "1.3"}
        tie_bolt.shear: {verdict: fail, utilisation: 1.2}
        tie_bolt.size: {verdict: warn, utilisation: 1.6}
  - title: Holes at 0, 100, 300 and 600 mm
    set: {shelf.profile: B15}
    expect:
      values:
        shelf.holes: [0 mm, 100 mm, 300 mm, 600 mm]
        shelf.worst_crowding: 1.7   # 1 + 1/2 + 1/5
