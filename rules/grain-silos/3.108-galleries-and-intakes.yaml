# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  "3.108":
    title: Sunken intakes
    summary: The sunken room of an explosive intake has open vents, and normally no tunnel.
    also: {SNiP: "3.57"}
    not_covered: [tunnels from an intake to a production building]
    inputs:
      intake.volume:
        title: Volume of the sunken room
        unit: m^3
        above: 0 m^3
        usual: 100..3000 m^3
      intake.vent_area:
        title: Area of its open vents
        unit: m^2
        min: 0 m^2
        usual: {between: [0, "0.25 [m^2/m^3] * volume"]}
    checks:
      intake.min_vent_area:
        title: Vents of a sunken intake
        require: vent_area >= 0.03 [m^2/m^3] * volume

  "3.109":
    title: Galleries and tunnels
    summary: Conveyor galleries and tunnels have exits within reach, and tunnels have vents.
    also: {SNiP: "3.58"}
    not_covered:
      - the sizes and exits that SNiP 2.09.03-85 asks for
      - {when: tunnel.present, text: that a tunnel opens into no other building}
    inputs:
      gallery.present: {title: There is a gallery, type: boolean, default: true}
      gallery.combustible:
        title: The gallery's structure can burn
        type: boolean
        help: With none, set gallery.present to false.
      gallery.exit_spacing:
        title: Distance between its exits
        unit: m
        above: 0 m
        usual: 22..300 m
      gallery.dead_end:
        title: Length of its longest dead end
        unit: m
        min: 0 m
        usual: 0; 3..50 m
      tunnel.present: {title: There is a tunnel, type: boolean, default: true}
      tunnel.volume:
        title: Volume of the tunnel
        unit: m^3
        above: 0 m^3
        usual: 60..2000 m^3
        help: With none, set tunnel.present to false.
      tunnel.vent_area:
        title: Area of its vents or blow-out panels
        unit: m^2
        min: 0 m^2
        usual: {between: [0, "0.3 [m^2/m^3] * volume"]}
      exits.count:
        title: Number of exits from a gallery or tunnel
        type: integer
        min: 0
        usual: 1..9
      tunnel_exit.tunnel_length:
        title: Length of the tunnel
        unit: m
        above: 0 m
        usual: 20..400 m
        consistent:
          holds: tunnel_length >= dead_end and tunnel_length >= spacing
          reason: The tunnel is shorter than its dead end, or than the way between its exits.
      tunnel_exit.dead_end:
        title: Length of its longest dead end
        unit: m
        min: 0 m
        usual: 0; 3..50 m
      tunnel_exit.spacing:
        title: Distance between its exits
        unit: m
        above: 0 m
        usual: 15..200 m
      tunnel_exit.height: {title: Height of an exit passage, unit: m, above: 0 m, usual: 1..3 m}
      tunnel_exit.width: {title: Width of an exit passage, unit: m, above: 0 m, usual: 0.5..2 m}
      gallery_stair.present: {title: A gallery has a stair, type: boolean, default: true}
      gallery_stair.width:
        title: Width of a gallery's stair
        unit: m
        above: 0 m
        usual: 0.5..2 m
        help: With none, set gallery_stair.present to false.
      gallery_stair.slope: {title: "Its slope, n in n:1", above: 0, usual: 0.7..6}
      gallery_stair.height: {title: Its height, unit: m, above: 0 m, usual: 4..60 m}
      gallery_stair.unstaffed:
        title: The gallery has no permanent staff, and this is its one steep stair
        type: boolean
        default: false
    checks:
      gallery.max_exit_spacing:
        title: Spacing of gallery exits
        when: present
        cases:
          - when: combustible
            require: exit_spacing <= 100 [m]
          - require: exit_spacing <= 200 [m]
      gallery.max_dead_end:
        title: Dead end of a gallery
        when: present
        require: dead_end <= 25 [m]
      tunnel.min_vent_area:
        title: Explosion vents of the tunnel
        when: present
        require: vent_area >= 0.06 [m^2/m^3] * volume
        remark:
          when: vent_area < 0.06 [m^2/m^3] * volume
          text: A smaller area is allowed if it is specially justified.
      exits.min_count:
        title: Exits from a gallery or tunnel
        require: count >= 2
      tunnel_exit.max_dead_end:
        title: Dead end of a tunnel
        when: tunnel.present
        require: dead_end <= 25 [m]
      tunnel_exit.max_spacing:
        title: Spacing of tunnel exits
        when: &long_tunnel tunnel.present and tunnel_length > 120 [m]
        require: spacing <= 100 [m]
      tunnel_exit.min_height:
        title: Height of a tunnel exit
        when: *long_tunnel
        require: height >= 1.5 [m]
      tunnel_exit.min_width:
        title: Width of a tunnel exit
        when: *long_tunnel
        require: width >= 0.7 [m]
      gallery_stair.min_width:
        title: Width of a gallery stair
        when: present
        require: width >= 0.7 [m]
      gallery_stair.max_slope:
        title: Slope of a gallery stair
        when: present
        cases:
          - when: unstaffed and height <= 15 [m]
            require: slope <= 6
          - require: slope <= 1.7

  "3.110":
    title: Cladding of galleries
    summary: Galleries between work buildings and silos have light cladding or blow-out panels.
    also: {SNiP: "3.59"}
    status: review

  "3.111":
    title: Movement at links
    summary: Galleries, tunnels and joints allow for the uneven settlement of what they link.
    also: {SNiP: "3.60"}
    status: review

  "3.112":
    title: Staff rooms
    summary: Staff rooms normally stand apart. A warming cabin in a work building is small.
    also: {SNiP: ["3.61", "3.61.1", "3.61.2", "3.61.3", "3.61.4"]}
    status: review
    inputs:
      cabin.length: {title: Length of a warming cabin, unit: m, above: 0 m, usual: 1..5 m}
      cabin.width: {title: Its width, unit: m, above: 0 m, usual: 1..5 m}
    checks:
      cabin.min_side:
        title: Side of a warming cabin
        require: min(length, width) >= 1.5 [m]
      cabin.max_area:
        title: Area of a warming cabin
        require: length * width <= 4 [m^2]

  "3.113":
    title: Damp in sunken rooms
    summary: The sunken rooms of intakes are waterproofed to the strictest category.
    also: {SNiP: "3.62"}
    status: review
