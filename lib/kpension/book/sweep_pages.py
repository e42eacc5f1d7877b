"""What a whole sweep leaves besides its table: a workbook, and for plans a page."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from kpension.analysis import registry
from kpension.book import record
from kpension.book.kernel import Kernels
from kpension.book.notebook import blocks
from kpension.book.plan import Plan
from kpension.book.results import write_results
from kpension.book.run import write_to_send
from kpension.book.sweep_cases import SweepOutcome
from kpension.book.workbook import write_workbook
from kpension.messages import message
from kpension.report import charts, settings
from kpension.report.blocks import Block
from kpension.report.formats import Format
from kpension.report.labels import Labels
from kpension.report.tables import lay_out
from kpension.text import Language, Text

_NAME = "comparison"


def compares_plans(done: Sequence[SweepOutcome]) -> bool:
    """Several scenarios of reforms, beside their baseline."""
    return len(done) > 1 and all(o.case.chapter == "reforms" and o.case.shown for o in done)


def write_plans(
    done: Sequence[SweepOutcome], lang: Language, folder: Path, kernels: Kernels
) -> None:
    plans = {
        "today-2" if each.case.name == "today" else each.case.name: {
            "title": {key: charts.drawable(text) for key, text in vars(each.case.shown).items()},
            "values": _found_from_above(each),
        }
        for each in done
    }
    shared = plans["baseline"]["values"] if "baseline" in plans else {}
    if not _sets_a_lever(done[0]):
        plans.pop("baseline", None)
    notebook = kernels.execute(registry.PLANS, lang, {"shared": shared, "plans": plans}, folder)
    write_results(_NAME, notebook, folder)
    write_to_send(registry.PLANS, lang, blocks(notebook), None, folder / _NAME)


def write_cases(done: Sequence[SweepOutcome], lang: Language, folder: Path) -> None:
    """One chapter's cases as a workbook."""
    chapter = registry.chapter(done[0].case.chapter)
    first, declared = chapter.parse(done[0].values), chapter.parameters.declared()
    labels = Labels(chapter.name, lang).following(first).lenient()
    varied = [name for name in declared if len({each.values[name] for each in done}) > 1]

    def row(each: SweepOutcome) -> dict[object, object]:
        cells: dict[object, object] = {}
        for name in varied:
            value, parameter = each.values[name], declared[name]
            labels.define(f"swept_{name}", parameter.label, settings.number_format(parameter))
            said = settings.in_words(parameter, value, Format(labels))
            cells[f"swept_{name}"] = value if type(value) in (int, float) else Text(said, said)
        return cells | dict(each.summary)

    names = [each.case.shown or Text(each.case.name, each.case.name) for each in done]
    shared = settings.assumptions(chapter.name, first, labels.release)
    frames = {
        "assumptions": shared.loc[[name not in varied for name in declared]],
        _NAME: pd.DataFrame(map(row, done), pd.Index(names, name="case")),
    }
    sheets = [
        Block(
            kind="download",
            name=name,
            caption=message(f"workbook.{name}").say(lang),
            sheet=lay_out(frame, labels, raw=True),
        )
        for name, frame in frames.items()
    ]
    write_workbook(folder / f"{_NAME}.xlsx", chapter.name, lang, sheets, None)


def _sets_a_lever(baseline: SweepOutcome) -> bool:
    """`-p` applies to every case, so the baseline may not be today's law."""
    from kpension.analysis.reforms import Parameters, case

    return bool(case.own_reform(Parameters(**baseline.values)))


def _found_from_above(each: SweepOutcome) -> dict[str, Any]:
    """A case's values, with its files named from the sweep's folder."""
    plan = Plan(None, {each.case.chapter: registry.chapter(each.case.chapter).parse(each.values)})
    values = record.portable_values(plan, changed_only=True)[each.case.chapter]
    in_files = (name for name in values if isinstance(each.values[name], Path))
    return values | {name: f"{each.case.name}/{values[name]}" for name in in_files}
