# What `codes`, `show` and `search` print.
newest: "{title} (newest)"
unknown: "{code} has no clause or name {name:quoted}"
invokes_label: "Invokes:"
needs_label: "Needs:"
feeds_label: "Feeds:"
runs_label: "Runs:"
may_need_label: "May need:"
feeds_clauses_label: "Feeds clauses:"
no_hits: Nothing holds all of these words. Try fewer, or a part of a word.
