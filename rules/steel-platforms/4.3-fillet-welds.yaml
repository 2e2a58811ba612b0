# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.3":
    title: Flange welds
    summary: >-
      The fillet welds between web and flange carry the shear flow, through the weld metal and along
      the fusion boundary. Every other fillet weld of the guide follows the same rule.
    not_covered:
      - {when: not given(girder.local_load), text: the beams' local load on the flange welds}
    inputs:
      weld.electrode:
        title: Electrode
        options_from: electrodes
        help: For wire, name the equivalent electrode.
      weld.gamma_c:
        title: Service factor of the welds
        above: 0
        max: 1.5
        usual: 0.75..1
        default: 1
      flange_weld.sides:
        title: Welded sides of the web
        type: integer
        min: 1
        max: 2
        usual: 1..2
        default: 2
    tables:
      penetration:
        title: Penetration factors of a fillet weld
        ref: clauses 4.3 and 4.5; SNiP II-23-81*, table 34*
        keys:
          process: {match: exact}
          k_f: {match: band, unit: mm}
        columns: {beta_f: {}, beta_z: {}}
        rows:
          - [manual,    any,             0.7, 1.0]
          - [automatic, "<= 8",          1.1, 1.15]
          - [automatic, "> 8 and <= 16", 0.9, 1.05]
          - [automatic, "> 16",          0.7, 1.0]
        cells:
          - at: [automatic, "> 8 and <= 16"]
            column: beta_f
            status: corrected
            printed: 1.1
            note: The guide has 1.1 for any leg; table 34* of the SNiP allows it up to 8 mm.
          - at: [automatic, "> 8 and <= 16"]
            column: beta_z
            status: corrected
            printed: 1.15
            note: The guide has 1.15 for any leg; table 34* of the SNiP allows it up to 8 mm.
          - at: [automatic, "> 16"]
            column: beta_f
            status: corrected
            printed: 1.1
            note: The guide has 1.1 for any leg; table 34* of the SNiP allows it up to 8 mm.
          - at: [automatic, "> 16"]
            column: beta_z
            status: corrected
            printed: 1.15
            note: The guide has 1.15 for any leg; table 34* of the SNiP allows it up to 8 mm.
      least_legs:
        title: Least leg of a fillet weld
        ref: the extract of SNiP II-23-81* table 38*
        source:
          status: external
          note: >-
            The pack holds only those cells of SNiP II-23-81* table 38* that the guide's examples
            quote. Their bands up to 40 mm are those of SP 16.13330 in
            github.com/dmitrievii/fire-resistance-calculator.
        keys:
          process: {match: exact}
          t: {match: band, unit: mm, title: The thicker part}
        columns:
          k_f: {unit: mm}
        across: ["<= 5", "> 5 and <= 10", "> 10 and <= 16", "> 16 and <= 22", "> 22 and <= 32",
                 "> 32 and <= 40", "> 40 and <= 80", "> 80"]
        rows:
          - [manual,    null,    5,    6, null,    8, null,   10, null]
          - [automatic, null, null, null,    6, null, null, null, null]
        cells:
          - {at: [null, "<= 5"], note: Give k_f_min from the full table.}
          - {at: [null, "> 32 and <= 40"], note: Give k_f_min from the full table.}
          - {at: [null, "> 80"], note: Give k_f_min from the full table.}
          - {at: [manual, "> 16 and <= 22"], note: Give k_f_min from the full table.}
          - {at: [automatic, "> 5 and <= 10"], note: Give k_f_min from the full table.}
          - {at: [automatic, "> 10 and <= 16"], note: Give k_f_min from the full table.}
          - {at: [automatic, "> 22 and <= 32"], note: Give k_f_min from the full table.}
          - {at: [automatic, "> 40 and <= 80"], note: Give k_f_min from the full table.}
    functions:
      weld.R_wz:
        title: Resistance at the fusion boundary
        arguments:
          R_un: {unit: MPa}
        unit: MPa
        formula: 0.45 * R_un
        source:
          status: corrected
          printed: 0.45 R_u, of the design tensile resistance
          note: >-
            The guide writes the design resistance R_u. The SNiP takes the characteristic R_un,
            which is slightly higher, and so does clause 6.2.5.
    groups:
      fillet_weld:
        title: A fillet weld
        parameters:
          p:
            title: Force on a unit length of weld
            unit: kN/cm
            above: 0 kN/cm
            usual: 0.4..30 kN/cm
          t_thin: {title: Thinner of the parts, unit: mm, above: 0 mm, usual: 3..35 mm}
          t_thick: {title: Thicker of the parts, unit: mm, above: 0 mm, usual: 5..100 mm}
          R_un:
            title: Tensile strength of the weaker part
            unit: MPa
            above: 0 MPa
            usual: 340..600 MPa
        inputs:
          k_f: {title: Leg, unit: mm, above: 0 mm, usual: 3..20 mm}
          process:
            title: Welding process
            options: [manual, automatic]
            default: manual
            help: >-
              Automatic means wire of 3 to 5 mm in the flat position. Thinner wire and
              semi-automatic welding penetrate less: enter them as manual.
        values:
          beta_f:
            title: Penetration factor, weld metal
            above: 0
            max: 1.1
            formula: penetration.beta_f(process, k_f)
          beta_z:
            title: Penetration factor, fusion boundary
            above: 0
            max: 1.15
            formula: penetration.beta_z(process, k_f)
          R_wz:
            title: Resistance at the fusion boundary
            ref: clause 4.3, formula (34)
            unit: MPa
            above: 0 MPa
            usual: 150..270 MPa
            formula: weld.R_wz(R_un)
          k_f_req:
            title: Required leg
            ref: clause 4.3, formulas (31) to (34)
            unit: mm
            above: 0 mm
            usual: 0.8..25 mm
            formula: p / (min(beta_f * weld.R_wf, beta_z * R_wz) * weld.gamma_c)
          k_f_min:
            title: Least leg
            unit: mm
            above: 0 mm
            usual: 3..12 mm
            formula: least_legs.k_f(process, t_thick)
        checks:
          strength:
            title: Strength
            ref: clause 4.3, formulas (31) to (34)
            require: k_f_req <= k_f
          min_leg:
            title: Least leg
            ref: clause 4.3, after formula (34); SNiP II-23-81*, table 38*
            require: k_f_min <= k_f
          max_leg:
            title: Greatest leg
            ref: clause 4.6, step 2
            require: k_f <= 1.2 * t_thin
      side_weld:
        title: A fillet weld that is loaded along its length
        parameters:
          l_w: {title: Design length of one weld, unit: mm, above: 0 mm, usual: 100..1100 mm}
        checks:
          max_length:
            title: Greatest length
            ref: clause 6.3.3
            require: l_w <= 85 * beta_f * k_f
    values:
      weld.R_wf:
        title: Resistance of the weld metal
        unit: MPa
        above: 0 MPa
        usual: 170..340 MPa
        formula: electrodes.R_wf(electrode)
      girder.T:
        title: Shear flow between web and flange
        ref: formula (30)
        unit: kN/cm
        above: 0 kN/cm
        usual: 1..25 kN/cm
        formula: Q * S_end / I_end
      girder.T_change:
        title: Shear flow where the full flange starts
        ref: formula (30)
        unit: kN/cm
        min: 0 kN/cm
        usual: 1..25 kN/cm
        when: section_change
        formula: Q_change * first_moment(b_f) / I_x
        source:
          status: interpreted
          note: >-
            The guide takes formula (30) at the support only. The wider flange draws more of the
            shear, so it can govern where no beam stands between the support and the change.
      girder.T_under:
        title: Shear flow under a beam on the top flange
        ref: formula (30)
        unit: kN/cm
        min: 0 kN/cm
        usual: 0..25 kN/cm
        when: local_load
        cases:
          # Given forces say nothing of this section, so the support's stands for it.
          - when: forces_given or given(T)
            formula: T
          - otherwise: tau_under * t_w
      flange_weld.p_under:
        title: "Flange weld: force on one weld under a beam"
        unit: kN/cm
        above: 0 kN/cm
        usual: 1..25 kN/cm
        formula: sqrt(girder.T_under ^ 2 + (girder.sigma_loc * girder.t_w) ^ 2) / sides
        source:
          status: interpreted
          note: >-
            Formulas (30) to (34) have no term for a beam on the top flange, whose load reaches the
            web through the same welds. It is added to the shear flow at right angles.
    checks:
      flange_weld.strength_under_beams:
        title: "Flange weld: strength under a beam"
        ref: formulas (29) to (34)
        when: given(girder.local_load) and girder.local_load
        require: k_f_req * p_under / p <= k_f
      flange_weld.strength_at_change:
        title: "Flange weld: strength at the change"
        ref: formulas (30) to (34)
        when:
          - girder.section_change
          # A force that is given for the support says nothing of the change.
          - not (given(girder.T) or given(p) or given(k_f_req))
          - given(girder.Q_change) or not given(girder.Q)
        require: k_f_req * girder.T_change / girder.T <= k_f
    apply:
      - group: fillet_weld
        subject: flange_weld
        label: Flange weld
        defaults: {process: automatic}
        with:
          p: girder.T / sides
          t_thin: min(girder.t_w, girder.t_f)
          t_thick:
            formula: max(girder.t_w, girder.t_f)
            valid:
              holds: sides == 2
              reason: >-
                A one-sided weld has larger least legs, which the pack lacks. Give
                flange_weld.k_f_min from SNiP II-23-81* table 38*.
          R_un: girder.R_un
