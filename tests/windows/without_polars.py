"""A pytest plugin. polars does not load in Wine 8, so a test that comes to need it is skipped."""

import sys

import pytest


class _Absent:
    def find_spec(self, name, *_):
        if name == "polars":
            pytest.skip("needs polars", allow_module_level=True)


sys.meta_path.insert(0, _Absent())
