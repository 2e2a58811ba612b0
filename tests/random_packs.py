"""Random packs that use every construct of the rule format, and cells for their inputs."""

FIGURES = ["0", "0.5", "1", "2", "3", "7.25", "-1", "90"]
# What a cell of each input may hold. A blank falls back to the shared inputs or the default.
CELLS = {
    "p.a": [*FIGURES, "", "1..3"],
    "p.b": [*FIGURES, ""],
    "p.c": [*FIGURES, "", "", "[1, 2]"],
    "p.x": ["", "", "0", "1.5", "0.5..1"],
    "p.wet": ["true", "false", ""],
    "p.kind": ["1.1", "1.10", "other", ""],
    "p.side": ["left", "right", "", ""],
    "p.items": ["1; 2", "[3]", "0.5; 0; 4", ""],
}
INPUTS = """
inputs:
  p.a: {title: A, usual: 0.5..5}
  p.b: {title: B, default: 2, assumed: It is taken as 2.}
  p.c: {title: C, consistent: {holds: c <= a, reason: It is above a.}}
  p.x: {title: Place, worst_of: {between: [0, b]}}
  p.wet: {title: Wet, type: boolean, default: false}
  p.kind: {title: Kind, options: ["1.1", "1.10", other]}
  p.side: {title: Side, options: [left, right], worst_of: true}
  p.items: {title: Items, items: {min: 0}}
tables:
  line:
    title: Line
    keys: {s: {match: linear}}
    columns: {y: {}}
    rows: [[0, 1], [1, 3], [2, null], [3, 0.5], [8, 2]]
  band:
    title: Band
    keys: {s: {match: band}}
    columns: {y: {}}
    rows: [["< 1", 2], [">= 1 and <= 3", 0.5]]
  grid:
    title: Grid
    keys: {s: {match: linear}, t: {match: linear}}
    columns: {y: {}}
    rows: [[0, 0, 1], [0, 3, -2], [2, 0, 0], [2, 3, 5], [9, 0, null], [9, 3, 1]]
functions:
  p.twice:
    title: Twice
    arguments: {m: {}, n: {}}
    cases: [{when: m > 1, formula: 2 * m}, {otherwise: n}]
"""
FIXED_VALUES = """values:
  p.plain: {title: Plain, formula: a / (b - 1), max: 50}
  p.ranked:
    title: Ranked
    each: i in items
    where: i < 3.5
    descending: i
    first_of_each: floor(i)
    formula: i + position(i)"""
FORMS = [
    "({} + {})",
    "({} - {})",
    "({} * {})",
    "({} / {})",
    "sqrt({})",
    "abs({})",
    "min({}, {})",
    "max({}, {})",
    "floor({})",
    "cos({} * 1 [deg])",
    "line.y({})",
    "band.y({})",
    "sum(i * {} for i in items)",
    "({}) ^ 2",
    "({}) ^ ({})",
    "ln({})",
    "exp({} / 10)",
    "tanh({})",
    "round({})",
    "ceil({})",
    "sign({})",
    "tan({} * 1 [deg])",
    "(asin({}) / 1 [rad])",
    "(atan2({}, {}) / 1 [deg])",
    "grid.y({}, {})",
    "twice({}, {})",
    "with(plain, a = {})",
    "argmax(i * {} for i in items if i > {})",
    "product(i for i in ranked if i != {})",
    "count(spaced({}, 4, {}))",
    "min(running_sum(join([{}], steps(0, {}, 3))))",
]
CONDITIONS = [
    "{} <= {}",
    "{} > {}",
    "wet",
    'kind == "1.10"',
    'side == "left"',
    "given(c)",
    "{} in [1, {}]",
    "multiple_of({}, {})",
    "any(i > {} for i in items)",
    "not wet and {} < {}",
    'kind != "other" or {} >= {}',
]


def random_rules(chance):
    names = ["a", "b", "c", "x"]

    def number(depth=2):
        if not depth or chance.random() < 0.3:
            return chance.choice([*names, *names, "1", "2.5"])
        return chance.choice(FORMS).format(number(depth - 1), number(depth - 1))

    def condition():
        return chance.choice(CONDITIONS).format(number(1), number(1))

    def body(name):
        cases = f"cases: [{{when: '{condition()}', formula: '{number()}'}}, "
        return chance.choice(
            [
                f"formula: '{number()}'",
                f"when: '{condition()}', formula: '{number()}'",
                cases + f"{{otherwise: '{number()}'}}]",
                cases + "{out_of_range: No rule.}]",
                f"solve: {{equation: '{name} ^ 3 + {name} == {number(1)}', between: [0, 4]}}",
            ]
        )

    def required():
        forms = ["{} <= 3", "{} <= 3", "1 < {} <= {}", "{} <= 3 and {} >= 1", "{} < 3 and wet"]
        return chance.choice(forms).format(number(), number(1))

    lines = [FIXED_VALUES]
    for name in ("u", "v", "w"):
        lines.append(f"  p.{name}: {{title: Value, {body(name)}}}")
        names += [name, name]
    lines.append("checks:")
    for name in ("first", "second", "third"):
        more = chance.choice(["", "", "level: should, ", f"when: '{condition()}', "])
        lines.append(f"  p.{name}: {{title: Check, {more}require: '{required()}'}}")
    return INPUTS + "\n".join(lines)
