# What joins other messages. The formats are described in ../__init__.py.
and: and
or: or
sentences: "{parts:sentences}"
did_you_mean: Did you mean {words:or}?
allowed: "Allowed: {words}."

above: above {limit}
at_least: at least {limit}
below: below {limit}
at_most: at most {limit}

clause: clause {clause}
name_in_clause: "{name} (clause {clause})"
