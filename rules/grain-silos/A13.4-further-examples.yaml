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
        help: Left out, it holds from the head of any posts up. If true, it holds at every depth.
        default:
          formula: >-
            (given(posts.channel) or given(posts.spacing) or given(posts.height))
            and fill.z <= fill.z_heap + silo.h - posts.height
      shell.f_0: {title: Initial bow of the sheet between the seams, unit: mm, min: 0 mm}
      posts.channel: {title: Number of the channel section, options_from: post_factors}
      posts.welded_by: {title: Part that is welded on, options_from: post_factors.welded_by}
      posts.spacing: {title: Spacing of the posts, unit: m, above: 0 m}
      posts.height:
        title: Height of the posts
        unit: m
        above: 0 m
        default: 5 m
        source:
          status: interpreted
          note: The posts are taken to be 5 m high, as in example 6. For others, give posts.height.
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
        keys:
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
        valid:
          holds: silo.shape == "round" and silo.d == 18 [m]
          reason: Table 10 was computed for a silo 18 m across.
        formula: bowed_walls.z_0(f_0 / wall.t, wall.t)
    checks:
      shell.bow_buckling:
        title: Buckling between the seams
        when: not wall.is_concrete
        cases:
          - when: not given(f_0)
            not_applicable: The wall is taken to be welded. For a wound one, give shell.f_0.
          - when: is_covered
            require: fill.z <= z_0

  A13.7:
    title: Foundation slab (example 7)
    summary: The load on a slab and its mean pressure. The rest of the example is program output.
    not_covered: [the slab's moments and shears]
    inputs:
      foundation.length: {title: Length of the slab, unit: m, above: 0 m}
      foundation.Q:
        title: Load from the columns
        unit: MN
        min: 0 MN
        help: With the fill's weight already reduced as in 5.56.
      foundation.q: {title: Load spread directly on the slab, unit: kPa, min: 0 kPa}
    values:
      foundation.P:
        title: Total load on the slab
        unit: MN
        above: 0 MN
        formula: Q + q * length * b
      foundation.p_mean:
        title: Mean pressure on the soil
        unit: kPa
        above: 0 kPa
        formula: P / (length * b)
