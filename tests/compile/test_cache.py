"""Whatever the cache holds, the answer is the same."""

import hashlib
import os
import pickle
import shutil
import sys

import pytest

from normbook.compile.cache import cache_folder
from support import HEAVIER_WALL, PACKS, ROOT, SHELF, SITE, run, spawn, write

CHECK = ("check", SITE, "--format", "json")


@pytest.fixture
def stored(tmp_path, monkeypatch):
    """The file that holds the test pack's plan."""
    monkeypatch.setenv("NORMBOOK_CACHE", str(tmp_path / "cache"))
    run(*CHECK)
    (path,) = (tmp_path / "cache").iterdir()
    return path


def test_any_state_of_the_cache_gives_the_same_bytes(tmp_path, monkeypatch):
    monkeypatch.setenv("NORMBOOK_CACHE", str(tmp_path / "cache"))
    cold = run(*CHECK)
    (stored,) = (tmp_path / "cache").iterdir()
    whole = stored.read_bytes()
    for content in (
        whole,
        whole[: len(whole) // 2],
        b"",
        whole[:-9] + b"123456789",
        pickle.dumps(1),
    ):
        stored.write_bytes(content)
        assert run(*CHECK) == cold
    monkeypatch.setenv("NORMBOOK_CACHE", str(write(tmp_path / "a-file", "x") / "unwritable"))
    assert run(*CHECK) == cold


def test_another_process_gives_the_same_bytes(tmp_path):
    runs = [
        spawn(
            "check",
            HEAVIER_WALL,
            "--format",
            "json",
            PYTHONHASHSEED=seed,
            NORMBOOK_CACHE=str(tmp_path),
        )
        for seed in "12"
    ]
    assert runs[0].stdout.startswith(b'{\n "format": 1')
    assert runs[0].stdout == runs[1].stdout


def test_a_repeated_check_imports_no_compiler():
    arguments = ("check", SHELF, "--rules", PACKS)
    spawn(*arguments)
    lines = spawn(*arguments, python=["-X", "importtime"]).stderr.decode().splitlines()
    imported = {line.rpartition("|")[2].strip() for line in lines}
    assert "numpy" in imported
    assert not imported & {"sympy", "pint", "networkx", "jsonschema", "lark", "polars", "jinja2"}


def test_a_plan_with_a_changed_byte_is_not_believed(stored):
    before, whole = run(*CHECK), stored.read_bytes()
    title = before.json["checks"]["shelf.bending"]["title"].encode()
    assert title in whole
    stored.write_bytes(whole.replace(title, title.swapcase()))
    assert run(*CHECK) == before


def test_a_sealed_file_builds_only_the_classes_of_a_plan(stored, tmp_path):
    class MakesAFolder:
        def __reduce__(self):
            return os.mkdir, (str(tmp_path / "made"),)

    def sealed(payload):
        return hashlib.sha256(stored.stem.encode() + payload).digest() + payload

    before, whole = run(*CHECK), stored.read_bytes()
    assert sealed(whole[32:]) == whole
    stored.write_bytes(sealed(pickle.dumps(MakesAFolder())))
    assert run(*CHECK) == before
    assert not (tmp_path / "made").exists()


def test_a_changed_compiler_does_not_use_the_old_plan(tmp_path):
    for folder in ("engine", "schemas"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "rules").mkdir()
    cache = tmp_path / "cache"
    variables = {"PYTHONPATH": str(tmp_path / "engine"), "NORMBOOK_CACHE": str(cache)}
    for count in (1, 2):
        assert spawn("check", SHELF, "--rules", PACKS, **variables).returncode == 0
        assert len(list(cache.iterdir())) == count
        with (tmp_path / "engine" / "normbook" / "compile" / "build.py").open("a") as file:
            file.write("# changed\n")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have their own folders")
def test_the_cache_is_in_the_users_cache_folder(tmp_path, monkeypatch):
    monkeypatch.delenv("NORMBOOK_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert cache_folder() == tmp_path / "normbook"
