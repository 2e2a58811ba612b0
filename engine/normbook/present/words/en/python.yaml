# Arguments of the Python API that will not do.
clause_is_text: a clause is given as text
write_clause: 'Write clause="2.10": it is not 2.1.'
names_are_a_list: names must be a list of names
write_names: Write ["subject.name"].
rules_are_a_folder: rules must be a folder
give_its_path: Give its path.

columns_are_a_mapping: columns must map headers to arrays
write_columns: 'Write {{"subject.name [m]": array}}.'
lengths_differ: the columns differ in length
give_equal_lengths: Give each the same number of rows.
two_units: column {column:quoted} has two units
leave_unit_out: Leave it out of the header.
not_a_plain_column: column {column:quoted} is not a plain column
give_one_entry_a_row: Give one entry for each row; None falls back to the shared inputs.
