"""The tutorials, run as they are written."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from support import ROOT, WHOLE_WALL, edit, run, write

BLOCK = re.compile(r'^```(\w+)(?: title="(.+?)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)


def blocks(page):
    return BLOCK.findall((ROOT / page).read_text("utf-8"))


def follow(command, shown):
    program, *words = shlex.split(command)
    if program == "cp":
        shutil.copytree(*words[1:])
    elif ">" in words:
        write(words[-1], run(*words[:-2], rules=None).out.encode())
    else:
        result = run(*words, rules=None)
        assert result.status != 2, result.err
        assert [line for line in shown if line not in result.out.splitlines()] == [], result.out


@pytest.mark.parametrize("page", ["docs/tutorial.md", "docs/maintaining.md"])
def test_a_tutorial(here, page):
    commands = 0
    for language, file, text in blocks(page):
        lines = text.splitlines()
        if language == "yaml":
            write(file, text.encode())
        elif language == "diff":
            old, new = ("\n".join(line[1:] for line in lines if line[0] != mark) for mark in "+-")
            edit(Path(file), old, new)
        for session in text.split("$ ")[1:] if language == "console" else ():
            command, *shown = session.splitlines()
            follow(command, shown)
            commands += 1
    assert commands > 5


def test_the_python_example():
    ((_, _, program),) = blocks("docs/python-api.md")
    names = {}
    exec(program, names)
    assert names["result"].verdict == "incomplete"


def test_the_readme_shows_real_output():
    (shown,) = (text for language, _, text in blocks("README.md") if language == "text")
    assert run("check", "clause", "5.4", WHOLE_WALL, rules=None).out == shown
