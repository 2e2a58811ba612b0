# Starting a pack.
not_empty: "{folder} is not empty"
name_a_new_folder: Name a new folder.
cannot_write: "cannot write {folder}: {reason}"
name_another_folder: Name another folder.

# Saving a schema.
not_a_schema_name: "{file} is not the name of a schema"
end_in_json: End it in .json.
wrote: Wrote {file}

# Lists, and the name that heads an entry of one.
commas: "{items}"
semicolons: "{items:semicolons}"
name_label: "{name}: "
