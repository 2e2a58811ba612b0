# Rules, tables and clauses in words, for `show`, `search`, `explain` and the documents.
kind_clause: clause
kind_table: table
kind_input: input
kind_value: value
kind_function: function
kind_check: check
kind_recommendation: recommendation
state_implemented: implemented
state_review: review
state_lost: lost
state_deleted: deleted
state_absent: absent
note_and_print: "{note} Printed: {printed}"

# The lines of a definition.
applies_when: applies when {condition}
valid_where: valid where {condition}
worst_among: checks take the worst among {items}
worst_among_where: checks take the worst among {items}, where {condition}
worst_between: checks take the worst between {low} and {high}
worst_between_where: checks take the worst between {low} and {high}, where {condition}
each: each {variable} in {items}
where: where {condition}
ascending: ascending {formula}
descending: descending {formula}
first_of_each: first of each {formula}
if: "if {condition}: {outcome}"
otherwise: "otherwise: {outcome}"
require: require {formula}
default: default {formula}
root: root of {formula}, between {low} and {high}

# What a rule doubts. `range` is one of the first two.
from_to: "{low} to {high}"
stretches: "{stretches:or} {unit}"
usually: usually {range} (the pack's judgement)
usually_if: usually {range} if {condition} (the pack's judgement)
doubted_unless: "doubted unless {condition}: {reason}"
doubted_if_left_out: "doubted if left out: {reason}"

# Tables.
column_at: "{column} at {keys}"
