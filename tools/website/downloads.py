"""After Quarto renders: put each tutorial's notebook beside its page, and link to it."""

import json
import os
import re
import sys
from pathlib import Path
from urllib.parse import urljoin

TUTORIALS = Path(__file__).resolve().parents[2] / "nbs/tutorials"
DIRECTIVE = re.compile(r"^#\|.*\n", re.MULTILINE)
RELATIVE_LINK = re.compile(r"\[(?P<text>[^\]]*)\]\((?P<page>[\w./]+)\.ipynb(?P<anchor>#[^)]*)?\)")
TITLE_BLOCK = re.compile(r'<header id="title-block-header".*?</header>', re.DOTALL)
DOWNLOAD = (
    '\n<p class="download"><a href="{name}" download>Download this page as a notebook</a></p>'
)


def standalone_link(link: re.Match[str]) -> str:
    """Point a link at the published site. If its address is unknown, keep only the link's text."""
    site_url = os.environ.get("SITE_URL")
    if not site_url:
        return link["text"]
    page = urljoin(f"{site_url.rstrip('/')}/tutorials/", f"{link['page']}.html")
    return f"[{link['text']}]({page}{link['anchor'] or ''})"


def standalone(path: Path) -> str:
    """Return a notebook without nbdev's directives, and without links into the checkout."""
    notebook = json.loads(path.read_text(encoding="utf-8"))
    for cell in notebook["cells"]:
        source = "".join(cell["source"])
        if cell["cell_type"] == "code":
            cell["source"] = DIRECTIVE.sub("", source)
        else:
            cell["source"] = RELATIVE_LINK.sub(standalone_link, source)
    return json.dumps(notebook, indent=1, ensure_ascii=False) + "\n"


def add_link(page: Path, name: str) -> None:
    """Link to the notebook under the page's title, where a phone shows it too."""
    html = page.read_text(encoding="utf-8")
    link = DOWNLOAD.format(name=name)
    if link in html:
        return
    title = TITLE_BLOCK.search(html)
    if not title:
        sys.exit(f"{page} has no title block to put the link to its notebook under.")
    page.write_text(html[: title.end()] + link + html[title.end() :], encoding="utf-8")


def main() -> None:
    """Serve every tutorial that was rendered."""
    folder = Path(os.environ["QUARTO_PROJECT_OUTPUT_DIR"]) / "tutorials"
    for notebook in TUTORIALS.glob("*.ipynb"):
        page = folder / f"{notebook.stem}.html"
        if page.exists():
            (folder / notebook.name).write_text(standalone(notebook), encoding="utf-8")
            add_link(page, notebook.name)


if __name__ == "__main__":
    main()
