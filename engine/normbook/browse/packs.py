"""Which packs are installed, and what each says of itself."""

import json
from collections.abc import Sequence
from pathlib import Path

from normbook.plan.pack import Header, Plan
from normbook.read.editions import read_header
from normbook.read.packs import installed, pack_files


def installed_headers(rules: Sequence[Path] = ()) -> list[Header]:
    """`rules` are further folders of packs. No pack is compiled for this."""
    return [read_header(pack_files(folder))[0] for folder in installed(rules).values()]


def summary_of(plan: Plan) -> str:
    summary: str = json.loads(plan.definitions)["pack"].get("summary", "")
    return summary
