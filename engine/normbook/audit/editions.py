"""What `normbook rulebook` publishes: every edition of the packs that are asked for."""

from collections.abc import Sequence
from pathlib import Path

from normbook.compile.cache import load_plan
from normbook.plan.pack import Plan
from normbook.read.packs import installed


def every_edition(codes: Sequence[str], rules: Sequence[Path] = ()) -> list[Plan]:
    """With no `codes`, of all the installed packs."""
    headers = [load_plan(code, rules).header for code in codes or installed(rules)]
    return [
        load_plan(f"{header.id}@{edition.id}", rules)
        for header in headers
        for edition in header.editions
    ]
