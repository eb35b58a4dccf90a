"""Store the notebooks' pictures with a palette of 256 colours, which takes a third of the room."""

import base64
import io
import json

from nbdev.doclinks import nbglob
from PIL import Image


def shrunk(encoded: str) -> str:
    """Return a PNG with a palette. Both are in base64."""
    picture = Image.open(io.BytesIO(base64.b64decode(encoded)))
    if picture.mode == "P":
        return encoded
    file = io.BytesIO()
    on_white = Image.new("RGBA", picture.size, "white")
    on_white.alpha_composite(picture.convert("RGBA"))
    with_palette = on_white.convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE)
    with_palette.save(file, "PNG", optimize=True)
    return base64.b64encode(file.getvalue()).decode()


for path in nbglob("nbs", as_path=True):
    notebook = json.loads(path.read_text(encoding="utf-8"))
    outputs = [output for cell in notebook["cells"] for output in cell.get("outputs", [])]
    pictures = [output["data"] for output in outputs if "image/png" in output.get("data", {})]
    for data in pictures:
        data["image/png"] = shrunk("".join(data["image/png"]))
    if pictures:
        text = json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False)
        path.write_text(text + "\n", encoding="utf-8")
