"""After Quarto renders: have nbdev prepare every page again next time.

nbdev reuses a page until its notebook changes, but our reference pages follow the docstrings.
"""

import os
from pathlib import Path

# A preview watches these files, and would render them again without end.
if __name__ == "__main__" and not os.environ.get("QUARTO_PREVIEW"):
    for page in Path().rglob("*.ipynb"):
        if page.parts[0] != "_site":
            os.utime(page, (0, 0))
