"""The command as a process: exit statuses, and no traceback."""

import errno
import os
import signal
import subprocess
import sys
import time

import pytest

import normbook
from normbook import case
from normbook.cli import expanded
from support import HEAVIER_WALL, PACKS, SHELF, WALL, environment, run, spawn, write

COMMAND = [sys.executable, "-m", "normbook"]
PASSING = ["check", str(SHELF), "--rules", str(PACKS)]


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
    monkeypatch.setattr(case, "Answer", None)
    result = run("check", SHELF)
    assert (result.status, "internal error" in result.err) == (2, True)


@pytest.mark.parametrize("form", ["text", "json"])
def test_a_pass_that_nobody_reads_is_neither_pass_nor_fail(form):
    assert spawn(*PASSING).returncode == 0
    reading, writing = os.pipe()
    os.close(reading)
    command = [*COMMAND, *PASSING, "--format", form]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, env=environment())
    os.close(writing)
    assert (done.returncode, done.stderr) == (2, b"")


@pytest.mark.parametrize(("code", "said"), [(errno.EINVAL, b""), (errno.ENOSPC, b"cannot write")])
def test_other_ways_for_the_answer_to_be_lost(code, said):
    program = f"""if True:
        from normbook.cli import main
        from normbook.present.page import Page
        import sys
        show = Page.show
        def lose(page):
            if page.stream is sys.stdout:
                raise OSError({code}, "lost")
            show(page)
        Page.show = lose
        main()"""
    command = [sys.executable, "-c", program, *PASSING]
    done = subprocess.run(command, capture_output=True, env=environment())
    assert (done.returncode, done.stderr.partition(b" the")[0].removeprefix(b"error: ")) == (
        2,
        said,
    )


@pytest.mark.skipif(os.name == "nt", reason="Windows ends a process without telling it")
def test_being_told_to_stop_leaves_no_half_written_file(here):
    write("cases.csv", "shelf.l [m]\n" + "1.5\n" * 1_000_000)
    arguments = ["batch", SHELF, "cases.csv", "-o", "out.xlsx", "--rules", PACKS]
    with subprocess.Popen([*COMMAND, *arguments], env=environment()) as process:
        while not list(here.glob(".out*")):
            assert process.poll() is None
            time.sleep(0.01)
        process.send_signal(signal.SIGTERM)
    assert (process.returncode, [path.name for path in here.iterdir()]) == (130, ["cases.csv"])


def test_on_windows_only_stars_and_question_marks_are_wildcards(here):
    for name in ("wall[1].yaml", "wall1.yaml", "wall2.yaml"):
        write(name, "")
    assert expanded(["wall[1].yaml", "wall[2].yaml"]) == ["wall[1].yaml", "wall[2].yaml"]
    assert expanded(["wall?.yaml", "*[1].yaml"]) == ["wall1.yaml", "wall2.yaml", "wall[1].yaml"]


def test_a_name_with_brackets_is_that_file(here):
    write("shelf[1].yaml", SHELF.read_bytes())
    write("shelf1.yaml", "not an input set")
    assert spawn("check", "shelf[1].yaml", "--rules", PACKS).returncode == 0


@pytest.mark.skipif(os.name == "nt", reason="needs a Unix shell")
def test_a_closed_stream_is_no_verdict():
    command = ["sh", "-c", '"$@" >&-', "sh", *COMMAND, *PASSING, "--format", "json"]
    done = subprocess.run(command, capture_output=True, env=environment())
    assert (done.returncode, done.stderr) == (2, b"")
