"""Measure how many small mutations of the package its notebooks catch.

It works on a copy of the project. Run it again after an interruption, and it goes on.
"""

import argparse
import ast
import difflib
import hashlib
import json
import multiprocessing
import os
import re
import resource
import shutil
import signal
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path

import coverage
from nbdev.test import test_nb

from tools.mutations import Cell, Mutation, draw_mutations, exported_cells

# A mutant faces its own notebook, and at most this many others that run its statement.
OTHER_NOTEBOOKS = 5
MEMORY_LIMIT = 8 * 2**30
PROCESSES = multiprocessing.get_context("forkserver")
# Importing these once saves seconds for each notebook.
PROCESSES.set_forkserver_preload(["tools.mutations", "nbdev.test", "seaborn", "sklearn.ensemble"])


@dataclass(frozen=True)
class Trace:
    """How long a notebook takes, and which lines of each module it runs."""

    seconds: float
    lines: dict[str, list[int]]


def execute(root: Path, notebook: str, trace_file: Path | None) -> None:
    """Run a notebook in this process, and exit with its result."""
    os.setsid()  # so that a timeout can end its subprocesses too
    os.environ["PYTHONPATH"] = str(root)
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_LIMIT, MEMORY_LIMIT))
    os.chdir(root)
    tracer = coverage.Coverage(data_file=None, include=[f"{root}/qdap/*"])
    if trace_file:
        tracer.start()
    passed, seconds = test_nb(root / notebook, skip_flags=["slow"], basepath=root, showerr=False)
    if trace_file and passed:
        tracer.stop()
        data = tracer.get_data()
        lines = {
            Path(path).relative_to(root).as_posix(): data.lines(path) or []
            for path in data.measured_files()
        }
        trace_file.write_text(json.dumps(asdict(Trace(seconds, lines))))
    sys.exit(0 if passed else 1)


def run_notebook(root: Path, notebook: str, timeout: float, trace_file: Path | None = None) -> str:
    """Return "passed", "failed" or "timed out"."""
    process = PROCESSES.Process(target=execute, args=(root, notebook, trace_file))
    process.start()
    process.join(timeout)
    if process.exitcode is None:
        assert process.pid is not None
        os.killpg(process.pid, signal.SIGKILL)
        return "timed out"
    return "failed" if process.exitcode else "passed"


def copy_project(root: Path, copy: Path) -> None:
    for folder in ("nbs", "qdap", "benchmarks"):
        skipped = shutil.ignore_patterns("__pycache__", ".ipynb_checkpoints")
        shutil.copytree(root / folder, copy / folder, symlinks=True, ignore=skipped)
    for name in ("pyproject.toml", "settings.ini", "_quarto.yml"):
        shutil.copy(root / name, copy)


def fingerprint(root: Path) -> str:
    """Summarise the notebooks, so that results are reused only while they stay the same."""
    digest = hashlib.sha256()
    for path in sorted(root.glob("nbs/**/*.ipynb")):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:12]


def trace_notebook(root: Path, notebook: str, results: Path) -> Trace:
    trace_file = results / f"{notebook.replace('/', '.')}.json"
    if not trace_file.exists() and run_notebook(root, notebook, 600, trace_file) != "passed":
        sys.exit(f"{notebook} fails without any mutation. Run make export and make test first.")
    return Trace(**json.loads(trace_file.read_text()))


def around_cell(root: Path, cell: Cell) -> tuple[str, str]:
    """Return the text of a module before and after a cell, which nbdev marks with its id."""
    text = (root / cell.module).read_text(encoding="utf-8")
    found = re.search(rf"#{cell.id}\s+(.*?)(?=\n\n# %% |\Z)", text, re.DOTALL)
    if found is None:
        sys.exit(f"{cell.module} is out of date. Run make export first.")
    return text[: found.start(1)], text[found.end(1) :]


def mutated_statement(root: Path, mutation: Mutation) -> ast.stmt:
    """Return the smallest statement of the module that holds the mutation."""
    before, after = around_cell(root, mutation.cell)
    module = ast.parse(before + mutation.cell.code + after)
    line = before.count("\n") + mutation.line
    statements = [node for node in ast.walk(module) if isinstance(node, ast.stmt)]
    around = [statement for statement in statements if line in lines_of(statement)]
    return min(around, key=lambda statement: len(lines_of(statement)))


def lines_of(statement: ast.stmt) -> range:
    return range(statement.lineno, (statement.end_lineno or statement.lineno) + 1)


def constant_of(statement: ast.stmt) -> str | None:
    """Return the name of the constant that a statement defines, if it defines one."""
    is_constant = isinstance(statement, ast.Assign) and statement.col_offset == 0
    return ast.unparse(statement).split()[0].strip(",") if is_constant else None


