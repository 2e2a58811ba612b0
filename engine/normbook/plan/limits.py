"""Limits of size past which input is refused, and the tolerance of comparisons.

They keep a mistaken or hostile file from taking all the time or memory there is.
"""

# A YAML or JSON file, and a record of a calculation.
FILE_BYTES = 2_000_000
RECORD_BYTES = 50_000_000
# Within one document: its levels, its aliases, and its entries with the aliases written out.
NESTING = 30
ALIASES = 100
NODES = 200_000

# One input: the characters of a quantity, the size of its number, and the items of a list.
VALUE_LENGTH = 200
LARGEST_NUMBER = 1e100
LIST_ITEMS = 1000

# One formula: its characters, and the height of its tree.
FORMULA_LENGTH = 1000
FORMULA_DEPTH = 100
# Rules that each read the next, and the operations that one rule may come to.
CHAIN = 300
OPERATIONS = 1_000_000

# The combinations of values that an input set may leave open, and what a range counts as.
OPEN_VALUES = 200
RANGE_AS_VALUES = 10
# The search for the worst place: ranges one inside another, and points along one.
NESTED_RANGES = 3
SEARCH_POINTS = 10_000

# Two numbers that differ by less than this share are equal.
TOLERANCE = 1e-9
# Terms that cancel to within this share of their size give exactly zero.
CANCELLED = 1e-14
# However large a number is, `round` takes it for a half only within this distance.
NEARLY_A_HALF = 1e-6
