"""The tables and charts of the results pages: paired differences, and the best value marked."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import matplotlib.pyplot as plt
import pandas as pd
from matplotlib.axes import Axes
from scipy import stats

from qdap._reports.comparing import tied_with_best


class Difference(NamedTuple):
    """A mean paired difference."""

    mean: float
    standard_error: float
    is_unresolved: bool

    def text(self, digits: int = 1) -> str:
        """Write it with its standard error, and say if it is unresolved."""
        figures = f"{self.mean:+.{digits}f} ± {self.standard_error:.{digits}f}".replace("-", "−")
        return f"{figures} (unresolved)" if self.is_unresolved else figures


def paired(errors: pd.Series, reference: pd.Series) -> Difference:
    """Compare two methods' errors on the same tables."""
    differences = errors - reference
    both = pd.concat([errors, reference], axis=1, ignore_index=True)
    is_unresolved = bool(tied_with_best(both, overlap=0).all())
    return Difference(differences.mean(), differences.sem(), is_unresolved)


def against(errors: pd.DataFrame, reference: str) -> pd.Series:
    """Write each method's difference from the reference. Each row of `errors` is a table."""
    texts = {name: paired(errors[name], errors[reference]).text() for name in errors}
    return pd.Series(texts | {reference: ""})


@dataclass(frozen=True)
class Marked:
    """A table of text, and which of its cells are the best."""

    cells: pd.DataFrame
    is_best: pd.DataFrame

    def __repr__(self) -> str:
        return str(self.cells.mask(self.is_best, "[" + self.cells + "]").to_string())

    def _repr_html_(self) -> str:
        bold = self.cells.mask(self.is_best, "<b>" + self.cells + "</b>")
        return str(bold.to_html(escape=False, border=0, classes="marked"))


def _as_text(column: pd.Series, digits: int) -> pd.Series:
    if column.dtype.kind == "f":
        return column.map(f"{{:.{digits}f}}".format).where(column.notna(), "")
    return column.astype(str)


def marked(
    table: pd.DataFrame,
    among: Sequence[str] | None = None,
    *,
    best: Literal["min", "max"] = "min",
    across: bool = False,
    digits: int | Mapping[str, int] = 1,
) -> Marked:
    """Mark the best value in each of the columns `among`, or `across` them in each row."""
    table = table.rename_axis(index=None, columns=None)
    places = dict.fromkeys(table, digits) if isinstance(digits, int) else dict(digits)
    cells = table.apply(lambda column: _as_text(column, places.get(column.name, 1)))
    rivals = cells[list(among or table)].apply(pd.to_numeric)
    winning = rivals.agg(best, axis="columns" if across else "index")
    is_best = rivals.eq(winning, axis="index" if across else "columns")
    return Marked(cells, is_best.reindex(columns=table.columns, fill_value=False))


def overview(runs: pd.DataFrame, methods: Sequence[str], time_unit: str | None = None) -> Marked:
    """Show the methods' means. Times are in seconds, or in multiples of the method `time_unit`."""
    errors = runs.pivot_table("error", "table", "method")
    means = runs.groupby("method")[["log_loss", "seconds"]].mean()
    times = means["seconds"]
    if time_unit:
        times = times / times[time_unit]
    columns = {
        "error": errors.mean(),
        "above AutoQDAP": against(errors, "AutoQDAP"),
        "log loss": means["log_loss"],
        "time": times,
    }
    table = pd.DataFrame(columns).loc[list(methods)]
    return marked(table, ["error", "log loss", "time"], digits={"log loss": 2, "time": 2})


def difference_chart(figures: pd.DataFrame, reference: str, label: str) -> Axes:
    """Draw each method's differences from the reference. Each row of `figures` is a table.

    The bar is the 95 % interval of the mean, which crosses zero if the difference is unresolved.
    """
    differences = figures.drop(columns=reference).sub(figures[reference], axis=0)
    half_widths = stats.t.ppf(0.975, len(differences) - 1) * differences.sem()
    dots = differences.melt(var_name="method", value_name="difference")

    _, ax = plt.subplots(figsize=(5.4, 1.1 + 0.3 * differences.shape[1]))
    ax.axvline(0, color="k", linewidth=0.8)
    ax.scatter(dots["difference"], dots["method"], s=40, marker="|", color="0.7", label="one table")
    means = differences.mean()
    ax.errorbar(means, means.index, xerr=half_widths, fmt="o", label="mean, with 95 % interval")
    ax.set(xlabel=label, ylim=(len(means) - 0.5, -0.5))
    ax.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=2, borderaxespad=0)
    return ax
