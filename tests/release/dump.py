"""What this installation offers, and how it answers the released examples. guard.py runs it.

dump.py OUT new TREE
dump.py OUT released TREE RECORDS [all-records]
"""

import json
import sys
from pathlib import Path

import commands
import examples
import names
import records

import normbook


def main(out, side, tree, record_folder=None, all_records=False):
    tree = Path(tree)
    found = {
        "package": normbook.__file__,
        "commands": commands.interface(),
        "runs": commands.runs(tree),
        "python": names.of_python(tree),
        "packs": names.of_packs(),
        "examples": examples.results(tree),
    }
    if side == "released":
        found["records"] = records.write(tree, Path(record_folder), bool(all_records))
    else:
        found["pack_faults"] = commands.pack_faults(tree)
    Path(out).write_text(json.dumps(found))


if __name__ == "__main__":
    main(*sys.argv[1:])
