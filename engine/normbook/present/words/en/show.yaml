# What `check` and `calc` print. Every check reads this file, so it holds nothing else.

# Verdicts, the standing of a figure, and what an amendment did. A page may change their case.
verdict_pass: pass
verdict_warn: warn
verdict_fail: fail
verdict_incomplete: incomplete
verdict_out_of_range: out of range
verdict_not_applicable: not applicable
verdict_computed: computed
status_printed: printed
status_restored: restored
status_corrected: corrected
status_interpreted: interpreted
status_external: external
status_unconfirmed: unconfirmed
status_left_as_printed: left as printed
edit_added: added
edit_replaced: replaced
edit_amended: amended
edit_deleted: deleted
amendment_added: added by the amendment
amendment_replaced: replaced by the amendment
amendment_amended: amended by the amendment
amendment_deleted: deleted by the amendment
and_more: "{names} and {count} more"

# A clause with nothing to compute.
no_rule: no rule
no_rule_review: This clause has nothing to compute. It needs review by the engineer.
no_rule_lost: This clause is lost from the pack's copy of the document. Read it in the document.
no_rule_deleted: This edition deletes the clause.
no_rule_absent: This edition does not have the clause.
no_rule_data: This clause holds only data for other clauses. `normbook show` prints it.

# The heading.
all_checks: all checks
clause: clause {clause}
titled_clause: clause {clause}, {title}
edition: edition {edition}
titled_edition: "edition {edition}: {title}"

# Places. The argument `place` is one of the first three.
at: at {places}
with: with {choices}
at_with: at {places} with {choices}
only: "{place} only"
worst: worst {place}
utilised: "{name}, utilisation {utilisation}"
fails_elsewhere: "Fails elsewhere on the same inputs:"

# Doubts.
doubts:
  one: "{count} doubt"
  other: "{count:,} doubts"
doubt_label: "Doubt:"
doubt_unusual: unusual
doubt_unused: unused
doubt_inconsistent: inconsistent
doubt_assumed: assumed

# The table of checks. `outcome` is a verdict, with its utilisation if it has one.
column_clause: Clause
column_check: Check
column_demand: Demand
column_limit: Limit
column_unit: Unit
column_utilisation: Utilisation
as_printed: "as printed: {outcome}"
not_applicable_label: "Not applicable:"
checks_folded: "{count} checks (--verbose lists them)"
no_check_applies: No check applies to these inputs.
ask_for_a_clause: For values, ask for a clause.
ask_for_one_of: "For values, ask for a clause: {clauses}."

# The chart. `x` and `?` are the marks on its axis.
chart_title: Greatest utilisation along {name}
mark_fails: x fails
mark_no_verdict: "? no verdict"
worst_label: "Worst:"

# Values.
computed_label: "Computed:"
values_folded: "{count} values (--verbose lists them)"
values_incomplete_label: "Values incomplete:"
values_out_of_range_label: "Values out of range:"
no_items: none

# Footnotes. The `inputs:` to paste under is the key of an input set.
left_out_label: "Not described, so not checked:"
missing_inputs: "Missing inputs, to paste under inputs:"
left_open: It is left open. To calculate a value, give it one value.
not_searched: "It is not searched: {names} is given for one place."
overridden_label: "Overridden:"
as_printed_label: "As printed:"
some_would_differ:
  one: "{count} verdict would differ, but not the overall one."
  other: "{count:,} verdicts would differ, but not the overall one."
whole_would_differ:
  one: "{count} verdict would differ, and the whole would be {verdict}."
  other: "{count:,} verdicts would differ, and the whole would be {verdict}."
note_label: "Note:"
amendment_label: "Amendment:"
not_covered_label: "Not covered:"
gaps: "{gaps:semicolons}."
review_label: "For the engineer's review:"
lost_label: "Lost in whole or part:"
clauses_label: "Clauses:"
figures_label: "Figures:"
see_verbose: "{counts} (see --verbose)"
count_review: "{count} for the engineer's review"
count_lost: "{count} lost in whole or part"
count_restored: "{count} restored from a damaged copy"
count_external: "{count} from other documents"

# What an input takes. `item` is one of the others, or a unit.
list_of: a list of {item}
any_unit: any one unit
whole_number: whole number
number: number
boolean: true or false
text: text
optional_text: optional text

# A command that cannot be read.
unreadable_command: cannot read the command
forms_of_check: Write check clause N FILE, or check FILE.
