"""After Quarto renders: have Pagefind index the manual, and list the public names for site.js."""

import json
import os
import subprocess
import sys
from pathlib import Path

from tools.website.reference import link_targets

# The search leads to the manual, and the manual links to the source, the checks and the benchmarks.
MANUAL = "{*,tutorials/*,paper/*,theory/*,results/*,reference/*}.html"
# Folded code, formulas that are still TeX, and the links above and below a page's title
NOT_QUOTED = "details:not(.proof), .math, .quarto-page-breadcrumbs, .download"
SUBTITLE = '<div class="description"'


def public_names() -> dict[str, str]:
    """Map each way of writing a public name to its reference. A bare method is that of QDAP."""
    names = {
        name: target.removeprefix("/").replace(".ipynb", ".html")
        for name, target in link_targets().items()
        if target.startswith("/reference/")
    }
    members = sorted(names, key=lambda name: name.startswith("QDAP."))
    return {name.rpartition(".")[2]: names[name] for name in members} | names


def stress_subtitles(site: Path) -> None:
    """Give each subtitle the weight of a title, since it says what its page is for."""
    for path in site.rglob("*.html"):
        page = path.read_text(encoding="utf-8")
        stressed = page.replace(f"{SUBTITLE}>", f'{SUBTITLE} data-pagefind-weight="7">')
        path.write_text(stressed, encoding="utf-8")


def main() -> None:
    """Write the folder `pagefind` of the site."""
    site = Path(os.environ["QUARTO_PROJECT_OUTPUT_DIR"])
    stress_subtitles(site)
    options = ["--glob", MANUAL, "--root-selector", "main", "--exclude-selectors", NOT_QUOTED]
    command = [sys.executable, "-m", "pagefind_bin", "--site", str(site), "--quiet", *options]
    subprocess.run(command, check=True)
    (site / "pagefind/names.json").write_text(json.dumps(public_names()), encoding="utf-8")


if __name__ == "__main__":
    main()
