"""How docstrings become pages, and public names become links.

nbdev calls `NumpydocRenderer` for each `show_doc`, and `tidy_cell` on each cell of each page.
"""

import dataclasses
import inspect
import operator
import re
import textwrap
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

from nbdev.config import get_config
from numpydoc.docscrape import NumpyDocString

import qdap


def _signature(item: Any, name: str) -> str:
    """Show a call without annotations, an argument a line if it is long."""
    parameters = [
        each.replace(
            annotation=each.empty, default=... if len(repr(each.default)) > 60 else each.default
        )
        for each in inspect.signature(item).parameters.values()
        if each.name != "self"
    ]
    shown = inspect.Signature(parameters)
    text = f"{name}{shown}".replace("Ellipsis", "...")
    if len(text) > 88:
        text = (
            re.sub(r", (?=[\w*]+[=,)])", ",\n    ", text[:-1]).replace("(", "(\n    ", 1) + ",\n)"
        )
    return f"```python\n{text}\n```"


def _entries(doc: Any, section: str) -> list[str]:
    lines = [
        f"- {' '.join(filter(None, [name and f'`{name}`', kind and f'*{kind}*']))}"
        + (": " + " ".join(text) if text else "")
        for name, kind, text in doc[section]
    ]
    return ["\n".join(lines)] if lines else []


def _example(doc: Any) -> list[str]:
    return ["```python\n" + "\n".join(doc["Examples"]) + "\n```"] if doc["Examples"] else []


def _description(doc: Any) -> list[str]:
    return ["\n".join(doc["Summary"]), "\n".join(doc["Extended Summary"])]


def _citations(doc: Any) -> str:
    """Link the authors of a docstring's reference to their entry in the bibliography."""
    text = " ".join(doc["References"])
    found = re.match(r"(\w+)[^(]*? and \w+(?: \((\d{4})\))?", text)
    if not found:
        return text
    key = f"{found[1].lower()}{found[2] or 2022}"  # the paper itself is cited without its year
    return f"[{found[0]}](../theory/references.ipynb#ref-{key}){text[found.end() :]}"


def _notebook_link(item: Any) -> str:
    """Link to the notebook that defines a function or a class."""
    if inspect.isclass(item):  # its __module__ is the public one
        modules = (path.read_text("utf-8") for path in Path(qdap.__file__).parent.rglob("*.py"))
        module = next(text for text in modules if re.search(rf"(?m)^class {item.__name__}\b", text))
    else:
        module = Path(inspect.getfile(inspect.unwrap(item))).read_text("utf-8")
    notebook = re.findall(r"File to edit: \S*nbs/(\S+\.ipynb)", module)[0]
    return f"[Its notebook](../{notebook}) has the code and the checks."


def _function(item: Any, name: str) -> list[str]:
    doc = NumpyDocString(inspect.getdoc(item) or "")
    parts = [_signature(item, name)]
    if item.__module__.startswith("sklearn"):
        # The rest of scikit-learn's docstrings is written for Sphinx.
        summary = re.sub(r":\w+:`([^`<]*?)( <.*>)?`", r"\1", " ".join(doc["Summary"]))
        return [*parts, f"{summary} It is inherited from scikit-learn."]
    parts += _description(doc) + _example(doc)
    for section in ("Parameters", "Returns", "Raises"):
        parts += [f"**{section}**\n\n{text}" for text in _entries(doc, section)]
    return [*parts, _citations(doc)]


def methods_of(cls: type) -> list[str]:
    """List the public methods, those that fit and predict first, without generated ones."""
    names = [
        name
        for base in cls.__mro__
        for name in vars(base)
        if not re.match(r"_|set_\w+_request", name)
    ]
    found = [name for name in dict.fromkeys(names) if inspect.isroutine(getattr(cls, name))]
    return sorted(
        found,
        key=lambda name: (
            not name.startswith(("fit", "partial_fit", "predict")),
            getattr(cls, name).__module__.startswith("sklearn"),
        ),
    )


def _class(cls: type, name: str, own_page: bool) -> list[str]:
    doc = NumpyDocString(inspect.getdoc(cls) or "")
    # Records are returned, and not built.
    parts = [] if dataclasses.is_dataclass(cls) else [_signature(cls, name)]
    parts += [*_description(doc), _citations(doc), _notebook_link(cls)]
    attributes = [
        f"### `{name}.{each.strip()}`\n\n*{kind}*. {' '.join(text)}".replace("**. ", "")
        for names, kind, text in doc["Attributes"]
        for each in names.split(",")
    ]
    methods = [
        "\n\n".join(
            [f"### `{name}.{method}`", *_function(getattr(cls, method), f"{name}.{method}")]
        )
        for method in methods_of(cls)
    ]
    sections = {
        "Example": _example(doc),
        "Parameters": _entries(doc, "Parameters"),
        "Methods": methods,
        "Attributes": attributes,
    }
    for title, texts in sections.items():
        if own_page and texts:
            parts.append(f"## {title}")
        parts += texts
    return parts


class NumpydocRenderer:
    """Render a public name as Markdown. `title_level=1` is for a class with its own page."""

    def __init__(self, sym: Any, name: str | None = None, title_level: int = 2) -> None:
        self.item = sym
        self.name = sym.__name__
        self.own_page = title_level == 1

    def _repr_markdown_(self) -> str:
        heading = [] if self.own_page else [f"## `{self.name}`"]
        if inspect.isclass(self.item):
            parts = _class(self.item, self.name, self.own_page)
        else:
            parts = [*_function(self.item, self.name), _notebook_link(self.item)]
        return "\n\n".join(filter(None, heading + parts))

    def __repr__(self) -> str:
        return f"The reference for {self.name}"


