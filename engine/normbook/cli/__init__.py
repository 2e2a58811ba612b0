"""The `normbook` command. Each command imports what it needs only when it runs."""

import gc
import os
import signal
import sys

import click

from normbook.cli import auditor, cases, engineer, maintainer
from normbook.version import __version__


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="normbook", message="%(prog)s %(version)s")
def cli() -> None:
    """Check structures against design codes, with every result traced to its clause.

    Exit status: 0 pass, warn or values computed; 1 fail; 2 unusable command, input or rules;
    3 no full answer.
    """


for _module in (engineer, cases, auditor, maintainer):
    for _command in _module.COMMANDS:
        cli.add_command(_command)


def main() -> None:
    # Nothing here multiplies matrices, and starting BLAS threads is half of NumPy's import time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)
    # Being told to stop unwinds like Ctrl+C, which removes any half-written output.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        status = cli.main(prog_name="normbook", standalone_mode=False)
        sys.stdout.flush()
    except click.ClickException as error:
        error.show()
        status = 2
    except click.Abort:
        status = 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 2
    # Spares the exit a last search for garbage.
    gc.freeze()
    sys.exit(status or 0)
