# yaml-language-server: $schema=../../schemas/clauses.schema.json
# The guide describes the hinges of frames once, under its last clause. They hold for both types.
clauses:
  "4.13.2.1":
    continued: true
    cite:
      - {when: structure.type == "curved_frame", clause: "4.13.1.1"}
    inputs:
      hinge.t_side:
        title: Thickness of the side plates of the shoe
        unit: mm
        above: 0 mm
        usual: 6..25 mm
      hinge.undercut:
        title: Depth of the undercut at the ridge
        help: It keeps the outer laminations from splitting off as the hinge turns.
        unit: mm
        min: 0 mm
        usual: 0; 10..100 mm
    checks:
      hinge.side_plates:
        title: Usual side plates of the shoe
        ref: 4.13.2.1, figure 4.13.2.4
        level: should
        when: structure.is_frame and given(t_side)
        require: 10 [mm] <= t_side <= 12 [mm]
        utilisation: false
      hinge.ridge_undercut:
        title: Usual undercut at the ridge
        ref: 4.13.2.1, figure 4.13.2.5
        level: should
        when: structure.is_frame and given(undercut)
        require: timber.t <= undercut <= 2 * timber.t
        utilisation: false
