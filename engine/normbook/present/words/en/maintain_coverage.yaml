# What an example may fail to reach.
case_if: "{name} if {condition}"
case_otherwise: "{name} otherwise"
met: "{name} met"
not_met: "{name} not met"

# What the pack implements. The first follows the pack's id; those that end in a space head a list.
passing_examples: ": {count} passing examples"
failing_example: "Fails, so is not counted: "
clauses_implemented: "Clauses implemented ({count}): "
clauses_review: "Clauses for the engineer's review ({count}): "
clauses_lost: "Clauses lost ({count}): "
clauses_deleted: "Clauses deleted ({count}): "
clauses_absent: "Clauses absent ({count}): "
figures: "Figures: "
with_status: "{count} {status}"

# What the examples reach and notice.
rules_reached: "Rules reached: {share}"
cases_reached: "Cases reached: {share}"
verdicts_reached: "Verdicts reached: {share}"
table_rows_reached: "Table rows reached: {share}"
and_more: and {count} more (--verbose lists them)
mutations_caught: "Mutations caught: {share}"
share: "{part} of {total} ({percent:g} %)"
share_of_nothing: 0 of 0
survivor: "{file}:{line}: {name}: {change}"
change: "{old} to {new}"
