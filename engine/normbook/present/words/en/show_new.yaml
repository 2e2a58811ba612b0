# What `new` says.
code_or_pack: give either a code or --pack
codes_lists_them: "`normbook codes` lists the codes."
exists: "{file} already exists"
choose_another: "Choose another name: it may be filled in."
wrote: Wrote {file}
next: "Next: normbook test {folder}"

# The comments at the head of a blank input set.
for_clause: Inputs for clause {clause}.
for_pack: Inputs for the whole pack.
how_to: >-
  Write each quantity with its unit, as in 5,64 m. Leave blank what does not apply: a check names
  whatever it still lacks.
schema_on_request: With -o FILE, `new` also writes a schema that completes the names.

# The description of one input: in a blank input set, its schema, and the rulebook.
input: "{title} [{takes}], clause {clause}."
worst_place: Left blank, each check takes its worst place.
worst_option: Left blank, the worst is taken.
default: "Default: {formula}."
default_depends: Its default depends on other inputs.
usually: Usually {ranges:semicolons}.

# The schema.
schema_title: Input set of {code}
computed: Computed; giving it overrides its formula.
