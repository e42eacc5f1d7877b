"""Rewrite the files that are generated and committed: `make refresh`, or name some pages."""

import sys
import tempfile
from functools import partial
from pathlib import Path

from kpension.analysis import registry
from kpension.book.jobs import Crew
from kpension.book.kernel import Kernels
from kpension.book.results import write_json
from kpension.resources import ROOT
from kpension.text import LANGUAGES, Language, Text
from scripts.command_manual import MANUAL, command_manual
from scripts.tidy import tidy

COMPARED = ("text/plain", "text/markdown")


def write_reference(name: str, lang: Language, kernels: Kernels) -> None:
    """Only the outputs that nbval compares are kept."""
    with tempfile.TemporaryDirectory() as folder:
        notebook = kernels.execute(name, lang, {}, Path(folder))
    notebook.metadata.pop("language_info")
    for cell in notebook.cells:
        for output in cell.outputs:
            output.data = {kind: text for kind, text in output.data.items() if kind in COMPARED}
    write_json(ROOT / "tests" / "references" / lang / f"{name}.ipynb", notebook)


def main(pages: list[str]) -> None:
    for name in pages:
        tidy(name)
    MANUAL.write_text(command_manual(), encoding="utf-8", newline="\n")
    crew = Crew()
    with Kernels(crew) as kernels:
        cases = [(name, lang, kernels) for name in pages for lang in LANGUAGES]
        jobs = [partial(write_reference, *case) for case in cases]
        crew.run(jobs, Text("기준 출력", "References"))


if __name__ == "__main__":
    main(sys.argv[1:] or registry.page_names())
