"""Reading takes time in proportion to the length of what is read."""

import time
import warnings

import openpyxl
import pytest

from normbook.compile.cache import load_plan
from normbook.errors import InputError
from normbook.plan.shapes import Shape
from normbook.read.cases.typed_input import open_xlsx
from normbook.read.input_set import bind, read_input_set
from normbook.read.words import read_option
from support import PACKS, write


@pytest.fixture(scope="module")
def plan():
    return load_plan("racks", [PACKS])


def seconds(work):
    def once():
        start = time.process_time()
        work()
        return time.process_time() - start

    return min(once() for _ in range(3))


def test_a_list_ten_times_as_long_is_far_from_a_hundred_times_as_slow(tmp_path, plan):
    def cost(count, repeats):
        loads = "".join(f"  - {{name: n{n}, effect: {n} kN, group: g{n}}}\n" for n in range(count))
        path = write(tmp_path / "case.yaml", f"code: racks\ninputs:\n  loads.all:\n{loads}")
        return seconds(lambda: [bind(plan, read_input_set(path).inputs) for _ in range(repeats)])

    assert cost(1000, repeats=1) < 3 * cost(100, repeats=10)


def test_a_long_run_of_digits_is_refused_at_once():
    def refuse():
        with pytest.raises(InputError, match="not one of its options"):
            read_option("1" * 50_000 + "x", Shape("word", options=("14", "16")))

    assert seconds(refuse) < 2


def workbook(path, other_sheets):
    book = openpyxl.Workbook()
    for row in (["shelf.l [m]"], [2], [3]):
        book.active.append(row)
    for _ in range(other_sheets):
        book.create_sheet().append(["notes"])
    book.save(path)
    return path


def test_a_workbook_is_not_loaded_again_for_each_sheet(tmp_path, plan, monkeypatch):
    load, loads = openpyxl.load_workbook, []

    def counted(*arguments, **options):
        loads.append(arguments)
        return load(*arguments, **options)

    monkeypatch.setattr(openpyxl, "load_workbook", counted)
    sheet = open_xlsx(workbook(tmp_path / "cases.xlsx", other_sheets=20), plan, "")
    assert sheet.header == ["shelf.l [m]"]
    # Once for its values, and once for its formulas.
    assert len(loads) == 2


def test_warnings_are_not_silenced_between_chunks(tmp_path, plan, monkeypatch):
    monkeypatch.setattr("normbook.read.cases.typed_input._WORKBOOK_CHUNK_ROWS", 1)
    sheet = open_xlsx(workbook(tmp_path / "cases.xlsx", other_sheets=0), plan, "")
    before = list(warnings.filters)
    assert [list(warnings.filters) for _ in sheet.chunks()] == [before, before]
