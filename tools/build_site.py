"""Render the notebooks to _site, with KaTeX served from the site itself."""

import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from nbdev.serve import proc_nbs

SITE = Path("_site")
KATEX_FILES = ("katex.min.css", "katex.min.js", "contrib/auto-render.min.js")


def copy_katex(source: Path) -> None:
    """Copy the files that the pages load."""
    shutil.copytree(source / "fonts", SITE / "katex/fonts")
    (SITE / "katex/contrib").mkdir()
    for name in KATEX_FILES:
        # Debian leaves ".min" out of some names.
        found = source / name if (source / name).exists() else source / name.replace(".min", "")
        shutil.copyfile(found, SITE / "katex" / name)


def add_katex() -> None:
    """Take KaTeX from KATEX_DIR, from Debian's package or from npm."""
    installed = Path(os.environ.get("KATEX_DIR", "/usr/share/javascript/katex"))
    if installed.is_dir():
        copy_katex(installed)
    elif npm := shutil.which("npm"):
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([npm, "pack", "--silent", "katex@0.16.11"], cwd=folder, check=True)
            with tarfile.open(next(Path(folder).glob("*.tgz"))) as archive:
                archive.extractall(folder, filter="data")
            copy_katex(Path(folder) / "package/dist")
    else:
        sys.exit("The site needs KaTeX. Install libjs-katex or npm, or set KATEX_DIR to a copy.")
    for page in SITE.rglob("*.html"):
        local = "../" * (len(page.relative_to(SITE).parts) - 1) + "katex"
        text = page.read_text(encoding="utf-8")
        page.write_text(re.sub(r'https://[^"]*/katex@[^/]*/dist', local, text), encoding="utf-8")


def main() -> None:
    """Process the notebooks with nbdev, then render them with smalldocs."""
    for folder in ("_proc", SITE):
        shutil.rmtree(folder, ignore_errors=True)
    staged = proc_nbs()
    smalldocs = Path(sys.executable).with_name("smalldocs")
    subprocess.run([smalldocs, "render", staged], check=True)
    shutil.move(staged / "_site", SITE)
    add_katex()
    print(f"Open {SITE / 'index.html'}; search needs a server: python -m http.server -d {SITE}")


if __name__ == "__main__":
    main()
