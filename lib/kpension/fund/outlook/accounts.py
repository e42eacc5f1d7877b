"""From payroll and benefits to the fund. Arrays are by (..., year), at constant prices."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np
from scipy.optimize import brentq

from kpension.arrays import FloatArray, IntArray, brief
from kpension.fund.cohorts import ratio
from kpension.fund.projection import Economy
from kpension.fund.reserve import Reserve, roll_reserve

MID_YEAR = 0.5


@dataclass(frozen=True, kw_only=True, eq=False)
class Financing:
    """What can change without touching anybody's pension."""

    years: IntArray
    economy: Economy
    contribution_rate: FloatArray
    running_cost: float  # a multiple of the wage, so that it does not follow the rate
    opening_fund: float
    state_subsidy: FloatArray | float = 0.0  # won a year, whatever the fund holds

    __repr__ = brief


@dataclass(frozen=True, kw_only=True, eq=False)
class Accounts:
    financing: Financing
    payroll: FloatArray
    benefits: FloatArray

    __repr__ = brief

    @property
    def years(self) -> IntArray:
        return self.financing.years

    @property
    def contributions(self) -> FloatArray:
        return self.payroll * self.financing.contribution_rate

    @property
    def outgo(self) -> FloatArray:
        return self.benefits + self.financing.running_cost * self.financing.economy.wage

    @property
    def cash_flow(self) -> FloatArray:
        """Income less outgo, without investment income."""
        return self.contributions + self.financing.state_subsidy - self.outgo

    @property
    def payg_rate(self) -> FloatArray:
        return ratio(self.benefits, self.payroll)

    def reserve(self, *, floor: bool = True) -> Reserve:
        """Without `floor` the fund goes negative, and pays its return on the debt."""
        return self._floored if floor else self._rolled(floor=False)

    @cached_property
    def _floored(self) -> Reserve:
        return self._rolled(floor=True)

    def _rolled(self, *, floor: bool) -> Reserve:
        opening, economy = self.financing.opening_fund, self.financing.economy
        return _roll(opening, self.cash_flow, economy.real_return, economy.inflation, floor)


def through_known_fund(accounts: Accounts, year: int, fund: float) -> Accounts:
    """Replace the returns up to `year` by the one level return that ends it with `fund`."""
    financing, known = accounts.financing, accounts.years <= year
    cash_flow, inflation = accounts.cash_flow[known], financing.economy.inflation[known]
    level = _level_return(financing.opening_fund, tuple(cash_flow), tuple(inflation), fund)
    returns = np.where(known, level, financing.economy.real_return)
    economy = replace(financing.economy, real_return=returns)
    return replace(accounts, financing=replace(financing, economy=economy))


@lru_cache(maxsize=32)  # most reforms share their past
def _level_return(
    opening: float, cash_flow: tuple[float, ...], inflation: tuple[float, ...], fund: float
) -> float:
    def excess(real_return: float) -> float:
        rolled = _roll(opening, np.array(cash_flow), real_return, np.array(inflation), floor=False)
        return float(rolled.fund[-1] / fund - 1.0)

    return brentq(excess, -0.9, 2.0, xtol=1e-14)


def _roll(
    opening: float,
    cash_flow: FloatArray,
    real_return: FloatArray | float,
    inflation: FloatArray,
    floor: bool,
) -> Reserve:
    nominal = (1.0 + real_return) * (1.0 + inflation) - 1.0
    return roll_reserve(
        opening, cash_flow, nominal, inflation, floor=floor, invested_share=MID_YEAR
    )
