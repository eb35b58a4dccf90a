"""Use the site's search as a reader would, and report where it fails to lead to the manual."""

from pathlib import Path

from playwright.sync_api import Page

import qdap
from tools.website.reference import link_targets

FIRST_HITS = {
    "predict_proba": "reference/QDAP.html#qdap.predict_proba",
    "AutoQDAP.fit": "reference/AutoQDAP.html#autoqdap.fit",
    "qdap.save": "reference/saving.html#save",
    "plots.loadings": "reference/plots.html#loadings",
    "direction_": "reference/QDAP.html#qdap.direction_",
}
# What a user would type for a task, and the pages of which one must be among the first three
TASKS = {
    "save a model": ["reference/saving", "tutorials/first_fit"],
    "missing data": ["tutorials/raw_table", "theory/one_row", "tutorials/one_row"],
    "missing values": ["tutorials/raw_table", "theory/one_row", "results/one_row"],
    "read csv": ["reference/read_table"],
    "Excel": ["reference/read_table"],
    "imbalanced classes": ["theory/rare"],
    "decimal comma": ["reference/read_table"],
    "categorical columns": ["tutorials/raw_table"],
    "feature importance": ["reference/plots", "tutorials/explaining"],
    "explain a prediction": ["tutorials/explaining"],
    "export to SQL": ["tutorials/explaining", "reference/Scorecard"],
    "sample size": ["tutorials/planning", "reference/planning"],
    "cross validation": ["theory/tuning", "reference/QDAPCV", "reference/experiments"],
    "repeated measures": ["tutorials/groups"],
    "time series": ["tutorials/groups", "theory/signals"],
    "outlier detection": ["tutorials/one_row", "theory/one_row"],
    "calibration curve": ["tutorials/validating", "reference/plots"],
    "scikit-learn pipeline": ["tutorials/pipelines"],
    "misclassification costs": ["theory/rare", "tutorials/from_lda", "reference/QDAP"],
    "install": ["index"],
}
RESULTS = "#search li"
FITS = """element => {
  const box = element.getBoundingClientRect();
  return box.left >= 0 && box.right <= innerWidth && element.scrollWidth <= element.clientWidth + 2;
}"""


def open_search(page: Page, root: str) -> None:
    """Open the search from a page in a folder."""
    page.goto(root + "theory/terms.html")
    page.locator(".search-button:visible").first.click()


def hits(page: Page, root: str, query: str) -> list[str]:
    """Return where the results of a query lead."""
    page.fill("#search input", query)
    page.wait_for_selector(f'#search ol[data-query="{query}"]', state="attached")
    links = page.locator(f"{RESULTS} a").evaluate_all("links => links.map(link => link.href)")
    return [link.removeprefix(root) or "index.html" for link in links]


def ranking_faults(page: Page, root: str) -> list[str]:
    """Require each name that `import qdap` offers to find its own reference page first."""
    stems = {name: Path(link_targets()[name]).stem for name in qdap.__all__}
    expected = {name: f"reference/{stem}.html" for name, stem in stems.items()} | FIRST_HITS
    open_search(page, root)
    found = {query: "".join(hits(page, root, query)[:1]) for query in expected}
    return [
        f"a search for {query} leads to {hit}, and not to {expected[query]}"
        for query, hit in found.items()
        if not hit.startswith(expected[query])
    ]


def task_faults(page: Page, root: str) -> list[str]:
    """Require each task to find its page, and a word that only folded code has to find none."""
    open_search(page, root)
    faults = []
    for query, pages in TASKS.items():
        first = [hit.partition(".html")[0] for hit in hits(page, root, query)[:3]]
        if not set(first) & set(pages):
            faults.append(f"a search for {query} leads to {first}, and not to {pages[0]}")
    hits(page, root, "subspace_angles")
    if "subspace_angles" in page.inner_text("#search ol"):
        faults.append("the search quotes folded code")
    return faults


def look_faults(page: Page, root: str) -> list[str]:
    """Require the results to fit the window."""
    open_search(page, root)
    hits(page, root, "shrinkage")
    fits = [result.evaluate(FITS) for result in page.locator(RESULTS).all()]
    return [] if fits and all(fits) else ["the search results are cut off"]
