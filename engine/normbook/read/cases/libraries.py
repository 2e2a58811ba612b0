"""Guards around openpyxl and polars, which warn and raise in their own ways on an odd file."""

import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from normbook.errors import InputError, NormbookError, Place
from normbook.messages import Message

_WARNING_FILTERS = threading.RLock()


@contextmanager
def refusing_damage(path: Path, format_name: str) -> Iterator[None]:
    """Whatever a library raises is taken for a fault of the file."""
    try:
        yield
    except NormbookError:
        raise
    except Exception as error:
        message = Message("tables_read.damaged", format=format_name, error=str(error))
        raise InputError(message, Message("tables_read.save_again"), Place(str(path))) from None


@contextmanager
def without_warnings() -> Iterator[None]:
    """Silence what a library says of styles and extensions that we do not read.

    Python has one set of filters for the whole process. The lock sees that each thread puts back
    what was there; keep the block short, and never yield from within it.
    """
    with _WARNING_FILTERS, warnings.catch_warnings(action="ignore"):
        yield
