# A table of cases that cannot be used.
not_a_file: "cannot read the file: it is not an ordinary file"
check_path: Check the path.
set_and_column: --set {name} would lose to the table's column
use_only_one: Use only one.
table_is_output: this table is an output of batch
give_original: "Give the table that it was made from: old results would be read as inputs."
two_columns: "{name} has two columns"
keep_one_column: Keep one of the two.
no_rows: the table has no rows under its header
add_cases: Add the cases.
second_header: a second header
one_table_a_file: Give each table a file of its own.
no_such_row: the table has no row {number}
row_numbers: Its rows are numbered 1 to {last}.
invalid_row: "line {line}: {fault}"

# Results that cannot be written.
unknown_format: cannot tell the format of {file}
formats: End it in .csv, .xlsx or .parquet.
sheet_is_full: a sheet holds only {count:,} rows
longer_formats: Write .csv or .parquet.

# What `batch` prints. A label ends in the space that parts it from its text.
checking: Checking rows
written:
  one: "{count} row written to {file}"
  other: "{count:,} rows written to {file}"
written_with_doubts:
  one: "{count} row written to {file}, {doubts}"
  other: "{count:,} rows written to {file}, {doubts}"

# Each stands before its number of rows.
rows_invalid: invalid
rows_fail: fail
rows_out_of_range: out of range
rows_incomplete: incomplete
rows_warn: warn
rows_pass: pass
rows_computed: computed
rows_not_applicable: not applicable

fail_elsewhere_label: "Fail elsewhere: "
fail_elsewhere:
  one: "{count} row, at another place or in another clause."
  other: "{count:,} rows, at another place or in another clause."
doubt_label: "Doubt: "
doubt_unusual:
  one: "{name} (unusual in {count} row, first in row {row}): {note}"
  other: "{name} (unusual in {count:,} rows, first in row {row}): {note}"
doubt_unused:
  one: "{name} (unused in {count} row, first in row {row}): {note}"
  other: "{name} (unused in {count:,} rows, first in row {row}): {note}"
doubt_inconsistent:
  one: "{name} (inconsistent in {count} row, first in row {row}): {note}"
  other: "{name} (inconsistent in {count:,} rows, first in row {row}): {note}"
doubt_assumed:
  one: "{name} (assumed in {count} row, first in row {row}): {note}"
  other: "{name} (assumed in {count:,} rows, first in row {row}): {note}"

worst_rows: Worst rows
row_head: Row
line_head: Line
clause_head: Clause
utilisation_head: Utilisation
check_head: Check

invalid_label: "Invalid: "
only_at: A row that gives {names:or} is checked there only.
carried_label: "Carried along unread: "
see_a_row: For a row's working and caveats, add --table and --row to check or explain.
