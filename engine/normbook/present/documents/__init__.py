"""Reports and the rulebook: typeset formulas, in HTML and Word."""
