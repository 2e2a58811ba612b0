"""Limits of size past which input is refused, and the tolerance of comparisons."""

FILE_BYTES = 2_000_000
RECORD_BYTES = 50_000_000
NESTING = 30
ALIASES = 100
NODES = 200_000
FORMULA_LENGTH = 1000
FORMULA_DEPTH = 100
VALUE_LENGTH = 200
LIST_ITEMS = 1000
CHAIN = 300
OPERATIONS = 1_000_000
# The combinations of values that an input set may leave open, and what a range counts as.
OPEN_VALUES, RANGE_AS_VALUES = 200, 10
NESTED_RANGES = 3
SEARCH_POINTS = 10_000

TOLERANCE = 1e-9
