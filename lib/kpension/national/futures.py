"""What follows depletion: the gap is left unfunded, cut from benefits, or added to the rate."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from kpension.arrays import FloatArray, IntArray, brief
from kpension.errors import unknown_name
from kpension.fund.cohorts import ratio
from kpension.law.reform import Reform
from kpension.national import runs
from kpension.national.assumptions import Assumptions

Future = Literal["promised", "payable", "payg"]
FUTURES: tuple[Future, ...] = ("promised", "payable", "payg")


@dataclass(frozen=True, eq=False)
class Closing:
    """By year, the two ways to close the gap. Either alone balances each year's accounts."""

    years: IntArray
    payable_share: FloatArray  # of every benefit
    extra_rate: FloatArray  # on top of the contribution rate

    __repr__ = brief


@lru_cache(maxsize=64)
def closing(reform: Reform, assumptions: Assumptions) -> Closing:
    accounts = runs.accounts(reform, assumptions, runs.LIFETIME_YEAR)
    gap = accounts.reserve().subsidy
    payable = np.maximum(1.0 - ratio(gap, accounts.benefits), 0.0)
    return Closing(accounts.years, payable, ratio(gap, accounts.payroll))


def terms(
    future: Future, reform: Reform, assumptions: Assumptions, years: IntArray
) -> tuple[FloatArray | float, FloatArray | float]:
    """The share of benefits that is paid in each of `years`, and the rise in the rate."""
    if future not in FUTURES:
        raise unknown_name("future", future, FUTURES)
    if future == "promised":
        return 1.0, 0.0
    gap = closing(reform, assumptions)
    if future == "payable":
        return np.interp(years, gap.years, gap.payable_share, left=1.0), 0.0
    return 1.0, np.interp(years, gap.years, gap.extra_rate, left=0.0)
