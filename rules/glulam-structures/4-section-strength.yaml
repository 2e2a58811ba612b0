# yaml-language-server: $schema=../../schemas/clauses.schema.json
# Compression with bending. The axial force magnifies the moment by 1/xi; the edge stress stays
# within the resistance, and the member does not buckle in its plane.
clauses:
  common:
    continued: true
    cite:
      - {when: structure.is_column, clause: "4.9.1"}
      - {when: structure.type == "triangular", clause: "4.11.1"}
      - {when: structure.is_arch, clause: "4.12.1"}
      - {when: structure.type == "curved_frame", clause: "4.13.1.1"}
      - {when: structure.type == "finger_jointed_frame", clause: "4.13.2.1"}
    inputs:
      member.F_net:
        title: Net area at the design section
        unit: cm^2
        above: 0 cm^2
        usual: {between: [0.6 * F, F]}
        assumed:
          when: given(W_net)
          text: The area is taken as whole, although the modulus is weakened.
        default: {formula: F}
        valid: {holds: F_net <= F, reason: The net area exceeds the gross.}
      member.W_net:
        title: Net modulus at the design section
        unit: cm^3
        above: 0 cm^3
        usual: {between: [0.5 * W, W]}
        assumed: No hole or notch is taken to weaken the design section.
        default: {formula: W}
        valid: {holds: W_net <= W, reason: The net modulus exceeds the gross.}
      # During the search of the bend given(member.x) is true as well. This extent is worked out
      # before that search, so it tells a section that the engineer chose from one that is tried.
      structure.xi_from:
        title: Whose axial force gives xi along the post and rafter of a curved frame
        options: [middle_of_bend, design_section]
        default: middle_of_bend
        worst_of:
          among: '["design_section"]'
          when: type == "curved_frame" and member.is_searched and given(member.x)
    functions:
      member.slenderness_of:
        title: Slenderness of a rectangular bar
        ref: SP 64.13330, formula (15)
        arguments:
          length: {unit: m}
          side: {unit: mm}
        formula: length / (0.289 * side)
      member.phi_elastic:
        title: Elastic buckling factor
        ref: SP 64.13330, formula (14)
        arguments:
          lambda: {}
        formula: 3000 / lambda ^ 2
      member.phi:
        title: Buckling factor
        ref: SP 64.13330, formulas (13) and (14)
        arguments:
          lambda: {}
        cases:
          - when: lambda <= 70
            formula: 1 - 0.8 * (lambda / 100) ^ 2
          - otherwise: phi_elastic(lambda)
        source:
          status: external
          note: >-
            From SP 64.13330.2017, 7.3. The copy at github.com/alexefanov/wiki lacks the limit of
            70, which is where the two branches meet, at 0.608 and 0.612.
      member.xi_of:
        title: Factor for the deformed state, under an axial force
        ref: SP 64.13330, formula (38)
        arguments:
          N: {unit: kN}
        formula: 1 - N / (phi_elastic(lambda) * F * timber.R_compression)
        source:
          status: external
          note: >-
            The guide does not say which phi to take, and has no xi for columns or finger-jointed
            frames. Formula (38) of SP 64.13330.2017 takes 3000/lambda^2 at any slenderness.
      member.deformed:
        title: A moment in the deformed state
        ref: SP 64.13330, formula (37)
        arguments:
          M: {unit: kN*m}
          xi: {}
        unit: kN*m
        valid: {holds: xi > 0, reason: "The member buckles in its plane, so xi is not positive."}
        formula: M / xi
      member.sigma_of:
        title: Edge stress in a straight length
        ref: SP 64.13330, formula (36)
        arguments:
          N: {unit: kN}
          M_deformed: {unit: kN*m}
          h: {unit: mm}
        unit: MPa
        valid: {holds: N >= 0, reason: The guide has no rule for a section in tension.}
        formula: N / (b * h) + 6 * abs(M_deformed) / (b * h ^ 2)
    values:
      member.F:
        title: Gross area
        unit: cm^2
        above: 0 cm^2
        usual: 150..9000 cm^2
        formula: b * h
      member.W:
        title: Gross section modulus
        unit: cm^3
        above: 0 cm^3
        usual: 500..300000 cm^3
        formula: b * h ^ 2 / 6
      member.l_0:
        title: Effective length in plane
        ref: effective lengths
        unit: m
        above: 0 m
        usual:
          - {when: structure.is_column, between: [0.7 * structure.height, 3 * structure.height]}
          - between: [0.6 * S, 2 * S]
        cases:
          - when: structure.is_column
            formula: 2.2 * structure.height
          - when: structure.type in ["segmental_arch", "two_hinged_arch"]
            formula: 0.58 * (2 * S)
            source:
              status: corrected
              printed: 0.58 * S
              note: >-
                The guide defines S as the length of a half-arch. SP 64.13330.2017, 9.36, takes 0.58
                of the whole arc, which is twice as long.
          - when: structure.type == "pointed_arch" and axis.kink <= 10 [deg]
            formula: 0.58 * (2 * S)
            source:
              status: external
              note: >-
                By SP 64.13330.2017, 9.36, a pointed arch takes the shorter length only if its
                halves meet at more than 10 deg.
          - otherwise: S
      member.lambda:
        title: Slenderness in plane
        above: 0
        cases:
          - when: structure.is_frame
            formula: slenderness_of(l_0, h_mean)
          - otherwise: slenderness_of(l_0, h)
      member.xi:
        title: Factor for the deformed state
        ref: SP 64.13330, formula (38)
        max: 1
        formula: xi_of(N_0)
      # In a bend member.xi follows the force at each section. Post and rafter need one figure.
      structure.xi:
        title: Factor for the deformed state, along a post or rafter
        max: 1
        when: not is_arch
        cases:
          - when: >-
              member.is_searched and xi_from == "middle_of_bend"
              and not (given(member.xi) or given(member.N_0) or given(member.N))
            formula: knee.xi_middle
          - otherwise: member.xi
      member.M_deformed:
        title: Design moment in the deformed state
        unit: kN*m
        usual: -3000..-8 kN*m; 0; 8..3000 kN*m
        consistent:
          - holds: not given(M) or structure.type == "triangular" or M_deformed / M >= 1
            reason: Deformation raises member.M, and keeps its sign.
          - holds: not knee.is_open or abs(M_deformed) >= 0.995 * knee.M_greatest_deformed
            reason: The given loads cause a greater moment elsewhere in the bend.
        cases:
          - when: structure.type == "triangular" and not given(M)
            formula: deformed(M_q - M_N / K_diagram, xi)
            source: &two_moments
              status: restored
              note: >-
                The copy keeps two numerators of this formula and no denominators. The factor for a
                uniform moment is applied to the relieving moment alone, the only uniform one.
          - when: structure.type == "triangular"
            formula: deformed(M + M_N - M_N / K_diagram, xi)
            source: *two_moments
            remark: The given member.M is taken to include the relieving moment N e.
          - otherwise: deformed(M, xi)
      member.lambda_buckling:
        title: Slenderness for buckling in plane
        above: 0
        cases:
          - when: structure.type == "pointed_arch"
            formula: max(lambda, slenderness_of(0.58 * (2 * S), h))
            source:
              status: external
              note: For buckling, SP 64.13330.2017, 9.36, gives every arch 0.58 of its whole arc.
          - otherwise: lambda
    checks:
      member.strength:
        title: Compression with bending
        ref: SP 64.13330, formula (36)
        unit: MPa
        when: not structure.is_frame
        require: N / F_net + abs(M_deformed) / W_net <= timber.R_compression
        source:
          status: restored
          note: The formula is broken up in the copy. It is restored as (36) of SP 64.13330.2017.
      member.in_plane_buckling:
        title: Buckling in plane (added from SP 64, 7.2)
        ref: SP 64.13330, 7.2, formula (12)
        unit: MPa
        require: N_0 / (phi(lambda_buckling) * F) <= timber.R_compression
        source:
          status: external
          note: >-
            The guide lacks this check. It is from SP 64.13330.2017, 7.2 and 9.36, and fails
            whenever xi is not positive. It runs with the guide's clause for the structure.
