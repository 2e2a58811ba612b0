"""Reads tables of cases, from CSV, XLSX or Parquet, into a header and chunks of rows."""
