# The rulebook: its front page, and the list in which to find things.
title: Rulebook
introduction: Every clause of every pack, drawn from the rule files.
column_pack: Pack
column_document: Document
column_version: Version
find_title: Find a clause or a symbol
why_this_list: >-
  The site's own search needs a web server; this list also works when the pages are opened from
  disk.
find: Find
find_examples: 5.4, R_y, buckling ...

# The page of a pack.
contents: Contents and errata
version: version {version}
coverage: Coverage
column_kind: Kind
column_count: Count
clauses: Clauses
rules: Rules
figures: Figures
column_title: Title
column_state: State
for_review: for the engineer's review
catalogs: Catalogs
errata: Errata
what_errata_are: Every figure that is not simply as the document prints it.

# A page of clauses.
clauses_from_to: Clauses {first} to {last}
back_to_contents: "{book}: contents, coverage and errata"
partly_left: Part of it is left to the engineer.
also: Also {number}.
not_covered: "Not covered: {gaps}."
invokes: Invokes
citing: Rules that can cite it
column_description: What it is
tables: Tables

# A rule.
function_of: function of {arguments}
applies_if: Applies if {formula}
valid_if: Valid if {formula}
for_each: For each {variable} in {formula}
where: where {formula}
rising: in rising order of {formula}
falling: in falling order of {formula}
first_of_each: the first of each {formula}
if: "If {condition}: {outcome}"
otherwise: "Otherwise: {outcome}"
root: the root of {formula}, between {low} and {high}
default: by default {formula}
note: "Note: {text}"
note_if: "Note, if {condition}: {text}"
cited_under: Cited under
uses: Uses
used_by: Used by

# A table.
linear_in: Linear in {key}.
holds_below: "Below its least: that value holds."
ends_below: "Below its least: out of range."
holds_above: "Above its greatest: that value holds."
ends_above: "Above its greatest: out of range."

# A folder that will not do.
foreign_file: "{file} is not a file of the rulebook"
choose_empty: Choose an empty folder.
cannot_write: "cannot write in {folder}: {reason}"
choose_another: Choose another folder.
