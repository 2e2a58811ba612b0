"""A pack's examples: those in its clause files, those in `examples/`, and their variants."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from normbook.compile.cache import plan_of
from normbook.errors import InputError, Place, gathered
from normbook.plan.pack import Plan
from normbook.read.document import Map, merged, one_line, place_of
from normbook.read.editions import read_header
from normbook.read.input_set import flattened, read_input_set
from normbook.read.packs import pack_files, yaml_files
from normbook.read.schema import faults
from normbook.read.yaml_file import parse_yaml


class Example(NamedTuple):
    title: str
    place: Place
    edition: str
    inputs: Map
    expect: Any

    @property
    def label(self) -> str:
        return f"{Path(self.place.file).name}:{self.place.line} {self.title}"


class Pack:
    """A pack's folder, with the plan of each edition on demand."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.files = folder, pack_files(folder)
        self.header, _ = read_header(self.files)
        self.plans: dict[str, Plan] = {}

    def plan(self, edition: str = "") -> Plan:
        edition = edition or self.header.editions[-1].id
        if edition not in self.plans:
            self.plans[edition] = plan_of(self.files, edition)
        return self.plans[edition]

    def examples(self) -> list[Example]:
        """An example in a clause file runs under the edition that the file belongs to."""
        found: list[Example] = []
        for edition in self.header.editions:
            self.plan(edition.id)
            for path in self.files.clause_files[edition.folder]:
                for clause in parse_yaml(self.files.texts[path], str(path))["clauses"].values():
                    for number, body in enumerate(clause.get("examples", ())):
                        found += self._family(
                            body, place_of(clause["examples"], number), edition.id
                        )
        folder = self.folder / "examples"
        for path in [*yaml_files(folder), *sorted(folder.glob("[!.]*.json"))]:
            document = read_input_set(path).document
            if wrong := faults(document, "input-set", str(path)):
                raise gathered(InputError, [finding for _, finding in wrong])
            found += self._family(document, Place(str(path), 1), "")
        return found

    def _family(self, body: Any, place: Place, edition: str) -> Iterator[Example]:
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

    def _edition(self, body: Any, otherwise: str) -> str:
        if "code" not in body:
            return otherwise
        name, _, edition = str(body["code"]).partition("@")
        if name != self.header.id:
            advice = f"Write code: {self.header.id}."
            raise InputError("the example is of another pack", advice, place_of(body, "code"))
        return edition or self.header.editions[-1].id
