"""Finds designtab's rivals, and checks that they do the job that they are timed on."""

import csv
import json
import os
import shutil
import subprocess
import sys
import zipfile
from importlib.metadata import PackageNotFoundError, version
from itertools import zip_longest
from pathlib import Path

from timing import HERE, Job


def pandas(cases: Path) -> Job | None:
    """Returns the job of rival.py, which solves the reference job into a CSV file."""
    try:
        label = ", ".join(f"{name} {version(name)}" for name in ["numpy", "pandas"])
    except PackageNotFoundError as missing:
        print(f"  The rival in Python is skipped: install {missing.name}.")
        return None
    return Job(label, [sys.executable, str(HERE / "rival.py"), str(cases)])


def libxlsxwriter(cases: Path, book: Path) -> Job | None:
    """Compiles rival.c, and returns its job, which copies a CSV file to a workbook."""
    program, compiler = book.with_name("rival"), shutil.which(os.environ.get("CC", "cc"))
    build = [str(compiler), "-O2", str(HERE / "rival.c"), "-o", str(program), "-lxlsxwriter"]
    if not compiler or subprocess.run(build, capture_output=True, check=False).returncode != 0:
        print("  libxlsxwriter is skipped: it needs a C compiler and the library (libxlsxwriter-dev in Debian).")
        return None
    return Job("libxlsxwriter, copying the rows from CSV", [str(program), str(cases), str(book)])


def duckdb(old: Path, new: Path) -> Job | None:
    """Returns a job that joins the cases of two runs on their keys, and only counts the rows that differ."""
    program = shutil.which(os.environ.get("DUCKDB", "duckdb"))
    if not program:
        print("  DuckDB is skipped: put duckdb on the path (conda-forge has it as duckdb-cli), or name it in DUCKDB.")
        return None
    keys = json.loads((new / "run.json").read_text())["keys"]
    with (new / "cases.csv").open() as file:
        results = [name for name in next(csv.reader(file)) if name not in keys]
    a, b = (str(run / "cases.csv").replace("'", "''") for run in (old, new))
    differs = " OR ".join(f'a."{name}" IS DISTINCT FROM b."{name}"' for name in results)
    quote = "quote = '\"'"  # the first rows, from which DuckDB guesses, have no quotation marks
    joined = f"read_csv('{a}', {quote}) a JOIN read_csv('{b}', {quote}) b USING ({', '.join(keys)})"
    query = f"SET threads = {os.cpu_count()}; SELECT count(*) FROM {joined} WHERE {differs}"
    release = subprocess.check_output([program, "--version"], text=True).split()[0]
    return Job(f"DuckDB {release}, join and count", [program, "-csv", "-noheader", "-c", query])


def check_same_designs(ours: Path, theirs: Path) -> None:
    """Fails unless the two files have the same columns, and the same design in every case."""
    design = ["status", "block_size_ft", "thickness_in", "restraints", "bars", "hooks", "steel_lb", "governs", "note"]
    with ours.open() as a, theirs.open() as b:
        readers = csv.DictReader(a), csv.DictReader(b)
        if readers[0].fieldnames != readers[1].fieldnames:
            sys.exit("the rival writes other columns")
        for row, other in zip_longest(*readers):
            if not row or not other or any(row[name] != other[name] for name in design):
                sys.exit(f"the rival disagrees:\n{row}\n{other}")
    print("  The rival writes the same columns, and the same design in every case.")


def check_same_count(ours: Job, theirs: Job) -> None:
    """Fails unless the diff and DuckDB find as many changed cases."""
    headline = subprocess.run(ours.command, capture_output=True, text=True, check=False).stdout.splitlines()[0]
    changed = sum(int(count.split()[0].replace(",", "")) for count in headline.split(": ")[1].split(", "))
    counted = int(subprocess.check_output(theirs.command, text=True))
    if changed != counted:
        sys.exit(f"DuckDB counts {counted} changed cases, but the diff says: {headline}")
    print(f"  DuckDB and the diff both find {changed:,} changed cases.")


def check_rows(book: Path, cases: int) -> None:
    """Fails unless the largest sheet of a workbook has a row for each case, under its heads."""
    with zipfile.ZipFile(book) as archive, archive.open(max(archive.infolist(), key=lambda p: p.file_size)) as sheet:
        end, rows, rest = b"</row>", 0, b""
        while block := sheet.read(1 << 20):
            rows, rest = rows + (rest + block).count(end), block[1 - len(end):]
    if rows != cases + 1:
        sys.exit(f"{book.name} has {rows} rows for {cases} cases")
    print(f"  {book.name} has every case, in {book.stat().st_size / 1e6:.1f} MB.")