def covering_notebooks(root: Path, mutation: Mutation, traces: dict[str, Trace]) -> list[str]:
    """Return the mutation's own notebook, then the closest others that depend on its statement."""
    statement = mutated_statement(root, mutation)
    cells = [mutation.cell]
    if (name := constant_of(statement)) and not name.startswith("_"):
        # Every notebook runs a constant's line, so we look to the cells that use it.
        cells += [cell for cell in exported_cells(root) if re.search(rf"\b{name}\b", cell.code)]
    modules = {cell.module for cell in cells}
    lines_run = {}
    for notebook, trace in traces.items():
        runs_it = set(lines_of(statement)) & set(trace.lines.get(mutation.cell.module, []))
        if runs_it:
            lines_run[notebook] = sum(len(trace.lines.get(module, [])) for module in modules)
    closest = sorted(
        lines_run, key=lambda notebook: (-lines_run[notebook], traces[notebook].seconds)
    )
    candidates = list(dict.fromkeys([*(cell.notebook for cell in cells), *closest]))
    own, *others = candidates[: 1 + OTHER_NOTEBOOKS]
    return [own, *sorted(others, key=lambda notebook: traces[notebook].seconds)]


@contextmanager
def mutant_project(root: Path, mutation: Mutation) -> Iterator[Path]:
    """Provide a copy of the project with the mutation in its notebook and in its module."""
    mutated = mutation.mutated_code()
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder).resolve()
        copy_project(root, copy)
        before, after = around_cell(root, mutation.cell)
        (copy / mutation.cell.module).write_text(before + mutated + after, "utf-8")
        notebook = json.loads((copy / mutation.cell.notebook).read_text("utf-8"))
        for cell in notebook["cells"]:
            cell["source"] = "".join(cell["source"]).replace(mutation.cell.code, mutated)
        (copy / mutation.cell.notebook).write_text(json.dumps(notebook), "utf-8")
        yield copy


def judge(root: Path, mutation: Mutation, traces: dict[str, Trace], verdict_file: Path) -> str:
    """Return "failed" or "timed out" if a notebook catches the mutation, and else "passed"."""
    if verdict_file.exists():
        return verdict_file.read_text()
    verdict = "passed"
    with mutant_project(root, mutation) as copy:
        for notebook in covering_notebooks(root, mutation, traces):
            verdict = run_notebook(copy, notebook, timeout=30 + 5 * traces[notebook].seconds)
            if verdict != "passed":
                break
    verdict_file.write_text(verdict)
    return verdict


def describe(mutation: Mutation) -> str:
    lines = difflib.ndiff(mutation.cell.code.splitlines(), mutation.mutated_code().splitlines())
    changes = [f"  {line[0]} {line[1:].strip()}" for line in lines if line[0] in "+-"]
    return "\n".join([f"Survived in {mutation.cell.notebook}:", *changes])


def measure(root: Path, results: Path, count: int, seed: int) -> list[str]:
    """Judge a sample of mutations, and print those that survive."""
    paths = [*root.glob("nbs/source/**/*.ipynb"), *root.glob("nbs/checks/*.ipynb")]
    notebooks = sorted(path.relative_to(root).as_posix() for path in paths)
    mutations = draw_mutations(root, count, seed)
    verdicts = []
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        traced = pool.map(lambda notebook: trace_notebook(root, notebook, results), notebooks)
        traces = dict(zip(notebooks, traced, strict=True))

        def judge_number(number: int) -> str:
            return judge(root, mutations[number], traces, results / f"{seed}-{number}.txt")

        judged = pool.map(judge_number, range(len(mutations)))
        for mutation, verdict in zip(mutations, judged, strict=True):
            verdicts.append(verdict)
            if verdict == "passed":
                print(describe(mutation), flush=True)
    return verdicts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=200, help="the number of mutations")
    parser.add_argument("--seed", type=int, default=0, help="another seed draws another sample")
    arguments = parser.parse_args()
    started = time.monotonic()
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder).resolve()
        copy_project(Path.cwd(), root)
        results = Path(".mutants", fingerprint(root)).resolve()
        results.mkdir(parents=True, exist_ok=True)
        verdicts = measure(root, results, arguments.count, arguments.seed)
    caught = len(verdicts) - verdicts.count("passed")
    minutes = (time.monotonic() - started) / 60
    print(
        f"Caught {caught} of {len(verdicts)} ({caught / len(verdicts):.1%}), "
        f"{verdicts.count('timed out')} of them by a timeout, in {minutes:.0f} minutes."
    )


if __name__ == "__main__":
    main()
