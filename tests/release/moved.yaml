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
