"""Runs rdetoolkit on each named folder, and leaves `succeeded` in those where it gets through."""

import importlib
import os
import sys
from pathlib import Path

from rdetoolkit import workflows

# The toolkit imports these on first use. Importing them here spares every child the wait.
PRELOADED = (
    "chardet",
    "dateutil.parser",
    "jsonschema",
    "openpyxl",
    "pandas",
    "rdetoolkit.config",
    "rdetoolkit.modeproc",
    "rdetoolkit.validation",
)


def run_in_child(folder: Path) -> None:
    """The toolkit works in the current directory, caches by path and exits on failure, so each run gets a process."""
    try:
        os.chdir(folder)
        with Path("toolkit.log").open("w") as log:
            os.dup2(log.fileno(), sys.stdout.fileno())
            os.dup2(log.fileno(), sys.stderr.fileno())
        workflows.run()
        Path("succeeded").touch()
    finally:
        os._exit(0)


def main(folders: list[Path]) -> None:
    for module in PRELOADED:
        importlib.import_module(module)
    running = 0
    for folder in folders:
        if running >= (os.cpu_count() or 1):
            os.wait()
            running -= 1
        if os.fork() == 0:
            run_in_child(folder)
        running += 1
    for _ in range(running):
        os.wait()


if __name__ == "__main__":
    main([Path(line) for line in sys.stdin.read().splitlines()])
