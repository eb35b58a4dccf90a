"""Draw small mutations of the notebooks' exported cells."""

import ast
import difflib
import io
import json
import random
import re
import subprocess
import sys
import tempfile
import zipfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice
from pathlib import Path

import parso
from cosmic_ray.ast import ast_nodes
from cosmic_ray.mutating import mutate_code
from parso.tree import NodeOrLeaf

from tools.faults import OPERATORS


@dataclass(frozen=True)
class Cell:
    """An exported cell. The paths are relative to the project."""

    notebook: str
    module: str
    id: str
    code: str  # without its directives


@dataclass(frozen=True)
class Mutation:
    """One change to one cell."""

    cell: Cell
    line: int  # within the cell's code, from 1
    operator: str
    occurrence: int

    def mutated_code(self) -> str:
        return str(mutate_code(self.cell.code, OPERATORS[self.operator], self.occurrence))


@cache
def exported_cells(root: Path) -> list[Cell]:
    """Return the exported cells of the package."""
    exported = []
    for path in sorted(root.glob("nbs/**/*.ipynb")):
        cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
        sources = {cell["id"]: "".join(cell["source"]) for cell in cells}
        names = re.findall(r"(?m)^#\| default_exp (\S+)", "\n".join(sources.values()))
        if not names:
            continue
        module = f"qdap/{names[0].replace('.', '/')}.py"
        for cell_id, source in sources.items():
            if re.search(r"(?m)^#\| export[si]?$", source):
                code = re.sub(r"(?m)^#\|.*\n", "", source).strip()
                exported.append(Cell(path.relative_to(root).as_posix(), module, cell_id, code))
    return exported


def cells_at(commit: str) -> list[Cell]:
    """Return the cells that a commit exported."""
    command = ["git", "archive", "--format=zip", commit, "nbs"]
    archive = subprocess.run(command, stdout=subprocess.PIPE)
    if archive.returncode:
        sys.exit(f"git has no notebooks at {commit!r}.")
    with tempfile.TemporaryDirectory() as folder:
        zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
        return exported_cells(Path(folder))


def changed_lines(old: str, new: str) -> set[int]:
    """Return the numbers, from 1, of the lines of the new code that the old code lacks."""
    matcher = difflib.SequenceMatcher(None, old.splitlines(), new.splitlines(), autojunk=False)
    numbers: set[int] = set()
    for change, _, _, start, stop in matcher.get_opcodes():
        if change != "equal":
            numbers.update(range(start + 1, stop + 1))
    return numbers


def computes_nothing(node: NodeOrLeaf) -> bool:
    """Tell whether a node only declares something, so that no result can depend on it.

    These are annotations, the options of decorators, the `*` of a signature and zip's `strict`.
    """
    if node == "*" and node.parent.type == "parameters":
        return True
    while node.parent is not None:
        before = node.get_previous_sibling()
        follows_name = before == ":" and node.parent.type in ("tfpdef", "annassign")
        is_annotation = follows_name or before == "->"
        is_strict = node.type == "argument" and node.children[0].get_code().strip() == "strict"
        if is_annotation or is_strict or node.type == "decorator":
            return True
        node = node.parent
    return False


def places(cell: Cell, lines: set[int], operators: list[str]) -> Iterator[list[Mutation]]:
    """Yield the possible mutations of each place in those lines that has any."""
    seen: Counter[str] = Counter()
    for node in ast_nodes(parso.parse(cell.code)):
        choices = []
        for name in operators:
            for (line, _), _ in OPERATORS[name].mutation_positions(node):
                if line in lines:
                    choices.append(Mutation(cell, line, name, seen[name]))
                seen[name] += 1
        if choices and not computes_nothing(node):
            yield choices


def is_new_program(mutation: Mutation) -> bool:
    """Tell whether the mutant parses, and differs at all: 1e140 plus 1 is still 1e140."""
    try:
        mutated = ast.parse(mutation.mutated_code())
    except SyntaxError:
        return False
    return ast.dump(mutated) != ast.dump(ast.parse(mutation.cell.code))


def find_places(root: Path, since: str | None, operators: list[str]) -> list[list[Mutation]]:
    """Return every place, or those in the lines that changed since a commit.

    Cells are matched by their ids, so one that only moved to another notebook has not changed.
    """
    earlier = cells_at(since) if since else []
    found: list[list[Mutation]] = []
    for cell in exported_cells(root):
        # Cells of different notebooks can share an id, and then we take the closest.
        versions = [old.code for old in earlier if old.id == cell.id] or [""]
        if lines := min((changed_lines(code, cell.code) for code in versions), key=len):
            found += places(cell, lines, operators)
    return found


def draw_mutations(every_place: list[list[Mutation]], count: int, seed: int) -> list[Mutation]:
    """Draw places with equal chances, and one mutation of each."""
    rng = random.Random(seed)
    shuffled = rng.sample(every_place, len(every_place))
    mutations = (rng.choice(place) for place in shuffled)
    return list(islice(filter(is_new_program, mutations), count))
