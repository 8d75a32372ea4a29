"""Times designtab and its rivals as whole processes, and prints the ratios. `make bench` runs it."""

import argparse
import os
import platform
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

import designs
import growth
import package
import pages
import rivals
from timing import HERE, REFERENCE, WORKBOOK_STEP, Bench, count_cases, depths, race


def to_csv(b: Bench) -> Iterator[str]:
    """The reference job, to CSV."""
    run, copy = b.work / "out" / REFERENCE.stem, b.work / "rival.csv"
    ours = [b.job("designtab, two workers"), b.job("designtab, one worker", "--workers", "1")]
    rival = rivals.pandas(copy)
    two, one, *theirs = race(ours + ([rival] if rival else []), 5)
    yield f"CSV of {count_cases(run):,} cases: two workers are {one.seconds / two.seconds:.2f} times as fast as one"
    for cost in theirs:
        rivals.check_same_designs(run / "cases.csv", copy)
        yield f"CSV: {cost.seconds / two.seconds:.1f} times the speed of NumPy and pandas, in {two.megabytes:.0f} MB"


def to_workbook(b: Bench) -> Iterator[str]:
    """A fifth of the reference job, to a workbook."""
    plain, copy = b.make("plain", *depths(WORKBOOK_STEP)), b.work / "rival.xlsx"
    cases, rival = count_cases(plain), rivals.libxlsxwriter(plain / "cases.csv", copy)
    ours, *theirs = race([b.job("designtab", *depths(WORKBOOK_STEP), kind="xlsx")] + ([rival] if rival else []), 5)
    rivals.check_rows(b.work / "out/reference/reference.xlsx", cases)
    yield f"Workbook of {cases:,} cases: {ours.megabytes:.0f} MB (under 100)"
    for cost in theirs:
        rivals.check_rows(copy, cases)
        yield f"Workbook: {cost.seconds / ours.seconds:.1f} times libxlsxwriter's speed (at least 4)"


def diffs(b: Bench) -> Iterator[str]:
    """The diff of the reference job on its two bases."""
    runs, books = b.bases("csv"), b.bases("book", kind="xlsx")
    jobs = [b.diff("designtab, CSV", runs), b.diff("designtab, workbooks", books)]
    jobs.append(b.diff("designtab, CSV with no change", [runs[1], runs[1]]))
    if rival := rivals.duckdb(*runs):
        rivals.check_same_count(jobs[0], rival)
        jobs.append(rival)
    ours, in_books, _, *theirs = race(jobs, 5)
    yield f"Diff of {count_cases(runs[0]):,} cases: {ours.megabytes:.0f} MB (under 128)"
    for cost in theirs:
        yield f"Diff: {cost.seconds / ours.seconds:.1f} times DuckDB's speed (at least 1.5)"
    yield f"Diff of workbooks: {in_books.seconds / ours.seconds:.1f} times the time of the CSV files (at most 5)"


def fences(b: Bench) -> Iterator[str]:
    """The span searches of each fence."""
    models = ["block-fence", "precast-fence", "wall-fence"]
    for model, cost in zip(models, race([b.job(model, spec=HERE / f"{model}.yaml") for model in models], 5)):
        cases = count_cases(b.work / "out" / model)
        yield f"{model}, {cases:,} span searches: {cases / cost.seconds:,.0f} a second"


def choose(b: Bench) -> Iterator[str]:
    """A choice by a derived cost, against the plain sweep of the same cases."""
    spec = HERE / "choose.yaml"
    sweep = b.write("plain.yaml", spec.read_text().partition("\nderive:")[0])
    plain, chosen = race([b.job("the plain sweep", spec=sweep), b.job("derive and choose", spec=spec)], 5)
    cases, ratio = count_cases(b.work / "out/plain"), chosen.seconds / plain.seconds
    yield f"Derive and choose among {cases:,} cases: {ratio:.2f} times the plain sweep's time (at most 1.3)"


PARTS: dict[str, Callable[[Bench], Iterator[str]]] = {
    "csv": to_csv,
    "workbook": to_workbook,
    "diff": diffs,
    "fences": fences,
    "choose": choose,
    "types": designs.types,
    "wide": designs.wide,
    "envelope": designs.envelope,
    "pages": pages.serve,
    "package": package.printed,
    "growth": growth.runs,
    "lists": growth.lists,
    "tables": growth.tables,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("designtab", help="the program")
    parser.add_argument("parts", nargs="*", default=list(PARTS), help=f"any of {', '.join(PARTS)}; by default all")
    args = parser.parse_args()
    if unknown := [name for name in args.parts if name not in PARTS]:
        parser.error(f"{unknown[0]} is not one of the parts {', '.join(PARTS)}")

    program = subprocess.check_output([args.designtab, "--version"], text=True).strip()
    print(f"{program}, Python {platform.python_version()}, {os.cpu_count()} processors")
    results: list[str] = []
    for name in args.parts:
        print(f"\n{name}: {PARTS[name].__doc__}", flush=True)
        with tempfile.TemporaryDirectory() as folder:
            results += PARTS[name](Bench(args.designtab, Path(folder)))
    print("", *results, sep="\n")


if __name__ == "__main__":
    main()
