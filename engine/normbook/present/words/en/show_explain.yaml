# What `explain` prints. First, the notes beside a step.
utilised: "{verdict}, utilisation {utilisation}"
above: (above)
origin_input: input
origin_default: default
origin_override: overridden
origin_search: worst place
changed: changed
missing: missing

# The labels before a formula.
lead_when: applies if
lead_valid: valid if
lead_case: if
lead_require: require
lead_search: searched if
searched_among: searched among
searched_from: searched from
searched_to: searched to
root_of: root of

# What a condition or a look-up came to.
holds: "yes"
does_not_hold: "no"
unknown: unknown
empty_cell: empty
more_like_these: and {count} more like these
