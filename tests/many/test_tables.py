import csv
import io

import openpyxl
import polars as pl
import pytest

from normbook.many.blocks import Runner
from normbook.many.tally import Tally
from normbook.read.cases import csv_input
from support import SHELF, run, run_json, write

# Bending is q * l^2 / 64 of its limit; FILE has l = 2 m and q = 12 kN/m.
BENDING = [0.28125, 0.75, 1.171875]
CLEAN = "case,shelf.l [m],shelf.q [kN/m]\nА,1.5,8\nБ,2,\nВ,2.5,12\n"
SEMICOLONS = CLEAN.replace(",", ";").replace("1.5", "1,5").replace("2.5", "2,500")


def batch(content, *options, output="out.csv"):
    table = (
        content
        if not isinstance(content, str | bytes)
        else write("cases.csv", content.encode() if isinstance(content, str) else content)
    )
    return run("batch", SHELF, table, "-o", output, *options)


def rows(here, delimiter=","):
    text = (here / "out.csv").read_bytes().decode()
    return list(csv.DictReader(io.StringIO(text, newline=""), delimiter=delimiter))


def workbook(path, *lines):
    book = openpyxl.Workbook()
    for line in lines:
        book.active.append(line)
    book.save(path)
    return path


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.rstrip(),
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", ", "),
        CLEAN.replace(",", "\t").replace("1.5", "1,5").replace("2.5", "2,5").encode("utf-16"),
        SEMICOLONS.replace("\n", "\r\n").encode("cp1251"),
        "sep=;\n" + SEMICOLONS,
        SEMICOLONS.replace("\n", ";;\n"),
        "Shelves, by shelf.l\n\n" + CLEAN.replace("\nБ", "\n\n,,\nБ") + "\n\n",
        SEMICOLONS.replace(" [m]", ", м").replace("[kN/m]", "(кН/м)"),
        'case,"shelf.l, м",shelf.q [kN/m]\n"А\n2","1,5",8\nБ,"2",""\nВ,"2,5",12\n',
        "case,shelf.l,shelf.q\nА,150 см,8 kN/m\nБ,2 м, \nВ,2 500 mm,120 N/cm\n",
    ],
    ids=range(13),
)
def test_tables_as_people_save_them(here, content):
    assert batch(content, output="out.parquet").status == 1
    frame = pl.read_parquet(here / "out.parquet")
    assert frame["shelf.bending"].to_list() == pytest.approx(BENDING)
    assert frame["verdict"].to_list() == ["pass", "pass", "fail"]
    assert [name[0] for name in frame["case"]] == ["А", "Б", "В"]


def test_the_output_keeps_the_columns_and_adds_the_results(here):
    result = batch(CLEAN, "--clause", "1.1", "--calc", "top_bolt.F")
    last = rows(here)[-1]
    assert list(last)[:7] == [
        "case",
        "shelf.l [m]",
        "shelf.q [kN/m]",
        "verdict",
        "governing",
        "clause",
        "utilisation",
    ]
    assert (last["governing"], last["clause"], float(last["top_bolt.F [kN]"])) == (
        "shelf.bending",
        "1.1",
        15,
    )
    assert "fail 1 pass 2" in result.said
    assert "3 4 FAIL 1.1 1.17 shelf.bending" in result.said
    assert "output of batch" in batch(here / "out.csv", output="again.csv").said


@pytest.mark.parametrize(
    ("encoding", "mark"), [("cp1251", ""), ("utf-8", "\ufeff"), ("utf-16-le", "\ufeff")]
)
def test_csv_comes_back_in_its_dialect(here, encoding, mark):
    batch(
        (mark + SEMICOLONS.replace("\n", "\r\n")).encode(encoding),
        "--calc",
        "site.ratio",
        "--set",
        "site.ratio=1.25",
    )
    lines = (here / "out.csv").read_bytes().decode(encoding).split("\r\n")
    assert lines[0].startswith(f"{mark}case;shelf.l [m];")
    assert lines[2] == "Б;2;;;;;;1,25;;"


