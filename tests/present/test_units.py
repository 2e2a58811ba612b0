import re
import zipfile

import pytest

from normbook.compile.unit_vocabulary import units as vocabulary
from normbook.present.documents.typesetting import unit_sign
from normbook.present.documents.unit_systems import in_system
from support import run, small_pack, write

G = 9.80665


@pytest.mark.parametrize(
    ("typed", "in_kgf", "shown", "number"),
    [
        ("rad/(kN*cm)", True, "rad/(kgf·cm)", G / 1000),
        ("rad/(kN*cm)", False, "rad/(kN·cm)", 1),
        ("rad/kNm", True, "rad/(tf·m)", G),
        ("1/(kN*cm^2)", True, "1/(tf·cm²)", G),
        ("1/(N*mm^2)", True, "1/(kgf·mm²)", G),
        ("1/(kgf*cm^2)", False, "1/(N·cm²)", 1 / G),
        ("m/(tf*m^2)", False, "m/(kN·m²)", 1 / G),
        ("1/MPa", True, "cm²/kgf", G / 100),
        ("mm/kPa", True, "mm·m²/tf", G),
        ("MPa/m", True, "kgf/(cm²·m)", 100 / G),
        ("MPa^2", True, "kgf²/cm⁴", (100 / G) ** 2),
        ("MPa^5", True, "MPa⁵", 1),
        ("kNm^2", True, "tf²·m²", 1 / G**2),
        ("kN/cm^3", True, "tf/cm³", 1 / G),
        ("kN/cm", True, "kgf/cm", 1000 / G),
        ("kN*cm", True, "tf·cm", 1 / G),
        ("kN*m/m", True, "tf·m/m", 1 / G),
        ("kgf/cm^2", False, "MPa", G / 100),
        ("kN/m*s", False, "kN·s/m", 1),
        ("W/(m^2*K)", True, "W/(m²·K)", 1),
        ("1/kN", True, "tf⁻¹", G),
        ("degC", True, "°C", 1),
    ],
)
def test_one_of_a_unit_in_each_system(typed, in_kgf, shown, number):
    units = vocabulary()
    own = units.parse(typed)
    unit = in_system(own, units, in_kgf)
    assert (unit_sign(unit.text), unit.dimension) == (shown, own.dimension)
    assert unit.from_si(own.to_si(1)) == pytest.approx(number)


def test_a_fractional_power_is_kept():
    assert unit_sign("N/m^(3/2)/s") == "N/(m³⁄²·s)"


@pytest.mark.parametrize("output", ["report.html", "report.docx"])
@pytest.mark.parametrize(
    ("system", "shown"), [("kgf", r"0\.19613? rad/\(kgf·cm\)"), ("si", r"20 rad/\(kN·cm\)")]
)
def test_reports_keep_the_brackets(here, output, system, shown):
    rules = """
    inputs:
      joint.c: {title: Flexibility, unit: rad/(kN*cm)}
    values:
      joint.phi: {title: Rotation, unit: rad, formula: "c * 2 [kN*cm]"}
    """
    case = write("case.yaml", "code: small\ninputs: {joint.c: 20 rad/(kN*cm)}\n")
    pack = small_pack(here / "small", rules)
    run("report", case, "--clause", "1", "--units", system, "-o", output, rules=pack)
    page = zipfile.Path(output, "word/document.xml") if output.endswith("x") else here / output
    text = re.sub(r"&#8239;|\s", " ", re.sub("<[^>]*>", "", page.read_text("utf-8")))
    # Among the inputs, and in the substitution.
    assert len(re.findall(shown, text)) >= 2
