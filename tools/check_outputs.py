"""Check the notebooks' stored outputs: small, present, and free of warnings and local paths."""

import json
import re
import sys

from nbdev.doclinks import nbglob

notebooks = nbglob("nbs", as_path=True)
faults = []
for path in notebooks:
    for cell in json.loads(path.read_text(encoding="utf-8"))["cells"]:
        source, outputs = "".join(cell["source"]), cell.get("outputs", [])
        if "#| fig-alt:" in source and not any(
            "image/png" in out.get("data", {}) for out in outputs
        ):
            faults.append(f"{path}: cell {cell['id']} has no stored picture; run make outputs")
        if "#| fig-alt:" in source and "#| fig-cap:" not in source:
            faults.append(f"{path}: cell {cell['id']} has no caption")
        for output in outputs:
            if "image/png" in output.get("data", {}) and "#| fig-alt:" not in source:
                faults.append(f"{path}: cell {cell['id']} has a picture without a description")
            text = "".join(output.get("text", output.get("data", {}).get("text/plain", "")))
            if output["output_type"] == "error" or output.get("name") == "stderr":
                faults.append(f"{path}: cell {cell['id']} stores a warning or an error")
            if found := re.search(r"(^|[\s'\"(])(/\w+/\w+|[A-Z]:\\)|Skipped:", text):
                faults.append(f"{path}: cell {cell['id']} stores {found[0]!r}")
megabytes = sum(path.stat().st_size for path in notebooks) / 1e6
print(f"{len(notebooks)} notebooks, {megabytes:.1f} MB")
sys.exit("\n".join(faults + ["The notebooks total over 10 MB."] * (megabytes > 10)) or None)
