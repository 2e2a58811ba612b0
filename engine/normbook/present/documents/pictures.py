"""Small SVG pictures: what a check depends on, and an interpolated table."""

from collections.abc import Callable

from markupsafe import Markup, escape

from normbook.judge.tracer import Step
from normbook.plan.tables import Table
from normbook.present.documents.typesetting import unit_sign
from normbook.present.numbers import figure
from normbook.present.page import inert

_NODE_WIDTH, _NODE_HEIGHT, _COLUMN, _ROW = 200, 18, 236, 23
_LEVELS, _MOST_NODES, _LABEL = 3, 8, 35
_PALETTE = ("#1f77b4", "#d62728", "#2ca02c", "#9467bd", "#ff7f0e", "#17becf", "#8c564b", "#7f7f7f")


def _text(x: float, y: float, text: str, extra: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" {extra}>{escape(inert(text))}</text>'


def dependency_picture(
    check: Step, anchors: dict[str, str], value: Callable[[Step], str]
) -> Markup:
    """The check on the left, what it reads next to it, and what those read on the right."""
    levels, placed = [[check]], {check.key}
    while len(levels) < _LEVELS:
        used = (each for step in levels[-1][:_MOST_NODES] for each in step.uses)
        found = {each.key: each for each in used if each.key in anchors and each.key not in placed}
        placed |= found.keys()
        levels.append(sorted(found.values(), key=lambda step: step.rule.shape.kind != "number"))
    height = _ROW * max(min(len(level), _MOST_NODES + 1) for level in levels)
    spots: dict[str, tuple[int, float]] = {}
    shapes = []
    for column, level in enumerate(levels):
        x, top = column * _COLUMN + 1, (height - _ROW * min(len(level), _MOST_NODES + 1)) / 2 + 2
        for place, step in enumerate(level[:_MOST_NODES]):
            y, shown = top + place * _ROW, f" = {value(step)}" if column else ""
            spots[step.key] = x, y + _NODE_HEIGHT / 2
            label = step.rule.name + shown
            label = label if len(label) <= _LABEL else label[: _LABEL - 1] + "…"
            kind = "check" if not column else "formula" if step.origin == "formula" else "given"
            size = f'width="{_NODE_WIDTH}" height="{_NODE_HEIGHT}" rx="3"'
            box = f'<rect class="{kind}" x="{x}" y="{y:.0f}" {size}/>'
            shapes.append(f'<a href="#{anchors[step.key]}">{box}{_text(x + 6, y + 13, label)}</a>')
        if len(level) > _MOST_NODES:
            shapes.append(
                _text(x + 6, top + _MOST_NODES * _ROW + 13, f"and {len(level) - _MOST_NODES} more")
            )
    for step in (step for level in levels for step in level if step.key in spots):
        x, y = spots[step.key][0] + _NODE_WIDTH, spots[step.key][1]
        for to_x, to_y in (
            spots[u.key] for u in step.uses if u.key in spots and spots[u.key][0] > x
        ):
            middle = (x + to_x) / 2
            shapes.append(
                f'<path d="M{x} {y:.0f}C{middle} {y:.0f} {middle} {to_y:.0f} {to_x} {to_y:.0f}"/>'
            )
    size = f'viewBox="0 0 {(_LEVELS - 1) * _COLUMN + _NODE_WIDTH + 2} {height + 2}"'
    head = f'<svg class="depends" {size} aria-label="What it depends on">'
    return Markup(f"{head}{''.join(shapes)}</svg>")


def table_plots(table: Table) -> list[Markup]:
    """A plot of each column against the last linear key, with a line for each of the other keys."""
    linear = [place for place, key in enumerate(table.keys) if key.match == "linear"]
    plots = []
    for name, shape in table.columns.items() if linear else ():
        axis, key = linear[-1], table.keys[linear[-1]]
        lines: dict[str, list[tuple[float, float | None]]] = {}
        for row in table.rows:
            label = ", ".join(each for place, each in enumerate(row.labels) if place != axis)
            stated = row.cells[name]
            cell = shape.unit.from_si(stated) if isinstance(stated, float) else None
            lines.setdefault(label, []).extend(
                (float(x), cell) for x in row.labels[axis].split(", ")
            )
        titles = (
            f"{n}, {unit_sign(s.unit.text)}".rstrip(", ")
            for n, s in ((key.name, key.shape), (name, shape))
        )
        if any(y is not None for points in lines.values() for _, y in points):
            plots.append(
                _plot(
                    {label: sorted(points, key=lambda p: p[0]) for label, points in lines.items()},
                    *titles,
                )
            )
    return plots


def _scale(
    values: list[float], start: float, end: float
) -> tuple[Callable[[float], float], list[float]]:
    low, high = min(values), max(values)
    ticks = sorted({low, (low + high) / 2, high})
    return lambda value: start + (end - start) * (value - low) / (high - low or 1), ticks


def _plot(lines: dict[str, list[tuple[float, float | None]]], x_title: str, y_title: str) -> Markup:
    known = [(x, y) for points in lines.values() for x, y in points if y is not None]
    across, x_ticks = _scale([x for x, _ in known], 60, 380)
    up, y_ticks = _scale([y for _, y in known], 170, 26)
    shapes = [_text(60, 13, y_title), _text(220, 204, x_title, 'text-anchor="middle"')]
    for x in x_ticks:
        shapes += [
            f'<path d="M{across(x):.0f} 26V170" stroke="#8884"/>',
            _text(across(x), 186, figure(x), 'text-anchor="middle"'),
        ]
    for y in y_ticks:
        shapes += [
            f'<path d="M60 {up(y):.0f}H380" stroke="#8884"/>',
            _text(54, up(y) + 4, figure(y), 'text-anchor="end"'),
        ]
    for number, (label, points) in enumerate(lines.items()):
        colour, path, pen = _PALETTE[number % len(_PALETTE)], "", "M"
        dashes = ' stroke-dasharray="5 3"' * (number // len(_PALETTE) % 2)
        for x, cell in points:
            if cell is not None:
                path += f"{pen}{across(x):.1f} {up(cell):.1f}"
                shapes.append(
                    f'<circle cx="{across(x):.1f}" cy="{up(cell):.1f}" r="2" fill="{colour}"/>'
                )
            pen = "M" if cell is None else "L"
        if label:
            path += f"M396 {22 + 13 * number}h18"
            shapes.append(_text(420, 26 + 13 * number, label))
        shapes.append(
            f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="1.5"{dashes}/>'
        )
    size = f'viewBox="0 0 620 {max(210, 26 + 13 * len(lines))}" width="620" style="max-width:100%"'
    return Markup(
        f'<svg {size} font-size="11" fill="currentColor" role="img">{"".join(shapes)}</svg>'
    )
