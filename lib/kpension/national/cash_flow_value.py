"""One person's contributions and pension in any scheme, valued on the baseline.

Money is in won of the baseline's year. A member is born on 1 January, and a year's flows fall at
its middle.
"""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Self

import numpy as np

from kpension.arrays import FloatArray, IntArray
from kpension.errors import refusal, unknown_name
from kpension.member.claiming import neutral_uplift_from_values
from kpension.member.household import HOUSEHOLDS, Household
from kpension.member.moneys_worth import (
    CashFlows,
    Lives,
    lives_from,
    rates_of_return,
    weighted_by_survival,
)
from kpension.member.replacement import death_probabilities, running_means
from kpension.national.baseline import Baseline, DiscountBasis, baseline

CALENDAR = np.arange(1900, 2211)
_MID_YEAR = 0.5


@dataclass(frozen=True, kw_only=True)
class Person:
    """Whose life it is. The household is whole when the member joins."""

    birth_year: int = 2000
    entry_age: int = 20
    household: str = "married_man"
    spouse_age_gap: int = 2

    def __post_init__(self) -> None:
        if self.household not in HOUSEHOLDS:
            raise unknown_name("household", self.household, HOUSEHOLDS)
        if not 1930 <= self.birth_year <= 2090:
            raise refusal("law.birth_year", birth_year=self.birth_year)

    def years(self, base: Baseline | None = None) -> IntArray:
        """Every calendar year from entry until the last of the household has died."""
        _, lives = self.survival(base or baseline())
        return self.birth_year + self.entry_age + np.arange(len(lives.member))

    def survival(self, base: Baseline) -> tuple[Household, Lives]:
        """The household's cohort tables, and its chances of being alive in each of `years`."""
        return _lives(self.birth_year, self.entry_age, self.household, self.spouse_age_gap, base)


@dataclass(frozen=True, kw_only=True, eq=False)
class Valuation:
    """`living` holds each year's flows if the member is alive, and `expected` their chances too."""

    birth_year: int
    household: Household
    lives: Lives
    living: CashFlows
    expected: CashFlows
    discount: FloatArray
    indexation: FloatArray

    @property
    def earnings_pv(self) -> float:
        return float(self.expected.earnings @ self.discount)

    @property
    def contributions_pv(self) -> float:
        return float(self.expected.contributions @ self.discount)

    @property
    def benefits_pv(self) -> float:
        return float(self.expected.benefits @ self.discount)

    @property
    def net_benefit(self) -> float:
        return self.benefits_pv - self.contributions_pv

    @property
    def benefit_ratio(self) -> float | None:
        """None if nothing is paid in."""
        return self.benefits_pv / self.contributions_pv if self.contributions_pv else None

    @cached_property
    def rate_of_return(self) -> float | None:
        """Real. None if nothing is paid in, or nothing paid out."""
        rate = float(rates_of_return([self.expected])[0])
        return None if np.isnan(rate) else rate

    def on_terms(self, paid_share: FloatArray | float, extra_rate: FloatArray | float) -> Self:
        """With only a share of each year's benefits paid, and more taken from its earnings."""
        living, expected = (
            CashFlows(
                flows.years,
                flows.earnings,
                flows.contributions + extra_rate * flows.earnings,
                flows.benefits * paid_share,
            )
            for flows in (self.living, self.expected)
        )
        return replace(self, living=living, expected=expected)

    def lifetime_share(self, claim_age: float) -> float:
        """The expected mean of the member's discounted payments, over the first of them."""
        age = int(claim_age)
        deaths = death_probabilities(self.household.member, age)
        values = self._from(age, self.indexation * self.discount, len(deaths))
        return float(running_means(values / values[0]) @ deaths)

    def neutral_uplift(self, age: float) -> float:
        """The rise for claiming a year after `age` that leaves the member's own pension's value."""
        values = self.lives.member * self.indexation * self.discount
        return neutral_uplift_from_values(self._from(int(age), values))

    def _from(self, age: int, values: FloatArray, count: int | None = None) -> FloatArray:
        return values[self.living.years >= self.birth_year + age][:count]


def value_stream(
    person: Person,
    *,
    earnings: FloatArray,
    contributions: FloatArray,
    benefits: FloatArray,
    left: FloatArray | float = 0.0,
    indexation: FloatArray | float = 1.0,
    discount: DiscountBasis | float = "fund_return",
    base: Baseline | None = None,
) -> Valuation:
    """Value yearly amounts that are paid if the member is alive, each given for `person.years()`.

    An array that stops short is zero afterwards. `left` is the yearly pension that a death in each
    year leaves to a spouse, and `indexation` an index of the real value of pensions in payment.
    """
    base = base or baseline()
    household, lives = person.survival(base)
    years = person.years(base)
    living = CashFlows(years, *(_padded(a, years) for a in (earnings, contributions, benefits)))
    index = np.ones(len(years)) * indexation
    bequest = _padded(left, years) if np.ndim(left) else np.full(len(years), left)
    return Valuation(
        birth_year=person.birth_year,
        household=household,
        lives=lives,
        living=living,
        expected=weighted_by_survival(living, bequest, lives, index),
        discount=_discounts(base, discount)[years - CALENDAR[0]],
        indexation=index,
    )


def _padded(amounts: FloatArray | float, years: IntArray) -> FloatArray:
    given = np.asarray(amounts, dtype=float)
    if given.ndim != 1 or len(given) > len(years):
        raise ValueError(f"give one amount a year from {years[0]}, and none after {years[-1]}")
    return np.concatenate([given, np.zeros(len(years) - len(given))])


@lru_cache(maxsize=512)
def _lives(
    birth_year: int, entry_age: int, kind: str, spouse_age_gap: int, base: Baseline
) -> tuple[Household, Lives]:
    household = base.households(birth_year, spouse_age_gap)[kind]
    return household, lives_from(household, entry_age, _MID_YEAR)


@lru_cache(maxsize=32)
def _discounts(base: Baseline, basis: DiscountBasis | float) -> FloatArray:
    return base.discount(CALENDAR, basis)
