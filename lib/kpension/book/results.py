"""An executed notebook's files: itself, its summary and its tables."""

import json
from pathlib import Path
from typing import Any

from kpension.book.notebook import Notebook, blocks
from kpension.report.csv_text import write_csv


def write_results(name: str, notebook: Notebook, folder: Path) -> dict[str, Any]:
    """Gives the summary, which is empty for a page without parameters."""
    write_json(folder / f"{name}.ipynb", notebook)
    summary: dict[str, Any] = {}
    for block in blocks(notebook):
        if block["kind"] in ("table", "download"):
            write_csv(folder / "tables" / f"{block['name']}.csv", block["csv"])
        elif block["kind"] == "summary":
            summary = block["summary"]
            write_json(folder / "summary.json", summary)
    return summary


def write_json(path: Path, content: object) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    text = json.dumps(content, ensure_ascii=False, indent=1, allow_nan=False)
    draft = path.with_suffix(".part")  # the build's cache must never hold half a file
    try:
        draft.write_text(text + "\n", encoding="utf-8", newline="\n")
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
