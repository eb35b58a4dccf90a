"""Run the notebooks that the site offers for download, as a reader would.

Each runs outside the checkout, in an environment that has only the installed package and the
packages that its own text names.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

from tools.website.downloads import TUTORIALS, standalone

UV = Path(sys.executable).with_name("uv")


def sources(notebook: Path, cell_type: str) -> str:
    """Join the text of a download's cells of one type."""
    cells = json.loads(standalone(notebook))["cells"]
    return "\n\n".join(cell["source"] for cell in cells if cell["cell_type"] == cell_type)


def named_packages(notebook: Path) -> frozenset[str]:
    """Return the packages that a notebook tells its reader to install."""
    commands = re.findall(r"`pip install ([^`]+)`", sources(notebook, "markdown"))
    return frozenset(" ".join(commands).split())


def install_only(home: Path, packages: list[str]) -> None:
    """Leave an environment with those packages and what they need, at the locked versions."""
    options = ["--quiet", "--exact", "--constraint", "requirements/lock.txt"]
    subprocess.run([UV, "pip", "install", "--python", home, *options, *packages], check=True)


def runs(home: Path, notebook: Path) -> bool:
    """Run a notebook's code in an empty folder, and tell whether it succeeded."""
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "tutorial.py")
        script.write_text(sources(notebook, "code"), encoding="utf-8")
        result = subprocess.run(
            [home / "bin/python", "-I", script],
            cwd=folder,
            env=os.environ | {"MPLBACKEND": "agg"},
            stdout=subprocess.DEVNULL,
        )
    print(f"{notebook.name}: {'failed' if result.returncode else 'ran'}", flush=True)
    return result.returncode == 0


def main() -> None:
    """Run every tutorial, and fail if any does."""
    by_packages = defaultdict(list)
    for notebook in sorted(TUTORIALS.glob("*.ipynb")):
        by_packages[named_packages(notebook)].append(notebook)
    if not by_packages:
        sys.exit(f"{TUTORIALS} has no notebooks.")

    succeeded: list[bool] = []
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        home = Path(folder, "venv")
        subprocess.run([UV, "venv", "--quiet", "--python", sys.executable, home], check=True)
        # By way of a source archive, so that no stale file of an earlier build gets in.
        subprocess.run([UV, "build", "--quiet", "--python", home, "--out-dir", folder], check=True)
        (wheel,) = Path(folder).glob("*.whl")
        for packages, notebooks in by_packages.items():
            install_only(home, [str(wheel), *packages])
            succeeded += pool.map(partial(runs, home), notebooks)
    sys.exit(None if all(succeeded) else "A tutorial failed.")


if __name__ == "__main__":
    main()
