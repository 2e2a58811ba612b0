"""`python -m normbook`, which is the `normbook` command."""

from normbook.cli import main

main()
