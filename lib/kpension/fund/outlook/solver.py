"""The setting of one lever that just meets a financial target."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Literal

import numpy as np
from scipy.optimize import brentq

from kpension.fund.outlook.accounts import Accounts

Goal = Literal["solvent", "fund_ratio", "no_deficit", "steady_ratio"]
GOALS: tuple[Goal, ...] = ("solvent", "fund_ratio", "no_deficit", "steady_ratio")
_PRECISION = 1e-7  # of the lever's range


@dataclass(frozen=True)
class Target:
    """Every goal needs a fund that does not run out on the way.

    `solvent`: something is left at the end of `year`. `fund_ratio`: `year` opens with
    `fund_ratio` times its outgo. `no_deficit`: none from `from_year` to `year`.
    `steady_ratio`: `year` opens with as many years of outgo as `from_year` did.
    """

    goal: Goal
    year: int
    fund_ratio: float = 1.0
    from_year: int = 0

    def margin(self, accounts: Accounts, *, floor: bool = True) -> float:
        """Years of outgo to spare at the tightest point: above zero when the target is met."""
        years, outgo, reserve = accounts.years, accounts.outgo, accounts.reserve(floor=floor)
        last = self.year - 1 if self.goal == "fund_ratio" else self.year
        margins = [(reserve.fund / outgo)[years <= last]]
        if self.goal == "fund_ratio":
            margins.append((reserve.brought_forward / outgo)[years == self.year] - self.fund_ratio)
        if self.goal == "no_deficit":
            first = max(self.from_year, accounts.financing.known_until + 1)
            margins.append((reserve.balance / outgo)[(years >= first) & (years <= last)])
        if self.goal == "steady_ratio":
            held = reserve.brought_forward / outgo
            margins.append(held[years == self.year] - held[years == self.from_year])
        return float(np.concatenate(margins).min())


@dataclass(frozen=True)
class Solution:
    """`value` is None if no setting meets the target, and the weakest if all of them do."""

    value: float | None
    status: Literal["solved", "unreachable", "always_met"]


def solve(
    run: Callable[[float], Accounts], target: Target, weakest: float, strongest: float
) -> Solution:
    """Search between the lever's two ends, then run the answer to see that it meets the target."""

    @cache
    def margin(value: float) -> float:
        # A fund that may go negative shows by how much a setting falls short.
        return target.margin(run(value), floor=False)

    if margin(strongest) <= 0.0:
        return Solution(None, "unreachable")
    if margin(weakest) > 0.0:
        return Solution(weakest, "always_met")
    step = _PRECISION * (strongest - weakest)
    root = brentq(margin, weakest, strongest, xtol=abs(step) / 2)
    value = root + step if abs(step) < abs(strongest - root) else strongest
    if not target.margin(run(value)) > 0.0:
        raise ArithmeticError(f"the solver's answer {value} does not meet {target}")
    return Solution(value, "solved")
