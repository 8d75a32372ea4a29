"""Times the local pages, through the requests that a browser makes."""

import http.client
import shutil
import statistics
import subprocess
import time
from collections.abc import Iterator
from urllib.parse import urlsplit

from timing import REFERENCE, Bench, Job, measure

CASE = ["series=DIPS", "size=12", "dr=11", "zone=cold", "soil=medium", "water_table=3"]
RECALCULATIONS = 10_000


class Pages:
    def __init__(self, address: str) -> None:
        parts = urlsplit(address)
        self.base, self.connection = parts.path, http.client.HTTPConnection(parts.netloc)

    def ask(self, page: str, method: str = "GET") -> str:
        """Returns a reply, or the page that it leads to."""
        self.connection.request(method, self.base + page)
        reply = self.connection.getresponse()
        text = reply.read().decode()
        if reply.status >= 400:
            raise SystemExit(f"failed: {page}\n{text}")
        return reply.getheader("Location", text).removeprefix(self.base)

    def recalculate(self, turn: int) -> float:
        """Returns the seconds that the whole page of a design takes. Each turn has another depth."""
        start = time.perf_counter()
        page = self.ask("design/anchor-block?" + "&".join([*CASE, depth(turn)]))
        seconds = time.perf_counter() - start
        if "<figure>" not in page or 'class="checks"' not in page:
            raise SystemExit("the page has no drawing, or no checks")
        return seconds


def depth(turn: int) -> str:
    return f"depth={6 + turn / 10_000:.4f}"


def describe(times: list[float]) -> str:
    return f"{statistics.median(times) * 1e3:.1f} ms, 95th percentile {statistics.quantiles(times, n=20)[-1] * 1e3:.1f}"


def megabytes(pid: int) -> float:
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) * 1024 / 1e6


def serve(b: Bench) -> Iterator[str]:
    """Recalculating one design in the local pages, against a process of explain."""
    shutil.copy(REFERENCE, b.work)
    command = [b.designtab, "serve", str(b.work), "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout
            yield from measure_pages(b, Pages(server.stdout.readline().strip()), server.pid)
        finally:
            server.terminate()


def measure_pages(b: Bench, pages: Pages, pid: int) -> Iterator[str]:
    idle, processes = [], []
    for turn in range(200):
        idle.append(pages.recalculate(turn))
        processes.append(measure(Job("", [b.designtab, "explain", "anchor-block", *CASE, depth(turn)])).seconds)
    explain = statistics.median(processes)
    yield f"A process of explain: {describe(processes)}"
    yield f"Recalculating it: {describe(idle)}; {statistics.median(idle) / explain:.2f} times that (at most 1)"

    memory = []
    for turn in range(1, RECALCULATIONS + 1):
        pages.recalculate(turn)
        if turn % (RECALCULATIONS // 5) == 0:
            memory.append(f"{megabytes(pid):.0f}")
    yield f"Memory over {RECALCULATIONS:,} recalculations: {', '.join(memory)} MB (under 150, and not growing)"

    draft = pages.ask(f"drafts?file={REFERENCE.name}", "POST")
    pages.ask(draft + "/run", "POST")
    busy: list[float] = []
    while pages.ask(draft + "/job"):
        busy.append(pages.recalculate(len(busy)))
    yield f"During the reference job: {describe(busy)}; {statistics.median(busy) / explain:.2f} times (at most 3)"
