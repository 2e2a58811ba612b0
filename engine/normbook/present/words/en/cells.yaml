# Columns of cases, from a file or from Python, and the cells of their results.
no_unit: column {column:quoted} has no unit
write_unit: Write its header as {name} [{unit}], with the unit used.
unit_is_open: the unit of {name} is open
give_it_shared_too: "Give it in the shared inputs too: results come in the unit used there."
is_a_list: "{name} is a list, and a cell holds one value"
is_a_record: "{name} is a record, and a cell holds one value"
ask_for_a_value: Ask for a value that is drawn from it, or explain one row.

fault: "{name}: {cause}."
not_usable: "{name}: {cell} is not a usable number."
missing: missing {names}
