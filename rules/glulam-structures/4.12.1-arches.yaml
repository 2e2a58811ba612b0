# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "4.12.1":
    title: Arches
    summary: >-
      A segmental or pointed arch is checked all along for strength and stability, and for shear at
      the ends of each half. A two-hinged arch has usual proportions, but the guide gives it no
      statics.
    when: structure.is_arch
    not_covered:
      - when: structure.is_arch
        text: tension across the grain where a curved member sags (SP 64.13330, 7.13)
      - {when: structure.is_arch, text: arches of varying depth}
    inputs:
      structure.r:
        title: Radius of the axis
        help: Of each half of a pointed arch, or of the bend of a curved frame.
        unit: m
        above: 0 m
        usual:
          - {when: type == "curved_frame", between: 1.5..6 m}
          - between: [0.45 * L, 4 * L]
        consistent:
          holds: >-
            type not in ["segmental_arch", "two_hinged_arch"]
            or 0.98 <= r * 2 * f / axis.c ^ 2 <= 1.02
          reason: One circle through the supports and the crown has another radius.
        default:
          cases:
            - when: type in ["segmental_arch", "two_hinged_arch"]
              formula: axis.c ^ 2 / (2 * f)
            - when: type not in ["pointed_arch", "curved_frame"]
              not_applicable: The members are straight.
    values:
      axis.psi:
        title: Angle between the arc and its chord
        unit: deg
        above: 0 deg
        usual: 3..45 deg
        when: structure.is_arch
        valid:
          - holds: structure.r >= c / 2
            reason: The radius is too small to reach from the support to the ridge.
          - holds: psi <= beta
            reason: The radius is so small that the arc rises above the ridge.
          - holds: beta + psi <= 90 [deg]
            reason: The arc overhangs its support.
        formula: asin(c / (2 * structure.r))
      axis.alpha_0:
        title: Slope at the support
        unit: deg
        above: 0 deg
        max: 90 deg
        usual: 15..90 deg
        formula: beta + psi
      axis.kink:
        title: Angle between the halves at the ridge
        unit: deg
        when: structure.type == "pointed_arch"
        formula: 2 * (beta - psi)
    checks:
      structure.rise_ratio:
        title: Usual rise
        level: should
        when: type == "two_hinged_arch"
        require: 1 / 8 <= f / L <= 1 / 6
        utilisation: false
      member.lamination:
        title: Usual lamination
        ref: laminations of arches
        level: should
        unit: mm
        require: timber.t <= min(r_inner / 300, 33 [mm])
