# The title of a case that is a row of a table.
row: row {number} of {table}
titled_row: "{title}, row {number} of {table}"
