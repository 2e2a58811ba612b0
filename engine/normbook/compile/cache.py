"""Keeps compiled plans in the user's cache folder, so that a repeated check starts quickly.

A plan is filed under a hash of the pack and of the code that compiled it, and sealed with a
checksum. Whatever is wrong with the cache costs only time: the pack is compiled again.
"""

import hashlib
import io
import os
import pickle
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import platformdirs

from normbook.errors import NormbookError, Place
from normbook.files import PACKAGE, SCHEMAS, replacing
from normbook.plan import limits
from normbook.plan.pack import Plan
from normbook.read.packs import PackFiles, find_pack, pack_files
from normbook.stack import with_room

_KEPT_PLANS = 60
_STAGES = ("plan", "read", "compile")
_HELD_BY_PLANS = ("normbook.errors", "normbook.messages", "fractions")


def load_plan(code: str, extra: Sequence[Path] = ()) -> Plan:
    """`code` is a pack's id, with `@edition` if it is not the newest."""
    name, _, edition = code.partition("@")
    return plan_of(pack_files(find_pack(name.strip(), extra)), edition.strip())


def plan_of(files: PackFiles, edition: str = "") -> Plan:
    key = _key(files, edition)
    if plan := _stored(key):
        return plan
    return with_room(limits.FORMULA_DEPTH, _compiled, key, files, edition)


def _compiled(key: str, files: PackFiles, edition: str) -> Plan:
    from normbook.compile.build import compile_pack

    plan = compile_pack(files, edition)
    with suppress(OSError, NormbookError, RuntimeError):
        _store(key, plan)
    return plan


def cache_folder() -> Path:
    if own := os.environ.get("NORMBOOK_CACHE"):
        return Path(own)
    return platformdirs.user_cache_path("normbook", appauthor=False, opinion=False)


def _key(files: PackFiles, edition: str) -> str:
    digest = hashlib.sha256(f"{files.digest} {edition!a} {sys.version_info[:2]}".encode())
    engine = [
        *PACKAGE.glob("*.py"),
        *(p for name in _STAGES for p in (PACKAGE / name).rglob("*.py")),
    ]
    for path in sorted([*engine, *SCHEMAS.glob("*.json")]):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def _seal(key: str, payload: bytes) -> bytes:
    return hashlib.sha256(key.encode() + payload).digest()


def _stored(key: str) -> Plan | None:
    with suppress(Exception):
        content = (cache_folder() / f"{key}.plan").read_bytes()
        if content[:32] == _seal(key, content[32:]):
            plan: Plan = _Unpickler(io.BytesIO(content[32:])).load()
            return plan
    return None


class _Unpickler(pickle.Unpickler):
    """Builds the plan's own classes and nothing else."""

    def find_class(self, module: str, name: str) -> Any:
        if module.startswith("normbook.plan.") or module in _HELD_BY_PLANS:
            found = super().find_class(module, name)
            if isinstance(found, type) and "." not in name and found.__module__ == module:
                return found
        raise pickle.UnpicklingError(name)


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        # The same content may be loaded from another folder, so places are not kept.
        return (Place, ()) if isinstance(value, Place) else NotImplemented


def _store(key: str, plan: Plan) -> None:
    buffer = io.BytesIO()
    _Pickler(buffer, pickle.HIGHEST_PROTOCOL).dump(plan)
    folder = cache_folder()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    with replacing(folder / f"{key}.plan") as scratch:
        scratch.write_bytes(_seal(key, buffer.getvalue()) + buffer.getvalue())
    newest_first = sorted(folder.glob("?" * 64 + ".plan"), key=lambda path: -path.stat().st_mtime)
    for old in newest_first[_KEPT_PLANS:]:
        old.unlink()
