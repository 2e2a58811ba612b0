# What `sensitivity` prints.
not_a_check: "{name} is not a check, so it has no utilisation"
name_a_check: Name a check. `normbook check FILE --verbose` shows their names.

# Why there is nothing to rank.
no_verdict: The check has no verdict on these inputs, so there is nothing to rank.
no_utilisation: >-
  The check has no utilisation, so there is nothing to rank. That takes a demand and a limit above
  zero, which are not temperatures, and no other part of the requirement unmet.
declared_without: The pack gives this check no utilisation, so there is nothing to rank.
zero_utilisation: The utilisation is zero, so a change in it cannot be given in per cent.
no_numbers: The check reads no number that is given or has a default.

# The table.
title: Per cent that the utilisation moves for +1 % of each input
column_input: Input
column_value: Value
column_elasticity: Elasticity
no_figure: none
items:
  one: "{count} item"
  other: "{count:,} items"
mark_default: default
mark_override: override
mark_jump: jump
mark_kink: kink
mark_edge: edge
mark_infinite: infinite
mark_isolated: isolated
no_effect_label: "No effect here:"
zero_label: "Zero, so not moved by a per cent:"
following_label: "Defaults that follow other values, so not ranked:"

# An input that is flagged. The sentence for its flag is followed by one for each side.
on_jump: It sits on a jump.
on_kink: It sits on a kink.
on_edge: It sits on the edge of what the check covers.
on_infinite: The utilisation has no finite slope here.
on_isolated: The check has a utilisation at this value, but at none next to it.
down_slope: Going down, the elasticity is {elasticity}.
up_slope: Going up, the elasticity is {elasticity}.
down_jump: Any less, and the utilisation is {utilisation:figure}.
up_jump: Any more, and the utilisation is {utilisation:figure}.
down_infinite: Going down, the slope is infinite.
up_infinite: Going up, the slope is infinite.
down_none: Any less, and the check has no utilisation.
up_none: Any more, and the check has no utilisation.
held: With every branch and table row held as it is, the formulas give {elasticity}.
by_size: It is negative, and up or more means further from zero.

temperature: >-
  A temperature's zero is arbitrary: its per cent is of the reading in {unit}. One degree Celsius
  more moves the utilisation by {per_degree} per cent.
temperature_without_slope: >-
  A temperature's zero is arbitrary: its per cent is of the reading in {unit}.
searched: The figures allow for the worst place moving with each input.
negative: The utilisation is negative, so a positive figure takes it further below zero.
