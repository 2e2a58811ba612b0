"""Adds the pages of `normbook rulebook` to the site, without writing them into docs/."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from mkdocs.structure.files import File


def on_files(files, config):
    engine = Path(config.config_file_path).parent / "engine"
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "normbook", "rulebook", "-o", folder]
        subprocess.check_output(command, env=os.environ | {"PYTHONPATH": str(engine)})
        pages = Path(folder) / "docs"
        for path in sorted(pages.rglob("*.md")):
            address = f"rulebook/{path.relative_to(pages).as_posix()}"
            files.append(File.generated(config, address, content=path.read_text("utf-8")))
    return files
