# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  I:
    title: Wind schemes
    summary: The angles of an inclined member, which scheme 19 reads in both editions.
    inputs:
      cable.theta: {title: Angle from the vertical, unit: deg, usual: 0..90 deg}
      cable.beta: {title: Angle in plan from the wind, unit: deg, usual: 0..360 deg}
  I.12b:
    title: Wind on round cylinders
    summary: The pressure around a cylinder.
    status: lost
    values:
      cylinder.beta_min:
        title: Angle of the peak suction
        unit: deg
        out_of_range: The earlier text of scheme 12b is not known.
      cylinder.C_min:
        title: Coefficient of the peak suction
        out_of_range: The earlier text of scheme 12b is not known.
      cylinder.beta_b:
        title: Angle at which the wake starts
        unit: deg
        out_of_range: The earlier text of scheme 12b is not known.
      cylinder.C_b:
        title: Coefficient in the wake
        out_of_range: The earlier text of scheme 12b is not known.
      cylinder.C_e_min:
        title: Peak suction, with the factor k
        out_of_range: The earlier text of scheme 12b is not known.
  I.19:
    title: Wind on stays and inclined tubes
    summary: The drag of an inclined member that lies in the plane of the flow.
    values:
      cable.C_x:
        title: Drag coefficient across the flow
        above: 0
        usual: 0.3..1.4
        incomplete: Take it from scheme 14 of the base code.
      cable.C_x_beta:
        title: Drag coefficient of the inclined member
        min: 0
        valid:
          holds: beta == 0 or beta == 180 [deg]
          reason: The scheme is for members in the plane of the flow, at beta = 0 or 180 deg.
        formula: C_x * sin(90 [deg] - theta) ^ 2
        source:
          status: unconfirmed
          note: The earlier formula is from memory; no copy of the scheme was found.
