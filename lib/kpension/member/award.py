"""One person's pension: when it starts, which months and credits count, and what is due now.

Dates are month numbers. Without a month of birth, an age is reached as its year begins, or later
in that year if contributions run into it. Without a year of birth, no pension has started yet.
"""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray
from kpension.law import indexed
from kpension.law.national import MemberType, NationalLaw, national_law
from kpension.law.reform import Reform
from kpension.law.rules import MONTHS_A_YEAR, month_number
from kpension.member.career import Career, level_months, regional_months
from kpension.member.credits import Credit, child_credit, military_credit
from kpension.member.entitlement import Claim, Entitlement, check_claim, entitlement, payment
from kpension.member.refund import refund

_NEVER = month_number(9999)


@dataclass(frozen=True)
class Claimant:
    """The facts of one life. `children` are years of birth."""

    career: Career
    birth_year: int | None = None
    birth_month: int | None = None
    member_type: MemberType = "workplace"
    children: tuple[int, ...] = ()
    shares_child_credit: bool = False
    military_months: int = 0
    discharge_year: int = 0
    other_credits: tuple[Credit, ...] = ()


@dataclass(frozen=True)
class ClaimDates:
    of_age: int  # the first month at pension age
    fixed: int  # the first month that no longer counts: the pension is set as it stands then
    shift: int  # months of reduction (negative) or of deferral
    year: int  # whose A sets the pension

    @property
    def start(self) -> int:
        """The first month of the whole pension."""
        return self.fixed + max(self.shift, 0)


@dataclass(frozen=True)
class Award:
    """What the law gives a claimant. `career` and `claim` are what it allows of those asked for."""

    claimant: Claimant
    asked: Claim
    law: NationalLaw
    career: Career
    right: Entitlement
    claim: Claim
    dates: ClaimDates
    birth_year: int
    last_credit_year: int  # a birth or discharge after it follows the pension

    @property
    def entry_year(self) -> int:
        return int(self.career.years[0])

    @property
    def last_year(self) -> int:
        return int(self.career.years[-1])

    @property
    def pension_age(self) -> float:
        years, months = divmod(self.law.pension_age_months(self.birth_year), MONTHS_A_YEAR)
        return years + months / MONTHS_A_YEAR if months else years

    @property
    def pension_year(self) -> int:
        return self.birth_year + int(self.pension_age)

    @property
    def monthly_pension(self) -> float:
        """The lasting pension without dependants; if it has started, what is due this year."""
        return float(payment(self.right, Claim(self.claim.shift_months, self.claim.deferred_share)))

    @property
    def a_part(self) -> float:
        """The part of the monthly pension that comes from A, before any early or late factor."""
        return self.right.on_average_income * self.right.indexation * self.right.qualifies

    @property
    def set_earlier(self) -> bool:
        """Whether the pension was set before this year, and has followed prices since."""
        dated = bool(self.claimant.birth_year) and self.right.qualifies
        return dated and self.dates.year < indexed.price_year()

    @property
    def past_pension_age(self) -> bool:
        return bool(self.claimant.birth_year) and self.pension_year < indexed.price_year()

    @property
    def earnings_tested(self) -> bool:
        """Whether the earnings test covers any of this year, or is still to come."""
        years = self.law.earnings_test.months // MONTHS_A_YEAR
        return not self.past_pension_age or self.pension_year + years >= indexed.price_year()

    @property
    def payment_due(self) -> float:
        """The payment on reaching pension age or, if that has passed, this year's."""
        this_year = month_number(indexed.price_year() + 1) - 1
        elapsed = (this_year if self.past_pension_age else self.dates.of_age) - self._origin
        tested = bool(self.claim.work_income) and self.earnings_tested
        return float(payment(self.right, self.claim, elapsed, tested))

    def payments(self, dates: ArrayLike) -> FloatArray:
        """The pension in each month, without dependants or the earnings test."""
        claim = Claim(self.claim.shift_months, self.claim.deferred_share)
        return payment(self.right, claim, np.asarray(dates) - self._origin)

    def turns(self, age: int) -> int:
        """The first month after a birthday."""
        return month_number(self.birth_year + age) + (self.claimant.birth_month or 0)

    @property
    def refund_date(self) -> int:
        date = max(self.turns(self.law.insured_ages.stop), self.career.end)
        return date if self.claimant.birth_year else max(date, month_number(indexed.price_year()))

    def refund(self, later_interest: float = 0.0) -> float:
        """What is given back in place of a pension, for too few months."""
        if self.right.qualifies:
            return 0.0
        member = self.claimant.member_type
        return refund(self.law, self.career, member, self.refund_date, later_interest)

    @property
    def _origin(self) -> int:
        """The month from which the claim's shift is counted."""
        return self.dates.start - self.dates.shift


