"""Outputs are written whole or not at all."""

import os

import pytest

from normbook import UsageError
from normbook.files import replacing
from support import write


def test_an_output_held_open_is_refused_before_the_work(here, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "The file is being used by another process")

    target, work = write("out.xlsx", "earlier results"), []
    if os.name != "nt":
        monkeypatch.setattr(os, "replace", refuse)
    refused = pytest.raises(UsageError, match="holds the file open")
    with target.open("rb"), refused, replacing(target) as scratch:
        work.append(scratch)
    assert (work, target.read_text(), len(list(here.iterdir()))) == ([], "earlier results", 1)
