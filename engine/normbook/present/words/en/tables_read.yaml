# The header of a table of cases.
no_header: no column is headed by the name of an input, in the first {count} lines
head_columns: Head each such column like subject.name [unit].
in_column: "column {heading:quoted}: {fault}"
near_miss: column {heading:quoted} is nearly the name of an input
keep_column: To carry it along unread, add --keep "{heading}".

# A cell of any kind of table.
ambiguous_point: >-
  {name}: {cell:quoted} is ambiguous: among decimal commas, a point may mark thousands.
  Write it with a comma, or with no mark.

# CSV.
too_many_columns: more than the limit of {limit} columns
line_too_long: a line is longer than the limit of {limit} characters
check_table: Check that it is a table.
unclosed_quote: A quote is not closed.
cells_unlike_header: The row has {count} cells, and the header {expected}.
cells_unlike_others: The row has {count} cells, and most others {expected}.
quote_decimal_comma: Quote a decimal comma.

# XLSX and Parquet. `error` is the text of the library that reads the format.
damaged: "cannot read it as {format}: {error:quoted}"
save_again: Save it again, or as CSV.
workbook_too_large: the workbook unpacks to more than the limit of {gigabytes} GB
save_as_csv: Save it as CSV.
no_sheet: there is no sheet {sheet:quoted}
several_sheets: several sheets hold cases
choose_sheet: "Choose one with --sheet: {sheets}."
cells_beyond_header: The row has cells beyond the header.
error_in_cell: "{name}: {cell:quoted} is a spreadsheet's error. Correct its formula."
error_in_heading: "a heading: {cell:quoted} is a spreadsheet's error. Correct its formula."
uncalculated_cell: >-
  {name}: the formula {cell:quoted} was never calculated.
  Recalculate the workbook in a spreadsheet, and save it.
uncalculated_heading: >-
  a heading: the formula {cell:quoted} was never calculated.
  Recalculate the workbook in a spreadsheet, and save it.
