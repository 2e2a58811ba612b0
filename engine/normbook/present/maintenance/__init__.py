"""What the tools of `maintain` found, as text for a terminal and as JSON: a module for each."""
