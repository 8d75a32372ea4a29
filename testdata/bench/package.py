"""The memory that printing a package takes, with all of the browser's processes. It needs Linux and a browser."""

import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from timing import Bench

SHEETS = 50
SPEC = """version: 1
model: anchor-block
set: {series: DIPS, zone: cold, soil: medium, dr: 11}
grid:
  size: [6, 8, 10, 12, 16]
  depth: {from: 5, to: 9.5, step: 0.5}
"""


def megabytes(pid: int) -> float:
    """Returns the memory of a process and its descendants. A page that several of them share is counted once."""
    try:
        lines = Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
        tasks = Path(f"/proc/{pid}/task").iterdir()
        children = [child for task in tasks for child in (task / "children").read_text().split()]
    except OSError:  # it has ended
        return 0
    own = sum(int(line.split()[1]) for line in lines if line.startswith("Pss:")) * 1024 / 1e6
    return own + sum(megabytes(int(child)) for child in children)


def printed(b: Bench) -> Iterator[str]:
    """A package of anchor blocks, as PDF."""
    if not Path("/proc/self/smaps_rollup").exists():
        print("  skipped, because only Linux tells the memory of the browser's processes")
        return
    command = [b.designtab, "explain", str(b.write("job.yaml", SPEC)), "--all", "--output", str(b.work / "job.pdf")]
    start, peak = time.perf_counter(), 0.0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as child:
        while child.poll() is None:
            peak = max(peak, megabytes(child.pid))
            time.sleep(0.2)
    if child.returncode:
        sys.exit(f"failed: {' '.join(command)}")
    seconds = time.perf_counter() - start
    yield f"Package of {SHEETS} sheets: {seconds:.0f} s, {peak:.0f} MB with the browser (under 1,500)"
