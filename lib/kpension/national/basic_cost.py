"""The Basic Pension's standard amount and its cost on the baseline, in constant won."""

from functools import cache
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray
from kpension.errors import unknown_name
from kpension.law.old_age import old_age_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.national.baseline import baseline
from kpension.national.cash_flow_value import CALENDAR

Indexation = Literal["prices", "wages"]
INDEXATIONS: tuple[Indexation, ...] = ("prices", "wages")


def wage_index(years: ArrayLike) -> FloatArray:
    """A in real terms, 1 in the current year."""
    return np.asarray(np.interp(np.asarray(years), CALENDAR, _average_incomes()))


def standard_amounts(years: ArrayLike, indexation: Indexation) -> FloatArray:
    """The monthly standard amount in years from now, if it follows prices or if it follows A."""
    if indexation not in INDEXATIONS:
        raise unknown_name("indexation", indexation, INDEXATIONS)
    growth = wage_index(years) if indexation == "wages" else np.ones(np.shape(years))
    return np.asarray(old_age_law().standard * growth)


def people_of_age(years: ArrayLike) -> FloatArray:
    """Everyone old enough for the Basic Pension, in the fund's projection of the population."""
    age = old_age_law().basic.rule("age").value
    return np.asarray(baseline().population(years)[..., age:].sum(axis=(-2, -1)))


def basic_cost(
    years: ArrayLike, indexation: Indexation, coverage: ArrayLike, paid_share: float
) -> FloatArray:
    """The yearly cost, if `coverage` of them draw `paid_share` of the standard amount."""
    recipients = np.asarray(coverage) * people_of_age(years)
    return np.asarray(recipients * paid_share * standard_amounts(years, indexation) * MONTHS_A_YEAR)


@cache
def _average_incomes() -> FloatArray:
    base = baseline()
    return np.asarray(base.average_income(CALENDAR) / base.average_income(base.year))
