"""SVG plots of a table that is interpolated, for the rulebook: a slip in a cell shows as a kink."""

from typing import NamedTuple

from markupsafe import Markup

from normbook.plan.tables import Table
from normbook.present.documents.svg import svg_text
from normbook.present.documents.typesetting import with_unit
from normbook.present.numbers import figure

_LEFT, _RIGHT, _TOP, _BOTTOM = 60, 380, 26, 170
_LEGEND_ROW = 13
_PALETTE = ("#1f77b4", "#d62728", "#2ca02c", "#9467bd", "#ff7f0e", "#17becf", "#8c564b", "#7f7f7f")


class _Point(NamedTuple):
    """`y` is None for an empty cell, which breaks the line."""

    x: float
    y: float | None


class _Scale(NamedTuple):
    """Lays the values from `low` to `high` over the pixels from `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    def pixel(self, value: float) -> float:
        span = self.high - self.low or 1
        return self.start + (self.end - self.start) * (value - self.low) / span

    def ticks(self) -> list[float]:
        return sorted({self.low, (self.low + self.high) / 2, self.high})


def table_plots(table: Table) -> list[Markup]:
    """A plot of each column against the last linear key, with a line for each of the other keys."""
    linear = [place for place, key in enumerate(table.keys) if key.match == "linear"]
    if not linear:
        return []
    axis, key = linear[-1], table.keys[linear[-1]]
    plots = []
    for name, shape in table.columns.items():
        lines = _lines(table, name, axis)
        if any(point.y is not None for points in lines.values() for point in points):
            x_title = with_unit(key.name, key.shape.unit.text)
            plots.append(_plot(lines, x_title, with_unit(name, shape.unit.text)))
    return plots


def _lines(table: Table, column: str, axis: int) -> dict[str, list[_Point]]:
    lines: dict[str, list[_Point]] = {}
    for row in table.rows:
        label = ", ".join(each for place, each in enumerate(row.labels) if place != axis)
        cell = row.cells[column]
        y = table.columns[column].unit.from_si(cell) if isinstance(cell, float) else None
        # One row may stand for several values of its key.
        points = [_Point(float(x), y) for x in row.labels[axis].split(", ")]
        lines.setdefault(label, []).extend(points)
    return {label: sorted(points, key=lambda point: point.x) for label, points in lines.items()}


def _plot(lines: dict[str, list[_Point]], x_title: str, y_title: str) -> Markup:
    known = [(x, y) for points in lines.values() for x, y in points if y is not None]
    xs, ys = zip(*known, strict=True)
    across, up = _Scale(min(xs), max(xs), _LEFT, _RIGHT), _Scale(min(ys), max(ys), _BOTTOM, _TOP)
    shapes = [
        svg_text(_LEFT, _TOP - 13, y_title),
        svg_text((_LEFT + _RIGHT) / 2, _BOTTOM + 34, x_title, 'text-anchor="middle"'),
        *_grid(across, up),
    ]
    for number, (label, points) in enumerate(lines.items()):
        shapes += _line(number, label, points, across, up)
    height = max(210, _TOP + _LEGEND_ROW * len(lines))
    size = f'viewBox="0 0 620 {height}" width="620" style="max-width:100%"'
    return Markup(
        f'<svg {size} font-size="11" fill="currentColor" role="img">{"".join(shapes)}</svg>'
    )


def _grid(across: _Scale, up: _Scale) -> list[str]:
    shapes = []
    for tick in across.ticks():
        x = across.pixel(tick)
        shapes.append(f'<path d="M{x:.0f} {_TOP}V{_BOTTOM}" stroke="#8884"/>')
        shapes.append(svg_text(x, _BOTTOM + 16, figure(tick), 'text-anchor="middle"'))
    for tick in up.ticks():
        y = up.pixel(tick)
        shapes.append(f'<path d="M{_LEFT} {y:.0f}H{_RIGHT}" stroke="#8884"/>')
        shapes.append(svg_text(_LEFT - 6, y + 4, figure(tick), 'text-anchor="end"'))
    return shapes


def _line(number: int, label: str, points: list[_Point], across: _Scale, up: _Scale) -> list[str]:
    # Each second time round the palette, the lines are dashed.
    rounds, place = divmod(number, len(_PALETTE))
    colour, dashes = _PALETTE[place], ' stroke-dasharray="5 3"' if rounds % 2 else ""
    shapes, path, pen = [], "", "M"
    for point in points:
        if point.y is None:
            pen = "M"
            continue
        x, y = across.pixel(point.x), up.pixel(point.y)
        path += f"{pen}{x:.1f} {y:.1f}"
        shapes.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2" fill="{colour}"/>')
        pen = "L"
    if label:
        baseline = _TOP + _LEGEND_ROW * number
        path += f"M{_RIGHT + 16} {baseline - 4}h18"
        shapes.append(svg_text(_RIGHT + 40, baseline, label))
    return [*shapes, f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="1.5"{dashes}/>']
