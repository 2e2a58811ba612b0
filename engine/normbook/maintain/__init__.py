"""Tools for those who edit rule files: test, lint, coverage and diff."""
