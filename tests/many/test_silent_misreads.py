"""A cell that is lost or unreadable never passes on a default."""

import csv
import io
import itertools
import zipfile

import openpyxl
import polars as pl
import pytest
import xlsxwriter
from openpyxl.worksheet.formula import ArrayFormula

from normbook.read.cases import csv_input
from support import run, small_pack, write

HEADER = ["id", "hanger.F [kN]", "hanger.R [kN]"]
RULES = """
inputs:
  hanger.F: {title: Load, unit: kN, min: 0 kN}
  hanger.R: {title: Resistance, unit: kN, default: 100 kN}
  hanger.wet: {title: Wet, type: boolean, default: false}
  hanger.mark: {title: Mark, type: text, default: none}
checks:
  hanger.strength: {title: Strength, when: not wet and mark != "spare", require: F <= R}
"""


@pytest.fixture(autouse=True)
def hanger(here):
    small_pack(here / "small", RULES)
    write("case.yaml", "code: small\ninputs: {}\n")


def batch(table):
    return run("batch", "case.yaml", table, "-o", "out.parquet", rules="small")


def results(table):
    said = batch(table)
    assert said.status != 2, said.said
    return pl.read_parquet("out.parquet")


def verdicts(table):
    return results(table)["verdict"].to_list()


def check_row(table, row):
    return run("check", "case.yaml", "--table", table, "--row", row, rules="small")


def table_of(lines, delimiter=";", encoding="utf-8", quoting=csv.QUOTE_MINIMAL):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, quoting=quoting).writerows(lines)
    return write("cases.csv", text.getvalue().encode(encoding))


@pytest.mark.parametrize("delimiter", ",;\t|")
@pytest.mark.parametrize(
    ("encoding", "quoting"),
    [("utf-8", csv.QUOTE_MINIMAL), ("utf-16", csv.QUOTE_MINIMAL), ("cp1251", csv.QUOTE_ALL)],
)
def test_a_long_row_does_not_hide_a_short_one(delimiter, encoding, quoting):
    lines = [HEADER, ["а", 50, 60], ["б", 90], ["в", 50, 60, ""]]
    table = table_of(lines, delimiter, encoding, quoting)
    found = results(table)
    # Among commas, 50,60 and an empty cell may be one decimal and an empty cell.
    assert list(found["verdict"]) == ["pass", "invalid", "invalid" if delimiter == "," else "pass"]
    assert found["problem"][1] == "line 3: The row has 2 cells, and the header 3."
    alone = check_row(table, 2)
    assert (alone.status, found["problem"][1] in alone.said) == (2, True)


@pytest.mark.parametrize("block", [1, 9, 17, 1 << 20])
def test_a_row_is_judged_alike_wherever_it_stands(monkeypatch, block):
    monkeypatch.setattr(csv_input, "_CHUNK_CHARACTERS", block)
    kinds = {"a;90": ["invalid"], "b;50;60;": ["pass"], "c;110;": ["fail"], "": []}
    for lines in itertools.permutations(kinds):
        table = write("cases.csv", "\n".join([";".join(HEADER), *lines]))
        assert verdicts(table) == [verdict for line in lines for verdict in kinds[line]]


@pytest.mark.parametrize(("delimiter", "end"), [(",", [""]), (";", ["", ""]), (";", [])])
def test_a_short_row_among_rows_that_end_in_a_delimiter(delimiter, end):
    rows = [["a", 50, 60], ["b", 90], ["c", 90, ""], ["d", 70, 60]]
    table = table_of([HEADER + end, *(row + (end or [""]) for row in rows)], delimiter)
    assert verdicts(table) == ["pass", "invalid", "pass", "fail"]


def test_a_delimiter_after_the_header_alone_is_harmless():
    assert verdicts(table_of([[*HEADER, ""], ["a", 70, 60], ["b", 90, ""]])) == ["fail", "pass"]


def test_empty_last_cells_keep_the_quick_way(monkeypatch):
    monkeypatch.delattr(csv_input.RowReader, "_split")
    assert verdicts(table_of([HEADER, ["a", 90, ""], ["b", 70, 60]])) == ["pass", "fail"]


def written(fill, header=HEADER, mode="auto"):
    with xlsxwriter.Workbook("cases.xlsx") as book:
        book.set_calc_mode(mode)
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, header)
        sheet.write_column(1, 0, ["a", "b"])
        fill(sheet)
    return "cases.xlsx"


