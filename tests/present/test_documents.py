import os
import re
import shutil
import subprocess
import zipfile
from xml.etree import ElementTree

import docx
import pytest

from support import RULES, SHELF, SITE, WALL, edit, run, write

MARKUP = '<img src=x onerror="alert(1)"> & {{ 7 * 7 }} </title>'
MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
# Run in the page, at the width that A4 leaves between its margins.
PROBE = """<script>
document.body.style = "width: 178mm; max-width: none; padding: 0";
const edge = document.body.getBoundingClientRect().right + 1;
const wide = [...document.querySelectorAll("math, table, svg")]
  .filter((each) => each.getBoundingClientRect().right > edge);
const [over, under] = [...document.querySelector("mfrac").children]
  .map((each) => each.getBoundingClientRect());
document.title = `wide ${wide.length} stacked ${over.bottom <= under.top}`;
</script>"""


def report(here, *arguments, name="report.html"):
    run("report", *arguments, "-o", name)
    return (here / name).read_text("utf-8")


def marked_up_case():
    text = SITE.read_text().replace("A site, with its loads", f"'{MARKUP}'")
    return write("case.yaml", text.replace("name: boxes", f"name: '{MARKUP}'"))


def test_the_report_holds_what_is_handed_in(here):
    page = report(here, WALL, "--clause", "5.4", "--set", "rebar.A_s=3.9 cm^2")
    parts = [
        "sha256:",
        "Prepared by",
        "Summary of checks",
        "Inputs",
        "Calculation<",
        "Overrides",
        "Caveats",
        "Not covered",
    ]
    places = [page.index(part) for part in parts]
    assert places == sorted(places)
    assert page.count('<svg class="depends"') == page.count('class="bar"') == 7
    assert all(each in page for each in ("<mi>σ</mi>", "<mfrac>", "<msub>"))
    assert not re.search(r"https?://|<script|<link|url\(", page)
    targets, anchors = set(re.findall('href="#([^"]+)', page)), re.findall(' id="([^"]+)', page)
    assert len(targets) > 100
    assert targets <= set(anchors)
    assert len(anchors) == len(set(anchors))


def test_kgf_and_tf(here):
    page = report(here, SHELF, "--units", "kgf")
    assert re.search(
        r">1530</td>\s*<td class=\"figure\">2039</td>\s*<td class=\"whole\">kgf/cm²", page
    )
    assert "1.224 tf/m" in page


def test_a_record_gives_the_same_calculation_and_a_forged_one_none(here):
    record = write("record.json", run("check", SHELF, "--format", "json").out.encode())
    from_record = report(here, record)
    assert from_record.partition("</header>")[2] == report(here, SHELF).partition("</header>")[2]
    edit(record, '"value": 12.0', '"value": 11.0')
    assert run("report", record, "-o", "forged.html").status == 2
    assert not (here / "forged.html").exists()


def test_markup_stays_text_in_html(here):
    page = report(here, marked_up_case(), "--clause", "2.2")
    assert "<img" not in page
    assert page.count("&lt;img src=x") >= 4
    assert "{{ 7 * 7 }}" in page


def test_word_has_native_equations_and_markup_stays_text(here):
    run("report", marked_up_case(), "--clause", "2", "-o", "report.docx")
    document = docx.Document(here / "report.docx")
    assert document.paragraphs[0].text == MARKUP
    assert MARKUP in [
        cell.text for table in document.tables for row in table.rows for cell in row.cells
    ]
    with zipfile.ZipFile(here / "report.docx") as archive:
        body = ElementTree.fromstring(archive.read("word/document.xml"))
    assert all(
        body.find(f".//{MATH}oMath//{MATH}{tag}") is not None for tag in ("f", "sSub", "sSup", "d")
    )


def test_an_output_never_replaces_an_input(here):
    case = write("case.html", SHELF.read_text())
    assert run("report", case, "-o", case).status == 2
    assert case.read_text() == SHELF.read_text()
    assert run("report", case, "-o", "no/folder.html").status == 2


@pytest.mark.skipif(CHROMIUM is None, reason="needs Chromium")
@pytest.mark.parametrize(
    "example",
    [
        WALL,
        RULES / "steel-platforms" / "examples" / "whole-platform.yaml",
        RULES / "rail-track" / "examples" / "welded-straight-mishchenko.yaml",
    ],
    ids=lambda path: path.stem,
)
def test_a_browser_typesets_it_within_a4(here, example):
    page = write("probe.html", report(here, example).replace("</body>", f"{PROBE}</body>").encode())
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    flags += " --disable-component-update --disable-sync --dump-dom"
    flags += " --no-sandbox" * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = [
        CHROMIUM,
        *flags.split(),
        f"--user-data-dir={here / 'profile'}",
        page.resolve().as_uri(),
    ]
    dom = subprocess.run(command, capture_output=True, timeout=120, check=True).stdout.decode()
    assert re.search("<title>(.*)</title>", dom)[1] == "wide 0 stacked true"


def test_the_rulebook_of_a_users_pack(racks_copy, here):
    edit(racks_copy / "1-shelves.yaml", "title: Painting", f"title: '{MARKUP} [a](b)'")
    assert run("rulebook", "racks", "-o", "book", rules=racks_copy).status == 0
    pages = {path: path.read_text("utf-8") for path in (here / "book" / "docs").rglob("*.md")}
    folder = here / "book" / "docs" / "racks"
    assert "<mfrac>" in pages[folder / "part-1.md"]
    assert "input [m], above 0 m" in pages[folder / "part-1.md"]
    assert pages[folder / "part-2.md"].count("<svg") == 2
    assert "The print counts the planes twice." in pages[folder / "index.md"]
    assert not any("<img" in text for text in pages.values())
    for path, text in pages.items():
        for page, anchor in re.findall(r'href="([^"#]*)\.html#?([^"]*)"', text):
            assert not anchor or f'id="{anchor}"' in pages[path.parent / f"{page}.md"]
    write(here / "book" / "mkdocs.yml", "site_name: mine\n")
    assert run("rulebook", "racks", "-o", "book", rules=racks_copy).status == 2
