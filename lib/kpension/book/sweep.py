"""`kpension sweep`: many cases, and a table and chart that compare them."""

import contextlib
import math
import shutil
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache, partial
from pathlib import Path

from kpension.analysis import registry
from kpension.book.comparison import Comparison
from kpension.book.jobs import Crew
from kpension.book.output_folder import staged
from kpension.book.plan import Plan
from kpension.book.privacy import Histories
from kpension.book.result_list import Shown, table
from kpension.book.sweep_cases import CaseGrid, Cases, SweepCase, SweepOutcome
from kpension.book.workers import mapped
from kpension.errors import BuildError, InputError, shortage, warn
from kpension.messages import joined, message
from kpension.parameters import ParameterSet, Summary
from kpension.progress import progress
from kpension.text import Language, Text

_FAILURES_TOLD = 5
_MARKS = ("[1]", "[2]", "[3]", "[4]", "[5]")  # a terminal has no room for more cases
_NOTICES_TOLD = 20
_CASES = message("command.cases")
_chapter = cache(registry.chapter)


@dataclass
class Tally:
    """What the terminal is told, in no more memory for many cases than for few."""

    failed: int = 0
    first_failures: list[SweepOutcome] = field(default_factory=list)
    first: list[SweepOutcome] = field(default_factory=list)
    notices: dict[Text, str] = field(default_factory=dict)
    more_notices: bool = False
    # Looking for values with no effect costs a summary each, so only a chapter's last case is.
    last: dict[str, SweepOutcome] = field(default_factory=dict)

    def add(self, outcome: SweepOutcome) -> None:
        self.failed += bool(outcome.error)
        self.first = [*self.first, outcome][: len(_MARKS) + 1]
        self.last |= {outcome.case.chapter: outcome} if outcome.values else {}
        if outcome.error and self.failed <= _FAILURES_TOLD:
            self.first_failures.append(outcome)
        if len(self.notices) < _NOTICES_TOLD:
            for notice in outcome.notices:
                self.notices.setdefault(notice, outcome.case.name)
        elif not self.notices.keys() >= set(outcome.notices):
            self.more_notices = True

    def tell_notices(self) -> None:
        for notice, case in self.notices.items():
            warn(message("command.first_in", case=case, notice=notice))
        for name, outcome in self.last.items():
            for idle in _chapter(name).idle(_chapter(name).parse(outcome.values)):
                warn(message("command.in_case", case=outcome.case.name, notice=idle))
        if self.more_notices:
            warn(message("command.more_notices"))

    def table(self, *, baseline_only: bool) -> str:
        """The results of one chapter's few cases, or nothing."""
        few, name = self.first[:1] if baseline_only else self.first, self.first[0].case.chapter
        if self.first[len(_MARKS) :] or any(each.case.chapter != name for each in self.first):
            return ""
        shown = [
            Shown(_parameters(o.case), o.summary, o.case.title, mark, o.case.varied)
            for o, mark in zip(few, _MARKS if few[1:] else [""], strict=False)
            if not o.error
        ]
        return table(name, shown) if shown else ""


def sweep(
    cases: Cases, lang: Language, out: Path, histories: Histories, *, summary_only: bool = False
) -> Tally:
    """A failed case is a row of the table. No result at all, or a full machine, raises."""
    tally, axes = Tally(), cases.axes if isinstance(cases, CaseGrid) else None
    given = (_as_read(case, histories) for case in cases)
    with (
        staged(out, ["comparison.csv", "comparison.svg"]) as folder,
        contextlib.closing(Comparison(folder, axes)) as comparison,
    ):
        if summary_only:
            _summarise(given, len(cases), tally, comparison)
        else:
            for outcome in _run_all(
                given, lang, folder, omit_earnings=histories.omit, on_grid=bool(axes)
            ):
                tally.add(outcome)
                comparison.add(outcome)
        if tally.failed == len(cases) and (error := tally.first_failures[0].error):
            raise error
        comparison.write(lang)
    tally.tell_notices()
    return tally


def _as_read(case: SweepCase, histories: Histories) -> SweepCase:
    varied = histories.in_values(case.chapter, case.varied)
    base = {name: value for name, value in case.base.items() if name not in varied}
    return replace(case, base=histories.in_values(case.chapter, base), varied=varied)


def _summarise(
    cases: Iterator[SweepCase], count: int, tally: Tally, comparison: Comparison
) -> None:
    with mapped(_summary_of, cases, count) as outcomes, progress(count, _CASES) as advance:
        for outcome in outcomes:
            tally.add(outcome)
            comparison.add(outcome)
            advance(1)


def _summary_of(case: SweepCase) -> SweepOutcome:
    try:
        parameters = _parameters(case)
        summary = _chapter(case.chapter).summary(parameters)
        if undefined := [name for name, x in summary.items() if x and not math.isfinite(x)]:
            raise BuildError(message("command.no_number", name=case.chapter, of=joined(undefined)))
        return _outcome(case, parameters, summary)
    except Exception as error:  # as in a kernel, one case's crash is that case's failure
        return _failure(case, error)


def _run_all(
    cases: Iterable[SweepCase], lang: Language, folder: Path, *, omit_earnings: bool, on_grid: bool
) -> list[SweepOutcome]:
    from kpension.book import sweep_pages
    from kpension.book.kernel import Kernels  # papermill is slow to import
    from kpension.book.run import run_into

    def attempt(case: SweepCase) -> SweepOutcome:
        try:
            parameters = _parameters(case)
            plan = Plan(case.title, {case.chapter: parameters}, omit_earnings)
            return _outcome(case, parameters, run_into(plan, lang, folder / case.name, kernels))
        except (InputError, BuildError) as error:
            shutil.rmtree(folder / case.name, ignore_errors=True)
            return _failure(case, error)

    crew = Crew()
    with Kernels(crew) as kernels:
        outcomes = crew.run([partial(attempt, case) for case in cases], _CASES)
        chapters = dict.fromkeys(each.case.chapter for each in outcomes)
        for name in chapters:
            done = [each for each in outcomes if each.case.chapter == name and not each.error]
            own = folder / name if len(chapters) > 1 else folder
            if len(chapters) == 1 and not on_grid and sweep_pages.compares_plans(done):
                crew.run([partial(sweep_pages.write_plans, done, lang, own, kernels)])
            elif done:
                sweep_pages.write_cases(done, lang, own)
    return outcomes


def _parameters(case: SweepCase) -> ParameterSet:
    return _chapter(case.chapter).parse({**case.base, **case.varied})


def _outcome(case: SweepCase, parameters: ParameterSet, summary: Summary) -> SweepOutcome:
    return SweepOutcome(case, parameters.values(), summary, parameters.notices())


def _failure(case: SweepCase, error: Exception) -> SweepOutcome:
    if shortage(error):
        raise error
    if not isinstance(error, InputError | BuildError):
        error = BuildError(joined([type(error).__name__, error], ": "))
    return SweepOutcome(case, error=error)
