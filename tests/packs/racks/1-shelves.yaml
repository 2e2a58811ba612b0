clauses:
  "1.1":
    title: Bending of a shelf
    summary: A shelf carries its load wherever the load stands.
    also: {OLD: "7.3"}
    invokes: ["1.2"]
    not_covered:
      - impact
      - {when: rack.kind == "mobile", text: braking forces}
    inputs:
      rack.kind: {title: Kind of rack, options: [fixed, mobile], default: fixed}
      shelf.profile: {title: Profile, options_from: profiles}
      shelf.l: {title: Span, unit: m, above: 0 m}
      shelf.q: {title: Load, unit: kN/m, min: 0 kN/m}
      shelf.R: {title: Resistance, unit: MPa, above: 0 MPa, default: 200 MPa}
      shelf.l_ef: {title: Effective span, unit: m, above: 0 m, default: {formula: l}}
      shelf.loaded: {title: Loaded part, options: [half, whole, end], worst_of: true}
      shelf.x: {title: A section, unit: m, min: 0 m}
    values:
      shelf.W: {title: Section modulus, unit: cm^3, above: 0 cm^3, formula: profiles.W(profile)}
      shelf.k:
        title: Pattern factor
        cases:
          - {when: loaded == "half", formula: 0.5}
          - {when: loaded == "whole", formula: 1}
          - {otherwise: 0.25, remark: The end is checked for bending only.}
      shelf.M_x:
        title: Moment at the section
        unit: kN*m
        formula: k * q * x * (l_ef - x) / 2
      shelf.x_design:
        title: Design section
        unit: m
        formula: argmax(with(M_x, x = at) for at in steps(0, l_ef, 4))
      shelf.M:
        title: Design moment
        unit: kN*m
        formula: with(M_x, x = x_design)
    checks:
      shelf.bending:
        title: Bending
        require: M / W <= R
        cite:
          - {when: rack.kind == "mobile", clause: "1.3"}
  "1.2":
    title: Bolts
    summary: Each bolt carries its share.
    groups:
      bolt:
        title: A bolt in shear
        parameters:
          F: {title: Force, unit: kN}
        inputs:
          d: {title: Diameter, unit: mm, above: 0 mm}
          planes: {title: Shear planes, type: integer, min: 1, default: 1}
        values:
          F_max:
            title: Capacity
            ref: formula (2)
            unit: kN
            formula: planes * d ^ 2 * 100 [MPa]
            source:
              status: corrected
              printed: 2 * planes * d ^ 2 * 100 [MPa]
              note: The print counts the planes twice.
        checks:
          shear: {title: Shear, require: F <= F_max}
          size: {title: Usual size, level: should, require: "8 [mm] <= d <= 20 [mm]"}
    apply:
      - group: bolt
        subject: top_bolt
        label: Top bolt
        with: {F: shelf.q * shelf.l / 2}
      - group: bolt
        subject: tie_bolt
        label: Tie bolt
        when: rack.kind == "mobile"
        with:
          F: shelf.q * shelf.l / 4
        defaults: {planes: 2}
  "1.3":
    title: Mobile racks
    summary: Mobile racks are checked as fixed ones are.
  "1.4":
    title: Painting
    summary: The paint suits the goods.
    status: review
