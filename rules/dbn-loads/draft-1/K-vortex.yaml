# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  K.1:
    edit: add
    title: Critical wind speed
    summary: The speed at which vortices are shed at a natural frequency of the structure.
    not_covered: [cross-wind modes other than the one given]
    inputs:
      structure.section:
        title: Shape of the cross-section
        options: [round, rectangular, sharp_edged]
        consistent:
          holds: section != "round" or b == d
          reason: The section is round, but structure.b and structure.d differ.
      vortex.n_i:
        title: Frequency of the cross-wind mode
        unit: Hz
        above: 0 Hz
        usual:
          - between: ["15 [m/s] / structure.h", "300 [m/s] / structure.h"]
          - 0.1..20 Hz
        consistent:
          holds: n_i >= structure.n_1
          reason: It is below structure.n_1, which is given as the lowest frequency.
        help: Start with the lowest mode across the wind, and go on until one does not resonate.
        remark:
          when: given(structure.n_1) and n_i > structure.n_1
          text: >-
            The result holds for this mode only. The lowest frequency, structure.n_1, resonates in
            a lighter wind: check it too, unless that mode cannot lie across the wind.
    values:
      vortex.St:
        title: Strouhal number
        above: 0
        usual: 0.06..0.25
        cases:
          - {when: structure.section == "round", formula: 0.2}
          - otherwise: 0.11
      vortex.V_cr:
        title: Critical wind speed
        ref: formula (K.1), printed as (E.1)
        unit: m/s
        above: 0 m/s
        usual: 2..120 m/s
        formula: n_i * structure.d / St
        source:
          status: restored
          note: The symbols are damaged, and are restored from the definitions below the formula.
  K.2:
    edit: add
    title: Resonance
    summary: >-
      There is no resonance if the critical speed exceeds the greatest wind speed. Otherwise the
      structure is designed for the loads of K.3 and K.5.
    inputs:
      structure.free_standing:
        title: Unguyed, with a smoothly varying section
        type: boolean
    values:
      vortex.z_e:
        title: Reference height
        unit: m
        above: 0 m
        usual:
          - between: [0.3 * structure.h, structure.h]
          - 5..250 m
        cases:
          - when: structure.free_standing
            formula: 0.8 * structure.h
            source:
              status: restored
              note: The copy reads "0,84", which is 0.8 h.
          - incomplete: K.2 gives it only for buildings, towers, chimneys and masts without guys.
      vortex.C_h:
        title: Height factor at the reference height
        above: 0
        usual: 0.4..3.4
        formula: wind.height_factor(z_e)
      vortex.V_max:
        title: Greatest wind speed
        ref: formula (K.3), printed as (E.3)
        unit: m/s
        above: 0 m/s
        usual: 15..65 m/s
        formula: 1.28 [m/s] * sqrt(C_h * site.W_0 / 1 [Pa])
        source:
          status: restored
          note: >-
            The factor reads "1928". With air at 1.225 kg/m^3 it is 1.278, and the program
            github.com/Rostic2009/sculpture-frame-calc, which follows the adopted text, has 1.28.
        remark:
          when: wind.C_alt > 1
          text: Formula (K.3) has no altitude factor, although the wind pressure at this site has.
      vortex.resonates:
        title: Resonance must be designed for
        type: boolean
        formula: slender and not thin_rectangle and V_cr <= V_max
    checks:
      vortex.resonance:
        title: No vortex resonance
        ref: formula (K.2), printed as (E.2)
        level: should
        when: [slender, not thin_rectangle]
        require: V_cr > V_max
        remark:
          when: resonates
          text: >-
            Resonance is allowed if the structure is designed for vortex.F (K.3), vortex.W_m_cr
            (K.5) and fatigue (K.6).
  K.3:
    edit: add
    title: Load across the wind
    summary: At resonance, a single-span structure takes a load that follows the shape of the mode.
    inputs:
      structure.material: {title: Material of the structure, options: [metal, reinforced_concrete]}
      vortex.phi:
        title: Ordinate of the mode
        ref: formula (K.5), printed as (E.5)
        min: -1
        max: 1
        usual: -1..1
        default: 1
        help: At the point in question, with the greatest ordinate scaled to 1.
    values:
      vortex.delta:
        title: Logarithmic decrement
        above: 0
        usual: 0.01..0.3
        cases:
          - {when: structure.material == "metal", formula: 0.05}
          - {when: structure.material == "reinforced_concrete", formula: 0.1}
        source:
          status: interpreted
          note: >-
            The text announces C_e,cr and then lists these figures for delta, whose definition is
            missing. They are taken as the decrement, and C_e,cr from K.4.
      vortex.F:
        title: Load across the wind at resonance
        ref: formula (K.4), printed as (E.4)
        unit: N/m
        when: resonates
        formula: 0.75 [kg/m^3] * pi * V_cr ^ 2 * C_e_cr * phi * structure.d / delta
        source:
          status: restored
          note: >-
            The copy reads "0,757V", with no square. The last 7 is pi, since resonance amplifies a
            load by pi/delta; the like formula of SP 20.13330 has both pi and the square. The
            program github.com/Rostic2009/sculpture-frame-calc, which follows the adopted text, has
            no pi, and gives 3.14 times less.
        remark: The load across the wind (K.3) is for single-span structures and members only.
  K.4:
    edit: add
    title: Coefficient of the cross-wind force
    summary: It is given for round and rectangular sections. Thin rectangles need no check.
    values:
      vortex.thin_rectangle:
        title: The section is a thin rectangle
        type: boolean
        cases:
          - when: structure.section == "rectangular"
            formula: structure.b / structure.d <= 0.5
            source:
              status: restored
              note: >-
                The copy does not tell < from <=. A ratio of exactly 0.5 counts as thin, as in В.2.2
                of SP 20.13330.2016.
          - otherwise: false
      vortex.C_e_cr:
        title: Coefficient of the cross-wind force
        above: 0
        when: not thin_rectangle
        cases:
          - when: structure.section == "round"
            formula: 0.3
          - when: structure.section == "sharp_edged"
            out_of_range: K.4 gives it only for round and rectangular sections.
          - when: V_cr / V_max < 0.8
            formula: 1.1
          - otherwise: 0.6
            source:
              status: restored
              note: >-
                The copy does not tell > from >=. A ratio of exactly 0.8 takes 0.6, as in В.2.2 of
                SP 20.13330.2016.
  K.5:
    edit: add
    title: Load along the wind
    summary: The wind pressure at the critical speed acts together with the load across the wind.
    values:
      vortex.W_m_cr:
        title: Pressure along the wind at resonance
        ref: formula (K.6), printed as (E.6)
        unit: Pa
        when: resonates
        formula: (V_cr / V_max) ^ 2 * wind.W_m
        source:
          status: restored
          note: >-
            The square is lost; pressure goes as the square of speed. W_m is the limit design value
            of formula (9.1), as the words say, although the clause cites 9.5.
  K.6:
    edit: add
    title: Fatigue and remedies
    summary: >-
      Critical speeds can recur often enough to cause fatigue. Spoilers, perforation or dampers can
      prevent resonance.
    status: review