def award(
    law: NationalLaw | Reform, claimant: Claimant, average_income: float, claim: Claim | None = None
) -> Award:
    """Apply the law, or a reform of it, to a life. `average_income` is the A of the price year."""
    if isinstance(law, Reform):
        law, claimant = _under(law, claimant)
    asked, whole, ages = claim or Claim(), claimant.career, law.insured_ages
    youngest = int(whole.years[0]) - ages.start
    born, least = claimant.birth_year or youngest, least_months(law, claimant)
    shift = int(np.asarray(asked.shift_months))
    last_credit_year = born + int(law.pension_age(born)) + min(shift, 0) // MONTHS_A_YEAR
    credits = _credits_by(law, claimant, last_credit_year)
    dates = _dates(law, claimant, born, shift, least, sum(credit.months for credit in credits))
    career = whole.before(dates.fixed)
    if dates.shift < 0:
        law = law.for_early_claim_in(dates.start)
    set_in = dates.year if claimant.birth_year else max(dates.year, indexed.price_year())
    qualifies = len(career) + sum(credit.months for credit in credits) >= least
    right = entitlement(
        law,
        career,
        average_income,
        credits,
        set_in=set_in if qualifies else None,
        least_months=least,
    )
    birth_year = claimant.birth_year or min(int(whole.years[-1]) - ages[-1], youngest)
    allowed = replace(asked, shift_months=dates.shift if qualifies else shift)
    result = Award(
        claimant, asked, law, career, right, allowed, dates, birth_year, last_credit_year
    )
    # Work bars an early pension only until pension age.
    of_age = claimant.birth_year and result.pension_year <= indexed.price_year()
    check_claim(right, replace(allowed, work_income=0.0) if of_age else allowed)
    return result


def _under(reform: Reform, claimant: Claimant) -> tuple[NationalLaw, Claimant]:
    """Someone who pays until the law's last age goes on until the reform's."""
    career, ages = claimant.career, national_law(reform.law).insured_ages
    born = claimant.birth_year or int(career.years[0]) - ages.start
    birthday = month_number(born) + (claimant.birth_month or 0)
    if claimant.birth_year and career.end >= birthday + ages.stop * MONTHS_A_YEAR:
        later = np.arange(career.end, birthday + int(reform.paying_ends(born)) * MONTHS_A_YEAR)
        career = career.joined(level_months(later, career.incomes[-1])) if len(later) else career
    return reform.law_for(born), replace(claimant, career=career)


def _credits_by(law: NationalLaw, claimant: Claimant, year: int) -> list[Credit]:
    """The credits for births and discharges up to a year."""
    credits = list(claimant.other_credits)
    if claimant.military_months:
        credit = military_credit(law, claimant.discharge_year, claimant.military_months)
        credits += [credit] * (claimant.discharge_year <= year)
    if claimant.children:
        born = [child for child in claimant.children if child <= year]
        credits.append(child_credit(law, born, claimant.shares_child_credit))
    return credits


def least_months(law: NationalLaw, claimant: Claimant) -> int:
    """Fewer for those who were too old to serve the minimum when the scheme reached them."""
    if not claimant.birth_year:
        return law.qualifying_months
    rule, career = law.rule("special_pension").value, claimant.career
    born = month_number(claimant.birth_year) + (claimant.birth_month or 1) - 1
    regional = career.dates[regional_months(law, career, claimant.member_type)]
    for cohort in rule["cohorts"]:
        covered = "regional_before" not in cohort or any(
            regional < month_number(cohort["regional_before"])
        )
        if covered and month_number(cohort["born_from"]) <= born <= month_number(cohort["born_to"]):
            return int(rule["qualifying_months"])
    return law.qualifying_months


def _dates(
    law: NationalLaw, claimant: Claimant, born: int, shift: int, least: int, credited: int
) -> ClaimDates:
    career = claimant.career
    of_age = month_number(born) + law.pension_age_months(born)
    overrun = career.end - (of_age + min(shift, 0))
    inferred = overrun if not claimant.birth_month and 0 < overrun <= MONTHS_A_YEAR else 0
    of_age += claimant.birth_month or inferred

    def served(months: int) -> int:
        """The month after the service reaches a length; for ever if it does not."""
        needed = max(months - credited, 1)
        return int(career.dates[needed - 1]) + 1 if needed <= len(career) else _NEVER

    earliest = max(of_age + shift, served(law.early.qualifying_months))
    if shift < 0 and earliest < of_age:
        fixed, allowed = earliest, earliest - of_age
    elif shift > 0 and served(least) != _NEVER:
        fixed = max(of_age, served(least))
        allowed = max(of_age + shift - fixed, 0)
    else:
        fixed, allowed = max(of_age, career.end), 0
    # An inferred birthday does not carry the pension into the next year's A.
    return ClaimDates(of_age, fixed, allowed, (fixed - bool(inferred)) // MONTHS_A_YEAR)
