"""Build _site with `nbdev-docs`, and fail on the warnings of Quarto, which nbdev hides."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from tools.website.programs import provide

COLOUR = re.compile(r"\x1b\[[\d;]*m")
PAGE_OR_WARNING = re.compile(r"\[ *\d+/\d+\] (?P<page>\S+?\.ipynb)|\[?WARNING.*")


def as_printed(log: Path) -> str:
    """Join the records of Quarto's log. Pandoc's messages come in pieces, cut even in a word."""
    pieces = []
    for line in filter(None, log.read_text(encoding="utf-8").split("\n")):
        record = json.loads(line)
        is_warning = record["levelName"] != "INFO"
        pieces.append(f"WARNING: {record['msg']}\n" if is_warning else record["msg"])
    return COLOUR.sub("", "".join(pieces))


def warnings_in(printed: str) -> list[str]:
    """Return the warnings of Quarto, its filters and Pandoc, each with the page being rendered."""
    warnings = []
    page = "the site"
    for found in PAGE_OR_WARNING.finditer(printed):
        if found["page"]:
            page = found["page"]
        else:
            warnings.append(f"{page}: {found[0]}")
    return warnings


def main() -> None:
    """Render every page afresh."""
    provide()
    shutil.rmtree("_proc", ignore_errors=True)
    print("Rendering the site, which takes about five minutes.", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder) / "quarto.log"
        logging = {
            "QUARTO_LOG": str(log),
            "QUARTO_LOG_FORMAT": "json-stream",
            "QUARTO_LOG_LEVEL": "info",
        }
        nbdev_docs = Path(sys.executable).with_name("nbdev-docs")
        if subprocess.run([nbdev_docs], env=os.environ | logging).returncode:
            sys.exit("nbdev-docs failed.")
        printed = as_printed(log)
    if "Output created" not in printed:
        sys.exit("Quarto's log is incomplete, so its warnings could not be read.")
    if warnings := warnings_in(printed):
        sys.exit("\n".join(["The site is in _site, but Quarto warned:", *warnings]))
    print("To read the site with its search, run: python3 -m http.server -d _site")


if __name__ == "__main__":
    main()