@pytest.mark.parametrize("chunk", [7, 1 << 20])
@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        ("x,abc,8", "shelf.l: 'abc' is not a number"),
        ("x,-1,8", "shelf.l: '-1' is impossible"),
        ("x,NaN,8", "not a number"),
        ("x,inf,8", "not a number"),
        ("x,2 kg,8", "wrong unit"),
        ('x,"1,500",8', "ambiguous"),
        ("x,1,5,8", "has 4 cells"),
        ("x,1", "has 2 cells"),
        ('x,"1,8', "quote is not closed"),
    ],
)
def test_a_bad_row_spoils_no_other(here, monkeypatch, chunk, bad, cause):
    monkeypatch.setattr(csv_input, "_CHUNK_CHARACTERS", chunk)
    batch(CLEAN.replace("\nБ", f"\n\n{bad}\nБ"))
    found = rows(here)
    assert [row["verdict"] for row in found] == ["pass", "invalid", "pass", "fail"]
    assert found[1]["problem"].startswith("line 4: ")
    assert cause in found[1]["problem"]
    assert [float(row["shelf.bending"]) for row in found if row["shelf.bending"]] == pytest.approx(
        BENDING
    )


def test_a_point_among_decimal_commas_may_mark_thousands(here):
    assert batch("shelf.l [mm];shelf.q [kN/m]\n1500,5;8,5\n2.500;12,5\n1.500,5;8\n").status == 3
    assert [row["verdict"] for row in rows(here, ";")] == ["pass", "invalid", "pass"]


@pytest.mark.parametrize("delimiter", [";", "\t", "xlsx"])
def test_a_doubtful_point_is_no_evidence_for_itself(here, delimiter):
    lines = [["shelf.l [m]", "shelf.q [N/m]"], ["1,5", "2.500"]]
    text = "".join(delimiter.join(line) + "\n" for line in lines)
    result = batch(workbook(here / "cases.xlsx", *lines) if delimiter == "xlsx" else text)
    assert (result.status, "'2.500' is ambiguous" in result.said) == (3, True)


def test_a_merged_cell_holds_for_all_its_rows(here):
    book = openpyxl.load_workbook(
        workbook(here / "cases.xlsx", ["case", "shelf.l [m]"], ["a", 2.5], ["b"], ["c"])
    )
    book.active.merge_cells("B2:B3")
    book.save(here / "cases.xlsx")
    batch(here / "cases.xlsx")
    assert [row["verdict"] for row in rows(here)] == ["fail", "fail", "pass"]


def test_set_never_loses_silently_to_a_column(here):
    assert "would lose to the table's column" in batch(CLEAN, "--set", "shelf.l=9 m").said


@pytest.mark.parametrize(
    "header",
    [
        "shelf.L [m]",
        "Shelf.l [m]",
        "shelf_l [m]",
        "shelf l",
        "shlef.l [m]",
        "l [m]",
        "shelf.span",
        "shеlf.l [m]",
        "shelf.l m",
        "shelf_l_m",
        "Profile",
    ],
)
def test_a_header_that_nearly_matches_is_an_error(here, header):
    content = CLEAN.replace("shelf.l [m]", header)
    result = batch(content)
    assert (result.status, "cases.csv:1" in result.said, "nearly" in result.said) == (2, True, True)
    assert not (here / "out.csv").exists()
    assert batch(content, "--keep", header).status == 0


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("a,b\n1,2\n", "no column"),
        (
            "id,shelf.l [m]\na,9\n\nid,shelf.l [m],shelf.q [kN/m]\nb,1,1\n",
            "cases.csv:4: a second header",
        ),
        ("shelf.l [m]\n2\nshelf.l [cm]\n2\n", "a second header"),
        ("shelf.l [m]\n", "no rows"),
        ("shelf.l\n2\n", "has no unit"),
        ("shelf.l [kg]\n2\n", "wrong unit"),
        ("shelf.l [m],shelf.l [mm]\n2,3\n", "two columns"),
        (b"PK\x03\x04 torn", "XLSX"),
        (b"PAR1 torn", "Parquet"),
    ],
)
def test_an_unusable_table(here, content, cause):
    result = batch(content)
    assert (result.status, cause in result.said) == (2, True)
    assert [path.name for path in here.iterdir()] == ["cases.csv"]


