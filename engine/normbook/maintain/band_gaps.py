"""Lint of a table's bands: values between the ends that no band holds, or that two do."""

import math
from collections.abc import Iterator

from normbook.errors import Finding
from normbook.maintain.conditions import samples
from normbook.messages import Message
from normbook.plan.tables import Band, Key, Level, Table


def band_findings(table: Table) -> Iterator[Finding]:
    return _findings_from(table, table.index, 0)


def _findings_from(table: Table, level: Level, depth: int) -> Iterator[Finding]:
    for below in level.below:
        if isinstance(below, Level):
            yield from _findings_from(table, below, depth + 1)
    if table.keys[depth].match == "band":
        yield from _gaps_and_overlaps(table, table.keys[depth], level)


def _gaps_and_overlaps(table: Table, key: Key, level: Level) -> Iterator[Finding]:
    """A gap is told at the band after it, an overlap at the last of its bands; each once a band."""
    bands = [entry for entry in level.entries if isinstance(entry, Band)]
    edges = [edge for band in bands for edge in (band.low, band.high) if math.isfinite(edge)]
    values = samples(edges or [0])
    # For each value, the indexes of the bands that hold it.
    holders = [[n for n, band in enumerate(bands) if _contains(band, value)] for value in values]
    told: set[tuple[str, int]] = set()
    for number, (value, holding) in enumerate(zip(values, holders, strict=True)):
        following = next((each for each in holders[number:] if each), None)
        if following is None:
            break
        at = f"{key.shape.unit.from_si(value):.6g} {key.shape.unit.text}".strip()
        if len(holding) > 1:
            message = Message("maintain_lint.bands_overlap", key=key.name, value=at)
            advice = Message("maintain_lint.part_the_bands")
        elif not holding and any(holders[:number]):
            message = Message("maintain_lint.no_band", key=key.name, value=at)
            advice = Message("maintain_lint.close_the_bands")
        else:
            continue
        band = following[-1]
        if (message.id, band) not in told:
            told.add((message.id, band))
            row = table.rows[_first_row(level.below[band])]
            yield Finding(message, advice, table.row_places[row.number], table.name, table.clause)


def _contains(band: Band, value: float) -> bool:
    is_above_low = value > band.low or (band.low_closed and value == band.low)
    is_below_high = value < band.high or (band.high_closed and value == band.high)
    return is_above_low and is_below_high


def _first_row(below: Level | int) -> int:
    while isinstance(below, Level):
        below = below.below[0]
    return below
