# Questions that cannot be answered, checks without a verdict, and doubts about the inputs.
unknown_name: "{code} has no {name:quoted}"
is_a_function: "{name} is a function"
ask_for_a_value: Ask for a value that uses it.
unknown_clause: "{code} has no clause {clause:quoted}"
show_lists_clauses: "`normbook show` lists them."
in_other_numbering: For {numbering}'s clause of that number, write {numbering}:{clause}.
ambiguous_clause: clause {clause:quoted} is ambiguous
write_one_of: Write {choices:or}.

under_other_clause: Here it falls under clause {clause}.
depends_on: It depends on {names:and}.
empty_extent: "There is no place to check: its extent is empty."
too_many_ranges: More than {limit} ranges are open. Give one value.
too_many_jumps: The result jumps too often along it to be searched. Give a shorter range.
arises_in: "{name}: {reason}"
stretch: "{name} = {ends:semicolons}"
reason_at: "At {stretches:and}: {reason}"
lacks_at: "At {stretches:and}: it lacks {missing}."

not_in_edition: This edition has no use for {names}.
as_printed: "As printed: the document's own figures replace the corrections."
still_corrected: "Still corrected, since the print cannot be evaluated: {names}."

unusual: "{given} is outside what the pack judges usual, {stretches:or}{unit}."
bare_share: "{given} has no sign of per cent, so it is a share."
far_from_formula: "{given} is far from its formula's {result}."
was_meant: Was {readings:or} meant?
unused: It is given but not used, since {states:and}.
state: "{name} is {value}"
