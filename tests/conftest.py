import os
import shutil
import tempfile

import pytest
from hypothesis import HealthCheck, settings

from support import PACKS

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_configure(config):
    """One cache for the run, which its workers inherit, and never the user's."""
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory()
        config.add_cleanup(folder.cleanup)
        os.environ |= {"NORMBOOK_CACHE": folder.name, "NORMBOOK_DEBUG": "1"}
    os.environ.pop("COLUMNS", None)


@pytest.fixture
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def racks_copy(here):
    """A copy of the test pack to edit, as ./racks."""
    return shutil.copytree(PACKS / "racks", here / "racks")
