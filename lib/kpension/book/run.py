"""`kpension run`: one chapter into one result folder."""

import sys
from functools import partial
from pathlib import Path
from typing import Any, TextIO

from kpension.book import record
from kpension.book.jobs import Crew
from kpension.book.kernel import Kernels
from kpension.book.notebook import blocks, mark_scenario
from kpension.book.output_folder import staged
from kpension.book.plan import Plan
from kpension.book.results import write_results
from kpension.book.standalone import standalone_html
from kpension.book.workbook import write_workbook
from kpension.inputs.scenario import RECORD
from kpension.report.blocks import Block
from kpension.text import Language, Text


def run(plan: Plan, lang: Language, out: Path) -> dict[str, Any]:
    (name,) = plan.parameters
    crew = Crew()
    expected = [f"{name}.ipynb", f"{name}.html", f"{name}.xlsx", "summary.json", RECORD]
    with staged(out, expected) as folder, Kernels(crew) as kernels:
        (summary,) = crew.run([partial(run_into, plan, lang, folder, kernels, sys.stderr)])
    return summary


def run_into(
    plan: Plan, lang: Language, folder: Path, kernels: Kernels, progress: TextIO | None = None
) -> dict[str, Any]:
    (name,) = plan.parameters
    folder.mkdir(parents=True, exist_ok=True)
    values = record.portable_values(plan, changed_only=True)[name]
    with record.inputs_in(plan, folder):
        notebook = kernels.execute(name, lang, values, folder, progress)
    notebook = record.shareable(plan, notebook)
    write_to_send(name, lang, blocks(notebook), plan.title, folder / name)
    summary = write_results(name, mark_scenario(notebook, plan.title, lang), folder)
    record.write_record(plan, folder, {name: summary})
    return summary


def write_to_send(
    name: str, lang: Language, shown: list[Block], title: Text | None, stem: Path
) -> None:
    """The page as one file, its tables as one workbook, and each chart."""
    page = standalone_html(name, lang, shown, title)
    stem.with_suffix(".html").write_text(page, encoding="utf-8")
    write_workbook(stem.with_suffix(".xlsx"), name, lang, shown, title)
    for block in (each for each in shown if each["kind"] == "figure"):
        (stem.parent / "figures").mkdir(exist_ok=True)
        (stem.parent / "figures" / f"{block['name']}.svg").write_text(
            block["svg"], encoding="utf-8"
        )
