clauses:
  "2.4":
    edit: amend
    title: Height
    delete: [site.z_ladder]
    values:
      site.z_max: {title: Greatest height, unit: m, formula: "15 [m]"}
  Zh.2b:
    edit: add
    title: Guards
    summary: A guard is high enough.
    inputs:
      guard.h: {title: Height of the guard, unit: mm, above: 0 mm}
    checks:
      guard.height: {title: Height of the guard, require: "h >= 400 [mm]"}
