"""Reads a table of cases, from CSV, XLSX or Parquet, into a header and chunks of rows.

`csv_input` and `typed_input` open a file as a `sheets.Sheet`; `headers` says which input a column
names. The cells are left unread, for `many`. All but `headers` load polars.
"""
