"""Checks structures against design codes that are written as rule files."""

from typing import TYPE_CHECKING, Any

from normbook.errors import DisagreementError, InputError, NormbookError, RuleError, UsageError
from normbook.version import __version__

if TYPE_CHECKING:
    from normbook.api import Code, Result, load

__all__ = [
    "Code",
    "DisagreementError",
    "InputError",
    "NormbookError",
    "Result",
    "RuleError",
    "UsageError",
    "__version__",
    "load",
]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that the command can start without NumPy.
    if name in __all__:
        from importlib import import_module

        return getattr(import_module("normbook.api"), name)
    raise AttributeError(f"module 'normbook' has no attribute {name!r}")
