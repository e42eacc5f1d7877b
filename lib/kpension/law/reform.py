"""A version of the National Pension Act with changes to it, as one value."""

import math
from dataclasses import dataclass, fields, replace
from functools import cache, lru_cache
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from kpension import parameters as declare
from kpension.arrays import FloatArray, IntArray
from kpension.inputs.review import FURTHEST_YEAR
from kpension.law.levers import Levers, Moves, lever
from kpension.law.levers import government_plan as government_plan
from kpension.law.national import VERSIONS, NationalLaw, national_law
from kpension.law.rules import MONTHS_A_YEAR, Rule, month_number
from kpension.parameters import Parameter, ParameterSet, Schedule

_QUOTED_CAREER_YEARS = 40
# The command keeps to plausible values. A program is refused only what cannot be meant.
_YEARS = (1900, 9999)
_BIRTHS = (1900, 2100)
_AS_OFFERED = (
    *("final_rate", "rate_step", "new_replacement_rate"),
    *("contribution_age", "contribution_take_up"),
)
_POSSIBLE = {
    "rate": (-0.5, 0.5),
    "shift": (-0.5, 0.5),
    "age": (0, 120),
    "months": (0, 1200),
    "year": _YEARS,
}


@dataclass(frozen=True, kw_only=True, repr=False)
class Reform(Levers):
    """What the fund's model and a member's calculation both take. `Reform()` is today's law.

    It takes the levers of `kpension params reforms`, as the command does. `final_rate`, `rate_step`
    and `new_replacement_rate` are not kept: they become the two schedules.
    """

    graded_from: int | None = lever(
        declare.integer(
            None,
            *_YEARS,
            unit="year",
            ko="차등 인상 시작(비우면 보험료율 일정의 첫해)",
            en="Graded rises start (if empty, with the schedule)",
        ),
        moves="rates",
    )

    def __post_init__(self) -> None:
        for name, parameter in self.declared().items():
            if parameter.kind == "schedule" and getattr(self, name) in ((), [], {}):
                object.__setattr__(self, name, None)
        super().__post_init__()
        if self.final_rate is not None:
            steps = stepped_rise(self.law, self.change_from, self.rate_step, self.final_rate)
            object.__setattr__(self, "contribution_schedule", steps)
            object.__setattr__(self, "final_rate", None)
            object.__setattr__(self, "rate_step", Levers.rate_step)
        if self.new_replacement_rate is not None:
            steps = ((self.change_from, self.new_replacement_rate),)
            object.__setattr__(self, "replacement_schedule", steps)
            object.__setattr__(self, "new_replacement_rate", None)

    def __repr__(self) -> str:
        return f"Reform({', '.join(f'{k}={v!r}' for k, v in self.differences().items())})"

    @classmethod
    def declared(cls) -> dict[str, Parameter]:
        return _declared()

    @classmethod
    def set_by(cls, p: ParameterSet) -> Self:
        """From the levers among a chapter's parameters."""
        reform = cls(**{name: getattr(p, name) for name in p.declared() if name in _declared()})
        # A solver that replaces the schedule must not move the start of the graded rises.
        return replace(reform, graded_from=reform.graded_start) if reform.graded_rises else reform

    def national_law(self) -> NationalLaw:
        """The law with both schedules in it. Take the pension age from `pension_ages`."""
        return _reformed(self.law, self.contribution_schedule, self.replacement_schedule)

    def law_for(self, birth_year: int) -> NationalLaw:
        """The law as one year of birth meets it, with their pension age and graded rates."""
        law = self.national_law()
        if self.graded_rises:
            years = np.arange(self.graded_start, FURTHEST_YEAR)
            rates = tuple(zip(years, self.contribution_rates(years, birth_year), strict=True))
            law = _reformed(self.law, rates, self.replacement_schedule)
        if self.pension_age is None:
            return law
        born = range(*_BIRTHS)
        ages = dict(zip(map(month_number, born), self.pension_ages(born), strict=True))
        return law.amended({"pension_age": Rule(steps=ages, source="assumption")})

    @property
    def graded_start(self) -> int:
        """The year of the first graded rise."""
        scheduled = self.contribution_schedule[0][0] if self.contribution_schedule else None
        return self.graded_from or scheduled or self.change_from

    @property
    def last_rate(self) -> float:
        """The contribution rate after its last step."""
        steps = self.national_law().rule("workplace_rate").steps
        return float(steps[max(steps)])

    @property
    def last_accrual(self) -> float:
        """The quoted replacement rate of service after its last step."""
        law = self.national_law()
        year = max(law.rule("benefit_constant").steps) // MONTHS_A_YEAR
        return float(law.constant(year)) * _rate_per_constant(law, year)

    def contribution_rates(self, year: ArrayLike, birth_year: ArrayLike) -> FloatArray:
        """The rate that each year of birth pays in each year, the employer's part included."""
        law, years = self.national_law(), np.asarray(year)
        rates = law.contribution_rate(years) + np.zeros(np.shape(birth_year))
        if not self.graded_rises:
            return rates
        start, paces = self.graded_start, government_plan("graded_rises")
        band = np.searchsorted(list(paces)[1:], start - np.asarray(birth_year), side="right")
        rises = np.array(list(paces.values()))[band] * (years - start + 1)
        graded = np.minimum(law.contribution_rate(start - 1) + rises, self.last_rate)
        return np.where(years < start, rates, graded)

    def pension_ages(self, birth_year: ArrayLike) -> FloatArray:
        """The pension age of each year of birth, which may be fractional."""
        law, born = national_law(self.law), np.asarray(birth_year)
        legal = law.pension_age(born).astype(float)
        if self.pension_age is None:
            return legal
        spared = self._last_spared(law)
        rising = law.pension_age(spared) + self.pension_age_step / MONTHS_A_YEAR * (born - spared)
        raised = np.maximum(legal, np.minimum(rising, self.pension_age))
        return np.where(born <= spared, legal, raised)

    def paying_ends(self, birth_year: ArrayLike) -> IntArray:
        """The age at which each year of birth stops paying. A later one ends at pension age."""
        born, legal = np.asarray(birth_year), national_law(self.law).insured_ages.stop
        later = np.clip(self.pension_ages(born), legal, self.contribution_age).astype(int)
        return np.where(
            born + legal >= (self.contribution_age_from or self.change_from), later, legal
        )

    def rights_only(self) -> Self:
        """Without what changes nobody's pension, so that such reforms share one projection."""
        return self._without("rates", "income")

    def flows_only(self) -> Self:
        """Without what changes nobody's contributions or benefits: the return and the subsidy."""
        return self._without("income")

    def _without(self, *kinds: Moves) -> Self:
        dropped = (item for item in fields(self) if item.metadata.get("moves") in kinds)
        changes = {f.name: f.default for f in dropped if getattr(self, f.name) != f.default}
        return self.changed(**changes) if changes else self

    def _last_spared(self, law: NationalLaw) -> int:
        """The last cohort that could claim, even early, before the change."""
        start = self.pension_age_from or self.change_from
        born = start - np.arange(100)
        earliest = born + law.pension_age(born) - law.early.most_months // MONTHS_A_YEAR
        return int(born[earliest < start].max())


