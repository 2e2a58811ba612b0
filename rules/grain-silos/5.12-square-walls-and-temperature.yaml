# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "5.12":
    title: Forces in a square wall
    summary: Each wall of a square silo is a fixed-ended beam in tension.
    also: {SNiP: "5.11"}
    inputs:
      wall.span:
        title: Span of the wall
        unit: m
        above: 0 m
        usual:
          - between: [0.8 * silo.l, silo.l_0]
          - 1..6 m
        default: {formula: silo.l}
        help: With haunches, the clear distance between their faces.
      wall.haunch_factor:
        title: Share of the support moment left where the haunch ends
        above: 0
        max: 1
        usual: 0.4..1
        default: 1
    values:
      wall.beta_span:
        title: Moment factor in the span
        ref: clause 5.12 and appendix 10
        above: 0
        usual: 0.04..0.125
        when: silo.shape == "square"
        cases:
          - when: construction != "precast_concrete"
            formula: 1 / 24
          - when: assembly == "blocks"
            formula: 1 / 24
          - when: assembly == "blocks_and_panels"
            formula: 1 / 19.6
          - incomplete: Appendix 10 does not cover this wall; find the factor from its joints.
        remark:
          when: construction == "precast_concrete" and not is_standard_size
          text: >-
            The deflection takes the span factor of appendix 10, though the sizes differ. If the
            joints are softer, give wall.beta_span.
      wall.beta_1:
        title: Governing moment factor
        ref: formula [17]
        above: 0
        usual: 0.04..0.125
        when: silo.shape == "square"
        cases:
          - when: >-
              construction == "precast_concrete" and (assembly == "other" or not is_standard_size)
            incomplete: Appendix 10 does not cover this wall; find the factor from its joints.
          - otherwise: max(beta_span, haunch_factor / 12)

  "5.13":
    title: Forces from temperature
    summary: Outer walls also carry the pressure from temperature, except in the end zones.
    also: {SNiP: "5.12"}
    values:
      wall.p_ht:
        title: Temperature pressure on this section
        unit: kPa
        min: 0 kPa
        usual: 0; 1.5..25 kPa
        cases:
          - when: >-
              silo.position == "inner"
              or (silo.shape == "round" and construction != "steel" and zone != "middle")
            formula: 0
          - otherwise: pressure.p_ht
      wall.N_t:
        title: Design hoop force from temperature
        ref: formulas [18] and [19]
        unit: kN/m
        min: 0 kN/m
        usual: 0; 2..300 kN/m
        formula: pressure.gamma_f / gamma_c * p_ht * silo.s / 2
      wall.M_t:
        title: Design moment from temperature
        ref: formula [20]
        unit: kN*m/m
        min: 0 kN*m/m
        usual: 0; 0.3..15 kN*m/m
        cases:
          - when: silo.shape == "square"
            formula: pressure.gamma_f / gamma_c * p_ht * u_M
          - otherwise: 0

  "5.14":
    title: Deflection and alternating load
    summary: >-
      A square wall deflects at most 1/200 of its span. Cracks and deflection grow in a wall that
      is loaded from either side in turn.
    also: {SNiP: "5.13"}
    tables:
      alternating_load:
        title: Factor for load from either side
        ref: clause 5.14
        keys:
          sigma_s: {match: linear, unit: MPa}
        columns: {c_var: {}}
        rows:
          - [200, 1.1]
          - [270, 1.2]
    functions:
      section.c_var:
        title: Factor for load from either side
        arguments:
          sigma_s: {unit: MPa}
        cases:
          - when: silo.position != "inner"
            formula: 1
          - when: sigma_s < 200 [MPa]
            formula: 1.1
            source:
              status: interpreted
              note: The factor is given from 200 MPa; a lower stress keeps its least value, 1.1.
          - otherwise: alternating_load.c_var(sigma_s)
    checks:
      wall.deflection:
        title: Wall deflection
        when: is_concrete and silo.shape == "square"
        unit: mm
        require: section.f <= silo.l_0 / 200

  "5.15":
    title: Forces with pressure relief
    summary: The relief of 4.20 carries into the wall's forces, but not into the top zone's.
    also: {SNiP: "5.14"}
    invokes: [pressure.gamma_relief, wall.N, wall.M]

  "5.16":
    title: Panels between ribs
    summary: In a ribbed precast element, each panel takes the raised pressure all over.
    values:
      pressure.p_panel:
        title: Pressure on the whole panel
        unit: kPa
        min: 0 kPa
        cases:
          - when: silo.shape == "square"
            formula: p_h + p_h3
          - otherwise: p_h + p_h2

  "5.17":
    title: Cracks in concrete walls
    summary: Vertical cracks are checked under the long-term and the short-term forces.
    invokes:
      - wall.crack_width_long
      - wall.crack_width_short
      - wall.crack_formation
      - wall.crack_closure

  "5.17.1":
    title: Service forces in a round wall
    summary: The unfactored forces, split into their short-term and long-term parts.
    values:
      wall.p_sh:
        title: Short-term uniform pressure
        unit: kPa
        min: 0 kPa
        usual: 0; 1..50 kPa
        formula: psi_t * (p_ht + pressure.p_air)
      wall.N_sh:
        title: Short-term hoop force
        ref: formulas (4) to (6) and (12)
        unit: kN/m
        min: 0 kN/m
        usual: 2..600 kN/m
        formula: (pressure.zeta_sh * a_N * pressure.p_h + p_sh) * silo.s / 2 + psi_wind * N_wind
        source: &by_zone
          status: restored
          note: >-
            The copy does not tell a from alpha. As in examples 1, 3 and 4, the middle zone takes
            alpha_1 and alpha_2, the end zones a_1, and a square wall a_3.
        cite: &if_square
          - {when: silo.shape == "square", clause: "5.17.2"}
      wall.M_sh:
        title: Short-term moment
        unit: kN*m/m
        min: 0 kN*m/m
        usual: 0; 0.3..40 kN*m/m
        cases:
          - when: silo.shape == "square"
            ref: formula (13)
            formula: pressure.zeta_sh * pressure.p_h * v_M + p_sh * u_M + psi_wind * M_wind
          - otherwise: pressure.zeta_sh * pressure.p_h * v_M + psi_wind * M_wind
            ref: formula (7)
        source: *by_zone
        cite: *if_square
      wall.N_l:
        title: Long-term hoop force
        ref: formulas (8) to (10) and (14)
        unit: kN/m
        min: 0 kN/m
        usual: 10..1000 kN/m
        formula: (1 + pressure.zeta_l * a_N) * pressure.p_h * silo.s / 2
        source: *by_zone
        cite: *if_square
      wall.M_l:
        title: Long-term moment
        ref: formulas (11) and (15)
        unit: kN*m/m
        min: 0 kN*m/m
        usual: 0; 0.2..40 kN*m/m
        formula: pressure.p_h * (u_M + pressure.zeta_l * v_M)
        source: *by_zone
        cite: *if_square

  "5.17.2":
    title: Service forces in a square wall
    summary: The same split for a square wall.
