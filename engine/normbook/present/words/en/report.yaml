# The calculation report, in HTML and Word. A template takes an entry as it stands, so an entry of
# this file or of report_book.yaml must hold no <, & or double quote.
language: en

# The head.
title: Calculation report
fails_elsewhere: Fails elsewhere
failure: "{title} (clause {clause}): {failure}"
doubt: Doubt
doubts: "Doubts about the inputs:"
code: Code
edition: Edition
scope: Scope
units: Units
in_si: SI
in_kgf: kgf and tf, at 1 kgf = 9.80665 N
rule_pack: Rule pack
run_by: "{code} {version}, run by normbook {engine}"
digest: Digest
source: Source
notice: Notice
prepared_by: Prepared by
checked_by: Checked by
date: Date

# The summary. Its other columns are those of show.yaml.
summary_of_checks: Summary of checks
summary_of_results: Summary of results
column_verdict: Verdict
column_result: Result
column_name: Name
column_value: Value
no_rule: No rule
no_result: No result
not_applicable: Not applicable
left_out: Not described, so not checked
missing: Missing inputs
out_of_range: Out of range

# The inputs.
inputs: Inputs
column_input: Input
column_symbol: Symbol
column_as_given: As given
see_below: see below
default: default
overrides_formula: "overrides its formula: {typed}"

# The calculation: the labels before a formula.
calculation: Calculation
for: for {name} = {value}
lead_when: Applies if
lead_valid: Valid if
lead_case: If
lead_require: Requires
lead_search: Searched if
whether: Whether
searched_among: Searched among
searched_from: Searched from
searched_to: Searched to
root_of: Root of
for_each: For each
where: Where
rising: In rising order of
falling: In falling order of
first_of_each: The first of each
each_item: Each item is

# What a step came to.
"yes": "yes"
"no": "no"
met: met
not_met: not met
unknown: unknown
empty_cell: empty
more_like_these: And {count} more like these.
problem: "{problem}. {reason}"
lacks: It lacks {names}.
tried_verdict: verdict
tried_utilisation: utilisation
utilisation: Utilisation {utilisation}.
utilisation_note: utilisation {utilisation}
depends_on: It depends on {names}.
picture_title: What it depends on
more_steps: and {count} more

# The lists at the end.
overrides: Overrides
overridden: Given, in place of its formula.
caveats: Caveats
remarks: Remarks
amended: Provisions that the amendment touches
clause: Clause {clause}
not_covered: Not covered
clauses_review: Clauses for the engineer's review
clauses_lost: Clauses lost from the pack's copy, in whole or part
unused: Given, but not used here

# An input that is given as a range or a list.
left_open: each check takes its worst
