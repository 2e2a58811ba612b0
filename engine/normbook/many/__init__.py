"""Jobs on many cases at once: a table of cases (`batch`), arrays from Python, and sizing."""
