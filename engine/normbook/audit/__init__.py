"""Records: reading them back, recomputing them, and comparing them with a pack."""
