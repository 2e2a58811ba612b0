# Packs, catalogs and editions that cannot be found.
not_a_folder: "{folder} is not a folder"
give_a_folder: Give a pack's folder, or a folder of packs.
holds_no_pack: "{folder} holds no pack"
what_a_pack_is: A pack is a folder with a {file}.
same_id: "{first} and {second} are both {id}"
change_one_id: Change one pack's id.
unknown_code: unknown code {code:quoted}
add_your_own: Add a folder of your own packs with --rules.
unknown_catalog: unknown catalog {name:quoted}
where_catalogs_go: Put it in a folder catalogs/ inside the pack.
unknown_edition: "{code} has no edition {edition:quoted}"
