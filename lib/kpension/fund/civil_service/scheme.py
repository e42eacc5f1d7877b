"""Today's civil-service scheme, year by year from a base year, in constant won."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from kpension.arrays import FloatArray, IntArray, brief
from kpension.fund.civil_service.rights import Rights, Spouses, bereaved, carry, retirees
from kpension.fund.civil_service.staff import Careers, Staff, project_staff
from kpension.fund.cohorts import ratio, total
from kpension.law.civil_service import CivilServiceLaw
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member import civil_service as benefits
from kpension.member.civil_service import PayScale


@dataclass(frozen=True, eq=False)
class StaffScheme:
    """What the projection is given. `years` should outlast the members of the first."""

    years: IntArray
    law: CivilServiceLaw
    scale: PayScale
    careers: Careers
    relative_pay: FloatArray  # year of service: a multiple of the all-staff average
    head_counts: FloatArray  # year
    opening_members: FloatArray  # entry age, year of service
    opening_pensioners: Rights  # sex, age
    opening_survivors: Rights
    opening_waiting: float  # have left, and are too young for their pension
    mortality: FloatArray  # year, sex, age
    women: float  # share of members
    annuity_take_up: float
    spouses: Spouses

    @property
    def sex_shares(self) -> FloatArray:
        return np.array([[1 - self.women], [self.women]])


@dataclass(frozen=True, eq=False)
class StaffFlows:
    """People, and money by year. The employer pays the allowance outside the scheme's account."""

    staff: Staff
    waiting: Rights
    pensioners: Rights
    survivors: Rights
    payroll: FloatArray  # of those who contribute
    lump_sums: FloatArray
    allowances: FloatArray

    __repr__ = brief

    @property
    def outgo(self) -> FloatArray:
        return total(self.pensioners.pensions) + total(self.survivors.pensions) + self.lump_sums


def project_scheme(s: StaffScheme, *, closed: bool = False) -> StaffFlows:
    """If `closed`, nobody joins, and only the benefits of service to the first year are paid."""
    served, base = np.arange(len(s.relative_pay)), int(s.years[0])
    # Since this reform ten years have qualified, so that many leave long before their pension age.
    left = np.arange(s.law.redistribution.from_year, s.years[-1])
    entry_years = np.arange(left[0] - served[-1], s.years[-1] + 1)

    def in_year(by_cohort: FloatArray, years: IntArray = s.years) -> FloatArray:
        """From (year of entry, year of service) to (year, year of service)."""
        return np.asarray(by_cohort[years[:, None] - served - entry_years[0], served])

    mortality = (s.mortality * s.sex_shares).sum(axis=1)
    staff = project_staff(s.careers, s.opening_members, s.head_counts * (not closed), mortality)
    pay = benefits.pensionable_pay(s.law, s.scale, entry_years, s.relative_pay)
    pension = benefits.staff_pension(s.law, s.scale, entry_years, pay, base if closed else np.inf)
    annuitants = staff.leavers * s.annuity_take_up * pension.qualifies[0]
    waiting, paid = _retirees(s, left, annuitants, in_year(pension.amount, left))

    lump_sum = benefits.staff_lump_sum(s.law, s.scale, entry_years, s.relative_pay)
    allowance = benefits.staff_allowance(s.law, s.scale, entry_years, s.relative_pay)
    if closed:
        lump_sum = lump_sum * np.clip((base + 1 - entry_years[:, None]) / (served + 1), 0, 1)
    gone, payroll = staff.leavers + staff.deaths, benefits.contributing_pay(s.law, entry_years, pay)
    return StaffFlows(
        staff=staff,
        waiting=waiting,
        pensioners=paid,
        survivors=_survivors(s, waiting, paid),
        payroll=MONTHS_A_YEAR * _paid_to(staff.members, in_year(payroll)),
        lump_sums=_paid_to(gone - annuitants, in_year(lump_sum)),
        allowances=_paid_to(gone, in_year(allowance)),
    )


def accrued_liability(outgo: FloatArray, prices: FloatArray, nominal_rate: float) -> float:
    """A closed scheme's later payments, made at mid-year, valued at the end of the first year.

    `outgo` is in constant won and `prices` is their index by year. So is the result.
    """
    times = np.arange(1, len(outgo)) - 0.5
    return float((outgo * prices / prices[0])[1:] @ (1 + nominal_rate) ** -times)


def balancing_rate(outgo: FloatArray, payroll: FloatArray, discount: FloatArray) -> float:
    """The level rate, member's and employer's together, whose income is worth the expenditure."""
    return float((outgo @ discount) / (payroll @ discount))


def pay_by_service(profile: FloatArray, shares: FloatArray, mean: float, cap: float) -> FloatArray:
    """Scale a profile so that, once capped, it has this `mean` over members' `shares`."""

    def excess(level: float) -> float:
        return float(np.minimum(level * profile / profile.min(), cap) @ shares - mean)

    return np.asarray(brentq(excess, 0.0, cap) * profile / profile.min())


def _paid_to(people: FloatArray, amounts: FloatArray) -> FloatArray:
    return np.asarray((people.sum(axis=1) * amounts).sum(axis=1))


def _retirees(
    s: StaffScheme, left: IntArray, annuitants: FloatArray, amounts: FloatArray
) -> tuple[Rights, Rights]:
    """Those who leave in each year of `left` hold their rights from the next.

    Those who wait at the start are like the base year's leavers, had these left in earlier years.
    """
    base, year = s.years[0], left[:, None, None]
    held_from = np.maximum(year + 1, base)
    ages = s.careers.ages + held_from - year
    due_at = s.law.pension_age_on_leaving(year - np.arange(amounts.shape[1]), year)
    people = annuitants[np.maximum(left - base, 0)] * ((year >= base) | (ages < due_at))
    people[left < base] *= ratio(s.opening_waiting, people[left < base].sum())
    pensions = people * MONTHS_A_YEAR * amounts[:, None] * s.scale.award(held_from)

    pension_ages, group = np.unique(due_at, return_inverse=True)
    shape = (len(pension_ages), len(s.years), 1, s.mortality.shape[-1])
    cells = np.ravel_multi_index((group, held_from - base, 0, ages), shape).ravel()

    def added(new: FloatArray, opening: FloatArray) -> FloatArray:
        by_sex = np.bincount(cells, new.ravel(), np.prod(shape)).reshape(shape) * s.sex_shares
        by_sex[0, 0] += opening
        return np.asarray(by_sex)

    opening = s.opening_pensioners
    new = Rights(added(people, opening.people), added(pensions, opening.pensions))
    growth = s.scale.award(s.years) / s.scale.award(s.years - 1)
    return retirees(new, pension_ages, s.mortality, growth)


def _survivors(s: StaffScheme, waiting: Rights, paid: Rights) -> Rights:
    holders = Rights(waiting.people + paid.people, waiting.pensions + paid.pensions)
    new = bereaved(holders, s.mortality, s.spouses)
    new.people[0], new.pensions[0] = s.opening_survivors.people, s.opening_survivors.pensions
    return carry(new, s.mortality)
