# A --vary that cannot be read.
cannot_vary: "{name} cannot be varied"
name_single_input: Name an input that takes a single value.
no_catalog: it has no catalog to try
no_step: the range {range:quoted} has no step
range_must_rise: the range must rise, in fewer than {limit:,} steps
how_to_vary: 'Write --vary "NAME=10 mm..20 mm step 2 mm", or a list: "NAME=10 mm; 12 mm".'

# A search that would be pointless.
varied_twice: an input is varied twice
vary_once: Give each one --vary.
no_objective: several --vary need --minimise
name_objective: Name the value to make least.
candidate_limit: there must be 1 to {limit:,} candidates
use_fewer: Use fewer values or a wider step.
not_a_quantity: "{name} is not a quantity"
name_a_quantity: Name a value, such as an area.
no_effect: no check in scope depends on {name}
check_scope: Check --vary and --clause.
would_stay: "{given} would stay as given, whatever {name} is"
remove_given: Remove them from the input set.

# What `size` prints. A label ends in the spaces that part it from its text.
best_label: "BEST  "
governing_label: "Governing: "
warnings_label: "Recommendations not met: "
none_label: "NONE  "
none_passes: no candidate passes every check in scope; --clause narrows it
nearest: Nearest that do not pass

# The facts of one candidate, which are listed.
listed: "{facts}"
with_objective: "{inputs} ({name} = {value})"
clause: clause {clause}
utilisation: utilisation {ratio}

# How many candidates had each verdict.
tried:
  one: "Tried {count} candidate: {counts}."
  other: "Tried {count:,} candidates: {counts}."
count_fail: "{count:,} fail"
count_out_of_range: "{count:,} out of range"
count_incomplete: "{count:,} incomplete"
count_warn: "{count:,} warn"
count_pass: "{count:,} pass"
count_computed: "{count:,} computed"
count_not_applicable: "{count:,} not applicable"
not_monotonic: "Passing is not monotonic: {count:,} beyond the best fail."
