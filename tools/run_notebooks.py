"""Run `nbdev-test` with the given arguments, then name the slowest notebooks and count them all.

nbdev reports success when it finds no notebook. Here that is a failure.
"""

import os
import re
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path

N_SLOWEST = 10
# Two workers can write to the same line.
PROGRESS = re.compile(r"(?P<event>Starting|- Completed) (?P<path>.+?\.ipynb)")
FAILURE = re.compile(r"\t.+\.ipynb\n")


@dataclass
class Run:
    """What became of the notebooks."""

    seconds: dict[Path, float] = field(default_factory=dict)  # of those that came to an end
    n_failed: int = 0


def run_notebooks(arguments: list[str]) -> Run:
    """Pass on what nbdev prints, except its progress, from which we take the times."""
    nbdev_test = Path(sys.executable).with_name("nbdev-test")
    command = [sys.executable, "-u", str(nbdev_test), "--do-print", *arguments]
    run = Run()
    started = {}
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    for line in process.stdout or ():
        for found in PROGRESS.finditer(line):
            path = Path(found["path"])
            if found["event"] == "Starting":
                started[path] = time.monotonic()
            else:
                run.seconds[path] = time.monotonic() - started[path]
        if FAILURE.fullmatch(line):
            run.n_failed += 1
        if message := PROGRESS.sub("", line).rstrip():
            print(message, flush=True)
    if process.wait() and not run.n_failed:
        sys.exit("nbdev-test stopped before it had tested every notebook.")
    if not started:
        sys.exit("No notebook matches. Give a path from the top, such as nbs/paper.")
    return run


def report(run: Run) -> None:
    """Print the slowest notebooks and the counts, and exit with the result."""
    slowest = sorted(run.seconds.items(), key=lambda item: item[1], reverse=True)
    print("The slowest notebooks:")
    for path, seconds in slowest[:N_SLOWEST]:
        print(f"{seconds:7.1f} s  {os.path.relpath(path)}")
    print(f"notebooks: {len(run.seconds) - run.n_failed} passed, {run.n_failed} failed")
    sys.exit(1 if run.n_failed else 0)


if __name__ == "__main__":
    report(run_notebooks(sys.argv[1:]))
