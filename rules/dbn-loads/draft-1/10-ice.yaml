# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  "10.1":
    edit: replace
    title: Where ice counts
    summary: >-
      Ice with wind acts on overhead communication lines, contact networks, antenna masts, and roofs
      and walls from 150 m up.
    not_covered: [the ice load itself]
    inputs:
      ice.element:
        title: Kind of element
        options: [communication_line, contact_network, antenna_mast, roof_or_wall]
      ice.z:
        title: Height above the ground
        unit: m
        min: 0 m
        usual: 2..400 m
        consistent:
          holds: z <= structure.h or element != "roof_or_wall"
          reason: The roof or wall lies above the top of the structure, structure.h.
    values:
      ice.required:
        title: Ice with wind must be considered
        type: boolean
        formula: element != "roof_or_wall" or z >= 150 [m]
        remark:
          when: not required and (not given(structure.h) or structure.h >= 150 [m])
          text: This holds at ice.z only. Any part of the roof or walls from 150 m up takes ice.
  "10.3":
    edit: amend
    title: Class of the ice load
    summary: Ice with wind is now a short-term load; it was an episodic one.
    status: review
  "10.6":
    edit: amend
    title: Value of the ice load
    summary: The value that this clause gives is now called the characteristic value.
    status: review
