"""Running a page's cells in the test's own process, which is much faster than a kernel."""

import warnings
from contextlib import ExitStack
from functools import cache
from unittest import mock

from kpension.book.notebook import read_notebook


class _EnoughError(Exception):
    pass


def page_blocks(name, lang="en", **options):
    return blocks_of(read_notebook(name, lang).cells, **options)


@cache
def at_defaults(name, lang):
    """Shared among tests, which must not change it, nor ask for it under a mock."""
    return page_blocks(name, lang)


def blocks_of(cells, *, draw=False, until=lambda block: False, **values):
    """The cells' blocks, up to the first one for which `until` is true."""
    blocks, namespace = [], {}

    def collect(block, _numbering):
        blocks.append(block)
        if until(block):
            raise _EnoughError

    with ExitStack() as stack:
        stack.enter_context(warnings.catch_warnings(action="error", category=RuntimeWarning))
        stack.enter_context(mock.patch("kpension.report.notebook_output.publish", collect))
        if not draw:
            stack.enter_context(mock.patch("kpension.report.charts.svg", return_value=""))
        try:
            for cell in cells:
                run_cell(cell["source"], namespace)
                if "parameters" in cell["metadata"].get("tags", ()):
                    namespace |= values
        except _EnoughError:
            pass
    return blocks


def run_cell(source, namespace):
    if source.startswith("%%prose"):
        line, _, text = source.removeprefix("%%prose").partition("\n")
        namespace["page"].write(line, text)
    else:
        exec(source, namespace)


def words_of(blocks):
    """Everything that a reader sees."""
    parts = []
    for block in (each for each in blocks if each["kind"] != "function"):
        parts += [block.get(key, "") for key in ("text", "caption", "note", "source", "alt")]
        if "grid" in block:
            parts += [text for row in block["grid"]["header"] for text, _ in row]
            parts += [text for row in block["grid"]["rows"] for text in row]
    return "\n".join(parts)
