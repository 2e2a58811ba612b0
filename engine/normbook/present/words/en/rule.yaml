# Faults in one rule or one clause. Words like each and cite are keys of the rule format.
remove_it: Remove it.
keep_one: Keep one of the two.

# Subjects and clauses.
unknown_subject: no rule has the subject {subject}
unknown_clause: the reference to clause {clause} leads nowhere
name_a_clause: Name a clause of this pack.
unknown_numbering: unknown numbering {numbering}
add_numbering: Add it to numberings in pack.yaml.

# What a rule declares.
exclusive_keys: "{first} and {second} cannot stand together"
only_text_is_optional: only a text field can be optional
give_a_default: Give it a default.
not_an_option: "{word} is not an option"
no_note: the status {status} needs a note
add_note: "Add note: with the evidence, in words that stand on their own."
default_for_records: a list of records takes no default
remove_default: Remove the default.

# Its other keys.
assumed_without_default: assumed needs a default
remove_assumed: Remove it, or add the default that it speaks of.
needs_each: "{key} needs each"
add_each: "Add each: item in list."
unreadable_each: cannot read each
write_each: "Write each: item in list."
no_free_choice: worst_of needs a free choice
give_options: "Give it options, and no default. For a place, give between: or among:."
no_extent: worst_of needs an extent
write_extent: "On an input of one value, write between: [first, last], or among: and a list."

# Its cases.
misplaced_condition: this case's condition is missing or misplaced
where_conditions_go: "Every case but the last has when:; otherwise: has none."
no_outcome: "{key} is missing"
add_outcome: "Add {key}: or cases:."
check_cannot_be_given: a check cannot be given
function_cannot_be_given: a function cannot be given
incomplete_is_for_values: Use it in a value, which the engineer can then give.
not_an_equation: this is not an equation for the rule
write_equation: Write left == right, with {unknown} as the unknown.
case_cannot_cite: a case cannot cite a clause here
cite_one_way: Use either cite or a clause on the cases, and only on values and checks.

# Its usual range.
usual_needs_number: only a number has a usual range
usual_of_any_unit: a quantity of any unit has no fixed range
write_between: "Write between: [low, high]."

# Its formulas against what it declares. `found` is one of the descriptions in formula.yaml.
list_of_lists: a list cannot hold lists
one_value_an_item: Give one value for each item.
unit_not_compared: "wrong dimension: nothing that it compares is in {unit}"
correct_unit: Correct the unit, or remove it.
no_unit: "wrong dimension: the formula is {found}, but the rule has no unit"
add_unit: "Add unit: {unit}, or check the formula."
needs_single_value: a single value is needed here
name_one_field: Name one field.
undeclared_option: "{word:quoted} is not one of its options"
add_option: Add it to the options.

# How rules read one another.
cycle: "cycle: {loop}"
break_cycle: Make one of them an input, or use solve for an implicit equation.
see_rules: See {rules:semicolons}.
rule_at: "{name} at {place}"
chain_too_long: it ends a chain longer than the limit of {limit} rules
too_many_operations: it needs more than the limit of {limit} operations
use_fewer_levels: Use fewer levels of rules.
idle_change: "{value} does not depend on {name}"
change_what_it_reads: Change an input that the value reads.
