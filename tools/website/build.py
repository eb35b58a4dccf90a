"""Build _site with `nbdev-docs`, and fail on the warnings of Quarto, which nbdev hides."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from tools.website.programs import provide

COLOUR = re.compile(r"\x1b\[[\d;]*m")
PAGE = re.compile(r"\[ *\d+/\d+\] (\S+)")
# Quarto, its filters and Pandoc each have a spelling of their own.
WARNING = re.compile(r"\b(WARN|WARNING|ERROR)\b|^\(W\)")


def warnings_in(log: str) -> list[str]:
    """Return the warnings in Quarto's log, each with the page that was rendered last."""
    found = []
    page = "the project"
    for line in COLOUR.sub("", log).splitlines():
        if rendering := PAGE.search(line):
            page = rendering[1]
        if WARNING.search(line):
            found.append(f"{page}: {line.strip()}")
    return found


def main() -> None:
    """Render every page afresh."""
    provide()
    shutil.rmtree("_proc", ignore_errors=True)
    print("Rendering the site, which takes about five minutes.", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder) / "quarto.log"
        logging = {"QUARTO_LOG": str(log), "QUARTO_LOG_LEVEL": "info"}
        nbdev_docs = Path(sys.executable).with_name("nbdev-docs")
        if subprocess.run([nbdev_docs], env=os.environ | logging).returncode:
            sys.exit("nbdev-docs failed.")
        text = log.read_text(encoding="utf-8")
    if not PAGE.search(text):
        sys.exit("Quarto's log names no page, so its warnings could not be read.")
    if warnings := warnings_in(text):
        sys.exit("\n".join(["The site is in _site, but Quarto warned:", *warnings]))
    print("To read the site with its search, run: python3 -m http.server -d _site")


if __name__ == "__main__":
    main()
