# What a table is called when the pack gives it no ref.
label: table {name}

# Faults in a table's keys and columns. Words like linear and across are of the rule format.
interpolates_words: only numbers can be interpolated
use_band_or_exact: Use a band or exact key.
too_many_keys: the row stands for too many keys
split_row: Split it.
lightest_by_no_numbers: lightest_by names no column of numbers
only_for_linear: "{key} is for linear keys"
unknown_table: unknown table {name:quoted}
not_a_key_of_words: "{reference} is not a key of words"
name_key_of_words: Name a table with an exact key of words.

# In its layout and its cells.
unfit_across: across does not fit the keys
what_headings_give: Each heading gives the same last keys of the table.
ragged: "ragged table: the row has {count} cells, and {needed} are needed"
write_null: Write null for an empty cell, and a decimal point rather than a comma.
not_a_number: "{cell:quoted} is not a number"
not_a_word: "{cell:quoted} is not a word"
not_a_boolean: "{cell:quoted} is not a boolean"
what_a_cell_is: A cell is a bare number, in its column's unit, unless the column has a type.
not_a_band: "{cell:quoted} is not a band"
write_band: Write it like "<= 20", "> 20 and <= 40" or any.
empty_band: the band {cell:quoted} is empty
check_ends: Check its ends.

# In the order of its rows.
duplicate_key: an earlier row has the same {key}
one_row_a_key: Give each key one row.
unsorted: "unsorted table: {key} is out of order here"
rises_or_falls: A linear key only rises, or only falls.

# In the notes on its cells.
no_such_row: no row has these keys
copy_keys: Copy them from the row.
no_such_column: the table has no column {column:quoted}
no_key_in_cell: the list of keys is empty
write_a_key: Write a key, or several in the brackets.
