"""Where the shipped data lives, and how outputs reach the disk."""

import os
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from normbook.errors import UsageError
from normbook.messages import Message

PACKAGE = Path(__file__).resolve().parent
_CHECKOUT = PACKAGE.parent.parent
DATA = _CHECKOUT if PACKAGE.parent.name == "engine" else PACKAGE / "data"
RULES = DATA / "rules"
CATALOGS = DATA / "catalogs"
SCHEMAS = DATA / "schemas"


@contextmanager
def replacing(target: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """Yield a scratch path that becomes `target` only if the block ends well."""
    scratch = target.parent / f".{target.name}.{os.getpid()}.{threading.get_ident()}.part"
    try:
        if target.exists():
            _require_replaceable(target, inputs)
        scratch.touch()
        yield scratch
        os.replace(scratch, target)
    except OSError as error:
        cause = Message("files.cannot_write", file=str(target), cause=error.strerror or str(error))
        raise UsageError(cause, Message("files.check_folder_and_programs")) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def _require_replaceable(target: Path, inputs: Iterable[Path]) -> None:
    if any(path.exists() and target.samefile(path) for path in inputs):
        cause = Message("files.is_an_input", file=str(target))
        raise UsageError(cause, Message("files.choose_another_name"))
    if not target.is_file():
        cause = Message("files.not_ordinary", file=str(target))
        raise UsageError(cause, Message("files.give_a_file"))
    # Changes nothing. On Windows it fails, before any work is done, if Excel holds the file open.
    os.replace(target, target)


def write_text(target: Path, text: str, inputs: Iterable[Path] = ()) -> None:
    with replacing(target, inputs) as scratch:
        scratch.write_bytes(text.encode("utf-8", "replace"))
