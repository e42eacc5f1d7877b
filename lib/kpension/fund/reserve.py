"""The fund recursion, and the years in which a fund turns and runs out.

Years run along the last axis. Any axes before it (groups, random paths) broadcast.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import BoolArray, FloatArray, brief


@dataclass(frozen=True)
class Reserve:
    """A fund's accounts by year: fund = brought_forward + balance + subsidy."""

    brought_forward: FloatArray  # last year's fund, deflated
    investment_income: FloatArray  # includes inflation
    balance: FloatArray  # cash flow plus investment income
    subsidy: FloatArray  # what keeps a floored fund at zero
    fund: FloatArray  # at the end of the year

    __repr__ = brief


def roll_reserve(
    opening_fund: ArrayLike,
    cash_flow: ArrayLike,
    nominal_return: ArrayLike,
    inflation: ArrayLike = 0.0,
    *,
    floor: bool = True,
    invested_share: float = 0.0,
    known_funds: ArrayLike = (),
) -> Reserve:
    """Roll a fund forward from the end of the year before the first.

    `cash_flow` is income less outgo, without investment income. Give `inflation` when money is in
    constant prices, so that last year's fund is deflated; leave it out for current prices.
    The return is earned on the opening fund and on `invested_share` of the year's cash flow (a
    half for mid-year flows). Without `floor` the fund goes negative and pays the same rate.
    `known_funds` are the closing funds of the first years, or NaN: such a year's investment income
    is whatever is left of the change in the fund.
    """
    opening, flow, rate, prices = np.broadcast_arrays(
        np.asarray(opening_fund, dtype=float)[..., None],
        np.asarray(cash_flow, dtype=float),
        np.asarray(nominal_return, dtype=float),
        1.0 + np.asarray(inflation, dtype=float),
    )
    brought_forward, income, fund = np.empty((3, *flow.shape))
    closing = opening[..., 0]
    lowest = 0.0 if floor else -np.inf
    known = np.asarray(known_funds, dtype=float)
    for t in range(flow.shape[-1]):
        carried = closing / prices[..., t]
        earned = rate[..., t] * np.maximum(carried + invested_share * flow[..., t], lowest)
        if t < len(known) and not np.isnan(known[t]):
            earned = known[t] - carried - flow[..., t]
        closing = np.maximum(carried + earned + flow[..., t], lowest)
        brought_forward[..., t], income[..., t], fund[..., t] = carried, earned, closing
    balance = flow + income
    subsidy = np.where(floor & (fund == 0.0), -(brought_forward + balance), 0.0)
    return Reserve(brought_forward, income, balance, subsidy, fund)


def first_year(years: ArrayLike, happens: BoolArray) -> int | None:
    """The first of `years` in which something happens, or None."""
    found = np.asarray(years)[happens]
    return int(found[0]) if found.size else None


def deficit_year(years: ArrayLike, balance: ArrayLike, after: int = 0) -> int | None:
    """The first year in which outgo exceeds income, investment income included."""
    return first_year(years, (np.asarray(balance, dtype=float) < 0.0) & (np.asarray(years) > after))


def depletion_year(years: ArrayLike, fund: ArrayLike) -> int | None:
    """The first year that ends with nothing in the fund."""
    return first_year(years, np.asarray(fund, dtype=float) <= 0.0)
