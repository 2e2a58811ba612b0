"""Many cases at once: columns, tables of cases, and sizing."""
