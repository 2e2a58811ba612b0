"""Room for deep recursion, with no change to the recursion limit of the program that hosts us.

A pack may chain hundreds of rules, each with a deep formula. Python counts a thread's frames apart
from the others', so work that would not fit goes on in a new thread while this one waits.
"""

import contextvars
import sys
import threading
from collections.abc import Callable
from typing import ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")
# What one level of a formula takes at most, and what the rule round it does.
_FRAMES_A_LEVEL, _SPARE_FRAMES = 6, 150


def with_room(
    levels: int,
    function: Callable[Arguments, Result],
    *args: Arguments.args,
    **kwargs: Arguments.kwargs,
) -> Result:
    """Calls the function where a formula of so many levels can still be walked."""
    if not _is_deeper_than(sys.getrecursionlimit() - levels * _FRAMES_A_LEVEL - _SPARE_FRAMES):
        return function(*args, **kwargs)
    results: list[Result] = []
    errors: list[BaseException] = []

    def run() -> None:
        try:
            results.append(function(*args, **kwargs))
        except BaseException as error:
            errors.append(error)

    # The context holds NumPy's floating-point traps.
    thread = threading.Thread(target=contextvars.copy_context().run, args=(run,), daemon=True)
    thread.start()
    thread.join()
    if errors:
        raise errors[0]
    return results[0]


def _is_deeper_than(frames: int) -> bool:
    try:
        sys._getframe(frames)
    except ValueError:
        return False
    return True
