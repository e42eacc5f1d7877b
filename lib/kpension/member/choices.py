"""What a member can do about a pension that has not started, and what that costs and brings.

Each choice is the difference between two awards. Money is at today's level of prices and wages.
"""

from dataclasses import dataclass, replace

import numpy as np

from kpension.actuarial.life_table import LifeTable
from kpension.actuarial.present_value import internal_rate_of_return
from kpension.arrays import FloatArray, IntArray
from kpension.law import indexed
from kpension.law.national import NationalLaw
from kpension.law.rules import MONTHS_A_YEAR, month_number
from kpension.member.award import Award, Claimant, award
from kpension.member.benefit import career_pension
from kpension.member.career import Career, contributions, cut_to, level_months
from kpension.member.credits import Credit, unemployment_credit
from kpension.member.refund import refund, repayment

_OLDEST_AGE = 110


@dataclass(frozen=True, eq=False)
class TopUp:
    """Payments of `amounts` in the months `dates`, which turn one award into another."""

    before: Award
    after: Award
    dates: IntArray
    amounts: FloatArray

    @property
    def months(self) -> int:
        return self.after.right.months - self.before.right.months

    @property
    def cost(self) -> float:
        return float(self.amounts.sum())

    @property
    def extra_pension(self) -> float:
        return self.after.monthly_pension - self.before.monthly_pension

    @property
    def payback_age(self) -> float:
        """The age by which the extra pension has made good all that was given up, undiscounted."""
        ages, flows = self._flows()
        behind = np.cumsum(flows) < 0
        if self.extra_pension <= 0 or behind[-1]:
            return np.nan
        return float(ages[np.flatnonzero(behind).max(initial=0)]) + 2 / MONTHS_A_YEAR

    def rate_of_return(self, table: LifeTable) -> float:
        """The real yearly return on the flows, each weighted by the chance of being alive."""
        if self.extra_pension <= 0:
            return np.nan
        ages, flows = self._flows()
        times = ages - ages[0]
        return float(internal_rate_of_return(flows * table.survival(ages[0], times), times))

    def _flows(self) -> tuple[FloatArray, FloatArray]:
        """Ages and net receipts by month. A refund or pension that is forgone counts as a cost."""
        first = min(int(self.dates[0]), max(self.before.refund_date, today()))
        dates = np.arange(first, self.before.turns(_OLDEST_AGE))
        flows = self.after.payments(dates) - self.before.payments(dates)
        np.subtract.at(flows, self.dates - first, self.amounts)
        flows[max(self.before.refund_date - first, 0)] -= self.before.refund()
        return (dates - self.before.turns(0)) / MONTHS_A_YEAR, flows


def today() -> int:
    """The month in which a choice is made: the middle of the price year."""
    return month_number(indexed.price_year()) + MONTHS_A_YEAR // 2


def can_choose(case: Award) -> bool:
    """Whether the member can still be insured: not drawing a pension, and young enough to apply."""
    drawing = case.right.qualifies and case.dates.fixed <= today()
    return not drawing and today() < case.turns(case.law.rule("carry_on_until").value)


def most_bought_back(case: Award) -> int:
    """The statutory limit, or the months of compulsory age with no contribution if fewer."""
    law, career, ages = case.law, case.career, case.law.insured_ages
    span = np.arange(
        max(case.turns(ages.start), month_number(law.first_year)), case.turns(ages.stop)
    )
    gaps = int(np.isin(span, career.dates, invert=True).sum())
    limit = int(law.rule("buy_back_months").value)
    return max(min(gaps, limit) - career.kinds.count("bought_back"), 0)


def gap_months(case: Award) -> int:
    """Months without a contribution, from the first one until now or the end of membership."""
    dates, career = case.career.dates, case.career
    span = np.arange(dates[0], min(today(), case.turns(case.law.insured_ages.stop)))
    return max(int(np.isin(span, dates, invert=True).sum()) - career.kinds.count("bought_back"), 0)


