"""The report as one HTML file that needs no network and no script."""

from markupsafe import Markup

from normbook.judge.tracer import Step
from normbook.present.documents.boxes import joined
from normbook.present.documents.dependency_picture import dependency_picture
from normbook.present.documents.entry import Entry
from normbook.present.documents.mathml import mathml
from normbook.present.documents.report import Report
from normbook.present.documents.report_values import step_value
from normbook.present.documents.templating import templates


def report_html(report: Report) -> str:
    def value(step: Step) -> str:
        return "?" if step.value.is_void else step_value(report.numbers, step)

    def picture(step: Step) -> Markup:
        return dependency_picture(step, report.calculation.anchors, value)

    page = templates().get_template("report.html")
    return page.render(report=report, picture=picture, math=_entry_math)


def _entry_math(entry: Entry) -> Markup:
    return mathml(joined(entry.math, entry.separator)) if entry.math else Markup()
