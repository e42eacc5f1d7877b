"""The chapters that take parameters, found from the table of contents."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from kpension.analysis.explorer import Explorer
from kpension.errors import InputError, refusals_of, unknown_name
from kpension.inputs.bundled import read_yaml
from kpension.messages import message
from kpension.national.valuation import actual_fund, latest_fund_year
from kpension.parameters import ParameterSet, Summary
from kpension.resources import CHAPTERS, ROOT
from kpension.text import Text

FRONT_PAGE, APPENDIX = "index", "replication"
CALCULATOR = "calculator"
WEB_ONLY = (CALCULATOR, "guide", "library")
PLANS = "plans"  # the page of a sweep that compares plans, which is not in the book
FUND = ("fund_size", "fund_year")
# A result or an exhibit of these follows the latest actual fund.
_FUNDED = ("pension_debt", "group_equity", "marginal_rates", "outlook", "reforms")


@dataclass(frozen=True)
class Chapter:
    name: str
    parameters: type[ParameterSet]
    summary: Callable[[Any], Summary]
    explorer: Explorer

    def parse(self, values: Mapping[str, object]) -> ParameterSet:
        with refusals_of(self.name):
            return self.parameters.of(values)

    def each(self, values: Mapping[str, object]) -> dict[str, Any]:
        """Values parsed one by one, though they may not make a valid whole."""
        declared, parsed = self.parameters.declared(), {}
        for key, value in values.items():
            with refusals_of(self.name):
                if key not in declared:
                    raise unknown_name("parameter", key, declared)
                with refusals_of(key):
                    parsed[key] = declared[key].parse(value)
        return parsed

    def idle(self, p: ParameterSet) -> list[Text]:
        """A notice for each value that has no effect. It costs a summary, unlike `p.notices`."""
        idle = (key for key in p.differences() if self._is_idle(p, key))
        return [message("value.idle", name=p.named(key)) for key in idle]

    def _is_idle(self, p: ParameterSet, key: str) -> bool:
        """Not if the chapter has its own notice, or if the parameter only ever moves exhibits."""
        own, value = p.declared()[key], getattr(p, key)
        if self._moves(p, key, own.default) is not False:
            return False
        ends = [own.low, own.high] if own.kind != "schedule" else [{own.years[0]: own.high}]
        acts = any(self._moves(self.parameters(), key, other) for other in (value, *ends))
        return acts and p.changed(**{key: own.default}).notices() == p.notices()

    def _moves(self, p: ParameterSet, key: str, value: object) -> bool | None:
        """None if the value is refused."""
        try:
            before, after = self.summary(p), self.summary(p.changed(**{key: value}))
        except InputError:
            return None
        return not all(math.isclose(before[name] or 0, after[name] or 0) for name in before)

    def fund(self, p: ParameterSet) -> dict[str, Any]:
        """The National Pension's fund that a run rests on, if any, as the parameters in `FUND`."""
        size, year = (getattr(p, name, None) for name in FUND)
        if size is None and self.name in _FUNDED:
            size, year = actual_fund(latest_fund_year()), latest_fund_year()
        return {} if size is None else dict(zip(FUND, (size, year), strict=True))


def page_names() -> list[str]:
    """Every page of the book, in order: the front page, the chapters and the appendices."""
    return [FRONT_PAGE, *(name for names in parts().values() for name in names)]


def parts() -> dict[str, list[str]]:
    """The pages after the front page, under the key of each part's caption."""
    return {
        part["caption"]: [entry["file"].removeprefix("chapters/") for entry in part["chapters"]]
        for part in read_yaml(ROOT / "_toc.yml")["parts"]
    }


def page_numbers() -> dict[str, str]:
    """Chapters and the conclusion have numbers, and appendices that hold exhibits have letters."""
    chapters = {name: str(n) for n, name in enumerate([*chapter_names(), "conclusion"], 1)}
    return chapters | {APPENDIX: "A", "glossary": "B"}


def is_chapter(name: str) -> bool:
    return (
        name.isidentifier()
        and name.isascii()
        and (CHAPTERS / f"{name}.md").is_file()
        and find_spec(f"kpension.analysis.{name}") is not None
    )


def chapter_names() -> list[str]:
    return [name for name in page_names() if is_chapter(name)]


def chapter(name: str) -> Chapter:
    if not is_chapter(name):
        raise unknown_name("chapter", name, chapter_names())
    module = import_module(f"kpension.analysis.{name}")
    return Chapter(name, module.Parameters, module.summary, module.EXPLORER)
