# yaml-language-server: $schema=../../schemas/clauses.schema.json
clauses:
  A13.4:
    title: Prestressed ring (example 4)
    summary: A round prestressed wall, checked at a staggered joint.
    invokes: [A13.2, "5.18"]

  A13.5:
    title: Smooth steel silo (example 5)
    summary: The strength and buckling of a welded steel shell.
    invokes: ["5.30"]

  A13.6:
    title: Wound steel silo with posts (example 6)
    summary: Posts concentrate the stress above them, and a bow between the seams hastens buckling.
    invokes: ["5.30"]
    not_covered:
      - when: shell.has_posts and not given(shell.f_0)
        text: buckling between the seams of a wound wall (give shell.f_0)
    inputs:
      shell.has_posts:
        title: The section is above vertical posts
        type: boolean
        help: Left out, it holds from the head of any posts up. If given, it holds at every depth.
        default:
          formula: >-
            (given(posts.channel) or given(posts.spacing) or given(posts.height))
            and fill.z <= fill.z_heap + silo.h - posts.height
      shell.f_0:
        title: Initial bow of the sheet between the seams
        unit: mm
        min: 0 mm
        usual: 0; 0.5..5 mm
      posts.channel: {title: Number of the channel section, options_from: post_factors}
      posts.welded_by: {title: Part that is welded on, options_from: post_factors.welded_by}
      posts.spacing: {title: Spacing of the posts, unit: m, above: 0 m, usual: 1..4 m}
      posts.height:
        title: Height of the posts
        unit: m
        above: 0 m
        usual: 1..15 m
        default: 5 m
        assumed: The posts are taken to be 5 m high, as in example 6. Shorter ones are worse.
        consistent:
          holds: height <= silo.h
          reason: The posts are higher than the wall.
    tables:
      post_factors:
        title: Concentration of stress above posts
        ref: appendix 13, table 9
        keys:
          channel: {match: exact, type: word}
          welded_by: {match: exact}
          spacing: {match: linear, unit: m}
        columns: {k: {}}
        across:           [1,    2,    3,    4]
        rows:
          - ["14", flange, 1.12, 1.30, 1.36, 1.40]
          - ["14", web,    1.11, 1.28, 1.34, 1.37]
          - ["10", flange, 1.09, 1.25, 1.30, 1.34]
          - ["10", web,    1.08, 1.24, 1.28, 1.31]
      bowed_walls:
        title: Depth below which a bowed wall buckles
        ref: appendix 13, table 10
        keys: &bow_keys
          bow: {title: Initial bow over thickness, match: linear}
          t: {match: exact, unit: mm}
        columns:
          z_0: {unit: m}
        across:  [4,    3]
        rows:
          - [0.2, 15.0, 13.0]
          - [0.4, 15.0, 11.8]
          - [0.6, 14.0, 10.4]
          - [0.8, 13.6, 10.0]
          - [1.0, 13.0, 9.5]
      bowed_wall_loads:
        title: Critical load of a bowed wall over the upper critical load
        ref: appendix 13, table 10
        keys: *bow_keys
        columns: {ratio: {}}
        across:  [4,    3]
        rows:
          - [0.2, 0.73, 0.97]
          - [0.4, 0.73, 0.79]
          - [0.6, 0.69, 0.67]
          - [0.8, 0.63, 0.60]
          - [1.0, 0.57, 0.55]
    values:
      shell.k_posts:
        title: Concentration of stress above the posts
        min: 1
        cases:
          - when: has_posts
            formula: post_factors.k(posts.channel, posts.welded_by, posts.spacing)
            remark: The post factors were computed for an 18 m silo with posts 5 m high.
          - otherwise: 1
      shell.z_0:
        title: Depth below which the bowed wall buckles
        unit: m
        above: 0 m
        valid: &as_example_6
          holds: silo.shape == "round" and silo.d == 18 [m]
          reason: Table 10 was computed for a silo 18 m across.
        formula: bowed_walls.z_0(f_0 / wall.t, wall.t)
      shell.load_ratio:
        title: Critical load of the bowed wall over the upper critical load
        above: 0
        max: 1
        valid: *as_example_6
        formula: bowed_wall_loads.ratio(f_0 / wall.t, wall.t)
      shell.N_cr_bowed:
        title: Critical vertical load of the bowed wall
        ref: example 6
        unit: kN/m
        above: 0 kN/m
        usual: 50..250 kN/m
        formula: load_ratio * 0.605 * steel.E * wall.t ^ 2 / r
    checks:
      shell.bow_buckling:
        title: Buckling between the seams
        ref: table 10
        when: not wall.is_concrete
        cases:
          - &welded
            when: not given(f_0)
            not_applicable: The wall is taken to be welded. For a wound one, give shell.f_0.
          - when: is_covered
            require: fill.z <= z_0
      shell.bow_load:
        title: Buckling between the seams, by load
        ref: table 10
        when: not wall.is_concrete
        cases:
          - *welded
          - when: given(z_0)
            not_applicable: The depth that you give stands in for table 10.
          - when: is_covered
            require: silo.gamma_n * N_vertical <= N_cr_bowed
            source:
              status: interpreted
              note: >-
                The depths of table 10 hold for the fill of example 5 and no roof. So the wall's own
                load is held to the table's critical load too.

  A13.7:
    title: Foundation slab (example 7)
    summary: The load on a slab and its mean pressure. The rest of the example is program output.
    not_covered: [the slab's moments and shears]
    inputs:
      foundation.length: {title: Length of the slab, unit: m, above: 0 m, usual: 5..100 m}
      foundation.Q:
        title: Load from the columns
        unit: MN
        min: 0 MN
        usual:
          - between: ["50 [kPa] * length * b", "600 [kPa] * length * b"]
          - 2..1000 MN
        help: With the fill's weight already reduced as in 5.56.
        consistent:
          holds: P >= G_fill / fill.gamma_f
          reason: The slab's whole load is less than the weight of the fill, fill.G.
      foundation.q:
        title: Load spread directly on the slab
        unit: kPa
        min: 0 kPa
        usual: 0; 10..120 kPa
    values:
      foundation.P:
        title: Total load on the slab
        unit: MN
        above: 0 MN
        usual: 2..1200 MN
        formula: Q + q * length * b
      foundation.p_mean:
        title: Mean pressure on the soil
        unit: kPa
        above: 0 kPa
        usual: 60..600 kPa
        formula: P / (length * b)
