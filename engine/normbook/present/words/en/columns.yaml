# Why a rule has no value for some inputs.
too_large: The result is too large.
division_by_zero: Division by zero.
no_real_power: The power has no real, finite value.
negative_root: The root of a negative number.
no_logarithm: The logarithm of a number that is not positive.
no_tangent: The tangent of a right angle.
no_cotangent: The cotangent of a straight angle.
sine_beyond_one: A sine beyond 1.
cosine_beyond_one: A cosine beyond 1.
no_direction: The angle of a point at the origin.
no_root: No root in the bracket.
empty_list: "{function} of an empty list."
step_not_positive: A step must be positive.
list_too_long: A list of more than {limit} items.

left_open: It is left open.
outdated: "{name} is given, so it cannot be worked out again for another {changed:and}."
give_too: Give {name} too.
applies_only: It applies only where {conditions:and}.
holds_only: The rule holds only where {condition}.
no_case: None of the rule's cases holds.
must_be_above: It must be above {limit}.
must_be_at_least: It must be at least {limit}.
must_be_below: It must be below {limit}.
must_be_at_most: It must be at most {limit}.
must_be_whole: It must be a whole number.

table_named: Table {name}
no_row: "{table} has no row for this {key}."
no_cell: "{table} has no {column} at {keys}."
table_starts: "{table} starts at {key} = {limit}."
table_ends: "{table} ends at {key} = {limit}."
