"""From a rulebook to a plan. Only `cache` may be imported on the path of a repeated check."""
