"""From a rulebook to a plan. Start at `build`, which calls the rest.

Only `cache` may be imported on the path of a repeated check: the others load slow libraries.
"""
