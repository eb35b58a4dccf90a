"""Run the notebooks that the site offers for download, as a reader would.

Each runs outside the checkout, in an environment that has only `pip install .` and the packages
that its own text names.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import venv
from functools import cache
from pathlib import Path

NOT_INSTALLED = shutil.ignore_patterns(".*", "_proc", "_site", "build", "nbs")


def sources(notebook: Path, cell_type: str) -> str:
    """Join the text of a notebook's cells of one type."""
    cells = json.loads(notebook.read_text(encoding="utf-8"))["cells"]
    return "\n\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == cell_type)


def named_packages(notebook: Path) -> frozenset[str]:
    """Return the packages that a notebook tells its reader to install."""
    commands = re.findall(r"`pip install ([^`]+)`", sources(notebook, "markdown"))
    return frozenset(" ".join(commands).split())


@cache
def python_with(packages: frozenset[str], scratch: Path) -> Path:
    """Make an environment with qdap and the packages, at the locked versions."""
    home = Path(tempfile.mkdtemp(dir=scratch))
    venv.create(home, with_pip=True)
    python = home / "bin/python"
    # pip builds in place, and would leave its files in the checkout.
    clone = shutil.copytree(".", home / "clone", ignore=NOT_INSTALLED)
    options = ["--quiet", "--no-compile", "--constraint", "requirements/lock.txt"]
    subprocess.run(
        [python, "-m", "pip", "install", *options, ".", *packages], cwd=clone, check=True
    )
    return python


def runs(notebook: Path, scratch: Path) -> bool:
    """Run a notebook's code in an empty folder, and tell whether it succeeded."""
    python = python_with(named_packages(notebook), scratch)
    script = Path(tempfile.mkdtemp(dir=scratch)) / "tutorial.py"
    script.write_text(sources(notebook, "code"), encoding="utf-8")
    result = subprocess.run(
        [python, "-I", script],
        cwd=script.parent,
        env=os.environ | {"MPLBACKEND": "agg"},
        stdout=subprocess.DEVNULL,
    )
    print(f"{notebook.name}: {'failed' if result.returncode else 'ran'}", flush=True)
    return result.returncode == 0


def main() -> None:
    """Run every tutorial, and fail if any does."""
    names = sorted(path.name for path in Path("nbs/tutorials").glob("*.ipynb"))
    downloads = [Path("_site/tutorials", name) for name in names]
    if not downloads or not all(path.exists() for path in downloads):
        sys.exit("_site lacks the tutorials' notebooks. Run `make docs` first.")
    with tempfile.TemporaryDirectory() as scratch:
        failed = [path.name for path in downloads if not runs(path, Path(scratch))]
    sys.exit(f"These tutorials failed: {', '.join(failed)}" if failed else None)


if __name__ == "__main__":
    main()
