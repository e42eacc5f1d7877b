"""The cases of a sweep: a grid of values, several scenarios, or the bundled alternatives."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import count, product
from typing import Any

from kpension.analysis import registry
from kpension.book.layers import Layer, layered
from kpension.book.plan import Scenarios, flag_layer, scenario_layers
from kpension.errors import refusal, refusals_of, unknown_name
from kpension.parameters import Parameter
from kpension.resources import DATA
from kpension.text import Text
from kpension.values import parse_number

MAX_CASES = 1000
MAX_SUMMARIES = 100_000
ALTERNATIVES = DATA / "scenarios" / "alternatives"
BASELINE, SCENARIO = "baseline", "scenario"
_BASELINE = Text("기준", "Baseline")
_RANGE = re.compile(r"(?P<first>[^:]+?)\.\.(?P<last>[^:]+)(?::(?P<step>.+))?")


@dataclass(frozen=True)
class SweepCase:
    """`shown` tells its scenario from the others, where several are compared."""

    name: str
    chapter: str
    title: Text | None
    base: Mapping[str, object]
    varied: Mapping[str, object]
    shown: Text | None = None


@dataclass(frozen=True)
class SweepOutcome:
    """`values` are all the parameters, parsed; a failed case has none."""

    case: SweepCase
    values: Mapping[str, Any] = field(default_factory=dict)
    summary: dict[str, Any] = field(default_factory=dict)
    notices: Sequence[Text] = ()
    error: Exception | None = None

    def value(self, name: str) -> Any:
        if name == SCENARIO:
            return self.case.shown
        return self.values.get(name, self.case.varied.get(name))


@dataclass(frozen=True)
class CaseGrid:
    """Every combination of `axes`, the last fastest. Cases are made as they are needed."""

    bases: Sequence[SweepCase]
    varied: Mapping[str, Sequence[Any]]

    @property
    def axes(self) -> Mapping[str, Sequence[Any]]:
        several = {SCENARIO: [base.shown for base in self.bases]} if self.bases[1:] else {}
        return {**several, **self.varied}

    def __len__(self) -> int:
        return math.prod(map(len, self.axes.values()))

    def __iter__(self) -> Iterator[SweepCase]:
        digits = len(str(len(self)))
        for number, (base, *point) in enumerate(product(self.bases, *self.varied.values()), 1):
            varied = dict(zip(self.varied, point, strict=True))
            yield replace(base, name=f"case-{number:0{digits}}", varied=varied)


Cases = CaseGrid | list[SweepCase]


def grid_cases(
    name: str,
    vary: Sequence[Sequence[str]],
    flags: Sequence[str],
    files: Scenarios,
    *,
    summary_only: bool = False,
) -> CaseGrid:
    """A bad value is refused here; a bad combination is one failed case."""
    chapter, last = registry.chapter(name), flag_layer(name, flags)
    declared, fixed = chapter.parameters.declared(), last.chapters[name]
    axes: dict[str, list[Any]] = {}
    for key, *words in vary:
        if not words:
            raise refusal("command.no_values", name=key)
        if key in axes or key in fixed:
            raise refusal("command.varied_twice", name=key)
        if key not in declared:
            raise unknown_name("parameter", key, declared)
        with refusals_of(name, key):
            spread = (_spread(declared[key], word) for word in words)
            axes[key] = [declared[key].parse(value) for each in spread for value in each]
    layers = scenario_layers(files)
    size = math.prod(map(len, axes.values())) * (len(layers) + 1 if layers[1:] else 1)
    _refuse_too_many(size, summary_only=summary_only)
    bases = _bases(name, layers, last, axes)
    return CaseGrid(bases, axes | {key: [value] for key, value in fixed.items()})


def bundled_cases(names: Sequence[str], flags: Sequence[str], files: Scenarios) -> list[SweepCase]:
    """Each chapter as it is, and under each of several scenarios or else the alternatives."""
    layers, cases = scenario_layers(files), []
    alternatives = [] if layers[1:] else scenario_layers(sorted(ALTERNATIVES.glob("*.yml")))
    if layers[1:]:
        names = [n for n in names if any(n in layer.chapters for layer in layers)] or names
    for name in names:
        own = _bases(name, layers, flag_layer(name, flags), {})
        base = own[0].base
        if alternatives:
            registry.chapter(name).parse(base)
        own += [
            SweepCase(a.name, name, a.title, base, a.chapters.get(name, {})) for a in alternatives
        ]
        cases += [replace(case, name=f"{name}/{case.name}") for case in own] if names[1:] else own
    return cases


def _bases(
    name: str, layers: Sequence[Layer], last: Layer, axes: Mapping[str, Sequence[Any]]
) -> list[SweepCase]:
    """One scenario is the baseline. Several stand beside it, each under a name of its own."""
    chapter, cases = registry.chapter(name), list[SweepCase]()
    for own in [[], *([layer] for layer in layers)] if layers[1:] else [layers]:
        chosen = own[0].chosen(chapter) if own else {}
        other = {k: v for k, values in axes.items() for v in values if v != chosen.get(k)}
        title, values = layered([name], [*own, last, Layer("--vary", {name: other})])
        base = {key: value for key, value in values[name].items() if key not in axes}
        if not cases:
            shown = _BASELINE if layers[1:] else None
            cases.append(SweepCase(BASELINE, name, title, base, {}, shown))
            continue
        folder = stem = re.sub(r"[^\w-]+", "_", own[0].name)
        spare = (f"{stem}-{number}" for number in count(2))
        while folder.lower() in (case.name.lower() for case in cases):
            folder = next(spare)
        shown = title or Text(folder, folder)
        if any(c.shown and (shown.ko == c.shown.ko or shown.en == c.shown.en) for c in cases):
            shown = Text(f"{shown.ko} ({folder})", f"{shown.en} ({folder})")
        varied = {key: base[key] for key in chosen if key in base}
        cases.append(SweepCase(folder, name, title, base, varied, shown))
    return cases


def _spread(parameter: Parameter, word: str) -> Sequence[object]:
    """The values of FROM..TO:STEP, or any other word as it is."""
    if parameter.kind not in ("number", "integer") or not (given := _RANGE.fullmatch(word)):
        return [word]
    if not given["step"] and parameter.kind != "integer":
        raise refusal("command.no_step", word=word)
    ends = [parameter.parse(given[end]) for end in ("first", "last")]
    step = parse_number(given["step"] or 1, parameter.unit)
    if None in ends or step <= 0 or ends[0] > ends[1] or step > ends[1] - ends[0] + 1e-12 > 1e-12:
        raise refusal("command.no_range", word=word)
    # In decimals, so that each value is the one that typing it would give.
    first, last, stride = (Decimal(repr(number)) for number in (*ends, step))
    size = int((last - first) / stride) + 1
    _refuse_too_many(size, summary_only=True)
    return [float(first + i * stride) for i in range(size)]


def _refuse_too_many(size: int, *, summary_only: bool) -> None:
    if size > (most := MAX_SUMMARIES if summary_only else MAX_CASES):
        key = "command.too_many_pages" if size <= MAX_SUMMARIES else "command.too_many"
        raise refusal(key, size=size, most=most)
