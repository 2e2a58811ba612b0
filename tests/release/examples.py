"""How the built-in packs answer the released examples and their variants."""

from functools import cache
from pathlib import Path

from normbook import NormbookError
from normbook.compile.cache import load_plan
from normbook.maintain.examples import Pack
from normbook.many.blocks import ROW_VERDICTS, Runner
from normbook.read.input_set import bind
from normbook.read.packs import pack_folders

# This runs under every release, and the engine's own modules have moved between them.
try:
    from normbook.judge.question import Question
except ImportError:
    from normbook.evaluate.question import Question

_plan = cache(load_plan)


def results(tree):
    """By each example's place: its verdicts and the state of its values, or why it is refused."""
    found = {}
    for pack in map(Pack, pack_folders(tree / "rules")):
        try:
            examples = pack.examples()
        except NormbookError:
            continue  # They count as refused, and `lint` says why.
        for example in examples:
            file = Path(example.place.file).name
            entry = {"pack": pack.header.id, "file": file}
            try:
                # With no edition named, it means the one that was the newest then.
                edition = example.edition or pack.header.editions[-1].id
                entry |= _answer(_plan(f"{pack.header.id}@{edition}"), example)
            except NormbookError as error:
                entry["refused"] = str(error).splitlines()[0]
            place = Path(example.place.file).relative_to(tree)
            found[f"{place}:{example.place.line} {example.title}"] = entry
    return found


def _answer(plan, example):
    """Run as a table of one row, since tracing every example would take several times as long."""
    inputs, values = bind(plan, example.inputs), plan.of_kind("input", "value")
    whole = Runner(plan, inputs, Question(), (), [rule.name for rule in values]).run({}, 1)
    verdicts = {"overall": _word(whole, whole.verdict)}
    for name, judged in whole.checks.items():
        is_left_out = whole.rows(judged.left_out)[0]
        verdicts[name] = "left_out" if is_left_out else _word(whole, judged.verdict)
    if clause := example.expect.get("clause"):
        block = Runner(plan, inputs, Question(str(clause)), ()).run({}, 1)
        verdicts[f"overall {clause}"] = _word(block, block.verdict)
    return {"checks": verdicts, "values": {r.name: _word(whole, whole.outcome(r)) for r in values}}


def _word(block, verdict):
    return ROW_VERDICTS[block.rows(verdict)[0]] or "computed"
