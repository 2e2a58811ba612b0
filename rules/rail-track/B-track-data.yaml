# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  B:
    title: Rail, sleeper and support data (appendix Б)
    summary: >-
      Tables Б.1 to Б.7 are lost. Unworn R65 and UIC60 rails come from a catalog; other and worn
      rails, the sleeper and the modulus of the support are inputs. Б.6 and Б.7 only tabulate
      formulas (4.11) and (4.13).
    status: lost
    inputs:
      # The rail's section
      rail.F:
        title: Area of one rail
        ref: table Б.1
        unit: cm^2
        above: 0 cm^2
        usual: 50..100 cm^2
        help: Unworn, about 66 cm^2 for R50 and 95 for R75.
        default:
          cases:
            - when: type in rails
              formula: rails.F(type)
      rail.I:
        title: Moment of inertia for vertical bending
        ref: table Б.1
        unit: cm^4
        above: 0 cm^4
        usual: 1200..5000 cm^4
        help: Unworn, about 2018 cm^4 for R50 and 4490 for R75.
        valid:
          - holds: not given(I_lateral) or I > I_lateral
            reason: A rail is stiffer upright than sideways. Are I and I_lateral swapped?
          - holds: not (given(F) and given(Z_head) and given(Z_foot)) or I <= F * Z_head * Z_foot
            reason: No section of this area and height has so large a moment of inertia.
        default:
          cases:
            - when: type in rails
              formula: rails.I(type)
      rail.I_lateral:
        title: Moment of inertia of one rail for lateral bending
        ref: table Б.1
        unit: cm^4
        above: 0 cm^4
        usual: 220..750 cm^4
        assumed:
          when: given(condition) and condition != "new"
          text: The rail is not new, but the catalog's unworn section is taken against buckling.
        help: Unworn, about 375 cm^4 for R50 and 665 for R75 (not confirmed).
        default:
          cases:
            - when: type in rails
              formula: rails.I_lateral(type)
      rail.W_head:
        title: Section modulus at the top of the head
        ref: table Б.1
        unit: cm^3
        above: 0 cm^3
        usual: 170..480 cm^3
        consistent:
          holds: W_head <= 1.1 * I / Z_head
          reason: It is more than rail.I over rail.Z_head. Are the head and the foot swapped?
        assumed:
          when: condition != "new" or given(W_foot)
          text: The rail may be worn, but the catalog's unworn section is taken for its head.
        help: Unworn, about 247 cm^3 for R50 and 432 for R75 (not confirmed).
        default:
          cases:
            - when: type in rails
              formula: rails.W_head(type)
      rail.W_foot:
        title: Section modulus at the underside of the foot
        ref: table Б.1
        unit: cm^3
        above: 0 cm^3
        usual: 190..550 cm^3
        consistent:
          holds: W_foot <= 1.1 * I / Z_foot
          reason: It is more than rail.I over rail.Z_foot.
        assumed:
          when: condition != "new" or given(W_head)
          text: The rail may be worn, but the catalog's unworn section is taken for its foot.
        help: >-
          Unworn, about 286 cm^3 for R50 and 509 for R75 (not confirmed). With 6 mm of wear, 273
          for R50, 417 for R65 and 492 for R75.
        default:
          cases:
            - when: type in rails
              formula: rails.W_foot(type)
      rail.Z_head:
        title: Centroid to the top of the head
        ref: table Б.1
        unit: mm
        above: 0 mm
        usual: 65..110 mm
        help: Unworn, about 81.5 mm for R50 and 103.8 for R75 (not confirmed).
        default:
          cases:
            - when: type in rails
              formula: rails.Z_head(type)
      rail.Z_foot:
        title: Centroid to the underside of the foot
        ref: table Б.1
        unit: mm
        above: 0 mm
        usual: 55..95 mm
        help: Unworn, about 70.5 mm for R50 and 88.2 for R75 (not confirmed).
        default:
          cases:
            - when: type in rails
              formula: rails.Z_foot(type)
      rail.b_head:
        title: Width of the head
        ref: table Б.1
        unit: mm
        above: 0 mm
        usual: 60..80 mm
        help: About 72 mm for R50 and 75 for R75 (not confirmed).
        default:
          cases:
            - when: type in rails
              formula: rails.b_head(type)
      rail.b_foot:
        title: Width of the foot
        ref: table Б.1
        unit: mm
        above: 0 mm
        usual: 110..155 mm
        help: About 132 mm for R50 and 150 for R75 (not confirmed).
        default:
          cases:
            - when: type in rails
              formula: rails.b_foot(type)

      # The sleeper
      sleeper.omega:
        title: Area of the base plate or pad
        ref: table Б.2
        unit: cm^2
        above: 0 cm^2
        usual: 200..900 cm^2
        help: Typically 518 cm^2 on concrete; on timber 612 cm^2 for R65 and R75, and 527 for R50.
      sleeper.b:
        title: Width of the sleeper's underside
        unit: cm
        above: 0 cm
        usual: 20..32 cm
        help: Typically 27.6 cm for concrete, and 25 or 23 cm for timber.
      sleeper.a:
        title: Length of the sleeper
        unit: m
        above: 0 m
        usual: 2.4..3 m
        help: Usually 2.70 to 2.75 m (not confirmed).
      sleeper.alpha:
        title: Factor for the sleeper's bending
        above: 0
        max: 1
        usual: 0.7..0.95
        help: Typically 0.81 to 0.83.
      sleeper.Omega_alpha:
        title: Effective area of half a sleeper
        ref: formula (4.7), table Б.3
        unit: cm^2
        above: 0 cm^2
        usual: 2000..3800 cm^2
        consistent:
          holds: Omega_alpha <= 1.05 * alpha * a * b / 2
          reason: It is more than sleeper.a, sleeper.b and sleeper.alpha give.
        help: >-
          Typically 3092 cm^2 for concrete; for timber 2853 cm^2 if 25 cm wide and 2561 if 23 cm.
          Or give sleeper.a and sleeper.alpha.
        default:
          cases:
            - when: given(a) or given(alpha)
              formula: alpha * a * b / 2
        source:
          status: restored
          note: >-
            The formula is damaged, and a and alpha are not defined. They are read as the sleeper's
            length and its factor for bending, as in the Russian method CPT-52/14.

      # The support
      track.U:
        title: Modulus of the rail support, unfrozen
        ref: table Б.4
        unit: MPa
        above: 0 MPa
        usual:
          - {when: sleeper.material == "timber", between: 12..90 MPa}
          - {when: sleeper.material == "concrete", between: 35..300 MPa}
          - 12..300 MPa
        help: >-
          Typically 100 to 110 MPa with concrete sleepers. With timber, 23 to 29.5 MPa on crushed
          stone and 16 to 23 on gravel or sand.
      track.U_winter:
        title: Modulus of the rail support, frozen
        ref: table Б.4
        unit: MPa
        above: 0 MPa
        usual: 20..400 MPa
        consistent:
          holds: U <= U_winter <= 4 * U
          reason: Frost stiffens the support, up to about four times track.U. Are the two swapped?
        help: Typically 1.5 times track.U, and more with timber sleepers.
