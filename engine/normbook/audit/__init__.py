"""An auditor's jobs: reading a record back, recomputing it, and comparing it with a pack."""
