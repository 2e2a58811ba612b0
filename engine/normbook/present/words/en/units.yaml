# A unit that cannot be read.
unreadable: cannot read the unit {unit:quoted}
write_like_compound: Write it like kN/m^2.
unknown: unknown unit {unit:quoted}
written_like: Units are written like mm, kN, MPa or kgf.
ambiguous: the unit {unit:quoted} is ambiguous
which_ton: Write tf for the metric tonne-force, or t for the tonne of mass.
hour_or_year: It is an hour in Ukrainian and a year in Russian. Write hour or year.

# A unit that does not measure what the input does.
missing: "{number} has no unit"
write_like: Write it like {number} {unit}.
unwanted: it is a plain number, but has the unit {unit}
remove_unit: Remove the unit.
temperature_wanted: it is a temperature, but {unit} is a temperature difference
difference_wanted: it is a temperature difference, but {unit} is a temperature
wrong: "wrong unit: {unit} cannot be converted to {wanted}"
weight_is_force: "A weight is a force: kgf or tf, not kg or t."
