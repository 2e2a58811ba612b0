"""Shows results and rules. Nothing here decides a value or a verdict."""
