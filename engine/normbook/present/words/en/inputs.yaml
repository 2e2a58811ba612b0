# An input set, and the names in it.
not_an_input_set: this is not an input set
start_with_code: "Start with code: and inputs:."
unknown_key: unknown key {key:quoted}
subjects_under_inputs: Subjects go under inputs:, indented.
no_code: the input set names no code
add_code: "Add a line code: with a pack's id; `normbook codes` lists them."
unknown_format: unknown format version
upgrade: "Upgrade normbook, or write format: 1."
unreadable_setting: cannot read --set {setting:quoted}
write_setting: Write --set "NAME=VALUE".
not_names_and_values: inputs must hold names and values
write_name_and_value: "Write subject.name: value."
given_twice: it is given twice
keep_one: Keep one of the two.
check_given: "{name} is a check, and cannot be given"
function_given: "{name} is a function, and cannot be given"
remove_it: Remove it.
subject_given: "{name} is a subject"
indent_its_inputs: Put its inputs under it, indented.
unknown_input: unknown input {name:quoted}
search_finds_names: "`normbook search` finds names."

# Inputs that are left open.
wrong_number_to_try: a list to try takes 1 to {limit} values
use_table: For more, use a table of cases.
too_open: >-
  it: more than the limit of {limit} combinations to try,
  with a range counted as {per_range} values
too_open_together: >-
  {names}: more than the limit of {limit} combinations to try,
  with a range counted as {per_range} values
open_fewer: Open fewer inputs, or use a table of cases.
unreadable_range: cannot read the range {text:quoted}
write_two_ends: Write its two ends, as in 10 m..20 m. All that lies between them is searched.
falling_range: the range {text:quoted} does not rise
write_range: Write {low}..{high}.

# Single values, lists and records.
too_deep: the value is nested too deeply
give_plain_value: Give a quantity, an option or a list.
not_single: it takes a single value
write_one_value: Write one value, with no brackets.
not_a_list: it takes a list
write_items: Write each item on its own line, after a dash.
too_many_items: more than the limit of {limit} items
split_list: Split the list.
not_a_record: it needs named fields
give_fields: Give {fields}.
unknown_field: unknown field {field:quoted}
missing_field: "{field} is missing"
add_field: Add {field}.
in_item: "item {number}: {fault}"
in_field: "{field}: {fault}"

# Options, and yes or no.
ambiguous_option: "{text:quoted} is ambiguous"
write_one_of: Write {choices:or}.
unknown_option: "{text:quoted} is not one of its options"
show_lists_options: "`normbook show` lists the options."
give_properties: If it is not listed, leave it out and give its properties instead.
not_yes_or_no: "{text:quoted} is not true or false"
write_true_or_false: Write true or false.

# Numbers.
not_a_number: "{text:quoted} is not a number"
write_a_number: Write a number like 5.64 or 5,64.
ambiguous_comma: "{text:quoted} is ambiguous: the comma may mark thousands or decimals"
unusable_number: "{text:quoted} is not a usable number"
check_exponent: Check the exponent.
below_absolute_zero: "{text:quoted} is below absolute zero"
check_value: Check the value.
not_whole: "{text:quoted} is not a whole number"
write_whole: Write a whole number.
must_be_above: "{text:quoted} is impossible: it must be above {limit}"
must_be_at_least: "{text:quoted} is impossible: it must be at least {limit}"
must_be_below: "{text:quoted} is impossible: it must be below {limit}"
must_be_at_most: "{text:quoted} is impossible: it must be at most {limit}"
check_value_and_unit: Check the value and its unit.
