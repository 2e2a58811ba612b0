# What cannot be asked.
no_number: "{name} is not a number, so it has no closed form"
name_a_number: Name a check, or a value that is one number. calc gives any other value.
free_check: "{name} is a check, so it cannot be free"
free_word: "{name} is a word, so it cannot be free"
free_boolean: "{name} is yes or no, so it cannot be free"
free_list: "{name} holds several values, so it cannot be free"
withdrawn: "{name} is not in this edition, so it cannot be free"
free_a_number: Give --free an input or a value that is one number.
try_options: Choose it with --set {name}=VALUE, or try each option with size --vary {name}.
no_unit: "{name} takes any unit, and no input says which"
set_it: Give it a value with its unit, with --set {name}=VALUE.

# Where the form is taken.
taken_at: "Taken at {values}: {result}."
at_given: "{name} = {value} (given)"
at_default: "{name} = {value} (its default)"
at_computed: "{name} = {value} (as computed, and now overridden)"
at_worst: "{name} = {value} (where the check is worst)"
at_trial: "{name} = {value} (a trial value)"
utilisation: utilisation {ratio}
only_at: All that follows is {place} only.

# The form.
form: Closed form
form_at_place: Closed form, at one place only
ratio_is: utilisation = {formula}
requires: requires {inequality}
requires_in: requires {inequality}, both sides in {unit}
rest_unmet: Another part of the requirement is not met, whatever this gives.
unmet: The requirement is not met.
met: The requirement is met.
units: with {units}
in_unit: "{name} in {unit}"
holds: It holds
always_holds: It holds with no further condition.
as_far_as_scanned: "{interval} (scanned no further)"
one_value: >-
  {interval} only, as on a table's row. For a wider form, take it to one side with --set.
at_worst_place: "{place}, held fixed"
one_place: >-
  This form is taken {place} only, where the check is worst at the values taken. At other values
  the worst place may move, so the form is not the check's utilisation or verdict there.
never_reads: "{name} does not depend on {inputs:or}."
not_in_form: The form does not contain {inputs:or}, which may still affect the result.
no_result: There is no closed form, since there is no result at this value.
no_form_root: >-
  There is no closed form: it rests on the root of an equation that depends on a free input.
no_form_too_long: There is no short closed form.
no_form_long_conditions: >-
  There is no short closed form: its conditions are too many or too long. With one free input they
  come to one interval.
no_form_unconfirmed: >-
  No closed form is given: at this value, round-off decides whether it holds. Take it at another,
  with --set.
by_search: What follows is found by search alone.
out_of_time: >-
  Stopped after {seconds:figure} s, so the rest is not known. Giving the places or options that are
  left open makes it quicker.

# Where it passes.
passes: Passes where
passes_also: and where
beyond_fail: Beyond it, the check fails.
beyond_warn: Beyond it, the check warns.
beyond_out_of_range: "Beyond it there is no verdict: out of range."
beyond_incomplete: "Beyond it there is no verdict: incomplete."
beyond_not_applicable: Beyond it, the check does not apply.
lacks: It needs {names}.
end_of_limit: This is the input's own limit.
end_of_scan: The scan ends here.
passes_nowhere: "It passes at no value that was tried. Verdicts met: {verdicts}."
no_verdict_anywhere: "No value that was tried gives a pass or a failure: {verdicts}."
near_zero: Anything within {value} of zero can be missed.
more_stretches:
  one: It also passes on one more stretch, further from the value taken, which is not given.
  other: It also passes on {count} or more other stretches, further from the value taken.
withheld: >-
  A stretch is withheld: the two evaluators do not confirm its bound near {value}.
unsearched: >-
  A stretch is withheld: the values tried in {interval} pass, but the search of that range cannot
  show that all do.
searched: Each stretch given was also searched as a range, on both sides of every jump.
scanned: Scanned {count} values from {low} to {high}.
every_place: At each, every open place and option is searched.
fine: A stretch between two values, up to 2.5% wide, can be missed.
coarse: >-
  The check is slow, so the scan is coarse. A stretch between two values, up to 35% wide, can be missed.
confirmed: Each bound is rounded inwards, and confirmed on both sides with sympy.
