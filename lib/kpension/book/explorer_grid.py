"""An explorer's values at every setting of its controls, ready for the browser to draw."""

import json
import math
import shlex
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np

from kpension.analysis import registry
from kpension.arrays import FloatArray
from kpension.book.plan import plan_chapter
from kpension.errors import InputError
from kpension.parameters import Parameter, ParameterSet, Summary
from kpension.report.formats import Format
from kpension.report.labels import Labels
from kpension.report.panels import Lines
from kpension.report.plotted import Plotted
from kpension.report.settings import in_words
from kpension.text import LANGUAGES, Language, Text
from kpension.values import WORDS

_STEPS = 500  # a chart's height is cut at least this finely, which is finer than its pixels


@dataclass(frozen=True)
class _State:
    summary: Summary
    panels: list[Lines]
    notices: list[Text]


class _Pool:
    """States share most of their words and many of their lines, so each is sent once."""

    def __init__(self) -> None:
        self.items: list[object] = []
        self._places: dict[str, int] = {}

    def place(self, item: object) -> int:
        place = self._places.setdefault(repr(item), len(self.items))
        if place == len(self.items):
            self.items.append(item)
        return place


_FEWEST_STOPS = 5  # fewer are offered as a list


def explorer_grid(name: str, base: ParameterSet) -> dict[Language, dict[str, Any]]:
    """`states` run through the controls' options like an odometer, the last control fastest.

    A state is null if refused, or else places in `pool`: of its headlines, of its notices, and
    for each chart of its axes and then its lines. A control's `base` is the option of this run,
    and `start` the one on which the explorer opens.
    """
    chapter, declared = registry.chapter(name), base.declared()
    options = {
        key: _options(declared[key], [*values, getattr(base, key)])
        for key, values in chapter.explorer.controls.items()
    }
    states = list(_states(chapter, base, options))
    return {lang: _in_language(chapter, base, options, states, lang) for lang in LANGUAGES}


def _options(parameter: Parameter, values: list[object]) -> list[Any]:
    parsed = {parameter.typed(value): value for value in map(parameter.parse, values)}
    if parameter.kind in ("number", "integer"):
        return sorted(parsed.values(), key=lambda value: -math.inf if value is None else value)
    return list(parsed.values())


def _states(
    chapter: registry.Chapter, base: ParameterSet, options: Mapping[str, list[Any]]
) -> Iterator[_State | None]:
    under_title = base.notices()
    for point in product(*options.values()):
        try:
            p = base.changed(**dict(zip(options, point, strict=True)))
            panels = [Lines(view(p), y) for view, y in chapter.explorer.charts]
            notices = [notice for notice in p.notices() if notice not in under_title]
            yield _State(chapter.summary(p), panels, notices)
        except InputError:
            yield None


def _in_language(
    chapter: registry.Chapter,
    base: ParameterSet,
    options: Mapping[str, list[Any]],
    states: list[_State | None],
    lang: Language,
) -> dict[str, Any]:
    labels, pool, declared = Labels(chapter.name, lang).following(base), _Pool(), base.declared()
    f, headlines = Format(labels), chapter.explorer.headlines
    start = chapter.explorer.opening(base)
    fixed = [_flag(k, declared[k], v) for k, v in base.differences().items() if k not in options]
    return {
        "controls": [
            _control(key, declared[key], values, labels)
            | {"base": values.index(getattr(base, key)), "start": values.index(getattr(start, key))}
            for key, values in options.items()
        ],
        "headlines": [labels.in_explorer(key) or labels.word(key) for key in headlines],
        "run": " ".join([f"kpension run {chapter.name} --lang {lang}", *fixed]),
        "states": [
            state
            and [
                [pool.place(f.value(key, state.summary[key])) for key in headlines],
                [pool.place(notice.say(lang)) for notice in state.notices],
                *(_chart(Plotted.of(panel, labels), pool) for panel in state.panels),
            ]
            for state in states
        ],
        "pool": pool.items,
    }


def _control(key: str, parameter: Parameter, values: list[Any], labels: Labels) -> dict[str, Any]:
    numeric, f = parameter.kind in ("number", "integer"), Format(labels)
    return {
        "name": key,
        "label": labels.in_explorer(key) or parameter.label.say(f.lang),
        "why": labels.in_explorer(key, "why"),
        "unit": parameter.unit,
        "slider": numeric and len(values) >= _FEWEST_STOPS,
        "values": [parameter.typed(value) for value in values],
        "spellings": [WORDS["choices"].get(parameter.typed(v), "") * (not numeric) for v in values],
        "texts": [
            labels.in_explorer(key, parameter.typed(value)) or in_words(parameter, value, f)
            for value in values
        ],
        "flags": [_flag(key, parameter, value) for value in values],
    }


def _flag(key: str, parameter: Parameter, value: object) -> str:
    typed = value.name if isinstance(value, Path) else parameter.typed(value)
    return "" if value == parameter.default else shlex.join(["-p", f"{key}={typed}"])


def _chart(plotted: Plotted, pool: _Pool) -> list[int]:
    axes = plotted.axes()
    axes["x"] = pool.place(axes["x"])
    known = plotted.values[np.isfinite(plotted.values)]
    span = float(np.ptp(known)) if known.size else 0.0
    digits = plotted.unit.digits
    decimals = (
        min(max(digits, math.ceil(math.log10(_STEPS / span))), digits + 3) if span else digits
    )
    return [pool.place(axes), *(pool.place(_line(y, digits, decimals)) for y in plotted.values)]


def _line(values: FloatArray, digits: int, decimals: int) -> list[int | None]:
    """`decimals`, then each value's step from the last known one, in units of that decimal."""
    known = np.isfinite(values)
    # Spare decimals are cut, not rounded, so that rounding to `digits` gives the table's figure.
    scaled = np.round(values[known] * 10.0**decimals, 0 if decimals == digits else 6)
    steps = iter(np.diff(np.trunc(scaled), prepend=0).tolist())
    return [decimals, *(int(next(steps)) if is_known else None for is_known in known.tolist())]


def write_grid(name: str, scenario: str, target: str) -> None:
    grid = explorer_grid(name, plan_chapter(name, [], Path(scenario)).parameters[name])
    Path(target).parent.mkdir(parents=True, exist_ok=True)
    Path(target).write_text(json.dumps(grid, ensure_ascii=False), encoding="utf-8")
