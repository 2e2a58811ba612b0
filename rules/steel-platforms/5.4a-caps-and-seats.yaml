# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.4":
    title: Column caps, seats and bases
    summary: >-
      Girders rest on a ribbed cap or on seats at the column's sides. A base plate spreads the force
      over the concrete, through traverses or straight from a milled end.
    not_covered:
      - {when: column.beam_support == "cap", text: size of the cap plate and its stiffeners}
      - {when: column.beam_support == "cap" and cap.milled, text: least welds on top of milled ribs}
      - when: column.beam_support == "seat"
        text: crushing of the seat, length of its side welds and stiffeners behind it
    inputs:
      column.beam_support:
        title: What the girders rest on
        options: [cap, seat]
      cap.F:
        title: Sum of the reactions on the cap
        unit: kN
        above: 0 kN
        usual:
          - between: [0.15 * l_ef * t_rib * R_y, 4 * l_ef * t_rib * R_y]
          - 100..8000 kN
        help: Or give column.girders. The guide's examples add a fifth, which clause 5.4 does not.
        default:
          cases:
            - when: given(column.girders)
              formula: column.girders * girder.V
        consistent:
          - holds: F >= 0.98 * column.girders * girder.V
            reason: It is less than the reactions of the girders on the column.
          - holds: given(column.girders) or F >= 0.98 * girder.V
            reason: It is less than the reaction of one girder.
          - holds: F <= 1.25 * column.N
            reason: It is more than the column's force, even with a fifth added.
          - holds: F >= 0.75 * column.N
            reason: Much of the column's force does not pass through its cap.
      cap.t_plate: {title: Thickness of the cap plate, unit: mm, above: 0 mm, usual: 10..50 mm}
      cap.t_rib: {title: Thickness of the vertical ribs, unit: mm, above: 0 mm, usual: 8..60 mm}
      cap.h: {title: Height of the ribs, unit: mm, above: 0 mm, usual: 120..1100 mm}
      cap.t_web:
        title: Thickness of the web, or of its insert
        unit: mm
        above: 0 mm
        usual: 4..40 mm
        default:
          formula: column.t_w
      cap.cutout:
        title: Width cut out of the ribs
        unit: mm
        min: 0 mm
        usual: 0..120 mm
        default: 0 mm
        assumed:
          when: not column.is_built_up
          text: The ribs are taken as whole, though on a solid shaft the guide cuts them.
      cap.milled: {title: The tops of the ribs are milled, type: boolean}
      seat.F:
        title: Reaction on one seat
        unit: kN
        above: 0 kN
        usual:
          - between: [0.1 * seat_weld.l_w * seat_weld.k_f * weld.R_wf,
                      3 * seat_weld.l_w * seat_weld.k_f * weld.R_wf]
          - 100..4000 kN
        help: Or give column.girders.
        default:
          cases:
            - when: given(column.girders)
              formula: girder.V
        consistent:
          - holds: F >= 0.98 * girder.V
            reason: It is less than the girder's reaction.
          - holds: F <= 1.25 * column.N
            reason: It is more than the column's force, even with a fifth added.
      seat.t: {title: Thickness of the seat, unit: mm, above: 0 mm, usual: 16..60 mm}
      seat_weld.l_w:
        title: "Seat weld: total design length"
        unit: mm
        above: 0 mm
        usual: 200..1800 mm
    values:
      cap.b_bearing:
        title: Width of the girder's bearing stiffener
        unit: mm
        above: 0 mm
        usual: 120..700 mm
        when: column.beam_support == "cap"
        formula: bearing.b
        consistent:
          holds: b_bearing <= bearing.b
          reason: It is wider than bearing.b.
      cap.l_ef:
        title: Loaded width of the ribs
        ref: formula (91)
        unit: mm
        above: 0 mm
        usual: 120..800 mm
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
      cap.h_ample:
        title: Upper end of the height that stiffness asks for
        ref: clause 5.4
        unit: mm
        above: 0 mm
        when: column.beam_support == "cap"
        formula: 0.7 * max(column.h, column.b)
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
        ref: clause 5.4, before formula (91)
        level: should
        utilisation: false
        when: column.beam_support == "cap"
        require: 16 [mm] <= t_plate <= 30 [mm]
      seat.thickness:
        title: Usual thickness of a seat
        ref: clause 5.4, figure 17
        level: should
        utilisation: false
        when: column.beam_support == "seat"
        require: 30 [mm] <= t <= 40 [mm]
    apply:
      - {group: grade_of_part, subject: cap}
      - group: steel
        subject: cap
        when: column.beam_support == "cap"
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
      - {group: grade_of_part, subject: seat}
      - group: steel
        subject: seat
        when: column.beam_support == "seat"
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
