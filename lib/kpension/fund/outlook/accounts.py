"""From payroll and benefits to the fund. Arrays are by (..., year), at constant prices."""

from dataclasses import dataclass
from functools import cached_property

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
    known_funds: tuple[float, ...] = ()  # at the end of the first years; NaN where one is projected

    __repr__ = brief

    @property
    def known_until(self) -> int:
        """The last year whose closing fund is given, not projected."""
        return int(self.years[0]) + len(self.known_funds) - 1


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
        money, economy = self.financing, self.financing.economy
        return roll_reserve(
            money.opening_fund,
            self.cash_flow,
            (1.0 + economy.real_return) * (1.0 + economy.inflation) - 1.0,
            economy.inflation,
            floor=floor,
            invested_share=MID_YEAR,
            known_funds=money.known_funds,
        )