@pytest.mark.parametrize("mode", ["auto", "manual", "auto_except_tables"])
@pytest.mark.parametrize("stored", [0, ""])
def test_a_formula_from_xlsxwriter_was_never_calculated(mode, stored):
    def fill(sheet):
        sheet.write_formula("B2", "=500*1.2", None, stored)
        sheet.write_number("B3", 0)

    found = results(written(fill, mode=mode))
    assert list(found["verdict"]) == ["invalid", "pass"]
    assert "'=500*1.2' was never calculated" in found["problem"][0]
    assert "never calculated" in check_row("cases.xlsx", 1).said


def test_a_result_stored_with_its_formula_is_read():
    def fill(sheet):
        sheet.write_formula("B2", "=500*1.2", None, 600)
        sheet.write_row("A3", ["=1+1", 50])

    found = results(written(fill))
    assert (list(found["verdict"]), found["id"][1]) == (["fail", "pass"], "=1+1")


@pytest.mark.parametrize(
    "settings", [b'<calcPr calcId="191029"/>', b'<calcPr fullCalcOnLoad="false"/>', b""]
)
def test_a_calculated_zero_is_read(settings):
    def fill(sheet):
        sheet.write_column("B2", ["=5-5", 50])
        sheet.write_formula("C3", "=5-5")

    with zipfile.ZipFile(written(fill)) as old, zipfile.ZipFile("saved.xlsx", "w") as new:
        for name in old.namelist():
            asked = b'<calcPr calcId="124519" fullCalcOnLoad="1"/>'
            new.writestr(name, old.read(name).replace(asked, settings))
    found = results("saved.xlsx")
    assert (list(found["verdict"]), found["utilisation"][0]) == (["pass", "fail"], 0)


def test_an_array_formula_leaves_its_whole_range_uncalculated():
    table = written(lambda sheet: sheet.write_array_formula("B2:B3", "{={500;600}}"))
    assert verdicts(table) == ["invalid", "invalid"]
    book = openpyxl.Workbook()
    for line in (HEADER, ["a", 90], ["b", 90], ["c", 90]):
        book.active.append(line)
    book.active["C2"] = ArrayFormula("C2:C3", "={5;6}")
    book.save(table)
    assert verdicts(table) == ["invalid", "invalid", "pass"]


@pytest.mark.parametrize("cell", ['=LOWER("SPARE")', "#REF!"])
def test_a_cell_with_no_value_is_no_word(cell):
    book = openpyxl.Workbook()
    for line in (["hanger.F [kN]", "hanger.mark"], [50, cell], [50, "main"]):
        book.active.append(line)
    book.save("cases.xlsx")
    assert verdicts("cases.xlsx") == ["invalid", "pass"]


def test_an_uncalculated_heading_may_hide_an_input():
    header = [*HEADER[:2], '="hanger.R [kN]"']
    result = batch(written(lambda sheet: sheet.write_row("B2", [90, 60]), header))
    assert (result.status, "never calculated" in result.said) == (2, True)


@pytest.mark.parametrize("block", [1, 1 << 20])
@pytest.mark.parametrize("encoding", ["cp1251", "utf-8"])
@pytest.mark.parametrize("words", [["Ні"], ["НІ", "Ні"], ["Ні"] * 4 + ["Так"], ["Ні", "ні"]])
def test_yes_and_no_in_ukrainian(monkeypatch, words, encoding, block):
    monkeypatch.setattr(csv_input, "_CHUNK_CHARACTERS", block)
    table = table_of([["hanger.F [kN]", "hanger.wet"], *([50, w] for w in words)], ";", encoding)
    assert verdicts(table) == ["not_applicable" if w == "Так" else "pass" for w in words]


def test_no_in_ukrainian_in_an_input_set():
    text = "code: small\ninputs: {hanger.F: 150 kN, hanger.wet: Ні}\n"
    assert run("check", write("no.yaml", text.encode("cp1251")), rules="small").status == 1


def test_a_letter_of_windows_1251_may_end_the_file():
    table = write("cases.csv", "hanger.F [kN];id\n50;Д".encode("cp1251"))
    assert list(results(table)["id"]) == ["Д"]


def test_a_stray_byte_is_found_far_from_the_other_letters(monkeypatch):
    monkeypatch.setattr(csv_input, "_CHUNK_CHARACTERS", 64)
    lines = ["id;hanger.F [kN]", *["a;50"] * 100, "північ;50", *["a;50"] * 100, ""]
    result = batch(write("cases.csv", "\n".join(lines).encode() + b"\xeb;50\n"))
    assert "cases.csv:203: the file is UTF-8 but for a stray byte" in result.said