def test_text_never_becomes_a_formula(here):
    content = "=A1,shelf.l [m],note\n=1+1,2,-5 °C\n@x,2,-2+3\n007,2,1.10\n"
    batch(content)
    assert [(row["'=A1"], row["note"]) for row in rows(here)] == [
        ("'=1+1", "-5 °C"),
        ("'@x", "'-2+3"),
        ("007", "1.10"),
    ]
    batch(content, output="out.xlsx")
    sheet = openpyxl.load_workbook(here / "out.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet["A"]] == [
        (text, "s") for text in ("=A1", "=1+1", "@x", "007")
    ]


def test_xlsx_in_and_out(here):
    lines = [
        ["Shelves"],
        [],
        ["case", "shelf.l [m]", "shelf.q [kN/m]"],
        ["a", "1,5", 8],
        ["b", 2],
        ["c", 2.5, "12"],
    ]
    batch(workbook(here / "cases.xlsx", *lines, ["d", "#DIV/0!"], ["e", "=1+1"]), output="out.xlsx")
    sheet = openpyxl.load_workbook(here / "out.xlsx").active
    columns = {column[0].value: column[1:] for column in sheet.columns}
    assert [cell.value for cell in columns["verdict"]] == [
        "pass",
        "pass",
        "fail",
        "invalid",
        "invalid",
    ]
    assert [cell.value for cell in columns["shelf.bending"][:3]] == pytest.approx(BENDING)
    assert columns["problem"][3].value.startswith("line 7: ")
    assert len({cell.fill.fgColor.rgb for cell in columns["verdict"]}) == 3
    assert sheet.freeze_panes == "A2"


def test_parquet_keeps_its_types(here):
    frame = pl.DataFrame(
        {"id": [1, 2, 3], "shelf.l [m]": [1.5, 2, 2.5], "shelf.q [kN/m]": [8, None, 12]}
    )
    frame.write_parquet(here / "cases.parquet")
    batch(here / "cases.parquet", output="out.parquet")
    written = pl.read_parquet(here / "out.parquet")
    assert written.select(frame.columns).equals(frame)
    assert written["shelf.bending"].to_list() == pytest.approx(BENDING)


def test_an_interrupted_run_leaves_the_old_output(here, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    write("out.csv", "old")
    monkeypatch.setattr(Tally, "add", interrupt)
    assert batch(CLEAN).status != 0
    assert {path.name: path.read_text("utf-8") for path in here.iterdir()} == {
        "out.csv": "old",
        "cases.csv": CLEAN,
    }


def test_an_output_that_cannot_be_written_is_refused_before_any_row_is_judged(here, monkeypatch):
    judged = []
    monkeypatch.setattr(Runner, "run", lambda *arguments: judged.append(arguments))
    result = batch(CLEAN, output="no-such-folder/out.csv")
    assert (result.status, "cannot write" in result.said, judged) == (2, True, [])


def test_the_table_is_never_overwritten(here):
    assert batch(CLEAN, output="./cases.csv").status == 2
    assert (here / "cases.csv").read_text("utf-8") == CLEAN


def test_one_row_can_be_explained_and_reported(here):
    options = ("--table", write("cases.csv", SEMICOLONS), "--row")
    record = run_json("explain", "shelf.bending", SHELF, *options, 3)
    assert record["checks"]["shelf.bending"]["utilisation"] == pytest.approx(BENDING[2])
    assert record["inputs"]["shelf.l"] == "2.500 m"
    assert run("report", SHELF, *options, 2, "-o", "row.html").status == 0
    assert "row 2 of cases.csv" in (here / "row.html").read_text("utf-8")
    assert "numbered 1 to 3" in run("explain", "shelf.bending", SHELF, *options, 4).said
