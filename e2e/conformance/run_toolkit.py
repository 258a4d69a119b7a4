"""Runs rdetoolkit on each named folder, and leaves `succeeded` in those where it gets through."""

import functools
import importlib
import os
import sys
from pathlib import Path

import chardet
import rdetoolkit
from rdetoolkit import workflows

# The toolkit imports these on first use. Importing them here spares every child the wait.
PRELOADED = (
    "dateutil.parser",
    "jsonschema",
    "openpyxl",
    "pandas",
    "rdetoolkit.config",
    "rdetoolkit.modeproc",
    "rdetoolkit.validation",
)
# Each run leaves a log file open, so a child does only so many.
RUNS_IN_A_CHILD = 40


def run_in(folder: Path) -> None:
    os.chdir(folder)
    with Path("toolkit.log").open("w") as log:
        os.dup2(log.fileno(), sys.stdout.fileno())
        os.dup2(log.fileno(), sys.stderr.fileno())
    try:
        workflows.run()
    except (SystemExit, UnboundLocalError):  # Some releases trip over their own report of a broken config.
        return
    Path("succeeded").touch()


def run_in_child(folders: list[Path]) -> None:
    status = 1
    try:
        for folder in folders:
            run_in(folder)
        status = 0
    finally:
        os._exit(status)


def wait_for_child() -> None:
    if os.wait()[1] != 0:
        sys.exit("A run of the toolkit ended in an unknown way")


def main(release: str, folders: list[Path]) -> None:
    if rdetoolkit.__version__ != release:
        sys.exit(f"Expected rdetoolkit {release}, found {rdetoolkit.__version__}")
    for module in PRELOADED:
        importlib.import_module(module)
    # Half of a short run is guessing the encoding of the same template again. A single run is a benchmark.
    if len(folders) > 1:
        chardet.detect = functools.cache(chardet.detect)  # type: ignore[assignment]
    running = 0
    for start in range(0, len(folders), RUNS_IN_A_CHILD):
        if running >= (os.cpu_count() or 1):
            wait_for_child()
            running -= 1
        if os.fork() == 0:
            run_in_child(folders[start : start + RUNS_IN_A_CHILD])
        running += 1
    for _ in range(running):
        wait_for_child()


if __name__ == "__main__":
    main(sys.argv[1], [Path(line) for line in sys.stdin.read().splitlines()])
