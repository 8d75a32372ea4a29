"""Times the searches for one design for many cases."""

import csv
import subprocess
import sys
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from timing import HERE, Bench, Job, measure, race


def types(b: Bench) -> Iterator[str]:
    """Six standard types for 720 sites, against HiGHS on the finished table."""
    spec = HERE / "types.yaml"
    ours = b.job("designtab, the whole run", spec=spec)
    if not find_spec("scipy"):
        print("  HiGHS is skipped: install scipy.")
        race([ours], 5)
        return
    squares = ["--set", "block_size={from: 2.5, to: 9, step: 0.5}", "--set", "thickness={from: 12, to: 48, step: 2}"]
    plain = b.write("table.yaml", spec.read_text().partition("\ntypes:")[0])
    measure(b.job("", *squares, spec=plain))
    rival = [sys.executable, str(HERE / "highs.py"), str(b.work / "out/table/cases.csv"), "6"]
    optimum, seconds = map(float, subprocess.check_output(rival, text=True).split())
    cost, _ = race([ours, Job("HiGHS, with the reading of the table", rival)], 3)
    total = sum(float(row["volume"]) for row in rows(b.work / "out/types"))
    yield f"Types: {total:.1f} yd3, against an optimum of {optimum:.1f} (within 1%)"
    yield f"Types: {seconds / cost.seconds:.1f} times the speed of HiGHS, which solves in {seconds:.2f} s (at least 5)"


def rows(run: Path) -> Iterator[dict[str, str]]:
    """Reads a row at a time, since this process's peak memory is the least that a job started from it can show."""
    with (run / "cases.csv").open() as file:
        yield from csv.DictReader(file)


def wide(b: Bench) -> Iterator[str]:
    """Wide blocks against squares, and one wide block on the finest steps."""
    spec = HERE / "wide.yaml"
    inches = ["size_step=1 in", "thickness_step=1", "max_size=20", "water_table={from: 50, to: 90, step: 2}"]
    steps: dict[str, list[str]] = {"the usual steps": [], "inch steps": [f"--set={value}" for value in inches]}
    for name, flags in steps.items():
        jobs = [b.job(f"{shape}, {name}", "--set", f"shape={shape}", *flags, spec=spec) for shape in ("square", "wide")]
        square, rectangle = race(jobs, 3)
        yield f"Wide blocks on {name}: {rectangle.seconds / square.seconds:.1f} times the time of squares (at most 8)"
    (cost,) = race([b.job("one case on the finest steps", spec=HERE / "finest.yaml")], 3)
    yield f"One wide block on the finest steps: {cost.seconds:.2f} s (under 1.9)"


def envelope(b: Bench) -> Iterator[str]:
    """An envelope over 27 cases a site, against the plain sweep of them."""
    spec = HERE / "envelope.yaml"
    sweep = b.write("plain.yaml", spec.read_text().partition("\nenvelope:")[0])
    plain, covered = race([b.job("the plain sweep", spec=sweep), b.job("the envelope", spec=spec)], 5)
    sites, ratio = sum(1 for _ in rows(b.work / "out/envelope")), covered.seconds / plain.seconds
    yield f"Envelope of {sites:,} sites: {ratio:.2f} times the plain sweep's time (at most 2)"