def with_first_month(law: NationalLaw, claimant: Claimant) -> Claimant:
    """The month that the state pays on coming of age, or credits to someone who has paid."""
    rule, floor = law.rule("first_month").value, indexed.latest_income_limits()[0]
    if (born := claimant.birth_year or 0) < rule["born_from"]:
        return claimant
    date = month_number(born + rule["age"]) + (claimant.birth_month or 1) - 1
    if claimant.career.dates[0] <= date:
        credit = Credit(rule["months"], floor / float(indexed.average_income()), born + rule["age"])
        return replace(claimant, other_credits=(*claimant.other_credits, credit))
    paid = level_months(date + np.arange(rule["months"]), floor)
    return replace(claimant, career=claimant.career.joined(paid))


def buy_back(case: Award, months: int, income: float) -> TopUp:
    """Gaps paid for at once. They cost this month's rate and earn this month's constant."""
    return _paid_for(case, level_months([_first_chance(case)] * months, income, "bought_back"))


def carry_on_dates(case: Award, months: int | None = None) -> IntArray:
    """Months from the end of compulsory membership; by default, until the pension can start."""
    first = max(case.turns(case.law.insured_ages.stop), case.claimant.career.end, today())
    if first >= case.turns(case.law.rule("carry_on_until").value) and first > case.career.end:
        return np.arange(0)
    until_claim = case.dates.of_age + min(case.dates.shift, 0) - first
    if months is None:
        months = max(until_claim, case.right.least_months - case.right.months)
    elif case.dates.shift:
        months = min(months, until_claim)
    return first + np.arange(max(months, 0))


def carry_on(case: Award, dates: IntArray, income: float) -> TopUp:
    """Voluntary contributions after compulsory membership, of which the member pays all."""
    return _paid_for(case, level_months(dates, income, "continued"))


def repay_refund(case: Award, refunded: Career, amount: float | None = None) -> TopUp:
    """A refund paid back with interest. Its months return with their own constants.

    It is taken to have been paid out as they ended; `amount` is in the won of that day.
    """
    law, claimant, date = case.law, case.claimant, _first_chance(case)
    received = amount or refund(law, refunded, claimant.member_type, refunded.end)
    cost = repayment(law, received, refunded.end, today())
    after = _again(case, replace(claimant, career=claimant.career.joined(refunded)))
    return TopUp(case, after, np.array([date]), np.array([cost]))


def credit_unemployment(case: Award, months: int, pay: float) -> TopUp:
    """Months on the job-seeker's benefit, for the part of the contribution not subsidised."""
    law, date, average = case.law, _first_chance(case), case.right.average_income
    credit = unemployment_credit(law, date // MONTHS_A_YEAR, months, pay, average)
    insured = level_months(date + np.arange(credit.months), credit.income_share * average)
    own_share = 1 - law.rule("unemployment_credit").value["subsidy"]
    credits = (*case.claimant.other_credits, credit)
    after = _again(case, replace(case.claimant, other_credits=credits))
    return TopUp(case, after, insured.dates, own_share * contributions(law, insured, "regional"))


def married_months(
    case: Award, first_year: int, last_year: int, first_month: int = 1, last_month: int = 12
) -> IntArray:
    """The calendar year of each insured month within a marriage, its first and last included."""
    first, last = month_number(first_year) + first_month, month_number(last_year) + last_month
    return case.career.years[(case.career.dates + 1 >= first) & (case.career.dates < last)]


def split_pension(case: Award, first_year: int, last_year: int, *months: int) -> float:
    """What a former spouse draws of the pension: a share of the part earned while married."""
    law, right, years = case.law, case.right, married_months(case, first_year, last_year, *months)
    rule = law.rule("divorce_split").value
    if len(years) < rule["least_months"] or not case.monthly_pension:
        return 0.0
    earned = career_pension(law, years, right.average_income, case.career.own_income, 1)
    share = rule["share"] * earned / (right.earned + right.credited)
    return float(cut_to(share * case.monthly_pension, law.rule("pension_rounding").value))


def _first_chance(case: Award) -> int:
    return max(today(), int(case.career.dates[0]))


def _paid_for(case: Award, extra: Career) -> TopUp:
    after = _again(case, replace(case.claimant, career=case.claimant.career.joined(extra)))
    return TopUp(case, after, extra.dates, contributions(case.law, extra, "regional"))


def _again(case: Award, claimant: Claimant) -> Award:
    return award(case.law, claimant, case.right.average_income, case.asked)
