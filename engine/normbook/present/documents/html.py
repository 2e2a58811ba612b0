"""The report as one HTML file that needs no network and no script."""

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from normbook.judge.tracer import Step
from normbook.present.documents.calculation import Entry
from normbook.present.documents.mathml import mathml
from normbook.present.documents.pictures import dependency_picture
from normbook.present.documents.report import Report
from normbook.present.documents.typesetting import joined
from normbook.present.page import inert


def _as_text(value: Any) -> Any:
    return inert(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@cache
def templates() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_as_text,
    )
    environment.filters["mathml"] = mathml
    return environment


def _entry_math(entry: Entry) -> Markup:
    return mathml(joined(entry.math, entry.separator)) if entry.math else Markup()


def report_html(report: Report) -> str:
    calculation = report.calculation

    def value(step: Step) -> str:
        return "?" if step.value.is_void else calculation.text(step.value, step.rule.shape)

    def picture(step: Step) -> Markup:
        return dependency_picture(step, calculation.anchors, value)

    page = templates().get_template("report.html")
    return page.render(report=report, picture=picture, math=_entry_math)
