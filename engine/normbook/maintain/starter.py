"""`normbook new --pack`: a small pack that loads, lints clean and passes its examples."""

import os
import re
import shutil
from pathlib import Path

from normbook.errors import UsageError
from normbook.files import SCHEMAS
from normbook.present.template import schema_line

_FILES = {"pack.yaml": "pack", "1-hanger.yaml": "clauses", "examples/hanger.yaml": "input-set"}


def start_pack(folder: Path) -> list[Path]:
    """The schemas are copied in, so that the editor's help moves with the pack."""
    name = re.sub(r"[^a-z0-9]+", "-", folder.resolve().name.lower())[:60].strip("-") or "my-code"
    scratch = folder.resolve().with_name(f".{name}.{os.getpid()}.part")
    try:
        if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise UsageError(f"{folder} is not empty", "Name a new folder.")
        (scratch / "examples").mkdir(parents=True)
        (scratch / "schemas").mkdir()
        for file, kind in _FILES.items():
            schema = shutil.copyfile(
                SCHEMAS / f"{kind}.schema.json", scratch / "schemas" / f"{kind}.schema.json"
            )
            text = (Path(__file__).parent / "starter_pack" / file).read_text("utf-8")
            line = schema_line(f"{'../' * file.count('/')}schemas/{schema.name}")
            pack_id = (
                name if name[0].isalpha() and name not in ("true", "false", "null") else f'"{name}"'
            )
            (scratch / file).write_bytes(f"{line}\n{text.replace('PACK_ID', pack_id)}".encode())
        folder.mkdir(exist_ok=True)
        for entry in scratch.iterdir():
            entry.rename(folder / entry.name)
    except OSError as error:
        raise UsageError(
            f"cannot write {folder}: {error.strerror}", "Name another folder."
        ) from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    return [folder / file for file in _FILES]
