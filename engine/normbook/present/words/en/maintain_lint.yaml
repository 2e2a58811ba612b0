# Advice on what may be innocent.
no_usual_range: it has no usual range
add_usual_range: "Add usual: with the range of real designs, so that a slip raises a doubt."
tight_comma: a comma between digits separates two figures here
point_or_space: If a decimal is meant, write a point. If not, put a space after the comma.

# A misspelt name in an amendment.
added_beside: the amendment adds it, nothing reads it, and {name} stays in force
replace_or_retitle: To replace that rule, write {name}. If not, give this its own title.

# The bands of a table.
bands_overlap: "overlap: two bands hold {key} = {value}"
part_the_bands: Make one edge strict.
no_band: "gap: no band holds {key} = {value}"
close_the_bands: Close it, or add a band of null cells.

# Figures with no reference.
bare_number: the bare number {number} has no reference behind it
add_reference: "Add ref: with the formula or clause that it comes from, or make it a named value."

# The cases of a rule.
never_taken: "overlap: this case can never be taken"
reorder_cases: Reorder the cases.
cases_overlap: "overlap: case {number} and this one can both hold"
part_the_cases: Make one of the two edges strict, or move it.
no_case_for_word: "gap: no case holds where {name} is {word}"
no_case_between: "gap: no case holds for some values of {name} between the others"
close_the_cases: "Close it, or end with a case that says out_of_range: and why."

# What nothing reads.
unused_input: "unused input: no rule reads it"
unused_function: "unused function: no rule reads it"
unused_table: "unused table: no rule reads it"
use_or_remove: Use it in a formula, or remove it.
unread_file: nothing reads this file
where_files_go: Put clause files beside pack.yaml, or name their folder as an edition's.
idle_option: no input can take the option {word:quoted}
remove_row: Remove the row.

# The report.
advice: "advice: {finding}"
tally:
  one: "{count:,} finding in {packs}"
  other: "{count:,} findings in {packs}"
in_packs:
  one: "{count:,} pack"
  other: "{count:,} packs"
advice_tally:
  one: "{count:,} piece of advice, which only --strict fails on"
  other: "{count:,} pieces of advice, which only --strict fails on"
