"""After Quarto renders: give each public name an entry of its own in the search index.

Quarto indexes only second-level sections, so it would bury `predict_proba` in "Methods".
"""

import json
import os
import re
from pathlib import Path

REFERENCE = Path(__file__).resolve().parents[2] / "nbs/reference"
SHOWN = re.compile(r"show_doc\((qdap\.[\w.]+), title_level=(\d)")
MEMBER = re.compile(r'<h3[^>]*><code class="owner">(\w+\.)</code><code>(\w+)</code></h3>')


def first_paragraph(html: str, anchor: str) -> str:
    """Return the text of the first paragraph that follows an anchor."""
    after = html[html.index(f'id="{anchor}"') :]
    paragraph = re.search(r"<p\b[^>]*>(.*?)</p>", after, re.DOTALL)
    return re.sub(r"<[^>]*>", "", paragraph[1]) if paragraph else ""


def anchors_on(html: str, notebook: Path) -> dict[str, str]:
    """Map the full name of each thing that a reference page shows to its anchor."""
    anchors = {}
    for name, level in SHOWN.findall(notebook.read_text(encoding="utf-8")):
        anchors[name] = "title-block-header" if level == "1" else name.split(".")[-1].lower()
    members = (owner + name for owner, name in MEMBER.findall(html))
    return anchors | {member: member.lower() for member in members}


def entries_of(page: Path) -> list[dict[str, str]]:
    """Return an entry for each name on a reference page."""
    html = page.read_text(encoding="utf-8")
    entries = []
    for name, anchor in anchors_on(html, REFERENCE / f"{page.stem}.ipynb").items():
        # A field that equals the query ranks first, so each spelling of the name gets one.
        entry = {
            "objectID": name,
            "href": f"reference/{page.name}#{anchor}",
            "title": name,
            "section": name.split(".")[-1],
            "text": first_paragraph(html, anchor),
        }
        entries.append(entry)
    return entries


def main() -> None:
    """Add the entries in the sidebar's order, which then settles ties in favour of QDAP."""
    site = Path(os.environ["QUARTO_PROJECT_OUTPUT_DIR"])
    index = site / "search.json"
    entries = json.loads(index.read_text(encoding="utf-8"))
    sidebar = Path("_quarto.yml").read_text(encoding="utf-8")
    for stem in re.findall(r"- (reference/\w+)\.ipynb", sidebar):
        page = site / f"{stem}.html"
        if page.exists():  # a preview renders only some pages
            entries += entries_of(page)
    distinct = {entry["objectID"]: entry for entry in entries}
    index.write_text(json.dumps(list(distinct.values())), encoding="utf-8")


if __name__ == "__main__":
    main()
