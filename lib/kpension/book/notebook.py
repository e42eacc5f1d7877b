"""A page's notebook: read from its jupytext source, given values, and read back as blocks."""

from collections.abc import Mapping
from typing import Any

import jupytext
from nbformat import v4

from kpension.book.parameter_cell import with_values
from kpension.report.blocks import MIME, Block
from kpension.report.frame import words
from kpension.resources import CHAPTERS
from kpension.text import Language, Text

# nbformat's nodes are untyped dictionaries with attribute access.
Notebook = Any
_CELLS: Any = v4
FOLDED = {"jupyter": {"source_hidden": True}}


def read_notebook(name: str, lang: Language, values: Mapping[str, Any] | None = None) -> Notebook:
    """The source as it is, but for the values in its first cell.

    They are not injected below it, as papermill would, where they would override a reader's edit.
    """
    source = (CHAPTERS / f"{name}.md").read_text(encoding="utf-8")
    notebook = jupytext.reads(source, fmt="md:myst")
    first = notebook.cells[0]
    first.source = with_values(first.source, {"lang": lang, **(values or {})})
    for number, cell in enumerate(notebook.cells):
        cell.id = f"cell-{number}"
    notebook.metadata.pop("jupytext", None)
    notebook.metadata["kpension"] = {"values": dict(values or {})}
    return notebook


def code_notebook(code: str) -> Notebook:
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    return _CELLS.new_notebook(cells=[_CELLS.new_code_cell(code)], metadata={"kernelspec": kernel})


def blocks(notebook: Notebook) -> list[Block]:
    """What the page gave out, and the code of its worked cells."""
    found: list[Block] = []
    for cell in notebook.cells:
        if "worked" in cell.metadata.get("tags", ()):
            found.append(Block(kind="code", place="web", text=cell.source))
        found += [out["data"][MIME] for out in cell.outputs if MIME in out.get("data", {})]
    return found


def mark_scenario(notebook: Notebook, title: Text | None, lang: Language) -> Notebook:
    """A cell that names the scenario for as long as the notebook's values are the scenario's."""
    cells = [cell for cell in notebook["cells"] if cell["id"] != "scenario"]
    if title:
        values = notebook["metadata"]["kpension"]["values"]
        source = f"page.scenario({ {'ko': title.ko, 'en': title.en}!r}, {values!r})"
        said = _CELLS.new_output("stream", text=f"{words(lang)['scenario']}: {title.say(lang)}\n")
        cell = _CELLS.new_code_cell(source, id="scenario", metadata=FOLDED, outputs=[said])
        cell.execution_count = 2  # nbval refuses the output of a cell that was never run
        cells.insert(2, cell)  # below the cell that opens the page
    notebook["cells"] = cells
    return notebook
