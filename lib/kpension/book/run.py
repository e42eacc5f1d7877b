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
from kpension.inputs.scenario import RECORD
from kpension.text import Language


def run(plan: Plan, lang: Language, out: Path) -> dict[str, Any]:
    (name,) = plan.parameters
    crew = Crew()
    expected = [f"{name}.ipynb", f"{name}.html", "summary.json", RECORD]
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
    page = standalone_html(name, lang, blocks(notebook), plan.title)
    (folder / f"{name}.html").write_text(page, encoding="utf-8")
    summary = write_results(name, mark_scenario(notebook, plan.title, lang), folder)
    record.write_record(plan, folder, {name: summary})
    return summary
