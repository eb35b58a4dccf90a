"""Build _site as `nbdev-docs` does, but on every core, and fail on the warnings that it hides."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import yaml

from tools.website.programs import provide

PREPARED = Path("_proc").resolve()
SITE = Path("_site").resolve()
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


def warnings_in(printed: str, part: str) -> list[str]:
    """Return the warnings of Quarto, its filters and Pandoc, each with the page being rendered."""
    warnings = []
    page = part
    for found in PAGE_OR_WARNING.finditer(printed):
        if found["page"]:
            page = found["page"]
        else:
            warnings.append(f"{page}: {found[0]}")
    return warnings


def take_hooks() -> tuple[list[str], list[str]]:
    """Take out of the prepared project the scripts that must run once for the whole site."""
    path = PREPARED / "_quarto.yml"
    config = yaml.safe_load(path.read_text(encoding="utf-8"))
    before = config["project"].pop("pre-render")
    after = config["project"].pop("post-render")
    path.write_text(yaml.safe_dump(config, sort_keys=False), encoding="utf-8")
    return before, after


def run_hooks(scripts: list[str]) -> None:
    """Run scripts as Quarto would."""
    environment = os.environ | {"QUARTO_PROJECT_OUTPUT_DIR": str(SITE)}
    for script in scripts:
        if subprocess.run([sys.executable, script], cwd=PREPARED, env=environment).returncode:
            sys.exit(f"{script} failed.")


def count_pages(part: Path) -> int:
    """Count the pages of a notebook or a folder."""
    return int(part.suffix == ".ipynb") + len(list(part.rglob("*.ipynb")))


def render(part: str, project: Path) -> list[str]:
    """Render a notebook or a folder in a copy of the project, and return Quarto's warnings."""
    shutil.copytree(PREPARED, project)
    log = project.with_suffix(".log")
    options = ["--no-cache", "--log", str(log), "--log-format", "json-stream"]
    command = ["quarto", "render", part, *options]
    result = subprocess.run(command, cwd=project, capture_output=True, text=True)
    if result.returncode:
        sys.exit(f"Quarto could not render {part}.\n{result.stderr}")
    printed = as_printed(log)
    if "Output created" not in printed:
        sys.exit("Quarto's log is incomplete, so its warnings could not be read.")
    return warnings_in(printed, part)


def render_site() -> list[str]:
    """Render the top folders side by side, and return the warnings.

    nbdev's own workers name each page to Quarto, which then reads the whole project for each.
    """
    largest_first = sorted(PREPARED.iterdir(), key=count_pages, reverse=True)
    parts = [path.name for path in largest_first if count_pages(path)]
    # Quarto gives every other part a stand-in for the home page, so the real one comes last.
    parts.sort(key=lambda part: part == "index.ipynb")
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(os.cpu_count()) as pool:
        projects = [Path(folder, str(number)) for number in range(len(parts))]
        by_part = list(pool.map(render, parts, projects))
        shutil.rmtree(SITE, ignore_errors=True)
        for project in projects:
            shutil.copytree(project / "_site", SITE, dirs_exist_ok=True)
    return [warning for warnings in by_part for warning in warnings]


def main() -> None:
    """Render every page afresh."""
    provide()
    shutil.rmtree(PREPARED, ignore_errors=True)
    print("Rendering the site, which takes about three minutes.", flush=True)
    if subprocess.run([Path(sys.executable).with_name("nbdev-proc-nbs")]).returncode:
        sys.exit("nbdev could not prepare the notebooks.")
    before, after = take_hooks()
    run_hooks(before)
    warnings = render_site()
    run_hooks(after)
    if warnings:
        sys.exit("\n".join(["The site is in _site, but Quarto warned:", *warnings]))
    print("To read the site with its search, run: python3 -m http.server -d _site")


if __name__ == "__main__":
    main()
