"""The small SVG picture under each check of an HTML report: the steps that it depends on."""

from collections.abc import Callable
from typing import NamedTuple

from markupsafe import Markup, escape

from normbook.judge.tracer import Step
from normbook.messages import Message
from normbook.present.documents.svg import svg_text

_NODE_WIDTH, _NODE_HEIGHT, _COLUMN, _ROW = 200, 18, 236, 23
_LEVELS, _MOST_NODES, _LONGEST_LABEL = 3, 8, 35


class _Node(NamedTuple):
    """`x` and `y` are its top left corner."""

    step: Step
    x: int
    y: float


def dependency_picture(
    check: Step, anchors: dict[str, str], value: Callable[[Step], str]
) -> Markup:
    """The check on the left, what it reads next to it, and what those read on the right."""
    levels = _levels(check, anchors)
    height = max(map(_height, levels))
    nodes: dict[str, _Node] = {}
    shapes = []
    for column, level in enumerate(levels):
        x, top = column * _COLUMN + 1, (height - _height(level)) / 2 + 2
        for place, step in enumerate(level[:_MOST_NODES]):
            node = nodes[step.key] = _Node(step, x, top + place * _ROW)
            if step is check:
                shapes.append(_box(node, "check", step.rule.name, anchors[step.key]))
            else:
                kind = "formula" if step.origin == "formula" else "given"
                label = f"{step.rule.name} = {value(step)}"
                shapes.append(_box(node, kind, label, anchors[step.key]))
        if len(level) > _MOST_NODES:
            more = Message("report.more_steps", count=len(level) - _MOST_NODES)
            shapes.append(svg_text(x + 6, top + _MOST_NODES * _ROW + 13, more))
    for node in nodes.values():
        used = (nodes[step.key] for step in node.step.uses if step.key in nodes)
        shapes += [_link(node, other) for other in used if other.x > node.x]
    size = f'viewBox="0 0 {(_LEVELS - 1) * _COLUMN + _NODE_WIDTH + 2} {height + 2}"'
    title = escape(Message("report.picture_title"))
    return Markup(f'<svg class="depends" {size} aria-label="{title}">{"".join(shapes)}</svg>')


def _levels(check: Step, anchors: dict[str, str]) -> list[list[Step]]:
    """Each step of the report once, in the first column that reads it. Numbers stand on top."""
    levels, placed = [[check]], {check.key}
    while len(levels) < _LEVELS:
        used = (each for step in levels[-1][:_MOST_NODES] for each in step.uses)
        found = {each.key: each for each in used if each.key in anchors and each.key not in placed}
        placed |= found.keys()
        levels.append(sorted(found.values(), key=lambda step: step.rule.shape.kind != "number"))
    return levels


def _height(level: list[Step]) -> int:
    """The steps beyond the most that are drawn take one more row, which counts them."""
    return _ROW * min(len(level), _MOST_NODES + 1)


def _box(node: _Node, kind: str, label: str, anchor: str) -> str:
    if len(label) > _LONGEST_LABEL:
        label = label[: _LONGEST_LABEL - 1] + "…"
    size = f'width="{_NODE_WIDTH}" height="{_NODE_HEIGHT}" rx="3"'
    box = f'<rect class="{kind}" x="{node.x}" y="{node.y:.0f}" {size}/>'
    return f'<a href="#{anchor}">{box}{svg_text(node.x + 6, node.y + 13, label)}</a>'


def _link(left: _Node, right: _Node) -> str:
    x, y, to_y = left.x + _NODE_WIDTH, left.y + _NODE_HEIGHT / 2, right.y + _NODE_HEIGHT / 2
    middle = (x + right.x) / 2
    return f'<path d="M{x} {y:.0f}C{middle} {y:.0f} {middle} {to_y:.0f} {right.x} {to_y:.0f}"/>'
