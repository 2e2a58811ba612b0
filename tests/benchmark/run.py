"""Measures normbook against what it is meant to be near. See docs/speed.md. Needs Linux."""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

import growth
import numpy as np
import peers
import places
import polars as pl
import wall

import normbook
from normbook.files import RULES

ROWS = 1_000_000
EXAMPLE = RULES / "grain-silos" / "examples" / "round-concrete-wall-heavier-bars.yaml"
COMMAND = [sys.executable, "-m", "normbook"]
HEADERS = ("silo.d [m]", "silo.h [m]", "fill.z [m]", "wall.t [m]")
# Polars' own share: it reads the input, and writes a frame like the output that it already holds.
POLARS_ALONE = """
import sys, time
import polars as pl
output = pl.read_csv(sys.argv[2], infer_schema_length=None)
started = time.perf_counter()
pl.read_csv(sys.argv[1])
output.write_csv(sys.argv[3])
print(time.perf_counter() - started)
"""
# A child's peak memory starts at its parent's, so a small process stands between.
LAUNCHER = """
import os, subprocess, sys, time
started = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(time.perf_counter() - started, usage.ru_maxrss / 1024, os.waitstatus_to_exitcode(status))
"""


def process(*command):
    """Seconds and peak megabytes of a whole process."""
    printed = subprocess.check_output([sys.executable, "-c", LAUNCHER, *map(str, command)])
    seconds, megabytes, status = map(float, printed.split())
    assert status in (0, 1, 3), command
    return seconds, megabytes


def timed(function):
    started = time.perf_counter()
    function()
    return time.perf_counter() - started


def both(functions):
    return [lambda function=function: timed(function) for function in functions]


def medians(times, *measures):
    """The measures take turns, so that a busy spell of the machine hits them alike."""
    rounds = [[measure() for measure in measures] for _ in range(times)]
    return [statistics.median(each) for each in zip(*rounds, strict=True)]


def single_check():
    check = [*COMMAND, "check", "clause", "5.4", places.WHOLE_WALL]
    first, memory = process(*check)
    print(f"first check, no cache: {first:.2f} s, {memory:.0f} MB")
    numpy = [sys.executable, "-c", "import numpy"]
    ours, theirs = medians(21, lambda: process(*check)[0], lambda: process(*numpy)[0])
    print(f"repeated check: {ours:.3f} s, {ours / theirs:.2f} x import numpy ({theirs:.3f} s)")
    exact, plain = medians(11, lambda: process(*check, "--exact")[0], lambda: process(*check)[0])
    print(f"with --exact: {exact:.3f} s, {exact / plain:.2f} x without")


def columns():
    code, cases = normbook.load("grain-silos"), wall.cases(ROWS)

    def batch():
        return code.batch(["wall.N", "wall.M"], wall.SHARED, dict(zip(HEADERS, cases, strict=True)))

    np.testing.assert_allclose(list(batch().values()), wall.forces(*cases), rtol=1e-9)
    ours, theirs = medians(11, *both([batch, lambda: wall.forces(*cases)]))
    print(f"code.batch: {ours:.3f} s, {ours / theirs:.2f} x plain NumPy ({theirs:.3f} s)")
    with mock.patch("os.cpu_count", return_value=1):
        alone, same = medians(11, *both([batch, lambda: wall.forces(*cases)]))
    print(f"on one thread: {alone:.3f} s, {alone / same:.2f} x plain NumPy ({same:.3f} s)")
    return ROWS / theirs


def searches():
    whole, depths = medians(5, *both(places.wall_batches()))
    rows = (whole / places.WALLS) / (depths / places.DEPTHS)
    print(f"whole walls: {places.WALLS / whole:,.0f} a second, each {rows:.0f} rows of one depth")
    frame, platform = medians(21, *both(places.single_checks()))
    print(f"tapered frame: {frame:.3f} s, {frame / platform:.2f} x the platform ({platform:.3f} s)")


def more_work():
    long, short = medians(7, *both([growth.combination(1000), growth.combination(100)]))
    print(f"1,000 loads: {long:.2f} s, {long / short:.1f} x 100 loads ({short:.3f} s)")
    blank, full = medians(11, *both([growth.table(0.2), growth.table(0)]))
    print(f"a fifth of the cells blank: {blank:.3f} s, {blank / full:.1f} x none ({full:.3f} s)")


def tables(folder):
    table, output = folder / "cases.csv", folder / "results.csv"
    batch = [*COMMAND, "batch", EXAMPLE, table, "-o", output, "--clause", "5.4"]
    alone = [sys.executable, "-c", POLARS_ALONE, table, output, folder / "alone.csv"]
    frame = pl.DataFrame(dict(zip(HEADERS, np.round(wall.cases(ROWS), 3), strict=True)))
    frame.write_csv(table)
    ours, theirs = medians(
        5, lambda: process(*batch)[0], lambda: float(subprocess.check_output(alone))
    )
    print(f"clause 5.4, CSV to CSV: {ours:.2f} s, {ours / theirs:.2f} x polars ({theirs:.2f} s)")
    pl.concat([frame] * 10).write_csv(table)
    seconds, memory = process(*batch)
    print(f"ten times the rows: {seconds:.1f} s, {seconds / ours:.1f} x as long, {memory:.0f} MB")


def against_peers(numpy_rate, node_folder):
    runs = {
        "OpenFisca": lambda: peers.openfisca(ROWS),
        "GoRules ZEN": lambda: peers.zen(20_000),
        "Publicodes": lambda: peers.publicodes(2_000, node_folder),
    }
    for name, run in runs.items():
        rows, seconds, *results = run()
        # OpenFisca's float32 puts a few rows into the neighbouring zone.
        agree = np.isclose(results, wall.forces(*wall.cases(rows)), rtol=1e-4).mean()
        assert agree > 0.9999, (name, agree)
        rate = rows / seconds
        print(f"{name}: {rate:,.0f} rows/s, {numpy_rate / rate:,.2f} x plain NumPy")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", metavar="DIR", help="where `npm install publicodes` was run")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        os.environ["NORMBOOK_CACHE"] = folder
        single_check()
        numpy_rate = columns()
        searches()
        more_work()
        if arguments.peers:
            against_peers(numpy_rate, arguments.peers)
        tables(Path(folder))


if __name__ == "__main__":
    main()
