"""Lump sums: the contributions, with interest, of those who leave without a pension."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray
from kpension.fund.cohorts import accumulate, by_year, growth_index, ratio
from kpension.fund.outlook.rights import undiluted_share


@dataclass(frozen=True, kw_only=True, eq=False)
class Refunds:
    """Arrays are by (year, 1 or sex, age) or by year, from the scheme's first year."""

    pay: FloatArray  # insured income a head of the population
    staying: FloatArray  # the share of a cohort that did not arrive this year
    interest: FloatArray  # real
    refunded: FloatArray  # the share of a cohort's contributions that goes back this year

    def paid(self, contribution_rate: FloatArray) -> FloatArray:
        """Won a head of the population."""
        return self.refunded * self._balance(contribution_rate) * self._index

    def earned(self, contribution_rate: FloatArray) -> FloatArray:
        """A measure of a cohort's claim so far, which only its later contributions change."""
        return ratio(self._balance(contribution_rate), undiluted_share(self.staying))

    @property
    def _index(self) -> FloatArray:
        return by_year(growth_index(self.interest))

    def _balance(self, contribution_rate: FloatArray) -> FloatArray:
        return accumulate(self.pay * by_year(contribution_rate) / self._index, self.staying)


def refunded_share(
    qualifying: FloatArray, relative_pay: float, leaving: FloatArray, paying_ends: ArrayLike
) -> FloatArray:
    """Emigrants take their contributions when they go, and those with no pension when paying ends.

    Each of the latter has paid `relative_pay` times as much as somebody who qualifies.
    """
    without = relative_pay * (1.0 - qualifying)
    of_age = np.arange(qualifying.shape[-1]) == paying_ends
    return np.asarray(leaving + of_age * without / (qualifying + without))
