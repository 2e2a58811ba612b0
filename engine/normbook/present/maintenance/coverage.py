"""The report of `normbook coverage`, for a terminal and as JSON."""

from normbook.maintain.coverage import CoverageReport, PackCoverage, Tally
from normbook.maintain.mutation import NUDGED_DIGITS, Flip, Mutations, Nudge
from normbook.messages import Message
from normbook.present.numbers import figure
from normbook.present.page import Page

_LISTED = 40


def coverage_json(report: CoverageReport) -> dict[str, object]:
    return {"packs": [_pack_json(pack) for pack in report.packs]}


def _pack_json(pack: PackCoverage) -> dict[str, object]:
    content: dict[str, object] = {
        "pack": pack.pack,
        "examples": pack.passing_examples,
        "failing_examples": [example.label for example in pack.failing_examples],
        "clauses": pack.clauses,
        "statuses": pack.statuses,
        "rules": _tally_json(pack.rules),
        "cases": _tally_json(pack.cases),
        "verdicts": _tally_json(pack.verdicts),
        "table_rows": _tally_json(pack.table_rows),
    }
    if pack.mutations is not None:
        content["mutations"] = _mutations_json(pack.mutations)
    return content


def _tally_json(tally: Tally) -> dict[str, object]:
    unreached = [str(name) for name in tally.unreached]
    return {"total": tally.total, "reached": tally.reached, "unreached": unreached}


def _mutations_json(mutations: Mutations) -> dict[str, object]:
    survivors = [
        {
            "name": each.name,
            "change": str(_change_text(each.change)),
            "file": each.place.file,
            "line": each.place.line,
        }
        for each in mutations.survivors
    ]
    return {"total": mutations.total, "caught": mutations.caught, "survivors": survivors}


def write_coverage(page: Page, report: CoverageReport, verbose: bool) -> None:
    for pack in report.packs:
        page.gap()
        _write_contents(page, pack)
        _write_reach(page, pack, verbose)
        if pack.mutations is not None:
            _write_mutations(page, pack.mutations)


def _write_contents(page: Page, pack: PackCoverage) -> None:
    passing = Message("maintain_coverage.passing_examples", count=pack.passing_examples)
    page.line((pack.pack, "bold"), passing)
    for example in pack.failing_examples:
        page.text(example.label, 2, label=Message("maintain_coverage.failing_example"))
    for state, numbers in pack.clauses_by_state().items():
        label = Message(f"maintain_coverage.clauses_{state}", count=len(numbers))
        page.text(Message("maintain.commas", items=numbers), 2, label=label)
    statuses = [
        Message("maintain_coverage.with_status", count=count, status=status)
        for status, count in pack.statuses.items()
    ]
    label = Message("maintain_coverage.figures")
    page.text(Message("maintain.commas", items=statuses), 2, label=label)


def _write_reach(page: Page, pack: PackCoverage, verbose: bool) -> None:
    def share(tally: Tally) -> Message:
        return _share(tally.reached, tally.total)

    page.line("  ", Message("maintain_coverage.rules_reached", share=share(pack.rules)))
    _write_unreached(page, pack.rules, verbose)
    page.line("  ", Message("maintain_coverage.cases_reached", share=share(pack.cases)))
    _write_unreached(page, pack.cases, verbose)
    page.line("  ", Message("maintain_coverage.verdicts_reached", share=share(pack.verdicts)))
    _write_unreached(page, pack.verdicts, verbose)
    page.line("  ", Message("maintain_coverage.table_rows_reached", share=share(pack.table_rows)))
    _write_unreached(page, pack.table_rows, verbose, run_on=True)


def _write_unreached(page: Page, tally: Tally, verbose: bool, run_on: bool = False) -> None:
    """A line for each, unless they are to `run_on` in one paragraph."""
    listed = tally.unreached if verbose else tally.unreached[:_LISTED]
    if run_on and listed:
        page.text(Message("maintain.commas", items=listed), 4, "dim")
    else:
        for name in listed:
            page.text(name, 4, "dim")
    if more := len(tally.unreached) - len(listed):
        page.text(Message("maintain_coverage.and_more", count=more), 4, "dim")


def _write_mutations(page: Page, mutations: Mutations) -> None:
    share = _share(mutations.caught, mutations.total)
    page.line("  ", Message("maintain_coverage.mutations_caught", share=share))
    for each in mutations.survivors:
        survivor = Message(
            "maintain_coverage.survivor",
            file=each.place.file,
            line=each.place.line,
            name=each.name,
            change=_change_text(each.change),
        )
        page.line("    ", (survivor, "dim"))


def _share(part: int, total: int) -> Message:
    if not total:
        return Message("maintain_coverage.share_of_nothing")
    # Rounded down, so that only the whole reads as 100 %.
    per_mille = 1000 * part // total
    return Message("maintain_coverage.share", part=part, total=total, percent=per_mille / 10)


def _change_text(change: Nudge | Flip) -> Message:
    if isinstance(change, Flip):
        return Message("maintain_coverage.change", old=change.old, new=change.new)
    new = f"{figure(change.new, NUDGED_DIGITS)} {change.unit}".strip()
    return Message("maintain_coverage.change", old=change.old, new=new)
