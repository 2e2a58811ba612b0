# A file that is no record.
not_a_record: "not a record: {fault}"
not_a_record_at: "not a record: {fault} (at {keys})"
repeated_key: "not a record: a key stands twice"
not_a_number: "not a record: {constant} is not a number"
too_deep: "not a record: nesting deeper than the limit of {limit} levels"
what_a_record_is: A record is what `normbook check --format json` prints.
later_format: the record is of a later format
upgrade: Upgrade normbook.

# Why a step of a record does not follow.
differs: the record gives {given}, but {due} follows
key_differs: the record gives {given} as its {key}, but {due} follows
step_lacking: the record lacks this step
step_unfounded: nothing in the record leads to this step
rules_ill_formed: the rules in the record are not well formed

# A record that cannot be reported.
does_not_verify: the record does not verify
verify_says_where: "`normbook verify` says where it breaks."
reported_as_it_stands: a record is reported as it stands
use_input_set: To change it, use its input set.

# What `verify` prints. A label ends in the spaces that part it from its text.
verified_label: "VERIFIED  "
not_verified_label: "NOT VERIFIED  "
record_of: record of {code} {version}, verdict {verdict}
no_verdict: none
first_break: "The first step that does not follow is {step}: {fault}."
worse_today: "Worse under the installed pack:"
steps_follow:
  one: The one step follows from the record's own inputs and rules.
  other: All {count:,} steps follow from the record's own inputs and rules.
other_release: It was made by normbook {engine}, whose own wording is not compared.
taken_on_trust: "With no pack to compare, its rules are taken on trust: {reason}"
pack_same: The installed pack has the record's digest, and the same rules.
pack_false_digest: But its rules are not those of the pack that its digest names.
pack_different: >-
  The installed pack, version {version}, has another digest, so it cannot vouch for the record's
  rules.
cannot_run: "The installed pack cannot run the record: {fault}"
differing_rules_label: "Rules that differ: "
rules_are_same: Every rule that the record holds is the same in it.
moved_label: "Verdict moves: "
moved: "{name}: {recorded} -> {now}"
none_moved: No verdict moves.

# The source of a report that is made from a record.
from_record: From a record made by normbook {engine}, recomputed from its own contents.
not_vouched_for: No installed pack has its digest, so its rules are as the record states them.
moved_today: Under the installed pack, {name} is {now}, not {recorded}.

# Saving a report or a rulebook.
unknown_format: cannot tell the format of {file}
report_formats: End it in .html or .docx.
saved: "{verdict}  written to {file}"
saved_with_reserve: "{verdict} {reserve}  written to {file}"
rulebook_saved: "{count} pages. Build them with: mkdocs build -f {file}"
