# Results of a released commit's examples that today's packs give otherwise, and why. guard.py fails
# on a move that is not listed, and prints it as an entry that lacks only its reason. It also fails
# on an entry, or a word in one, that matches no move.
#
#   - pack: grain-silos
#     reason: The hoops were checked at one depth only.
#     checks: [section.strength, overall, overall 5.4]
#     from: pass
#     to: [fail, incomplete]
#     examples: [round-concrete-wall.yaml, square-*.yaml]
#
# checks    names of checks. `overall` is the verdict of the whole input set, and `overall N` that
#           of the clause which the example names.
# values    beside or in place of checks: values that came out (from: computed) and now do not.
# from, to  verdicts or problems. `left_out` is a check of a part that is not described; a move
#           between it and not_applicable needs no entry.
# examples  the released files, each with all its variants. An example inside a clause file goes by
#           that file's name.
#
# A field takes one word or a list. Names and files may hold a *, in quotes if it comes first.
# For a new release, add its commit here and to `releases` in .ci/run.

73e89b1:
  - pack: grain-silos
    reason: An outside stair may have 1.7:1 only in a building with a shift of at most ten.
    checks: outside_stair.max_slope
    from: [pass, fail]
    to: out_of_range
    examples: limits-stairs.yaml
  - pack: grain-silos
    reason: Linked buildings are of fire grade II, and a single exit has no staff above it.
    checks: overall
    from: [pass, out_of_range]
    to: fail
    examples: [limits-site.yaml, limits-stairs.yaml]
  - pack: grain-silos
    reason: Flame spread, the grid of built-in silos and a damp course's mortar went unchecked.
    checks: overall
    from: [pass, warn]
    to: incomplete
    examples: [limits-buildings.yaml, limits-floors.yaml, limits-site.yaml, limits-stores.yaml]
  - pack: dbn-loads
    reason: The first edition's 9.17 is now known, and asks for no vortex check up to h/d = 7.
    checks: [vortex.resonance, overall]
    from: out_of_range
    to: not_applicable
    examples: [tower-block-comfort-and-cladding.yaml]
  - pack: steel-platforms
    reason: Formulas (70) to (72) were run on welded shafts only, though they bind rolled ones too.
    checks: [column.flange_buckling, column.web_buckling]
    from: not_applicable
    to: [pass, incomplete, out_of_range]
    examples: [built-up-column-variants.yaml, cap-variants.yaml, column-*.yaml]
  - pack: steel-platforms
    reason: The guide recommends formula (81), and does not require it.
    checks: batten.spacing
    from: fail
    to: warn
    examples: built-up-column-variants.yaml
  - pack: grain-silos
    reason: A given area of bars was taken to lie in 1 m of wall. Its strip's height is asked for.
    checks: wall.*
    values: section.*
    from: [pass, fail, out_of_range, computed]
    to: incomplete
    examples: variants-square-walls.yaml
  - pack: grain-silos
    reason: With no depth the whole wall is searched, and the manual has no rule for part of it.
    checks: [overall, wall.*, star.*]
    from: incomplete
    to: out_of_range
    examples: [limits-precast-walls.yaml, limits-silo-layout.yaml]
  - pack: grain-silos
    reason: Clause 5.4 now runs the checks of a wall's joints, so a described silo brings them in.
    checks: joint.bond
    from: left_out
    to: incomplete
    examples: limits-foundations.yaml
  - pack: grain-silos
    reason: The depth for a crack's steel ratio now reads the hoop force, here beyond table 1.
    values: section.h_tension
    from: computed
    to: out_of_range
    examples: variants-steel-walls.yaml
  - pack: glulam-structures
    reason: Columns and triangular systems were checked at one section, and now from end to end.
    checks: [post.strength, rafter.strength]
    from: not_applicable
    to: [pass, fail, out_of_range]
    examples: [column-*.yaml, triangular-*.yaml]
  - pack: glulam-structures
    reason: A steep rafter fails below the length in tension, which had hidden the failure.
    checks: [rafter.strength, overall]
    from: out_of_range
    to: fail
    examples: frame-tapered-rafter.yaml
  - pack: glulam-structures
    reason: A bend that nearly reaches the ridge sags at its upper end. Only its middle was checked.
    checks: [knee.inner_edge, knee.outer_edge, member.lateral_stability]
    from: pass
    to: out_of_range
    examples: curved-frame-variants.yaml
  - pack: glulam-structures
    reason: The guide's usual radius of a bend, 2 to 4 m, went unchecked.
    checks: overall
    from: pass
    to: warn
    examples: curved-frame-variants.yaml