_SHOWN = re.compile(r"show_doc\(qdap\.([\w.]+), title_level=(\d)")


def _constant_pages() -> dict[str, str]:
    pages = {}
    root = get_config().nbs_path
    for path in [*root.glob("source/**/*.ipynb"), *root.glob("paper/*.ipynb")]:
        for name in re.findall(r'"([A-Z][A-Z_]{4,}) = ', path.read_text("utf-8")):
            pages[name] = f"/{path.relative_to(root).as_posix()}"
    return pages


@cache
def link_targets() -> dict[str, str]:
    """Map each way of writing a public name, and each tuned constant, to its page."""
    targets = _constant_pages()
    for path in sorted((get_config().nbs_path / "reference").glob("*.ipynb")):
        page = f"/reference/{path.name}"
        for dotted, level in _SHOWN.findall(path.read_text("utf-8")):
            item = operator.attrgetter(dotted)(qdap)
            module, _, name = dotted.rpartition(".")
            # Words such as `compare` and `load` mean several things, and need their module.
            is_distinctive = not module or name[0].isupper() or "_" in name
            plain = [name] if is_distinctive else []
            for spelling in (*plain, dotted, f"qdap.{dotted}"):
                targets[spelling] = page if level == "1" else f"{page}#{name.lower()}"
            if module and module != "baselines":
                targets[f"qdap.{module}"] = page
            for member in re.findall(r"### `([\w.]+)`", NumpydocRenderer(item)._repr_markdown_()):
                targets[member] = f"{page}#{member.lower()}"
                if member.endswith("_") and name.endswith(("QDAP", "QDAPCV")):
                    short = member.partition(".")[2]
                    targets[short] = (
                        targets[member] if name == "QDAP" else targets.get(short, targets[member])
                    )
    return targets


def linked(markdown: str) -> str:
    """Link public names, except in headings, code blocks and existing links."""

    def link(found: re.Match[str]) -> str:
        target = link_targets().get(found["name"] or "")
        return f"[{found[0]}]({target})" if target else found[0]

    untouched = r"```.*?```|^#[^\n]*|\[[^\]\n]*\]\([^)\n]*\)"
    return re.sub(
        rf"{untouched}|`(?P<name>[\w.]+)(?:\([^`]*\))?`|`[^`]*`", link, markdown, flags=re.S | re.M
    )


def folded(printed: str) -> str:
    """Break the printed lines that would not fit on a desktop, such as long error messages."""
    lines = printed.split("\n")
    return "\n".join(line if len(line) <= 100 else textwrap.fill(line, 100) for line in lines)


def _has_columns(line: str) -> bool:
    return re.search(r"\S {2,}\S|^ {8}", line) is not None


def as_flowing(printed: str) -> str:
    """Return printed text as HTML, in which sentences wrap and aligned columns scroll."""
    blocks: list[str] = []
    previous = ""
    for line in printed.rstrip("\n").split("\n"):
        indent = len(line) - len(line.lstrip())
        first_word = line.strip().partition(" ")[0]
        # Our summaries indent a paragraph, and break it where a word would pass 88 characters.
        was_broken = indent > 0 and 88 - len(first_word) <= len(previous) <= 88
        is_sentence = not (_has_columns(line) or _has_columns(previous))
        if is_sentence and was_broken and not previous.endswith((".", ")")):
            blocks[-1] += " " + line.strip()
        else:
            blocks.append(line)
        previous = line
    spans = [
        f'<span class="{"columns" if _has_columns(block) else "sentence"}">{escape(block)} </span>'
        for block in blocks
    ]
    return f'<pre class="printed">{"".join(spans)}</pre>'


def _tidy_output(output: dict[str, Any]) -> None:
    data = output.get("data", {})
    if output["output_type"] == "stream":
        html = as_flowing("".join(output["text"]))
        output.clear()
        data = {"text/markdown": f"```{{=html}}\n{html}\n```"}
        output.update(output_type="display_data", metadata={}, data=data)
    elif "text/html" in data:
        # For an HTML output, Quarto would load jQuery and RequireJS from another host.
        html = "".join(data.pop("text/html"))
        data["text/markdown"] = f"```{{=html}}\n{html}\n```"
    elif "text/plain" in data:
        data["text/plain"] = folded("".join(data["text/plain"]))


def tidy_cell(cell: Any) -> None:
    """Tidy a cell's outputs, add its links, and render a reference entry afresh."""
    for output in cell.get("outputs", []):
        _tidy_output(output)
    if cell.cell_type == "raw":  # nbdev would turn the address QDAP.html into qdap.html
        cell.source = re.sub(r"output-file: .*\n", "", cell.source)
    elif cell.cell_type == "markdown" and cell.get("source"):
        cell.source = linked(cell.source)
    elif found := _SHOWN.search(cell.get("source") or ""):
        entry = NumpydocRenderer(operator.attrgetter(found[1])(qdap), title_level=int(found[2]))
        # The class's name is set apart in a heading, so that the contents list can leave it out.
        text = re.sub(r"### `(\w+\.)", r"### `\1`{.owner}`", linked(entry._repr_markdown_()))
        data = {"text/markdown": text}
        cell.outputs = [{"output_type": "display_data", "metadata": {}, "data": data}]
