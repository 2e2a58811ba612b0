# How a command fails.
error: "error:"
and_more: and {count} more
internal_error: "internal error: {error}"
report_it: This is a fault of normbook. Set NORMBOOK_DEBUG=1 to see where, and report it.
table_and_row: --table and --row go together
give_both: Give both.
cannot_print: "cannot write the answer: {cause}"
