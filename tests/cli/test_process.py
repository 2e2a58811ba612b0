"""The command as a process: exit statuses, and no traceback."""

import pytest

import normbook
from normbook.judge import answer
from support import HEAVIER_WALL, SHELF, WALL, run, spawn


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        (["check", "clause", "5.4", HEAVIER_WALL], 0),
        (["check", "clause", "СНиП:5.3", WALL], 1),
        (["check", "clause", "5.4", WALL, "--set", "wall.t=18"], 2),
        (["check", "clause", "5.4"], 2),
        (["check", "5.4", WALL], 2),
        (["check", WALL.parent], 2),
        (["chek", WALL], 2),
        (["calc", "pressure.p_v", WALL], 3),
    ],
)
def test_exit_status(arguments, status):
    result = spawn(*arguments)
    assert result.returncode == status
    assert b"Traceback" not in result.stderr
    assert bool(result.stderr) == (status == 2)


def test_version():
    assert spawn("--version").stdout.decode().split() == ["normbook", normbook.__version__]


def test_a_crash_is_not_mistaken_for_a_verdict(monkeypatch):
    monkeypatch.delenv("NORMBOOK_DEBUG")
    monkeypatch.setattr(answer, "Answer", None)
    result = run("check", SHELF)
    assert (result.status, "internal error" in result.err) == (2, True)
