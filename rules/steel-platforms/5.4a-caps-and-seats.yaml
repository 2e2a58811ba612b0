# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.4":
    title: Column caps, seats and bases
    summary: >-
      Girders rest on a ribbed cap or on seats at the column's sides. A base plate spreads the force
      over the concrete, through traverses or straight from a milled end.
    not_covered:
      - {when: column.beam_support == "cap", text: size of the cap plate and its stiffeners}
      - {when: column.beam_support == "seat", text: crushing of the seat and stiffeners behind it}
    inputs:
      column.beam_support:
        title: What the girders rest on
        options: [cap, seat]
      cap.F:
        title: Sum of the reactions on the cap
        unit: kN
        above: 0 kN
        help: Or give column.girders. The guide's examples add a fifth, which clause 5.4 does not.
        default:
          cases:
            - when: given(column.girders)
              formula: column.girders * girder.V
      cap.t_plate: {title: Thickness of the cap plate, unit: mm, above: 0 mm}
      cap.t_rib: {title: Thickness of the vertical ribs, unit: mm, above: 0 mm}
      cap.h: {title: Height of the ribs, unit: mm, above: 0 mm}
      cap.t_web:
        title: Thickness of the web, or of its insert
        unit: mm
        above: 0 mm
        default:
          formula: column.t_w
      cap.cutout: {title: Width cut out of the ribs, unit: mm, min: 0 mm, default: 0 mm}
      cap.milled: {title: The tops of the ribs are milled, type: boolean}
      seat.F:
        title: Reaction on one seat
        unit: kN
        above: 0 kN
        help: Or give column.girders.
        default:
          cases:
            - when: given(column.girders)
              formula: girder.V
      seat.t: {title: Thickness of the seat, unit: mm, above: 0 mm}
      seat_weld.l_w: {title: "Seat weld: total design length", unit: mm, above: 0 mm}
    values:
      cap.b_bearing:
        title: Width of the girder's bearing stiffener
        unit: mm
        above: 0 mm
        when: column.beam_support == "cap"
        formula: bearing.b
      cap.l_ef:
        title: Loaded width of the ribs
        ref: formula (91)
        unit: mm
        above: 0 mm
        formula: b_bearing + 2 * t_plate - cutout
      cap.t_rib_req:
        title: Required thickness of the ribs
        ref: formula (91)
        unit: mm
        above: 0 mm
        formula: F / (l_ef * R_y * gamma_c)
      cap.web_planes:
        title: Shear planes of the column's webs
        ref: formula (92)
        type: integer
        min: 1
        when: column.beam_support == "cap"
        cases:
          - when: column.is_built_up
            formula: 4
          - otherwise: 2
    checks:
      cap.rib_crushing:
        title: Crushing of the cap's ribs
        ref: formula (91)
        when: column.beam_support == "cap"
        require: t_rib_req <= t_rib
      cap.rib_shear:
        title: Shear of the cap's ribs
        ref: formula (92)
        unit: kN/cm^2
        when: column.beam_support == "cap"
        require: F / (2 * t_rib * h) <= R_s * gamma_c
      cap.web_shear:
        title: Shear of the web beside the ribs
        ref: formula (92)
        unit: kN/cm^2
        when: column.beam_support == "cap"
        require: F / (web_planes * t_web * h) <= min(R_s, column.R_s) * gamma_c
      cap.height:
        title: Usual height of the cap
        ref: clause 5.4
        level: should
        when: column.beam_support == "cap"
        require: 0.5 * max(column.h, column.b) <= h
      cap.plate_thickness:
        title: Usual thickness of the cap plate
        level: should
        utilisation: false
        when: column.beam_support == "cap"
        require: 16 [mm] <= t_plate <= 30 [mm]
      seat.thickness:
        title: Usual thickness of a seat
        level: should
        utilisation: false
        when: column.beam_support == "seat"
        require: 30 [mm] <= t <= 40 [mm]
    apply:
      - group: steel
        subject: cap
        when: column.beam_support == "cap"
        defaults:
          steel: {formula: column.steel}
        with:
          product: '"plate"'
          t_steel: max(t_rib, t_web)
      - {group: service_factor, subject: cap}
      - group: fillet_weld
        subject: cap_weld
        label: Rib weld
        when: column.beam_support == "cap"
        with:
          p: cap.F / (4 * l_w)
          t_thin: min(cap.t_rib, cap.t_web)
          t_thick: max(cap.t_rib, cap.t_web)
          R_un: min(cap.R_un, column.R_un)
      - group: side_weld
        subject: cap_weld
        label: Rib weld
        when: column.beam_support == "cap"
        with:
          l_w:
            ref: clause 6.4.2
            formula: cap.h - 1 [cm]
      - group: fillet_weld
        subject: cap_top_weld
        label: Cap plate weld
        when: column.beam_support == "cap" and not cap.milled
        with:
          p: cap.F / (2 * cap.l_ef)
          t_thin: min(cap.t_rib, cap.t_plate)
          t_thick: max(cap.t_rib, cap.t_plate)
          R_un: cap.R_un
      - group: steel
        subject: seat
        when: column.beam_support == "seat"
        defaults:
          steel: {formula: column.steel}
        with:
          product: '"plate"'
          t_steel: t
      - group: fillet_weld
        subject: seat_weld
        label: Seat weld
        when: column.beam_support == "seat"
        with:
          p: seat.F / l_w
          t_thin: min(seat.t, column.t_f)
          t_thick: max(seat.t, column.t_f)
          R_un: min(seat.R_un, column.R_un)
