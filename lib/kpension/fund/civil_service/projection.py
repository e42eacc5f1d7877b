"""The accounts year by year, and the contribution rate that keeps the fund above zero."""

from dataclasses import dataclass, replace

import numpy as np

from kpension.arrays import FloatArray, brief
from kpension.fund.civil_service import flows
from kpension.fund.civil_service.assumptions import StaffAssumptions
from kpension.fund.civil_service.pensioners import (
    Pensioners,
    project_pensioners,
    retirement_pensions,
)
from kpension.fund.reserve import Reserve, roll_reserve

# The solved rate is raised by this much, so that rounding cannot leave the fund at or below zero.
_MARGIN = 1e-10


@dataclass(frozen=True, eq=False)
class StaffProjection:
    assumptions: StaffAssumptions
    pensioners: Pensioners
    income_parts: flows.Flows
    outgo_parts: flows.Flows

    __repr__ = brief

    @property
    def income(self) -> FloatArray:
        return np.asarray(sum(self.income_parts.values()))

    @property
    def outgo(self) -> FloatArray:
        return np.asarray(sum(self.outgo_parts.values()))

    def reserve(self, *, subsidised: bool = False) -> Reserve:
        """Unless subsidised, the fund goes negative and pays interest at the rate it would earn."""
        a = self.assumptions
        return roll_reserve(
            a.opening_fund, self.income - self.outgo, a.fund_return, floor=subsidised
        )

    def at_rate(self, rate: float, from_year: int) -> "StaffProjection":
        """The same people and outgo, with the member's rate replaced from a year on."""
        a = self.assumptions
        rates = np.where(a.years >= from_year, rate, a.financing.member_rate)
        changed = replace(a, financing=replace(a.financing, member_rate=rates))
        return replace(self, assumptions=changed, income_parts=flows.income(changed))


@dataclass(frozen=True)
class RequiredRate:
    """The member's rate, and the year in which the fund then comes nearest to zero."""

    rate: float
    binding_year: int


def project(a: StaffAssumptions) -> StaffProjection:
    people = project_pensioners(a)
    outgo = {
        **flows.retirement_lump_sums(a),
        **retirement_pensions(a, people),
        **flows.survivor_benefits(a.survivors, people.by_age.sum(axis=1)),
        "running_costs": a.running_costs,
    }
    return StaffProjection(a, people, flows.income(a), outgo)


def required_rate(projection: StaffProjection, from_year: int, until: int) -> RequiredRate | None:
    """The lowest level rate from `from_year` that leaves a positive fund in each year to `until`.

    Every year's fund is linear in the rate, so two runs give it. The answer is then run as a
    check, which fails, giving None, if the fund is gone before the rate can reach it.
    """
    years = projection.assumptions.years
    watched = years <= until
    unfunded, funded = (projection.at_rate(x, from_year).reserve().fund for x in (0.0, 1.0))
    reached = watched & (funded > unfunded)
    if not reached.any():
        return None
    needed = -unfunded[reached] / (funded - unfunded)[reached]
    rate = max(float(needed.max()) + _MARGIN, 0.0)
    if (projection.at_rate(rate, from_year).reserve().fund[watched] <= 0).any():
        return None
    return RequiredRate(rate, int(years[reached][needed.argmax()]))
