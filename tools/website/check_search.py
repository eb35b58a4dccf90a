"""Use the site's search as a reader would, and report where it fails to lead to the manual."""

from pathlib import Path
from urllib.parse import urlsplit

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
FONT = "element => getComputedStyle(element).fontFamily"
FITS = """element => {
  const box = element.getBoundingClientRect();
  return box.left >= 0 && box.right <= innerWidth && element.scrollWidth <= element.clientWidth + 2;
}"""


def first_hit(page: Page, root: str, query: str) -> str:
    """Search from a page in a folder, and return where the first result leads."""
    page.goto(root + "theory/terms.html")
    if page.locator(".quarto-search-button").is_visible():
        page.click(".quarto-search-button")
    page.fill("input.aa-Input", query)
    link = page.locator(".search-result-link").first
    address = urlsplit(str(link.evaluate("link => link.href")))
    return address._replace(query="").geturl().removeprefix(root)


def ranking_faults(page: Page, root: str) -> list[str]:
    """Require each name that `import qdap` offers to find its own reference page first."""
    stems = {name: Path(link_targets()[name]).stem for name in qdap.__all__}
    expected = {name: f"reference/{stem}.html" for name, stem in stems.items()} | FIRST_HITS
    hits = {query: first_hit(page, root, query) for query in expected}
    return [
        f"a search for {query} leads to {hit}, and not to {expected[query]}"
        for query, hit in hits.items()
        if not hit.startswith(expected[query])
    ]


def look_faults(page: Page, root: str) -> list[str]:
    """Require the results to fit the window, in the font of the text."""
    first_hit(page, root, "shrinkage")
    faults = []
    text_font = page.locator("main").evaluate(FONT)
    for part in page.locator(".search-result-link p").all():
        if part.evaluate(FONT) != text_font:
            faults.append("the search results are in another font")
        if not part.evaluate(FITS):
            faults.append("the search results are cut off")
    return sorted(set(faults))
