"""`normbook size`: tries every candidate, since results need not be monotonic."""

import math
from collections import Counter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from normbook.columns.column import Column
from normbook.columns.rows import Rows
from normbook.columns.words import Words
from normbook.errors import UsageError
from normbook.judge.answer import Answer
from normbook.judge.judgement import FAIL, PASS, VERDICTS, WARN
from normbook.judge.question import Question
from normbook.many.blocks import Runner, candidates
from normbook.many.cells import Cells
from normbook.many.variations import variation
from normbook.plan.pack import Plan
from normbook.present.doubts import write_doubts
from normbook.present.footnotes import footnotes, left_out, missing
from normbook.present.numbers import counted, figure, utilisation_text
from normbook.present.page import STYLES, Page, verdict_label
from normbook.present.places import place_text
from normbook.present.summary import reservations, reserve_text
from normbook.read.input_set import Inputs, bind

_MOST_CANDIDATES = 2_000_000
_NEAREST = 3


class Sizing:
    def __init__(
        self,
        plan: Plan,
        shared: Inputs,
        question: Question,
        varied: tuple[str, ...],
        objective: str,
        greatest: bool,
    ) -> None:
        self.plan, self.shared, self.question = plan, shared, question
        words = Words()
        self.variations = [variation(plan, shared, text, words) for text in varied]
        self.names = [each.rule.name for each in self.variations]
        self.objective, self.greatest = objective, greatest
        self.runner = Runner(
            plan, shared, question, self.names, [objective] if objective else [], words
        )
        self.counts = [len(each.texts) for each in self.variations]
        self._refuse_pointless()
        self.problems: dict[int, str] = {}
        self.places: dict[str, NDArray[Any]] = {}
        self.verdict, self.check, self.ratio, self.cause, self.size = self._evaluate()

    def _refuse_pointless(self) -> None:
        if len(set(self.names)) < len(self.names):
            raise UsageError("an input is varied twice", "Give each one --vary.")
        if len(self.names) > 1 and not self.objective:
            raise UsageError("several --vary need --minimise", "Name the value to make least.")
        if not 0 < math.prod(self.counts) <= _MOST_CANDIDATES:
            message = f"there must be 1 to {_MOST_CANDIDATES:,} candidates"
            raise UsageError(message, "Use fewer values or a wider step.")
        if any(
            rule.shape.kind != "number" for rule in self.runner.extra if rule.name not in self.names
        ):
            raise UsageError(
                f"{self.objective} is not a quantity", "Name a value, such as an area."
            )
        read = self.plan.upstream(rule.name for rule in self.runner.selection.checks)
        for each in self.variations:
            name = each.rule.name
            if name not in read:
                raise UsageError(
                    f"no check in scope depends on {name}", "Check --vary and --clause."
                )
            rules = (
                self.plan.rules[given] for given in self.shared.values if given not in self.names
            )
            fixed = [
                r.name for r in rules if name in r.needs and each.rule.options_table in r.needs
            ]
            if fixed:
                message = f"{', '.join(fixed)} would stay as given, whatever {name} is"
                raise UsageError(message, "Remove them from the input set.")

    def _evaluate(self) -> list[NDArray[Any]]:
        total, results = math.prod(self.counts), []
        columns = [
            v.reader.distinct(np.arange(len(v.texts)), v.texts).column for v in self.variations
        ]
        length = self.runner.block_rows
        for start in range(0, total, length):
            picks = np.unravel_index(np.arange(start, min(start + length, total)), self.counts)
            cells = {
                name: Cells(Column(_picked(column.rows, pick)))
                for name, column, pick in zip(self.names, columns, picks, strict=True)
            }
            block = self.runner.run(cells, len(picks[0]))
            if self.objective in ("", *self.names):
                position = self.names.index(self.objective) if self.objective else 0
                size = np.array(self.variations[position].sizes, float)[picks[position]]
            else:
                size = block.rows(block.number(self.runner.extra[0]))
            results.append([block.rows(each) for each in (block.verdict, *block.governing(), size)])
            for name, values in block.places(results[-1][1]).items():
                texts, index = block.labels(name, values)
                column = self.places.setdefault(name, np.full(total, None))
                column[start : start + length] = np.array(texts, object)[index]
            self.problems |= {int(n): block.problem_text(n) for n in np.unique(results[-1][3]) if n}
        return [np.concatenate(column) for column in zip(*results, strict=True)]

    def outcome(self) -> dict[str, Any]:
        """Among equals, the least utilised comes first."""
        key = np.where(np.isfinite(self.size), -self.size if self.greatest else self.size, np.inf)
        rounded = np.array([float(f"{x:.12g}") for x in key]) if self.objective else key
        order = np.lexsort((np.nan_to_num(self.ratio, nan=0), rounded))
        passes = np.isin(self.verdict[order], (PASS, WARN)) & np.isfinite(key[order])
        if passes.any():
            place = int(passes.argmax())
            self.best: int | None = int(order[place])
            before = order[:place][::-1]
            failing = before[self.verdict[before] == FAIL]
            nearest = (
                failing[np.lexsort((self.ratio[failing], -rounded[failing]))]
                if len(failing)
                else before
            )
            beyond = int(np.count_nonzero(self.verdict[order[place:]] == FAIL))
        else:
            self.best, beyond = None, 0
            nearest = np.lexsort((np.nan_to_num(self.ratio, nan=np.inf), self.verdict != FAIL))
        # The full result of the best candidate, or else of the nearest, gives the caveats.
        shown = self._inputs(int(nearest[0]) if self.best is None else self.best)
        inputs = bind(self.plan, self.shared.typed | shown, self.shared.any_unit)
        self.answer = Answer(self.plan, inputs, self.question)
        tally = Counter(self.verdict.tolist())
        return {
            "best": None if self.best is None else self._inputs(self.best),
            "result": None if self.best is None else self._entry(self.best) | self._margins(),
            "nearest": [self._entry(int(row)) for row in nearest[:_NEAREST]],
            "candidates": len(order),
            "counts": {
                VERDICTS[each] or "computed": tally[each] for each in sorted(tally, reverse=True)
            },
            "failing_beyond_best": beyond,
        }

    def _inputs(self, row: int) -> dict[str, str]:
        picks = np.unravel_index(row, self.counts)
        return {v.rule.name: v.texts[pick] for v, pick in zip(self.variations, picks, strict=True)}

    def _entry(self, row: int) -> dict[str, Any]:
        name, clause = [*candidates(self.runner), (None, None)][self.check[row]]
        entry = {
            "inputs": self._inputs(row),
            "verdict": VERDICTS[self.verdict[row]],
            "governing": name,
            "clause": clause,
            "utilisation": None if np.isnan(self.ratio[row]) else float(self.ratio[row]),
            "place": {name: texts[row] for name, texts in self.places.items() if texts[row]},
            "problem": self.problems.get(int(self.cause[row])),
        }
        if self.objective not in ("", *self.names) and np.isfinite(self.size[row]):
            unit = self.runner.unit(self.runner.extra[0]).text
            entry["objective"] = {
                "name": self.objective,
                "value": float(self.size[row]),
                "unit": unit,
            }
        return entry

    def _margins(self) -> dict[str, Any]:
        """What governs a passing candidate is its most utilised requirement, not its advice."""
        checks = self.answer.counted()
        rated = [c for c in checks if c.rule.level == "shall" and c.utilisation is not None]
        warnings = {"warnings": [check.rule.name for check in checks if check.verdict == "warn"]}
        if not rated:
            return warnings
        top = max(rated, key=lambda check: check.utilisation or 0)
        return {
            "governing": top.rule.name,
            "clause": top.clause,
            "utilisation": top.utilisation,
            "place": top.step.changes,
        } | warnings

    def exit_status(self, strict: bool) -> int:
        if self.best is not None:
            return self.answer.exit_status(strict)
        return 1 if (self.verdict == FAIL).any() else 3


