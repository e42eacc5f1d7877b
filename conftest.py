"""Lets `pytest --nbval chapters` run the chapters, whose Markdown holds no outputs to compare."""

from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent
CHAPTERS, REFERENCES = ROOT / "chapters", ROOT / "tests" / "references"
# The references hold copies of the chapters' cells, so they stand for them only if this passes.
SAME_CELLS = "chapters/test_generated_files.py::test_each_reference_notebook_has_its_pages_cells"


def pytest_configure(config):
    paths = {word: (config.invocation_params.dir / word).resolve() for word in config.args}
    pages = {w: p for w, p in paths.items() if p == CHAPTERS or p in CHAPTERS.glob("*.md")}
    notebooks = []
    for word, path in pages.items():
        found = sorted(REFERENCES.glob(f"*/{'*' if path == CHAPTERS else path.stem}.ipynb"))
        if not found:
            raise pytest.UsageError(
                f"{word} has no stored outputs here to compare with: those of the book's pages are "
                "in the repository's tests/references. To check a result of your own, run\n"
                "  kpension run overview\n  pytest --nbval _build/run/overview/overview.ipynb"
            )
        notebooks += map(str, found)
    if pages:
        others = [word for word in config.args if word not in pages]
        config.args[:] = [*others, f"{REFERENCES.parent}/{SAME_CELLS}", *notebooks]
