"""The one baseline of the summary and of the chapters on today.

It is today's law and the latest actual fund, on the valuation's economy and mortality, discounted
at the fund's return, in won of the current year.
"""

from dataclasses import dataclass, field
from functools import cache
from typing import Literal

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from kpension.actuarial.life_table import SEXES, LifeTable, Sex
from kpension.arrays import FloatArray, IntArray
from kpension.errors import unknown_name
from kpension.fund.cohorts import growth_index
from kpension.inputs import demography as figures
from kpension.law import indexed
from kpension.law.reform import Reform
from kpension.member.household import Household, households
from kpension.national import economy, flows, history, model, people, valuation
from kpension.national.assumptions import Assumptions
from kpension.national.valuation import BASE_YEAR, FIRST_YEAR

DiscountBasis = Literal["fund_return", "wage_growth", "bond_rate"]
BASES: tuple[DiscountBasis, ...] = ("fund_return", "wage_growth", "bond_rate")


@dataclass(frozen=True)
class Baseline:
    """Paths over any calendar years, in the shape of `years`.

    Years before `year` take the outturn where there is one. Rates hold their value of 1988 before
    it, and the valuation's last value after its end. A rate for year t acts from t - 1 to t.
    """

    year: int
    reform: Reform = field(default_factory=Reform)
    assumptions: Assumptions = field(default_factory=Assumptions)

    def inflation(self, years: ArrayLike) -> FloatArray:
        at = _calendar(years)
        return self._joined(history.inflation(), at, valuation.economic_rate("inflation", at))

    def wage_growth(self, years: ArrayLike) -> FloatArray:
        """Real. In the past it is the growth of A."""
        at = _calendar(years)
        return self._joined(history.wage_growth(), at, economy.wage_growth(self.assumptions, at))

    def fund_return(self, years: ArrayLike) -> FloatArray:
        """Real, without any shift by a reform."""
        at = _calendar(years)
        return self._joined(history.fund_return(), at, economy.real_return(self.assumptions, at))

    def bond_rate(self, years: ArrayLike) -> FloatArray:
        """Real. In the past it is the rate on one-year deposits."""
        at = _calendar(years)
        return self._joined(
            history.deposit_rate(), at, valuation.economic_rate("real_interest", at)
        )

    def price_index(self, years: ArrayLike) -> FloatArray:
        """1 in `year`."""
        at = _calendar(years)
        span = self._span(at)
        return self._index(self.inflation(span), span, at)

    def discount(
        self, years: ArrayLike, basis: DiscountBasis | float = "fund_return"
    ) -> FloatArray:
        """The value in `year` of one constant won, at one of `BASES` or at a real rate."""
        at = _calendar(years)
        if not isinstance(basis, str):
            return np.asarray((1.0 + basis) ** (self.year - at.astype(float)))
        if basis not in BASES:
            raise unknown_name("basis of discounting", basis, BASES)
        span = self._span(at)
        return 1.0 / self._index(getattr(self, basis)(span), span, at)

    def average_income(self, years: ArrayLike) -> FloatArray:
        """A, a month, in constant won: as announced, then growing as in the fund's model."""
        at = _calendar(years)
        known = np.clip(at, FIRST_YEAR + 1, self.year)  # the first A is for 1989
        modelled = model.average_income(self.assumptions, int(at.max(initial=self.year)))
        growth = modelled[np.maximum(at, self.year) - FIRST_YEAR] / modelled[self.year - FIRST_YEAR]
        return np.asarray(indexed.average_income(known) / self.price_index(known) * growth)

    def life_table(self, sex: Sex, birth_year: int) -> LifeTable:
        """A cohort's table, under the mortality that the fund's projection has."""
        if sex not in SEXES:
            raise unknown_name("sex", sex, SEXES)
        return people.cohort_table(self.assumptions.demographics, sex, int(birth_year))

    def households(self, birth_year: int, spouse_age_gap: int = 2) -> dict[str, Household]:
        """Each kind of household. A wife is `spouse_age_gap` years younger, with her own table."""
        man, woman = (self.life_table(sex, birth_year) for sex in SEXES)
        wife = self.life_table("female", birth_year + spouse_age_gap)
        married = Household(man, wife, spouse_age_gap)
        return households(man, woman, spouse_age_gap) | {"married_man": married}

    def population(self, years: ArrayLike) -> FloatArray:
        """Persons by (year, sex, age), men first. Before the valuation they are the UN's."""
        at = _calendar(years)
        first, last = int(at.min(initial=BASE_YEAR)), int(at.max(initial=valuation.LAST_YEAR))
        past = [figures.population(year) for year in range(first, BASE_YEAR)]
        _, projected = people.projected(self.assumptions.demographics, last)
        return np.array([*([then.male, then.female] for then in past), *projected])[at - first]

    def gdp(self, years: ArrayLike) -> FloatArray:
        """Constant won, from 1988, on today's national accounts (2020 base)."""
        at = _calendar(years)
        past = history.gdp().loc[: BASE_YEAR - 1]
        projected = flows.gdp(self.assumptions, int(at.max(initial=valuation.LAST_YEAR)))
        real = [past.to_numpy() / self.price_index(past.index), projected * self.from_model_prices]
        return np.asarray(np.concatenate(real)[np.maximum(at, FIRST_YEAR) - FIRST_YEAR])

    @property
    def from_model_prices(self) -> float:
        """Multiplies the fund model's money, which is at 2023 prices, into won of `year`."""
        return float(valuation.price_level(valuation.years_to(self.year))[-1])

    def _joined(self, past: "pd.Series[float]", years: IntArray, assumed: FloatArray) -> FloatArray:
        last_known = min(int(past.index[-1]), self.year - 1)
        return np.where(years <= last_known, np.interp(years, past.index, past), assumed)

    def _span(self, years: IntArray) -> IntArray:
        return np.arange(years.min(initial=self.year), years.max(initial=self.year) + 1)

    def _index(self, rates: FloatArray, span: IntArray, years: IntArray) -> FloatArray:
        index = growth_index(rates)
        return np.asarray(index[years - span[0]] / index[self.year - span[0]])


@cache
def baseline() -> Baseline:
    """Today's law and the latest actual fund, on the valuation's assumptions, in today's won."""
    return Baseline(indexed.price_year())


def _calendar(years: ArrayLike) -> IntArray:
    return np.asarray(np.floor(np.asarray(years)), dtype=np.int64)
