# yaml-language-server: $schema=schemas/clauses.schema.json
# An invented clause, to be replaced by the document's own.
clauses:
  "1.1":
    title: Strength of a hanger
    summary: A hanger carries its factored load.
    inputs:
      hanger.F: {title: Load, unit: kN, min: 0 kN}
      hanger.A: {title: Area, unit: cm^2, above: 0 cm^2}
      hanger.R: {title: Design resistance, unit: MPa, above: 0 MPa}
    values:
      hanger.gamma_f:
        title: Load factor
        formula: 1.2
      hanger.sigma:
        title: Stress
        ref: formula (1)
        unit: MPa
        formula: gamma_f * F / A
    checks:
      hanger.strength:
        title: Strength
        require: sigma <= R
