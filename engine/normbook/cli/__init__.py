"""The `normbook` command. Each command imports what it needs only when it runs.

`main` owns its process, and is the only code that changes the settings of one.
"""

import gc
import glob
import os
import signal
import sys
from contextlib import suppress

import click

from normbook.cli import auditor, cases, derive, engineer, maintainer, sensitivity
from normbook.version import __version__


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="normbook", message="%(prog)s %(version)s")
def cli() -> None:
    """Check structures against design codes, with every result traced to its clause.

    Exit status: 0 pass, warn or values computed; 1 fail; 2 unusable command, input or rules;
    3 no full answer.
    """


for _module in (engineer, derive, sensitivity, cases, auditor, maintainer):
    for _command in _module.COMMANDS:
        cli.add_command(_command)


def main() -> None:
    # Nothing here multiplies matrices, and starting BLAS threads is half of NumPy's import time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A run is short and makes few cycles, so searching for them often would only cost time.
    gc.set_threshold(200_000)
    # Being told to stop unwinds like Ctrl+C, which removes any half-written output.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if not (sys.stdout and sys.stderr):
        # Started with a stream closed, so that nobody can be told anything.
        sys.exit(2)
    arguments = expanded(sys.argv[1:]) if os.name == "nt" else sys.argv[1:]
    try:
        status = cli.main(arguments, prog_name="normbook", standalone_mode=False)
    except click.ClickException as error:
        with suppress(OSError):
            error.show()
        status = 2
    except SystemExit as leaving:
        # click's own way out of a closed pipe, under --help, is 1.
        status = 2 if leaving.code else 0
    except click.Abort:
        status = 130
    # Spares the exit a last search for garbage.
    gc.freeze()
    sys.exit(status or 0)


def expanded(arguments: list[str]) -> list[str]:
    """What a Unix shell would have done, and Windows' shells leave to the program.

    Only `*` and `?` are wildcards: `wall[1].yaml` is never another name for `wall1.yaml`.
    """
    found = []
    for argument in arguments:
        if os.path.exists(argument):
            found.append(argument)
        else:
            name = os.path.expandvars(os.path.expanduser(argument))
            found += sorted(glob.glob(name.replace("[", "[[]"), recursive=True)) or [name]
    return found
