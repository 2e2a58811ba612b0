"""Files in: YAML with line numbers, rule packs, and inputs as people type them."""
