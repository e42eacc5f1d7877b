"""Who pays for a reform: each birth cohort, the state, and the fund's extra return.

Values are at the end of the baseline's year and in its won, at the fund's baseline return. What
all of them lose is then exactly what the fund's position gains.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from kpension.arrays import FloatArray
from kpension.fund.cohorts import path_discounts, ratio
from kpension.fund.outlook.accounts import MID_YEAR
from kpension.law.reform import Reform
from kpension.national import futures, model, runs, valuation
from kpension.national.baseline import Baseline
from kpension.national.futures import Future
from kpension.national.runs import LIFETIME_YEAR
from kpension.national.valuation import BASE_YEAR, LAST_YEAR

# Most who will ever migrate into a cohort have come by this age.
COUNTED_AT_AGE = 45


@dataclass(frozen=True, eq=False)
class Payments:
    """Present values of what each party pays into the fund, less what it draws."""

    cohorts: "pd.Series[float]"  # by year of birth
    state: float
    investment: float  # income beyond the baseline return

    @property
    def total(self) -> float:
        return float(self.cohorts.sum()) + self.state + self.investment

    def __sub__(self, other: "Payments") -> "Payments":
        return Payments(
            self.cohorts - other.cohorts,
            self.state - other.state,
            self.investment - other.investment,
        )


def payments(
    reform: Reform, base: Baseline, until: int = LAST_YEAR, future: Future = "promised"
) -> Payments:
    """From the first year whose fund is not known to `until`. Subtract two for a reform's cost."""
    accounts = runs.accounts(reform, base.assumptions, LIFETIME_YEAR)
    ages = runs.by_age(reform, base.assumptions, LIFETIME_YEAR)
    paid_share, extra_rate = futures.terms(future, reform, base.assumptions, ages.years)
    net = (
        ages.contributions(reform) + (ages.payroll.T * extra_rate - ages.benefits.T * paid_share).T
    )
    year_end, mid_year = _discounts(base, until)
    born = ages.birth_years
    by_cohort = np.bincount((born - born.min()).ravel(), (net * mid_year[:, None]).ravel())

    own, assumed = accounts.financing.economy, model.economy(base.assumptions, LIFETIME_YEAR)
    invested = accounts.reserve().brought_forward + MID_YEAR * accounts.cash_flow
    extra_return = (own.real_return - assumed.real_return) * (1.0 + own.inflation)
    return Payments(
        cohorts=pd.Series(by_cohort, born.min() + np.arange(len(by_cohort))),
        state=float((accounts.financing.state_subsidy * mid_year).sum()),
        investment=float(extra_return * np.maximum(invested, 0.0) @ year_end),
    )


def cost_a_head(
    reform: Reform,
    before: Reform,
    base: Baseline,
    future: Future = "promised",
    until: int = LIFETIME_YEAR,
) -> "pd.Series[float]":
    """What a reform costs each cohort up to `until`, for each person in it, insured or not.

    A cohort is counted today, or at `COUNTED_AT_AGE` if it is younger.
    """
    change = payments(reform, base, until, future) - payments(before, base, until)
    population = runs.by_age(before, base.assumptions, LIFETIME_YEAR).population
    born = np.arange(base.year - population.shape[-1] + 1, LAST_YEAR + 1)
    counted_in = np.maximum(born + COUNTED_AT_AGE, base.year)
    people = population[counted_in - BASE_YEAR, counted_in - born]
    return pd.Series(ratio(change.cohorts.loc[born], people), pd.Index(born, name="birth_year"))


def _discounts(base: Baseline, until: int) -> tuple[FloatArray, FloatArray]:
    """A model won's value at each year's end and middle; zero in years that do not count."""
    economy = model.economy(base.assumptions, LIFETIME_YEAR)
    years = valuation.years_to(LIFETIME_YEAR)
    known = runs.accounts(base.reform, base.assumptions).financing.known_until
    factors = path_discounts(economy.real_return) * base.from_model_prices
    year_end = factors / path_discounts(economy.real_return)[base.year - BASE_YEAR]
    year_end = year_end * ((years > known) & (years <= until))
    nominal = (1.0 + economy.real_return) * (1.0 + economy.inflation) - 1.0
    return year_end, year_end * (1.0 + MID_YEAR * nominal)
