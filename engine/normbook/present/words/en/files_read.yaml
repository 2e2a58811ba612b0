# Any file, as bytes and as text. `cause` is the operating system's own text.
unreadable: "cannot read the file: {cause}"
check_path: Check the path.
too_large: the file is larger than the limit of {megabytes} MB
check_or_split: Check that it is the right file, or split it.
empty: the file is empty
check_saved: Check that it was saved.
unknown_encoding: the file is not text in UTF-8, UTF-16 or Windows-1251
not_text: the file holds characters that are not text
save_as_utf8: Save it as UTF-8.
stray_byte: the file is UTF-8 but for a stray byte
retype_character: Retype the damaged character, and save the file as UTF-8.

# The syntax of YAML. `problem` is PyYAML's own text. A brace is written twice.
invalid_yaml: "not valid YAML: {problem}"
check_indentation: "Check the indentation, and quote text that holds ': ' or starts with a bracket."
indent_with_spaces: Indent with spaces, not tabs.
close_bracket: Close the bracket. Inside {{...}} or [...], quote text that holds , [ ] or {{ }}.

# Valid YAML that is refused.
tag: YAML tags are not allowed
remove_tag: Remove the tag.
unknown_alias: unknown alias *{anchor}
quote_star: Quote text that starts with *.
too_many_aliases: more than {limit} aliases
write_values_out: Write the values out.
too_many_entries: more than the limit of {limit} entries, with aliases written out
split_file: Split the file, or use fewer aliases.
too_deep: nesting deeper than the limit of {limit} levels
check_brackets: Check the brackets and the indentation.
second_document: a second YAML document
keep_one_document: Keep one document in a file.
key_not_text: a key must be plain text
quote_key: Quote it.
duplicate_key: duplicate key {key:quoted}; it is also on line {line}
keep_one_key: Keep one of the two.
split_number: YAML has split {whole},{fraction} at its decimal comma
write_point_or_quote: 'Inside brackets write {whole}.{fraction}, or quote it: "{whole},{fraction}".'

# A document that does not fit its schema.
unknown_key: unknown key {key:quoted}
quote_comma: Inside {{...}}, quote text that holds a comma.
missing_key: "{key} is missing"
add_key: "Add {key}: here."
wrong_type: "{key} takes {types:or}"
wrong_type_of_file: the file takes {types:or}
write_type: Write {types:or} here.
quote_number: 'Quote it: "{number}".'
not_a_choice: "{key} cannot be {value:quoted}"
ill_formed: "{value:quoted} is not well formed"
too_few_items:
  one: "{key} takes at least 1 entry"
  other: "{key} takes at least {count} entries"
too_many_items: "{key} takes at most {count} entries"
# `problem` is jsonschema's own text.
against_schema: "{problem}"
see_rule_format: See the rule format.
# The items of `types` above, by their names in JSON Schema.
type_object: keys with values
type_array: a list
type_string: text
type_number: a number
type_integer: a whole number
type_boolean: true or false
type_null: nothing
