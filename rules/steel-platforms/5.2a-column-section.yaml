# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.1":
    title: Purpose of columns
    summary: A column is a cap, a shaft and a base; its shaft is solid or built up from branches.
    status: review
  "5.2":
    title: Solid columns
    summary: >-
      A centrally loaded shaft is checked for buckling, for the strength of its net section and
      for local buckling. Columns of two channels use the same formulas.
    # Whichever clause they cite.
    invokes: [column.buckling, column.strength, column.slenderness, column.web_buckling]
    inputs:
      column.type:
        title: Kind of shaft
        options: [welded_i, rolled_i, battened, laced]
        help: Battened and laced shafts are two channels with their flanges turned inward.
        valid:
          holds: type != "welded_i" or not given(section)
          reason: A welded I is described by its plates. Remove column.section, or choose rolled_i.
      column.section:
        title: Section of the shaft or of one branch
        options_from: sections
        help: Such as 30K1 or 24P. For one that is not listed, give its properties instead.
        valid:
          - holds: is_built_up or sections.family(section) == "i_beam"
            reason: A rolled I column cannot be a channel.
          - holds: not is_built_up or sections.family(section) == "channel"
            reason: The branches of a battened or laced column must be channels.
        remark:
          - when: section in discouraged_sections
            text: GOST 8239 does not recommend I24 to I60 for new designs.
          - when: given(b_f) or given(t_f) or given(t_w)
            text: >-
              The column's b_f, t_f or t_w is given, and replaces that of its section. The area and
              second moments do not follow.
      column.h_w: {title: Web depth of a welded I, unit: mm, above: 0 mm, usual: 140..1300 mm}
      # A welded I needs the next three. Other columns find them in the catalog.
      column.t_w:
        title: Web thickness
        unit: mm
        above: 0 mm
        usual: 3.5..30 mm
        default:
          cases:
            - when: type != "welded_i"
              formula: sections.t_w(section)
      column.b_f:
        title: Flange width
        unit: mm
        above: 0 mm
        usual: 40..800 mm
        default:
          cases:
            - when: type != "welded_i"
              formula: sections.b(section)
      column.t_f:
        title: Flange thickness
        unit: mm
        above: 0 mm
        usual: 5..50 mm
        default:
          cases:
            - when: type != "welded_i"
              formula: sections.t_f(section)
      column.r:
        title: Root radius
        unit: mm
        min: 0 mm
        usual: 0..35 mm
        default:
          cases:
            - when: type != "welded_i" and given(section)
              formula: sections.r(section)
            - otherwise: 0
      column.b:
        title: Overall width
        unit: mm
        above: 0 mm
        usual:
          - {when: is_built_up, between: 180..1200 mm}
          - 55..800 mm
        help: For two channels, the distance between their backs.
        default:
          cases:
            - when: not is_built_up
              formula: b_f
        consistent:
          holds: is_built_up or b == b_f
          reason: An I is as wide as its flanges.
      column.A_n:
        title: Net area
        unit: cm^2
        above: 0 cm^2
        usual:
          - between: [0.6 * A, A]
          - 10..900 cm^2
        default:
          formula: A
        valid:
          holds: A_n <= A
          reason: The net area is greater than the whole section.
        assumed:
          when: N > 0.85 * A * R_y * gamma_c    # below this, ordinary holes cannot decide
          text: The shaft is taken to have no holes.
    apply:
      - {group: grade, subject: column}
      - group: steel
        subject: column
        with:
          product:
            cases:
              - when: type == "welded_i"
                formula: '"plate"'
              - otherwise: '"shape"'
          t_steel: max(t_f, t_w)
      - {group: service_factor, subject: column}
      - {group: buckling_service_factor, subject: column}
    values:
      column.is_built_up:
        title: The shaft is two channels
        type: boolean
        formula: type in ["battened", "laced"]
      column.h:
        title: Overall depth
        unit: mm
        above: 0 mm
        usual: 100..1400 mm
        cases:
          - when: type == "welded_i"
            formula: h_w + 2 * t_f
          - otherwise: sections.h(section)
      column.A:
        title: Area
        unit: cm^2
        above: 0 cm^2
        usual: 12..900 cm^2
        cases:
          - when: type == "welded_i"
            formula: 2 * b_f * t_f + h_w * t_w
          - when: type == "rolled_i"
            formula: sections.A(section)
          - otherwise: 2 * A_1
      column.I_x:
        title: Second moment about x
        unit: cm^4
        above: 0 cm^4
        usual: 200..2e6 cm^4
        cases:
          - when: type == "welded_i"
            formula: (b_f * (h_w + 2 * t_f) ^ 3 - (b_f - t_w) * h_w ^ 3) / 12
          - when: type == "rolled_i"
            formula: sections.I_x(section)
          - otherwise: 2 * sections.I_x(section)
      column.I_y:
        title: Second moment about y
        unit: cm^4
        above: 0 cm^4
        usual: 15..1e6 cm^4
        cases:
          - when: type == "welded_i"
            formula: (2 * t_f * b_f ^ 3 + h_w * t_w ^ 3) / 12
          - when: type == "rolled_i"
            formula: sections.I_y(section)
          - otherwise: 2 * (I_1 + A_1 * (b_0 / 2) ^ 2)
      column.i_x:
        title: Radius of gyration about x
        unit: cm
        above: 0 cm
        usual: 3.5..60 cm
        formula: sqrt(I_x / A)
      column.i_y:
        title: Radius of gyration about y
        unit: cm
        above: 0 cm
        usual: 1.2..55 cm
        formula: sqrt(I_y / A)
