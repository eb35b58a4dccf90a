"""Run the notebooks that the arguments of `nbdev-test` choose, and store their outputs."""

import base64
import io
import sys
from pathlib import Path
from typing import Any

from fastcore.nbio import read_nb, write_nb
from nbdev.clean import nbdev_clean
from PIL import Image

from tools.run_notebooks import report, run_notebooks

# The README and the home page show the last picture of this page.
IDEA_PAGE = Path("nbs/paper/01_two_classes.ipynb")
IDEA_FILE = Path("nbs/idea.png")


def pictures_in(notebook: Any) -> list[dict[str, str]]:
    """Return the data of each output that is a picture."""
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    return [output["data"] for output in outputs if "image/png" in output.get("data", {})]


def shrunk(encoded: str) -> str:
    """Give a PNG a palette of 256 colours, which takes a third of the room. Both are in base64."""
    picture = Image.open(io.BytesIO(base64.b64decode(encoded)))
    if picture.mode == "P":
        return encoded
    file = io.BytesIO()
    on_white = Image.new("RGBA", picture.size, "white")
    on_white.alpha_composite(picture.convert("RGBA"))
    with_palette = on_white.convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE)
    with_palette.save(file, "PNG", optimize=True)
    return base64.b64encode(file.getvalue()).decode()


def tidy(path: Path) -> None:
    """Shrink a notebook's pictures, and remove what differs from run to run."""
    notebook = read_nb(path)
    pictures = pictures_in(notebook)
    for data in pictures:
        data["image/png"] = shrunk(data["image/png"])
    write_nb(notebook, path)
    nbdev_clean(str(path))
    if path.samefile(IDEA_PAGE):
        IDEA_FILE.write_bytes(base64.b64decode(pictures[-1]["image/png"]))


def main() -> None:
    """Touch only the notebooks that ran."""
    run = run_notebooks(["--flags", "slow", "--save", *sys.argv[1:]])
    for path in run.seconds:
        tidy(path)
    report(run)


if __name__ == "__main__":
    main()
