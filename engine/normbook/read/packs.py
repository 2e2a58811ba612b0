"""Finds packs on disk, and the files that make one up.

Every check comes through here: the digest of those files says whether a cached plan still holds.
"""

import hashlib
import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from normbook.errors import NormbookError, RuleError, UsageError, gathered, suggest
from normbook.files import CATALOGS, RULES
from normbook.messages import Message, sentences
from normbook.plan.pack import Edition, Header, Subject
from normbook.read.document import Map, one_line, place_of, texts
from normbook.read.text import decode, read_bytes
from normbook.read.yaml_file import read_yaml

PACK_FILE = "pack.yaml"


class PackFiles(NamedTuple):
    """A pack's text, read once, so that the digest is of exactly what gets compiled."""

    folder: Path
    texts: dict[Path, str]
    clause_files: dict[str, list[Path]]
    catalog_files: dict[str, Path]
    digest: str


def pack_folders(folder: Path) -> list[Path]:
    """The folder itself if it is a pack, or else the packs in it."""
    if not os.path.isdir(folder):
        raise UsageError(
            Message("packs.not_a_folder", folder=str(folder)), Message("packs.give_a_folder")
        )
    if (folder / PACK_FILE).is_file():
        return [folder]
    found = sorted(path.parent for path in folder.glob(f"*/{PACK_FILE}"))
    if not found and folder != RULES:
        advice = Message("packs.what_a_pack_is", file=PACK_FILE)
        raise UsageError(Message("packs.holds_no_pack", folder=str(folder)), advice)
    return found


def installed(extra: Sequence[Path] = ()) -> dict[str, Path]:
    """Pack folders by id. Those in `extra` win over the built-in ones."""
    packs = {folder.name: folder for folder in pack_folders(RULES)}
    for root in extra:
        own: dict[str, Path] = {}
        for folder in pack_folders(root):
            name = str(_pack_document(folder).get("id", folder.name))
            if own.setdefault(name, folder) != folder:
                cause = Message("packs.same_id", first=str(own[name]), second=str(folder), id=name)
                raise RuleError(cause, Message("packs.change_one_id"))
        packs |= own
    return packs


def find_pack(code: str, extra: Sequence[Path] = ()) -> Path:
    packs = installed(extra)
    found = packs.get(code) or packs.get(code.lower())
    if found is None:
        advice = sentences(suggest(code, packs), Message("packs.add_your_own"))
        raise UsageError(Message("packs.unknown_code", code=code), advice)
    return found


def _pack_document(folder: Path) -> Map:
    try:
        document = read_yaml(folder / PACK_FILE)
    except NormbookError as error:
        raise gathered(RuleError, error.findings) from None
    return document if isinstance(document, Map) else Map()


def pack_files(folder: Path) -> PackFiles:
    """Runs before validation, on every check, so it must be quick and must tolerate any shape."""
    document = _pack_document(folder)
    editions = document.get("editions")
    listed = editions if isinstance(editions, list) else []
    overlays = [each.get("folder") for each in listed if isinstance(each, Map)]
    clause_files = {
        name: yaml_files(folder / name, PACK_FILE)
        for name in ["", *overlays]
        if isinstance(name, str) and ".." not in name
    }
    catalog_files = {name: _catalog(folder, name, document) for name in texts(document, "catalogs")}
    labelled = {PACK_FILE: folder / PACK_FILE}
    labelled |= {f"{sub}/{p.name}": p for sub, paths in clause_files.items() for p in paths}
    labelled |= {f"catalog {name}": path for name, path in catalog_files.items()}
    digest, contents = hashlib.sha256(), {}
    for label, path in labelled.items():
        try:
            contents[path] = decode(read_bytes(path), str(path))
        except NormbookError as error:
            raise gathered(RuleError, error.findings) from None
        digest.update(f"{label}\0{contents[path]}\0".encode("utf-8", "replace"))
    return PackFiles(folder, contents, clause_files, catalog_files, f"sha256:{digest.hexdigest()}")


def yaml_files(folder: Path, *but: str) -> list[Path]:
    """Whatever the case of their endings, so that every system compiles the same pack."""
    paths = (path for path in folder.glob("*") if path.suffix.lower() in (".yaml", ".yml"))
    wanted = (p for p in paths if p.name.lower() not in but and not p.name.startswith("."))
    return sorted(wanted, key=lambda path: (natural_order(path.stem), path.name))


def natural_order(text: str) -> list[tuple[int, int, str]]:
    """Sorts 2.9 before 2.10, and numbers before letters."""
    parts = re.findall(r"[0-9]{1,9}|[^\W0-9]+", text)
    return [
        (0, int(part), "") if part.isascii() and part.isdigit() else (1, 0, part) for part in parts
    ]


def _catalog(folder: Path, name: str, document: Map) -> Path:
    for home in _catalog_folders(folder):
        if name.replace("-", "").isalnum() and (home / f"{name}.yaml").is_file():
            return home / f"{name}.yaml"
    known = [path.stem for home in _catalog_folders(folder) for path in yaml_files(home)]
    advice = suggest(name, known, Message("packs.where_catalogs_go"))
    raise RuleError(
        Message("packs.unknown_catalog", name=name), advice, place_of(document, "catalogs")
    )


def _catalog_folders(folder: Path) -> Iterator[Path]:
    parent = folder.resolve().parent
    yield folder / "catalogs"
    yield parent / "catalogs"
    if parent.name == "rules":
        yield parent.parent / "catalogs"
    yield CATALOGS


def header_of(document: Any) -> Header:
    """`document` has passed the pack schema."""
    designation = one_line(document["document"]["designation"])
    editions = [
        Edition(*(one_line(each.get(key, "")) for key in ("id", "title", "notice", "folder")))
        for each in document.get("editions", [{"id": designation}])
    ]
    return Header(
        id=document["id"],
        version=document["version"],
        title=one_line(document["title"]),
        designation=designation,
        notice=one_line(document.get("notice", "")),
        editions=tuple(editions),
        subjects={
            name: Subject(one_line(each.get("title", "")), texts(each, "part_of"))
            for name, each in document.get("subjects", {}).items()
        },
        numberings={
            name: texts(each, "aliases") for name, each in document.get("numberings", {}).items()
        },
        not_covered=texts(document, "not_covered"),
    )


def edition_of(header: Header, wanted: str) -> Edition:
    """The named edition, or the newest."""
    for edition in reversed(header.editions):
        if wanted.casefold() in ("", edition.id.casefold()):
            return edition
    advice = suggest(wanted, [edition.id for edition in header.editions])
    raise UsageError(Message("packs.unknown_edition", code=header.id, edition=wanted), advice)