def _candidate(entry: dict[str, Any]) -> str:
    text = ", ".join(f"{name} = {value}" for name, value in entry["inputs"].items())
    if goal := entry.get("objective"):
        text += f" ({goal['name']} = {figure(goal['value'])} {goal['unit']}".rstrip() + ")"
    return text


def _governing(entry: dict[str, Any], answer: Answer) -> str:
    ratio = utilisation_text(entry["utilisation"], entry["verdict"] in ("pass", "warn"))
    parts = [entry["governing"], entry["clause"] and f"clause {entry['clause']}"]
    parts += [ratio and f"utilisation {ratio}", place_text(answer, entry["place"])]
    return ", ".join(filter(None, [*parts, entry["problem"]]))


def write_sizing(page: Page, outcome: dict[str, Any], answer: Answer) -> None:
    if best := outcome["result"]:
        offer = ", ".join(filter(None, [_candidate(best), reserve_text(answer)]))
        page.line(("BEST  ", f"bold {STYLES[best['verdict']]}"), (offer, "bold"))
        reservations(page, answer)
        page.text(_governing(best, answer), label="Governing: ")
        if best["warnings"]:
            page.text(
                ", ".join(best["warnings"]), label=("Recommendations not met: ", STYLES["warn"])
            )
    else:
        page.text(
            "no candidate passes every check in scope; --clause narrows it",
            label=("NONE  ", STYLES["fail"]),
        )
        write_doubts(page, answer.doubts)
    if outcome["nearest"]:
        page.gap()
        page.line(("Nearest that do not pass", "bold"))
    for entry in outcome["nearest"]:
        label, style = verdict_label(entry["verdict"] or "not_applicable")
        page.text(_candidate(entry), 2, label=(f"{label}  ", style))
        page.text(_governing(entry, answer), 4 + len(label), "dim")
    page.gap()
    counts = ", ".join(
        f"{n:,} {verdict.replace('_', ' ')}" for verdict, n in outcome["counts"].items()
    )
    page.text(f"Tried {counted(outcome['candidates'], 'candidate')}: {counts}.")
    if beyond := outcome["failing_beyond_best"]:
        page.text(f"Passing is not monotonic: {beyond:,} beyond the best fail.")
    left_out(page, answer.left_out)
    missing(page, answer)
    footnotes(page, answer, False)


def _picked(rows: Rows, pick: NDArray[np.intp]) -> NDArray[Any]:
    return np.atleast_1d(rows).take(pick, mode="clip")
