"""Before Quarto renders: copy KaTeX into the site, so that formulas need no network."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

TARGET = Path("assets/katex")
FROM_CONDA = Path(__file__).resolve().parents[2] / ".venv-quarto/lib/node_modules/katex/dist"
FROM_DEBIAN = Path("/usr/share/javascript/katex")


def installed_copies() -> list[Path]:
    """List the folders that may hold KaTeX, the preferred one first."""
    if named := os.environ.get("KATEX_DIR"):
        return [Path(named)]
    return [folder for folder in (FROM_CONDA, FROM_DEBIAN) if folder.is_dir()]


def copy_from(source: Path) -> None:
    """Copy the files that the pages load."""
    if not (source / "katex.min.js").is_file():
        sys.exit(f"{source} holds no katex.min.js. Set KATEX_DIR to the full path of KaTeX.")
    shutil.copytree(source / "fonts", TARGET / "fonts", dirs_exist_ok=True)
    for name in ("katex.min.css", "katex.min.js"):
        shutil.copyfile(source / name, TARGET / name)


def main() -> None:
    """Take KaTeX from an installed copy, or else from npm."""
    if copies := installed_copies():
        copy_from(copies[0])
    elif npm := shutil.which("npm"):
        with tempfile.TemporaryDirectory() as folder:
            install = [npm, "install", "--silent", "--prefix", folder, "katex@0.16.9"]
            subprocess.run(install, check=True)
            copy_from(Path(folder) / "node_modules/katex/dist")
    else:
        sys.exit(
            "The site needs KaTeX. `make docs` installs it if you have micromamba, mamba or conda."
            "\nOtherwise install npm or Debian's libjs-katex, or set KATEX_DIR to a copy."
        )


if __name__ == "__main__":
    main()
