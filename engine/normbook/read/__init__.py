"""The first stage: rule packs, input sets and tables of cases, as people write them.

`text`, `yaml_file` and `schema` turn any file into a `document` that knows where each entry stood.
`input_set` binds a user's inputs to a pack, with `values`, `quantities` and `words` for each value.
"""