@cache
def _declared() -> dict[str, Parameter]:
    def widened(name: str, offered: Parameter) -> Parameter:
        if offered.kind == "schedule":
            return replace(offered, low=0, high=1, years=_YEARS)
        if offered.kind == "choice":
            return replace(offered, choices=tuple(VERSIONS))
        if offered.kind == "flag" or name in _AS_OFFERED:
            return offered
        low, high = _POSSIBLE[offered.unit]
        kind = offered.kind if offered.unit == "year" else "number"
        return replace(offered, low=low, high=high, kind=kind)

    return {item.name: widened(item.name, item.metadata["parameter"]) for item in fields(Reform)}


@lru_cache(maxsize=64)
def stepped_rise(law: str, from_year: int, step: float, final_rate: float) -> Schedule:
    """A schedule that adds `step` to the contribution rate each year, until it is `final_rate`."""
    before = float(national_law(law).contribution_rate(from_year - 1))
    count = max(math.ceil(round((final_rate - before) / step, 9)), 1)
    rates = (round(min(before + step * (j + 1), final_rate), 12) for j in range(count))
    return tuple(enumerate(rates, from_year))


@lru_cache(maxsize=64)
def _reformed(version: str, rates: Schedule | None, accrual: Schedule | None) -> NationalLaw:
    law = national_law(version)
    if rates:
        law = law.reformed(workplace_rate=dict(rates))
        if law.has("regional_rate"):
            law = law.reformed(regional_rate=dict(rates))
    if accrual:
        law = law.reformed(
            benefit_constant={
                year: level / _rate_per_constant(law, year) for year, level in accrual
            }
        )
    return law


def _rate_per_constant(law: NationalLaw, year: int) -> float:
    """The quoted replacement rate that a benefit constant of 1 gives."""
    return float(1.0 + law.own_income_weight(year)) * _QUOTED_CAREER_YEARS / law.reference_months
