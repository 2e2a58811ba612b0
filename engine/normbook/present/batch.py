"""What `batch` prints: a bar while it runs, then the counts, the worst rows and the caveats."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

from normbook.many.batch import BatchOutcome
from normbook.many.result_columns import RowResult
from normbook.messages import Message
from normbook.present.doubts import count_text
from normbook.present.footnotes import left_out
from normbook.present.numbers import utilisation_text
from normbook.present.page import STYLES, Page, Segment, verdict_label

_PATIENCE_SECONDS = 1


@contextmanager
def progress_bar() -> Iterator[Callable[[float], None]]:
    """Yields what to call with the share done. The bar appears once a run turns out to be long."""
    started = time.monotonic()
    show: Callable[[float], None] | None = None

    def advance(share: float) -> None:
        nonlocal show
        if show is None and sys.stderr.isatty() and time.monotonic() - started > _PATIENCE_SECONDS:
            show = stack.enter_context(_bar())
        if show:
            show(share)

    with ExitStack() as stack:
        yield advance


@contextmanager
def _bar() -> Iterator[Callable[[float], None]]:
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(str(Message("batch.checking")), total=1)
        yield lambda share: bar.update(task, completed=share)


def write_batch(page: Page, outcome: BatchOutcome) -> None:
    _write_counts(page, outcome)
    _write_reservations(page, outcome)
    _write_worst(page, outcome.worst)
    page.gap()
    for result in outcome.invalid:
        page.text(result.problem or "", label=(Message("batch.invalid_label"), STYLES["invalid"]))
    if outcome.only_at:
        page.text(Message("batch.only_at", names=outcome.only_at), style="bold")
    if outcome.carried:
        page.text(", ".join(outcome.carried), label=Message("batch.carried_label"))
    left_out(page, outcome.left_out)
    for notice in outcome.plan.notices:
        page.text(notice, style="dim")
    page.text(Message("batch.see_a_row"), style="dim")


def _write_counts(page: Page, outcome: BatchOutcome) -> None:
    rows, file = outcome.row_count, str(outcome.output)
    if doubts := count_text(outcome.doubts):
        written = Message("batch.written_with_doubts", count=rows, file=file, doubts=doubts)
    else:
        written = Message("batch.written", count=rows, file=file)
    page.line((written, "bold"))
    counts: list[list[Segment]] = [
        [(Message(f"batch.rows_{verdict}"), STYLES.get(verdict, "")), f"{count:,}"]
        for verdict, count in outcome.counts.items()
    ]
    page.columns(counts, 2)


def _write_reservations(page: Page, outcome: BatchOutcome) -> None:
    if outcome.rows_failing_elsewhere:
        page.text(
            Message("batch.fail_elsewhere", count=outcome.rows_failing_elsewhere),
            label=(Message("batch.fail_elsewhere_label"), STYLES["fail"]),
        )
    for doubt, count, row in outcome.doubts:
        text = Message(
            f"batch.doubt_{doubt.kind}", name=doubt.name, count=count, row=row, note=doubt.note
        )
        page.text(text, label=(Message("batch.doubt_label"), STYLES["warn"]))


def _write_worst(page: Page, worst: list[RowResult]) -> None:
    if not worst:
        return
    page.gap()
    page.line((Message("batch.worst_rows"), "bold"))
    head: list[Segment] = [
        (Message("batch.row_head"), "dim"),
        (Message("batch.line_head"), "dim"),
        ("", "dim"),
        (Message("batch.clause_head"), "dim"),
        (Message("batch.utilisation_head"), "dim"),
        (Message("batch.check_head"), "dim"),
    ]
    page.columns([head, *(_worst_row(page, result) for result in worst)], 2)


def _worst_row(page: Page, result: RowResult) -> list[Segment]:
    details = (result.governing, result.place, result.problem)
    return [
        str(result.row),
        str(result.line),
        verdict_label(result.verdict or "not_applicable"),
        result.clause or "",
        utilisation_text(result.utilisation, result.verdict == "pass"),
        ": ".join(page.printable(detail) for detail in details if detail),
    ]


def batch_json(outcome: BatchOutcome) -> dict[str, object]:
    plan = outcome.plan
    return {
        "code": {
            "id": plan.header.id,
            "version": plan.header.version,
            "edition": plan.edition.id,
            "digest": plan.digest,
        },
        "output": str(outcome.output),
        "rows": outcome.row_count,
        "counts": outcome.counts,
        "worst": [_row_json(result, outcome.names_places) for result in outcome.worst],
        "invalid": [_row_json(result, outcome.names_places) for result in outcome.invalid],
        "doubts": [
            {
                "name": doubt.name,
                "kind": doubt.kind,
                "note": str(doubt.note),
                "rows": count,
                "first_row": row,
            }
            for doubt, count, row in outcome.doubts
        ],
        "rows_failing_elsewhere": outcome.rows_failing_elsewhere,
        "only_at": outcome.only_at,
        "left_out": outcome.left_out,
        "carried": outcome.carried,
        "notices": plan.notices,
    }


def _row_json(result: RowResult, names_places: bool) -> dict[str, object]:
    entry: dict[str, object] = {
        "row": result.row,
        "line": result.line,
        "verdict": result.verdict,
        "governing": result.governing,
        "clause": result.clause,
        "utilisation": result.utilisation,
        "problem": None if result.problem is None else str(result.problem),
        "doubts": result.doubts,
    }
    if names_places:
        entry["place"] = result.place
    return entry
