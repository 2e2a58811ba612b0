# Why a rule or a clause is not in the edition that was asked for. Records quote these two.
deleted_by: Edition {edition} deletes it.
added_by: It is not in this edition; edition {edition} adds it.

# Faults in how a pack's files fit together. Words like edit and when are keys of the rule format.
edition_without_files: edition {edition} has no clause files of its own
where_editions_stand: The first edition's stand beside pack.yaml; each later one names its folder.

# Amendments.
unfit_edit: its edit does not fit the earlier edition
edit_only_in_amendments: Only amendments have edit.
edit_of_new_clause: "Write edit: add."
edit_of_old_clause: "Write edit: replace, amend or delete."
when_misses_kept_checks: its when would not reach the checks that the clause keeps
replace_or_own_when: "Write edit: replace, or give each new check its own when."
nothing_to_delete: "cannot delete {name}: there is no such rule"
name_earlier_rule: Name a rule of the earlier edition.

# Names and clauses.
duplicate_name: duplicate name; it is also defined at {place}
rename_one: Rename one of the two, or remove it.
duplicate_clause: duplicate clause; it is also at {place}
add_continued: "If it goes on in this file, add continued: true."
no_title: title is missing
add_title: "Add title: here."
never_begun: no earlier file begins this clause
remove_continued: Remove continued, or rename the files.
belongs_at_beginning: "{key} belongs where the clause begins"
move_it: Move it there.

# Groups.
unknown_group: unknown group
define_group: Define it under groups:.
parameter_missing: the parameter {name} is missing
add_parameter: Add {name} under with:.
not_a_parameter: "{name} is not among the group's parameters"
not_an_input: "{name} is not among the group's inputs"
