# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.4":
    continued: true
    when: girder.local_load and not girder.forces_given
    inputs:
      girder.x_beam:
        title: From the support to a beam on the top flange
        unit: m
        above: 0 m
        help: Leave it out to check under every beam.
        worst_of:
          among: spaced(min(a, L / 2), L / 2, a)
          when: >-
            local_load and not forces_given
            and not (given(b_f_under) or given(sigma_under) or given(tau_under))
        valid:
          holds: x_beam <= L / 2
          reason: The beam lies beyond midspan. Measure from the nearer support.
    values:
      girder.b_f_under:
        title: Flange width under the beam
        unit: mm
        above: 0 mm
        usual: 150..900 mm
        when: local_load and not forces_given
        cases:
          - when: section_change and x_beam <= x_change
            formula: b_f_end
          - otherwise: b_f
      girder.sigma_under:
        title: Normal stress at the web's edge under the beam
        ref: formula (27)
        unit: kN/cm^2
        min: 0 kN/cm^2
        usual: 3..40 kN/cm^2
        formula: M_at(x_beam) * h_w / (2 * second_moment(b_f_under))
      girder.tau_under:
        title: Shear stress at the web's edge under the beam
        ref: formula (28)
        unit: kN/cm^2
        min: 0 kN/cm^2
        usual: 0..20 kN/cm^2
        formula: Q_at(x_beam) * first_moment(b_f_under) / (second_moment(b_f_under) * t_w)
    checks:
      girder.stress_under_beams:
        title: Stress in the web under a beam
        ref: formula (26)
        unit: kN/cm^2
        require: reduced(sigma_under, tau_under) <= 1.15 * R_y * gamma_c
        source:
          status: interpreted
          note: >-
            The guide works formula (26) out only at a change of section, although it exempts a web
            from clause 4.4 on that condition. The same stresses meet under every beam.
