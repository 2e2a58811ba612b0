# Faults in a formula's syntax.
too_long: the formula is longer than the limit of {limit} characters
too_deep: the formula is nested deeper than the limit of {limit} levels
split_it: Split it into named steps.
ends_early: "syntax error: the formula ends too early"
close_bracket: Close the bracket.
complete_it: Complete it.
unexpected: "syntax error: unexpected {found:quoted}"
how_to_write_power: A power is written with ^.
how_to_write_decimals: Formulas take a decimal point, not a comma.
how_to_write_equality: Equality is written ==.
how_to_write_unit: A unit goes in square brackets, as in 150 [{unit}]; a product needs *.
only_ascii: Names and operators are written in Latin letters and ASCII signs.
operator_missing: An operator is missing before it; a product needs *.
check_operators: Check the operators and the brackets.
decimal_comma: this looks like a decimal comma, but would be read as two figures
point_or_space: Formulas take a decimal point. If two are meant, put a space after the comma.

# In its names and its figures.
stray_change: = belongs only inside with(...)
equality_is: Equality is ==.
unclear_base: it is unclear what is raised to the power
bracket_the_base: Put the power inside the unit, as in 2 [m^2], or bracket the quantity.
function_as_value: "{name} is a function, not a value"
give_arguments: Give it its arguments.
check_as_value: "{name} is a check, not a value"
define_a_value: Define a value for it.
unknown_name: unknown name {name:quoted}
define_it: Define it, as input or value.
unknown_column: table {table} has no column {column:quoted}
write_lookup: Write table.column(keys).
unknown_function: unknown function or table {name:quoted}
product_meant: If a product is meant, write * before the bracket.
takes_one_name: "{function} takes one name"
name_an_input: Give it the name of an input.
name_a_loop_variable: Give it the name of a loop variable.
malformed_with: with takes a value's name, then the changes
write_with: Write with(value, input = new value).
changed_twice: with changes one name twice
malformed_loop: "{aggregate} cannot run over a list like this"
write_loop: "Write, say, sum(x for x in list). Allowed: {aggregates}."
number_too_large: the number is too long or too large
check_digits: Check its digits.

# What a value is. Each can stand after "this is", as `found` or `wanted` below.
is_boolean: true or false
is_word: an option
is_list: a list
is_record: a record
is_temperature: a temperature ({unit})
is_quantity: in {unit}
is_plain_number: a plain number

# What a value must agree with, as `role` below. An argument or a key goes by its own name.
role_other_side: the other side
role_other_term: the other term
role_condition: a condition
role_requirement: a requirement
role_rule: the rule
role_earlier_case: an earlier case
role_place: the place
role_unknown: the unknown
role_table_key: the table's key
role_item: an item of the list
role_factor: a factor of a product
role_exponent: an exponent
role_added_to_temperature: what is added to a temperature
role_argument: the argument of {function}

# Two values that do not agree.
wrong_dimension: "wrong dimension: this is {found}, but {role} is {wanted}"
give_units: Check the formula, and give each figure its unit, as in 150 [mm].
wrong_kind: "wrong kind of value: this is {found}, but {role} is {wanted}"
compare_like_with_like: Compare numbers with numbers, and options with "words".
fields_differ: its fields differ from those of {role}
make_alike: Make them alike.
unknown_option: "unknown option {word:quoted}: {role} can never be that"
check_spelling: Check the spelling.

# A value that does not suit its operation.
needs_constant_exponent: "wrong dimension: a quantity in {unit} needs a constant exponent"
divide_by_unit: In an empirical formula, divide the quantity by its unit first, as in p / 1 [MPa].
use_join: Use join(...).
needs_list: a list is needed here, but this is {found}
name_a_list: Name a list, or write one as [a, b].
needs_number: a number is needed here, but this is {found}
choose_with_cases: Choose between numbers with cases or a table.
scaled_temperature: a temperature can only be compared, or have a difference added or taken
subtract_first: Subtract another temperature from it first.
unknown_field: unknown field {name:quoted}
only_records_have_fields: Only a record has fields.
list_compared: a list cannot be compared
record_compared: a record cannot be compared
compare_parts: Compare its parts.
wrong_argument_count:
  one: it takes 1 argument, not {given}
  other: it takes {count} arguments, not {given}
give_in_order: Give {names}, in this order.
count_takes_items: count takes the items
write_count: Write count(x for x in ... if).

# The built-in functions.
needs_angle: "wrong dimension: {function} takes an angle, but this is {found}"
make_an_angle: Multiply by 1 [rad] or 1 [deg].
not_a_count: not a count of steps
write_whole_number: Write a whole number.
builtin_argument_count:
  one: "{function} takes 1 argument, not {given}"
  other: "{function} takes {count} arguments, not {given}"
comma_separates: Formulas take a decimal point; a comma separates arguments.
