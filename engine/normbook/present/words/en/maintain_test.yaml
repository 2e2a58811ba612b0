# Faults in an example.
of_another_pack: the example is of another pack
write_code: "Write code: {code}."
tolerance_is_relative: a tolerance of {tolerance} is relative
per_cent_or_unit: Write {tolerance} %, or a unit.
wrong_section: it does not belong under {section}
move_it: Move it.

# What was expected, or came out instead. Each stands in `miss`, alone or in a list.
clause: clause {clause}
no_utilisation: no utilisation
not_searched: no search over {name}
no_doubt: no doubt
problem: "{kind} ({detail})"
a_verdict: a verdict
another_list: another list
another_record: another record

# The report.
fail_label: "FAIL "
miss: expected {expected}, got {got}
parting: They part at {name} (clause {clause})
expects_nothing: "{file}:{line} loads, but expects nothing"
tally:
  one: "{count:,} example: {passed} passed, {failed} failed"
  other: "{count:,} examples: {passed} passed, {failed} failed"
