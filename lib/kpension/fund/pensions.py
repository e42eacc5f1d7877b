"""Pensions in payment, and what they are worth."""

from dataclasses import dataclass

import numpy as np

from kpension.arrays import FloatArray, brief
from kpension.fund.cohorts import accumulate, by_year, last_year, ratio
from kpension.fund.head_counts import Stock


@dataclass(frozen=True)
class Pensions:
    """One kind of pension by (..., year, sex, age). Amounts are a whole cohort's, for the year."""

    people: Stock
    awarded: FloatArray  # first payments to the year's new pensioners
    paid: FloatArray  # all payments, the first ones included
    indexation: FloatArray  # (..., year): real growth of a pension in payment

    __repr__ = brief


def pay_pensions(
    people: Stock, new_pension: FloatArray, opening_pension: FloatArray, indexation: FloatArray
) -> Pensions:
    """Award `new_pension` a head to new pensioners and index it for as long as they live.

    Those of the base year draw `opening_pension` a head, by (..., sex, age). Anybody who leaves
    alive, as an emigrant does, takes the cohort's average pension away.
    """
    awarded = people.new * new_pension
    staying = ratio(np.minimum(people.count, people.continuing), last_year(people.count))
    added = awarded.copy()
    added[..., 0, :, :] = people.count[..., 0, :, :] * opening_pension
    paid = accumulate(added, staying * by_year(1.0 + indexation))
    return Pensions(people, awarded, paid, indexation)


def annuity_factors(
    mortality: FloatArray, discount_rate: FloatArray, indexation: FloatArray
) -> FloatArray:
    """The value of an indexed pension of 1 from this year on, as mortality and rates change.

    With constant rates this is the life annuity-due.
    """
    carried = (1.0 - mortality[..., :-1, :, :]) * by_year(
        (1.0 + indexation[..., 1:]) / (1.0 + discount_rate[..., 1:])
    )
    *batch, steps, sexes, ages = carried.shape
    factors = np.ones((*batch, steps + 1, sexes, ages))
    for t in range(steps - 1, -1, -1):
        factors[..., t, :, :-1] += carried[..., t, :, :-1] * factors[..., t + 1, :, 1:]
    return factors
