# Outputs that cannot be written.
cannot_write: "cannot write {file}: {cause}"
check_folder_and_programs: >-
  Check that the folder exists and that no other program holds the file open.
is_an_input: "{file} is an input of this run"
choose_another_name: Choose another output name.
not_ordinary: "{file} is not an ordinary file"
give_a_file: Give the name of a file.
