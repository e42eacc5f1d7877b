"""The chart of a sweep: a heat map of two parameters, lines over one, or a mark for each case."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from kpension.analysis import registry
from kpension.book.sweep_cases import BASELINE, SCENARIO, SweepOutcome
from kpension.errors import BuildError
from kpension.messages import message
from kpension.parameters import Parameter
from kpension.report import charts
from kpension.report.formats import Format
from kpension.report.labels import Labels
from kpension.report.panels import Bars, Heat, Lines, Panel
from kpension.report.plotted import Plotted
from kpension.report.settings import in_words
from kpension.report.style import COLOURS
from kpension.text import Language, Text

_MOST_BARS = 24
# A heat map has one way to show a missing year.
_NEVER_OR_FAILED = Text(". 실패한 사례도 미도래로 표시", ". A failed case shows as not reached")
_SCENARIO = Parameter("choice", "", Text("시나리오", "Scenario"), None)
_AXIS_FORMATS = {"rate": "percent", "shift": "points", "count": "number"}


def comparison_svg(outcomes: Sequence[SweepOutcome], lang: Language, *, on_grid: bool) -> str:
    chapter = registry.chapter(outcomes[0].case.chapter)
    labels, declared = Labels(chapter.name, lang), chapter.parameters.declared()
    done = [outcome for outcome in outcomes if not outcome.error]
    declared[SCENARIO] = _SCENARIO
    names = dict.fromkeys([SCENARIO, *(name for each in done for name in each.case.varied)])
    varied = {name: declared[name] for name in names if len({o.value(name) for o in done}) > 1}
    if unknown := [name for name in chapter.explorer.headlines if name not in done[0].summary]:
        raise BuildError(message("command.no_headline", name=chapter.name, headline=unknown[0]))
    panels = [
        _on_grid(done, varied, result, labels)
        if on_grid
        else _marks(done, [_bundled_name(each) for each in done], result, labels)
        for result in chapter.explorer.headlines[:4]
    ]
    return charts.svg([Plotted.of(panel, labels) for panel in panels])


def _on_grid(
    done: Sequence[SweepOutcome], varied: Mapping[str, Parameter], result: str, labels: Labels
) -> Panel:
    lines = _lines(done, varied, result, labels)
    if len(varied) == 2 and not (lines and SCENARIO in varied):
        return _heat(done, varied, result, labels)
    if lines:
        return lines
    if len(done) <= _MOST_BARS:
        return _marks(done, [_described(each, varied, labels) for each in done], result, labels)
    numbers = pd.Index([int(each.case.name.removeprefix("case-")) for each in done], name="case")
    frame = pd.DataFrame({result: [each.summary[result] for each in done]}, numbers, dtype=float)
    return Lines(frame, result, points=[result])


def _heat(
    done: Sequence[SweepOutcome], varied: Mapping[str, Parameter], result: str, labels: Labels
) -> Heat:
    longer_first = sorted(varied, key=lambda name: -len({each.value(name) for each in done}))
    cells = {tuple(map(each.value, longer_first)): each.summary[result] for each in done}
    sides, headings = [], []
    for side, name in enumerate(longer_first):
        parameter = varied[name]
        values = list(dict.fromkeys(point[side] for point in cells))
        sides.append(sorted(values) if all(map(_is_number, values)) else values)
        labels.define(f"swept_{name}", parameter.label, "")
        words = [_drawable(_words(parameter, value, Format(labels))) for value in sides[-1]]
        headings.append(pd.Index(words, name=f"swept_{name}"))
    levels = [[cells.get((row, column)) for column in sides[1]] for row in sides[0]]
    title = labels.heading(result)
    if len(cells) < len(sides[0]) * len(sides[1]) and labels.unit_of(result).kind == "year":
        title += _NEVER_OR_FAILED.say(labels.lang)
    frame = pd.DataFrame(levels, headings[0], headings[1], dtype=float)
    return Heat(frame, result, Text(title, title))


def _lines(
    done: Sequence[SweepOutcome], varied: Mapping[str, Parameter], result: str, labels: Labels
) -> Lines | None:
    """Over the first varied number, if there is one and the colours suffice."""
    numeric = (name for name in varied if all(_is_number(each.value(name)) for each in done))
    if not (axis := next(numeric, None)):
        return None
    others = {name: parameter for name, parameter in varied.items() if name != axis}
    series: dict[Text, dict[float, Any]] = {}
    for each in done:
        line = series.setdefault(_described(each, others, labels), {})
        line[each.value(axis)] = each.summary[result]
    if len(series) > len(COLOURS):
        return None
    unit = varied[axis].unit
    labels.define("swept", varied[axis].label, _AXIS_FORMATS.get(unit, unit))
    return Lines(pd.DataFrame(series, dtype=float).sort_index().rename_axis("swept"), result)


def _marks(done: Sequence[SweepOutcome], names: list[Any], result: str, labels: Labels) -> Panel:
    values = {result: [each.summary[result] for each in done]}
    frame = pd.DataFrame(values, pd.Index(names), dtype=float)
    # A bar from year zero would say nothing, and could not show a year that never comes.
    return (Heat if labels.unit_of(result).kind == "year" else Bars)(frame, result)


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _bundled_name(outcome: SweepOutcome) -> object:
    case = outcome.case
    if case.name.rpartition("/")[2] == BASELINE or not (title := case.shown or case.title):
        return BASELINE
    return Text(charts.drawable(title.ko), charts.drawable(title.en))


def _words(parameter: Parameter, value: object, f: Format) -> str:
    return value.say(f.lang) if isinstance(value, Text) else in_words(parameter, value, f)


def _described(outcome: SweepOutcome, shown: Mapping[str, Parameter], labels: Labels) -> Text:
    f = Format(labels)
    parts = (
        ("" if name == SCENARIO else f"{parameter.label.say(f.lang)}: ")
        + _words(parameter, outcome.value(name), f)
        for name, parameter in shown.items()
    )
    return _drawable(", ".join(parts))


def _drawable(words: str) -> Text:
    return Text(charts.drawable(words), charts.drawable(words))
