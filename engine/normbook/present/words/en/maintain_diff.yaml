# What cannot be compared.
not_a_folder: "{path} is not a folder"
folder_or_code: Give a folder, or CODE@EDITION.
table_first: "{table} needs an input set before it"
order_of_files: Write diff OLD NEW FILE TABLE.
not_on_both_sides: it is for {code}, which is not on both sides

# The facets that no key of the rule files names.
extent_condition: extent if
of_case: case {number} {facet}
field: field {name}
condition: if
bracket: bracket {number}
key: key {number}
bands: bands of {key}
table_row: row ({keys})

# What a facet holds.
listed: listed
list_of: a list of {item}
record: "{{{fields}}}"
record_field: "{name}: {shape}"
alias: "{alias} for {word}"
default: default {value}
holds_below: holds below
holds_above: holds above
argument: "{name} [{shape}]"
cited_if: "{clause} if {condition}"
remark_if: "{remark} if {condition}"
status: "{name} {status}"
status_with_print: "{name} {status}, printed {printed}"
nothing: none

# A result before and after, where it is no figure or word.
absent: absent
old_list: one list
new_list: another list
old_record: one record
new_record: another record

# The report on a pack. `releases` follows the pack's id.
releases:
  one: " {old} -> {new}: {count:,} change"
  other: " {old} -> {new}: {count:,} changes"
release: "{version} ({edition})"
version_not_raised: The pack changed, but its version did not rise.

# A line of it: a label in colour, then what the label is about.
label_added: "added "
label_removed: "removed "
label_changed: "changed "
label_equivalent: "equivalent "
label_reworded: "reworded "
the_input: input {name}
the_value: value {name}
the_function: function {name}
the_check: check {name}
the_table: table {name}
the_clause: clause {name}
the_pack: pack {name}
in_clause: "{item} (clause {clause})"
facet_reworded: "{facet} reworded"
from_to: "{old} -> {new}"
feeds: "feeds: "

# The report on a case. `nothing_moves` follows the name of its file.
nothing_moves: ": nothing moves"
row_from_to: "row {number}: {old} -> {new}"
moved_rows:
  one: "{count:,} row; {rows:semicolons}"
  other: "{count:,} rows; {rows:semicolons}"
