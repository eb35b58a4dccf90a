"""Find Quarto and KaTeX, and install from conda-forge whichever is missing."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from tools.website import katex

PREFIX = Path(".venv-quarto").resolve()
VERSIONS = {"quarto": "1.9.38", "katex": "0.16.9"}
HOW_TO_GET_QUARTO = (
    "Install it from https://quarto.org/docs/get-started/ and run `make docs` again."
)
# conda-forge's Quarto finds its parts through the variables that activation sets.
LAUNCHER = """#!/usr/bin/env bash
export CONDA_PREFIX={prefix}
for script in "$CONDA_PREFIX"/etc/conda/activate.d/*.sh; do . "$script"; done
exec "$CONDA_PREFIX/bin/quarto" "$@"
"""


def conda_program() -> str | None:
    """Return a program that installs from conda-forge, if there is one."""
    # A shell that is set up for one of them may have only a function of that name, and a variable.
    names = ["micromamba", "mamba", "conda", os.getenv("MAMBA_EXE"), os.getenv("CONDA_EXE")]
    found = (shutil.which(name) for name in names if name)
    return next(filter(None, found), None)


def install(conda: str, package: str) -> None:
    """Add a package to the environment beside `.venv`."""
    pinned = f"{package}={VERSIONS[package]}"
    print(f"Installing {pinned} from conda-forge in {PREFIX.name}.", flush=True)
    action = "install" if (PREFIX / "conda-meta").is_dir() else "create"
    options = ["--yes", "--quiet", "--override-channels", "--channel", "conda-forge"]
    if subprocess.run([conda, action, *options, "--prefix", PREFIX, pinned]).returncode:
        sys.exit(f"{conda} could not install {pinned}.")


def provide_quarto(scripts: Path) -> None:
    """Put `quarto` in the folder `scripts`, unless the path has one."""
    if shutil.which("quarto"):
        return
    if not (PREFIX / "bin/quarto").exists():
        conda = conda_program()
        if not conda:
            sys.exit(
                f"The site needs Quarto. {HOW_TO_GET_QUARTO}\n"
                "With micromamba, mamba or conda on the path, `make docs` installs it for you."
            )
        if " " in str(PREFIX):
            sys.exit(f"conda-forge's Quarto cannot run in a path with spaces. {HOW_TO_GET_QUARTO}")
        install(conda, "quarto")
    launcher = PREFIX / "launch-quarto"
    launcher.write_text(LAUNCHER.format(prefix=shlex.quote(str(PREFIX))), encoding="utf-8")
    launcher.chmod(0o755)
    # A link dies with the environment, where a script would go on hiding a later Quarto.
    link = scripts / "quarto"
    link.unlink(missing_ok=True)
    link.symlink_to(launcher)


def provide() -> None:
    """Put a working `quarto` on the path, or stop. Without one, nbdev would run `sudo`."""
    scripts = Path(sys.executable).parent
    os.environ["PATH"] += os.pathsep + str(scripts)
    provide_quarto(scripts)
    if subprocess.run(["quarto", "pandoc", "--version"], stdout=subprocess.DEVNULL).returncode:
        sys.exit(
            f"{shutil.which('quarto')} does not work. If conda installed it, "
            "activate its environment first."
        )
    if not katex.installed_copies() and (conda := conda_program()):
        install(conda, "katex")
