"""`normbook new --pack`: a small pack that loads, lints clean and passes its examples.

It is a copy of the folder `starter_pack`, with the new pack's id in place of `PACK_ID`.
"""

import os
import re
import shutil
from pathlib import Path

from normbook.errors import UsageError
from normbook.files import SCHEMAS
from normbook.messages import Message

_ORIGINAL = Path(__file__).with_name("starter_pack")
_FILES = ("pack.yaml", "1-hanger.yaml", "examples/hanger.yaml")
# The first line of each file points an editor at one of these.
_SCHEMAS = ("pack.schema.json", "clauses.schema.json", "input-set.schema.json")
_LONGEST_ID = 60


def start_pack(folder: Path) -> list[Path]:
    """The pack is made beside its folder and then moved in, so that none is left half made."""
    pack_id = _id_from(folder.resolve().name)
    scratch = folder.resolve().with_name(f".{pack_id}.{os.getpid()}.part")
    try:
        if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise UsageError(
                Message("maintain.not_empty", folder=str(folder)),
                Message("maintain.name_a_new_folder"),
            )
        _fill(scratch, pack_id)
        folder.mkdir(exist_ok=True)
        for entry in scratch.iterdir():
            entry.rename(folder / entry.name)
    except OSError as error:
        raise UsageError(
            Message("maintain.cannot_write", folder=str(folder), reason=str(error.strerror)),
            Message("maintain.name_another_folder"),
        ) from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    return [folder / file for file in _FILES]


def _id_from(folder_name: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", folder_name.lower())[:_LONGEST_ID].strip("-") or "my-code"


def _fill(folder: Path, pack_id: str) -> None:
    """The schemas are copied in, so that the editor's help moves with the pack."""
    (folder / "examples").mkdir(parents=True)
    (folder / "schemas").mkdir()
    for schema in _SCHEMAS:
        shutil.copyfile(SCHEMAS / schema, folder / "schemas" / schema)
    reads_as_text = pack_id[0].isalpha() and pack_id not in ("true", "false", "null")
    in_yaml = pack_id if reads_as_text else f'"{pack_id}"'
    for file in _FILES:
        text = (_ORIGINAL / file).read_text("utf-8")
        (folder / file).write_bytes(text.replace("PACK_ID", in_yaml).encode())
