# yaml-language-server: $schema=../../../schemas/clauses.schema.json
clauses:
  "11":
    edit: amend
    title: Solar radiation
    summary: The peak solar radiation by latitude and month, and the share that a surface absorbs.
    inputs:
      site.latitude: {title: Latitude, unit: deg, min: -90 deg, max: 90 deg, usual: 44..53 deg}
      solar.material: {title: Material of the surface, options_from: absorptances}
    tables:
      radiation:
        title: Peak solar radiation, direct and diffuse
        ref: table 11.3
        source:
          status: restored
          note: >-
            The figures are legible but the heading is scrambled. In the order taken, the south wall
            gets more than the roof only in January, as it must.
        keys:
          latitude: {match: linear, unit: deg}
          month: {match: exact}
          surface: {match: exact}
        columns:
          S_max: {unit: W/m^2}
        across: [[july, horizontal], [july, south], [july, east_or_west],
                 [january, horizontal], [january, south], [january, east_or_west]]
        rows:
          - [44,  885, 425, 631,  357, 721, 390]
          - [46,  875, 457, 635,  334, 722, 376]
          - [48,  873, 486, 645,  306, 723, 357]
          - [50,  862, 510, 651,  280, 724, 338]
      absorptances:
        title: Absorptance of solar radiation
        ref: table 11.6
        keys:
          material: {match: exact}
        columns: {rho: {}}
        rows:
          - [aluminium,                 0.5]
          - [asbestos_cement_sheet,     0.65]
          - [asphalt_concrete,          0.9]
          - [concrete,                  0.7]
          - [unpainted_timber,          0.6]
          - [light_gravel_roofing,      0.65]
          - [red_brick,                 0.7]
          - [silicate_brick,            0.6]
          - [dark_grey_silicate_paint,  0.7]
          - [white_lime_paint,          0.3]
          - [ceramic_tile,              0.8]
          - [blue_glass_tile,           0.6]
          - [sanded_roofing_felt,       0.9]
          - [green_painted_steel,       0.6]
          - [white_painted_steel,       0.45]
          - [dark_red_painted_steel,    0.8]
          - [galvanised_steel,          0.65]
          - [facing_glass,              0.7]
          - [grey_lime_plaster,         0.7]
          - [light_blue_cement_plaster, 0.3]
          - [dark_green_cement_plaster, 0.6]
          - [yellow_cement_plaster,     0.4]
    values:
      solar.S_max:
        title: Peak solar radiation
        ref: table 11.3
        unit: W/m^2
        above: 0 W/m^2
        formula: radiation.S_max(site.latitude, month, surface)
        source:
          status: interpreted
          note: The table states no interpolation. It is read linearly between its latitudes.
        remark:
          when: month == "july"
          text: >-
            This table 11.3 was probably not adopted: github.com/Rostic2009/sculpture-frame-calc,
            which follows the later consolidated text, has the higher figures of edition 2006.
      solar.rho:
        title: Absorptance
        ref: table 11.6
        above: 0
        max: 1
        formula: absorptances.rho(material)
  "12":
    edit: amend
    title: Other loads and actions
    summary: Gas explosions inside a building take the place of galloping and buffeting in the list.
    status: review
