"""Which packs `lint`, `test` and `coverage` work on."""

from collections.abc import Sequence
from pathlib import Path

from normbook.files import RULES
from normbook.read.packs import installed, pack_folders


def chosen_folders(named: Path | None, rules: Sequence[Path]) -> list[Path]:
    """The packs in `named`, or the installed pack of that id; else those in `rules`, or all."""
    if named is None:
        return [folder for root in rules or [RULES] for folder in pack_folders(root)]
    if not named.exists() and (known := installed(rules).get(str(named))):
        return [known]
    return list(pack_folders(named))
