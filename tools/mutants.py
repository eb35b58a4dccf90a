"""Measure how many small mutations of the package its notebooks catch.

It works on a copy of the project, and keeps each result until its code or its notebook changes.
"""

import argparse
import ast
import compileall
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
from functools import cache, partial
from pathlib import Path

import coverage
from nbdev.test import test_nb

from tools.faults import EQUALISED, OPERATORS
from tools.mutations import Cell, Mutation, draw_mutations, exported_cells, find_places

RESULTS = Path(".mutants").resolve()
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
    for folder in ("nbs", "qdap", "benchmarks", "tools"):
        skipped = shutil.ignore_patterns(".ipynb_checkpoints")
        shutil.copytree(root / folder, copy / folder, symlinks=True, ignore=skipped)
    for name in ("pyproject.toml", "settings.ini", "_quarto.yml"):
        shutil.copy(root / name, copy)


@cache
def fingerprint(root: Path, pattern: str) -> str:
    """Summarise the files that match a pattern."""
    digest = hashlib.sha256()
    for path in sorted(root.glob(pattern)):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def result_file(root: Path, notebook: str, mutation: Mutation | None = None) -> Path:
    """Name a run by the package, the notebook and the mutation, so that a change starts afresh."""
    inputs = fingerprint(root, "qdap/**/*.py"), fingerprint(root, notebook), mutation
    return RESULTS / hashlib.sha256(repr(inputs).encode()).hexdigest()


@cache
def trace_of(root: Path, notebook: str) -> Trace:
    trace_file = result_file(root, notebook)
    if not trace_file.exists() and run_notebook(root, notebook, 600, trace_file) != "passed":
        sys.exit(f"{notebook} fails without any mutation. Run make test first.")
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


def testing_notebooks(root: Path) -> list[str]:
    folders = ("paper", "source", "checks")
    paths = [path for folder in folders for path in root.glob(f"nbs/{folder}/**/*.ipynb")]
    return sorted(path.relative_to(root).as_posix() for path in paths)


def closest_notebooks(root: Path, mutation: Mutation, count: int) -> list[str]:
    """Return the closest other notebooks that depend on a mutation's statement, quickest first."""
    traces = {notebook: trace_of(root, notebook) for notebook in testing_notebooks(root)}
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
    _own, *others = dict.fromkeys([*(cell.notebook for cell in cells), *closest])
    return sorted(others[:count], key=lambda notebook: traces[notebook].seconds)


@contextmanager
def mutant_project(root: Path, mutation: Mutation) -> Iterator[Path]:
    """Provide a copy of the project with the mutation in its notebook and in its module."""
    mutated = EQUALISED + mutation.mutated_code()
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder).resolve()
        copy_project(root, copy)
        before, after = around_cell(root, mutation.cell)
        (copy / mutation.cell.module).write_text(before + mutated + after, "utf-8")
        notebook = json.loads((copy / mutation.cell.notebook).read_text("utf-8"))
        for cell in notebook["cells"]:
            if cell["id"] == mutation.cell.id:
                cell["source"] = mutated
        (copy / mutation.cell.notebook).write_text(json.dumps(notebook), "utf-8")
        yield copy


def judge(root: Path, mutation: Mutation, notebooks: list[str]) -> str:
    """Return "failed" or "timed out" if a notebook catches the mutation, and else "passed"."""
    for notebook in notebooks:
        verdict_file = result_file(root, notebook, mutation)
        if not verdict_file.exists():
            timeout = 30 + 5 * trace_of(root, notebook).seconds
            with mutant_project(root, mutation) as copy:
                verdict_file.write_text(run_notebook(copy, notebook, timeout))
        if (verdict := verdict_file.read_text()) != "passed":
            return verdict
    return "passed"


def describe(mutation: Mutation) -> str:
    lines = difflib.ndiff(mutation.cell.code.splitlines(), mutation.mutated_code().splitlines())
    changes = [f"  {line[0]} {line[1:].strip()}" for line in lines if line[0] in "+-"]
    return "\n".join([f"Survived in {mutation.cell.notebook}:", *changes])


def measure(root: Path, mutations: list[Mutation], n_others: int) -> list[str]:
    """Return the verdict on each mutation, and print those that survive."""

    def by_own(mutation: Mutation) -> str:
        return judge(root, mutation, [mutation.cell.notebook])

    def by_all(mutation: Mutation) -> str:
        verdict = by_own(mutation)
        if verdict == "passed" and n_others:
            verdict = judge(root, mutation, closest_notebooks(root, mutation, n_others))
        if verdict == "passed":
            print(describe(mutation), flush=True)
        return verdict

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        trace = partial(trace_of, root)
        list(pool.map(trace, {mutation.cell.notebook for mutation in mutations}))
        # Tracing every notebook takes minutes, and only a survivor needs it.
        if "passed" in list(pool.map(by_own, mutations)) and n_others:
            list(pool.map(trace, testing_notebooks(root)))
        return list(pool.map(by_all, mutations))


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--since", metavar="COMMIT", help="only lines that changed since then")
    parser.add_argument("--count", type=int, help="the most mutations: 200, or 50 with --since")
    parser.add_argument("--seed", type=int, default=0, help="another seed draws another sample")
    parser.add_argument(
        "--faults",
        nargs="+",
        choices=OPERATORS,
        default=list(OPERATORS),
        metavar="NAME",
        help="only these kinds of fault, as tools/faults.py names them",
    )
    parser.add_argument(
        "--others", type=int, default=5, help="how many notebooks a mutant faces beside its own"
    )
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    started = time.monotonic()
    RESULTS.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder).resolve()
        copy_project(Path.cwd(), root)
        compileall.compile_dir(root / "qdap", quiet=1)  # or else every mutant would do it
        places = find_places(root, arguments.since, arguments.faults)
        count = arguments.count or (50 if arguments.since else 200)
        mutations = draw_mutations(places, count, arguments.seed)
        if not mutations:
            print("No exported line that was chosen has anything to mutate.")
            return
        print(f"Testing {len(mutations)} of {len(places)} places.", flush=True)
        verdicts = measure(root, mutations, arguments.others)
    caught = len(verdicts) - verdicts.count("passed")
    minutes = (time.monotonic() - started) / 60
    print(
        f"Caught {caught} of {len(verdicts)} ({caught / len(verdicts):.1%}), "
        f"{verdicts.count('timed out')} of them by a timeout, in {minutes:.1f} minutes."
    )


if __name__ == "__main__":
    main()
