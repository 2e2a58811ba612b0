"""Where the shipped data lives, and how outputs reach the disk."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from normbook.errors import UsageError

PACKAGE = Path(__file__).resolve().parent
_CHECKOUT = PACKAGE.parent.parent
DATA = _CHECKOUT if PACKAGE.parent.name == "engine" else PACKAGE / "data"
RULES = DATA / "rules"
CATALOGS = DATA / "catalogs"
SCHEMAS = DATA / "schemas"


@contextmanager
def replacing(target: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yield a scratch path that becomes `target` only if the block ends well."""
    scratch = target.parent / f".{target.name}.{os.getpid()}.part"
    try:
        if target.exists() and any(path.exists() and target.samefile(path) for path in inputs):
            raise UsageError(f"{target} is an input of this run", "Choose another output name.")
        if target.exists() and not target.is_file():
            raise UsageError(f"{target} is not an ordinary file", "Give the name of a file.")
        scratch.touch()
        yield scratch
        os.replace(scratch, target)
    except OSError as error:
        raise UsageError(
            f"cannot write {target}: {error.strerror or error}",
            "Check that the folder exists and that no other program holds the file open.",
        ) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_text(target: Path, text: str, inputs: Iterable[Path] = ()) -> None:
    with replacing(target, inputs) as scratch:
        scratch.write_bytes(text.encode("utf-8", "replace"))
