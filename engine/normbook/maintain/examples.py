"""A pack's examples: those in its clause files, those in `examples/`, and their variants.

An example is a set of inputs with what is expected of it. `trial` runs one.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple, NotRequired, TypedDict

from normbook.compile.build import compile_pack
from normbook.compile.cache import plan_of
from normbook.errors import InputError, Place, gathered
from normbook.messages import Message
from normbook.plan.pack import Edition, Plan
from normbook.read.document import Map, merged, one_line, place_of
from normbook.read.editions import read_header
from normbook.read.input_set import flattened, read_input_set
from normbook.read.packs import pack_files, yaml_files
from normbook.read.schema import faults
from normbook.read.yaml_file import parse_yaml


class CheckEntry(TypedDict):
    """What is written under a check's name in `expect`."""

    verdict: str
    utilisation: NotRequired[float | None]
    clause: NotRequired[str]
    governing: NotRequired[dict[str, object]]
    tolerance: NotRequired[str | float]


class Expect(TypedDict, total=False):
    """An example's `expect`, once it has passed the schema."""

    verdict: str | None
    clause: str
    values: dict[str, object]
    checks: dict[str, CheckEntry]
    problems: dict[str, str]
    doubts: dict[str, str]


class Example(NamedTuple):
    """An empty `edition` is the newest."""

    title: str
    place: Place
    edition: str
    inputs: Map
    expect: Expect

    @property
    def label(self) -> str:
        return f"{Path(self.place.file).name}:{self.place.line} {self.title}"

    @property
    def expects_nothing(self) -> bool:
        """A null verdict and an empty set of doubts are expectations too."""
        if "verdict" in self.expect or "doubts" in self.expect:
            return False
        return not any(self.expect.values())


class Pack:
    """A pack's folder, with the plan of each edition on demand."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.files = folder, pack_files(folder)
        self.header, _ = read_header(self.files)
        self._plans: dict[str, Plan] = {}

    def plan(self, edition: str = "") -> Plan:
        edition = edition or self.header.editions[-1].id
        if edition not in self._plans:
            self._plans[edition] = plan_of(self.files, edition)
        return self._plans[edition]

    def compile_afresh(self) -> None:
        """From now on its plans are its own, not the cache's, and know their line numbers."""
        self._plans = {each.id: compile_pack(self.files, each.id) for each in self.header.editions}

    def plans(self) -> list[Plan]:
        """Of every edition, the newest last."""
        return [self.plan(edition.id) for edition in self.header.editions]

    def examples(self) -> list[Example]:
        found: list[Example] = []
        for edition in self.header.editions:
            found += self._in_clause_files(edition)
        folder = self.folder / "examples"
        for path in [*yaml_files(folder), *sorted(folder.glob("[!.]*.json"))]:
            document = read_input_set(path).document
            if wrong := faults(document, "input-set", str(path)):
                raise gathered(InputError, [finding for _, finding in wrong])
            found += self._with_variants(document, Place(str(path), 1), "")
        return found

    def _in_clause_files(self, edition: Edition) -> Iterator[Example]:
        """An example in a clause file runs under the edition that the file belongs to."""
        # Compiling refuses a faulty file, so what is read below has passed the schema.
        self.plan(edition.id)
        for path in self.files.clause_files[edition.folder]:
            for clause in parse_yaml(self.files.texts[path], str(path))["clauses"].values():
                for number, body in enumerate(clause.get("examples", ())):
                    place = place_of(clause["examples"], number)
                    yield from self._with_variants(body, place, edition.id)

    def _with_variants(self, body: Any, place: Place, edition: str) -> Iterator[Example]:
        title, inputs = one_line(body.get("title", "")), flattened(body.get("inputs"), place)
        edition = self._edition(body, edition)
        yield Example(title, place, edition, inputs, body.get("expect", {}))
        for number, variant in enumerate(body.get("variants", ())):
            yield Example(
                one_line(variant["title"]),
                place_of(body["variants"], number),
                self._edition(variant, edition),
                merged(inputs, flattened(variant["set"])),
                variant["expect"],
            )

    def _edition(self, body: Map, otherwise: str) -> str:
        if "code" not in body:
            return otherwise
        name, _, edition = str(body["code"]).partition("@")
        if name != self.header.id:
            raise InputError(
                Message("maintain_test.of_another_pack"),
                Message("maintain_test.write_code", code=self.header.id),
                place_of(body, "code"),
            )
        return edition or self.header.editions[-1].id
