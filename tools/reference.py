"""How nbdev shows definitions on the site."""

import inspect
import re
from typing import Any

from numpydoc.docscrape import NumpyDocString


class NumpydocRenderer:
    """Render a numpydoc docstring as Markdown. Anything else is shown by its source alone."""

    def __init__(self, sym: Any, name: str | None = None, title_level: int = 3) -> None:
        self.item, self.name, self.level = sym, name or sym.__name__, title_level

    def _repr_markdown_(self) -> str:
        text = inspect.getdoc(self.item) or ""
        members = vars(self.item) if inspect.isclass(self.item) else {}
        methods = [
            NumpydocRenderer(getattr(self.item, name), title_level=self.level + 1)._repr_markdown_()
            for name in members
            if not name.startswith("_") and inspect.isroutine(getattr(self.item, name))
        ]
        if "\n---" not in text and not any(methods):
            return ""
        doc = NumpyDocString(text)
        parts = [f"{'#' * self.level} `{self.name}`", self._signature()]
        parts += ["\n".join(doc["Summary"]), "\n".join(doc["Extended Summary"])]
        for section in ("Parameters", "Returns", "Raises", "Attributes"):
            entries = [
                "- "
                + " ".join(filter(None, [name and f"`{name}`", kind and f"*{kind}*"]))
                + (": " + " ".join(lines) if lines else "")
                for name, kind, lines in doc[section]
            ]
            parts += [f"**{section}**", "\n".join(entries)] if entries else []
        parts += [" ".join(doc["References"]), *methods]
        return "\n\n".join(["::: {.reference}", *filter(None, parts), ":::"])

    def _signature(self) -> str:
        if hasattr(self.item, "__dataclass_fields__"):
            return ""  # results are returned, not built
        signature = inspect.signature(self.item)
        parameters = [
            parameter.replace(
                annotation=parameter.empty,
                default=... if len(repr(parameter.default)) > 60 else parameter.default,
            )
            for parameter in signature.parameters.values()
            if parameter.name != "self"
        ]
        shown = str(inspect.Signature(parameters)).replace("Ellipsis", "...")
        return f"```python\n{self.name}{shown}\n```"


def tidy_cell(cell: Any) -> None:
    """Fold definitions that are long or have a reference entry, and drop empty entries."""
    opened = '#| code-fold: show\n#| code-summary: "Exported source"\n'
    source = cell.get("source") or ""
    if cell.cell_type == "raw":  # pages keep their notebook's name, and smalldocs warns of this key
        cell.source = re.sub(r"output-file: .*\n", "", source)
    if source.startswith(opened):
        long = source.count("\n") > 60 or "  ---" in source
        cell.source = source.replace(
            opened, '#| code-fold: true\n#| code-summary: "Source"\n' * long
        )
    if "\nshow_doc(" in source and not cell.outputs[0]["data"].get("text/markdown"):
        del cell["source"]  # nbdev's way of removing a cell
