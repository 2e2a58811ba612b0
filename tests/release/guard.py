"""Shows that what worked in a released commit still works, by running both installations.

Run it with the Python of the new installation. `.ci/run` does so for each released commit.

    dump.py     what one installation offers and answers: commands.py, names.py and examples.py
    records.py  records that the released code writes, and the new code verifies
    compare.py  what the new dump has lost, and what has moved that moved.yaml does not list
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import compare

HERE = Path(__file__).resolve().parent


def run(python, script, work, *arguments):
    """A script's findings. Each has its own empty folder, so it imports what is installed."""
    folder = Path(tempfile.mkdtemp(dir=work))
    environment = {"NORMBOOK_CACHE": str(work / "cache"), **os.environ}
    environment |= {"NORMBOOK_DEBUG": "1", "OPENBLAS_NUM_THREADS": "1"}
    command = [python, HERE / script, folder / "found.json", *arguments]
    if subprocess.run(command, cwd=folder, env=environment).returncode:
        sys.exit(f"{script} failed under {python}")
    return json.loads((folder / "found.json").read_bytes())


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("commit", help="the released commit, as moved.yaml names it")
    parser.add_argument("tree", type=Path, help="a folder with that commit's files")
    parser.add_argument("python", type=Path, help="the Python that has that commit installed")
    parser.add_argument("--moved", type=Path, default=HERE / "moved.yaml")
    parser.add_argument("--all-records", action="store_true", help="of every example file; slow")
    options = parser.parse_args()
    tree, python = options.tree.resolve(), options.python.absolute()
    try:
        entries = compare.read_entries(options.moved.read_text("utf-8"), options.commit)
    except ValueError as error:
        sys.exit(f"{options.moved}: {error}")

    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor() as pool:
        work = Path(folder)
        dumping = pool.submit(run, sys.executable, "dump.py", work, "new", tree)
        extent = ["all-records"] if options.all_records else []
        old = run(python, "dump.py", work, "released", tree, work / "records", *extent)
        unverified = run(sys.executable, "records.py", work, tree, work / "records")
        new = dumping.result()

    if old["package"] == new["package"]:
        sys.exit(f"Both sides ran {new['package']}")
    moves = compare.moves(old["examples"], new["examples"])
    unlisted = compare.unlisted(moves, entries)
    faults = {
        "Commands, arguments and flags": compare.interface(old["commands"], new["commands"]),
        "Exit statuses, JSON keys and columns": compare.runs(old["runs"], new["runs"]),
        "Python names": compare.interface(old["python"], new["python"]),
        "Names in the packs": compare.lost(old["packs"], new["packs"]),
        "The released packs under the new engine": new["pack_faults"],
        "Input sets that are refused": compare.refused(old["examples"], new["examples"]),
        "Records that do not verify": unverified,
        "Results that moved, and are not listed": compare.details(unlisted),
        "The same as entries for moved.yaml, to split by reason": compare.drafts(unlisted),
        "Entries of moved.yaml that match nothing": compare.stale(moves, entries),
    }
    for title, lines in faults.items():
        if lines:
            print(f"\n{title}:", *(f"  {line}" for line in lines), sep="\n")
    is_broken = any(faults.values())
    print(
        f"\n{options.commit} is {'BROKEN' if is_broken else 'kept'}: {len(old['runs'])} runs,",
        f"{len(old['examples'])} examples, {old['records']} records, {len(moves)} results moved",
    )
    return int(is_broken)


if __name__ == "__main__":
    sys.exit(main())
