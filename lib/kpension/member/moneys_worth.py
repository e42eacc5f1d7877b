"""What a career pays into the National Pension and draws from it, and what that is worth.

Flows are yearly and in constant prices. In a steady career the member's income and A grow at one
rate, so B is the member's income at the latest wage level. `weighted_by_survival` and
`rates_of_return` take the flows of any career, in any scheme.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from kpension.actuarial.present_value import internal_rate_of_return, present_value
from kpension.arrays import FloatArray, IntArray, brief
from kpension.law.national import NationalLaw
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.benefit import accrued_pension, basic_amount, career_pension
from kpension.member.household import Household


@dataclass(frozen=True)
class SteadyEconomy:
    """Real rates. Incomes are quoted at the wage level of `base_year`, and valued there."""

    base_year: int
    wage_growth: float
    discount_rate: float

    def wage_level(self, year: ArrayLike) -> FloatArray:
        return np.asarray((1 + self.wage_growth) ** np.subtract(year, self.base_year))


@dataclass(frozen=True)
class SteadyCareer:
    """Unbroken contributions, then `waiting_years` until the pension. Incomes are monthly."""

    entry_year: int
    length: int
    income: float
    average_income: float
    waiting_years: int = 0

    @property
    def years(self) -> IntArray:
        return self.entry_year + np.arange(self.length)

    @property
    def pension_year(self) -> int:
        return self.entry_year + self.length + self.waiting_years


@dataclass(frozen=True)
class Lives:
    """The chances that member and spouse are alive at the start of each year from entry."""

    member: FloatArray
    spouse: FloatArray

    __repr__ = brief

    @property
    def widowed(self) -> FloatArray:
        return (1 - self.member) * self.spouse


@dataclass(frozen=True)
class CashFlows:
    years: IntArray
    earnings: FloatArray
    contributions: FloatArray
    benefits: FloatArray

    __repr__ = brief


@dataclass(frozen=True)
class Worth:
    earnings_pv: float
    contributions_pv: float
    benefits_pv: float
    internal_rate_of_return: float

    @property
    def net_benefit(self) -> float:
        return self.benefits_pv - self.contributions_pv

    @property
    def benefit_ratio(self) -> float:
        return self.benefits_pv / self.contributions_pv


def fixed_term(old_age_years: int, survivor_years: int, survivor_share: float) -> FloatArray:
    """The share of the pension paid in each year: the member's years, then the survivor's."""
    return np.repeat([1.0, survivor_share], [old_age_years, survivor_years])


def phased_in_rates(
    years: IntArray, full_rates: FloatArray, first_year: int, first_rate: float, yearly_rise: float
) -> FloatArray:
    """`first_rate` up to `first_year`, then `yearly_rise` more a year, but never above the full."""
    rises = np.maximum(years - first_year, 0)
    return np.asarray(np.minimum(first_rate + yearly_rise * rises, full_rates))


def lives_from(household: Household, entry_age: int, into_year: float = 0.0) -> Lives:
    """For a household that is whole when the member joins.

    An `into_year` of a half gives the chances at mid-year, which suit monthly payments.
    """
    member, spouse = household.member, household.spouse
    spouse_age = entry_age - household.spouse_age_gap
    longest = max(member.last_age - entry_age, spouse.last_age - spouse_age if spouse else 0)
    years = np.arange(longest + 1) + into_year
    spouse_alive = spouse.survival(spouse_age, years) if spouse else np.zeros(len(years))
    return Lives(member.survival(entry_age, years), spouse_alive)


def cash_flows(
    law: NationalLaw,
    career: SteadyCareer,
    contribution_rates: ArrayLike,
    payment_shares: FloatArray,
    economy: SteadyEconomy,
) -> CashFlows:
    """The pension is set at the wage level of the year before it starts, then follows prices."""
    monthly = float(career_pension(law, career.years, career.average_income, career.income))
    pension = MONTHS_A_YEAR * monthly * economy.wage_level(career.pension_year - 1)
    earnings = MONTHS_A_YEAR * career.income * economy.wage_level(career.years)
    after_work = np.zeros(career.waiting_years + len(payment_shares))
    before_pension = np.zeros(career.pension_year - career.entry_year)
    return CashFlows(
        years=np.arange(career.entry_year, career.pension_year + len(payment_shares)),
        earnings=np.append(earnings, after_work),
        contributions=np.append(earnings * np.asarray(contribution_rates), after_work),
        benefits=np.append(before_pension, pension * payment_shares),
    )


def expected_cash_flows(
    law: NationalLaw,
    career: SteadyCareer,
    contribution_rates: ArrayLike,
    lives: Lives,
    economy: SteadyEconomy,
) -> CashFlows:
    """Each flow weighted by its chance. A death in any year leaves a pension from the next."""
    pension_years = len(lives.member) - (career.pension_year - career.entry_year)
    living = cash_flows(law, career, contribution_rates, np.ones(pension_years), economy)
    left = _survivor_pensions(law, career, living.years, economy)
    return weighted_by_survival(living, left, lives)


def weighted_by_survival(
    living: CashFlows, left: FloatArray, lives: Lives, indexation: ArrayLike = 1.0
) -> CashFlows:
    """`living` are the flows if the member is alive, in each year of `lives`.

    `left` is the yearly pension that a death in each year leaves to the spouse from the next. It
    then follows `indexation`, an index of the real value of pensions in payment.
    """
    awarded = -np.diff(lives.member) * (left / np.asarray(indexation))[:-1]
    survivor = lives.spouse * np.asarray(indexation) * np.append(0.0, np.cumsum(awarded))
    return CashFlows(
        years=living.years,
        earnings=lives.member * living.earnings,
        contributions=lives.member * living.contributions,
        benefits=lives.member * living.benefits + survivor,
    )


def private_annuity(flows: CashFlows, interest: float) -> CashFlows:
    """The same contributions, saved at `interest` and paid out in the same shape."""
    saved = present_value(flows.contributions, interest)
    return replace(flows, benefits=flows.benefits * saved / present_value(flows.benefits, interest))


def worths(careers: Sequence[CashFlows], economy: SteadyEconomy) -> list[Worth]:
    """The worth of each career."""
    returns = rates_of_return(careers)
    return [_worth(flows, rate, economy) for flows, rate in zip(careers, returns, strict=True)]


def rates_of_return(careers: Sequence[CashFlows]) -> FloatArray:
    """The real internal rate of return of each career. Solving them together is faster."""
    net = np.zeros((len(careers), max(len(flows.years) for flows in careers)))
    for row, flows in zip(net, careers, strict=True):
        row[: len(flows.years)] = flows.benefits - flows.contributions
    return internal_rate_of_return(net)


def survivor_pension(law: NationalLaw, earned: ArrayLike, service_years: ArrayLike) -> FloatArray:
    """What a member leaves to a spouse, who had earned a pension of `earned` by the death."""
    basic = basic_amount(law, earned, np.asarray(service_years) * MONTHS_A_YEAR)
    return law.survivor_share(service_years) * basic


def _worth(flows: CashFlows, rate_of_return: float, economy: SteadyEconomy) -> Worth:
    earnings, contributions, benefits = present_value(
        [flows.earnings, flows.contributions, flows.benefits],
        economy.discount_rate,
        flows.years - economy.base_year,
    ).tolist()
    return Worth(earnings, contributions, benefits, float(rate_of_return))


def _survivor_pensions(
    law: NationalLaw, career: SteadyCareer, death_years: IntArray, economy: SteadyEconomy
) -> FloatArray:
    """The yearly pension left by a death in each year, from the service and wage level by then."""
    earned = np.cumsum(accrued_pension(law, career.years, career.average_income, career.income))
    service = np.minimum(death_years - career.entry_year + 1, career.length)
    wage_level = economy.wage_level(np.minimum(death_years, career.pension_year - 1))
    return MONTHS_A_YEAR * survivor_pension(law, earned[service - 1], service) * wage_level
