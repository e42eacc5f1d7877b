"""What a member must be told when the law does not take their facts as given."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from kpension.inputs.earnings import Earnings
from kpension.law import indexed
from kpension.law.national import NationalLaw
from kpension.law.rules import MONTHS_A_YEAR, month_name, month_number
from kpension.member.award import Award, award, least_months
from kpension.member.credits import began_too_early, child_credit, military_credit
from kpension.member.entitlement import lasting_factor
from kpension.messages import message, term
from kpension.text import Text


def of_award(case: Award) -> list[Text]:
    return [*_birth(case), *_claim(case), *_children(case), *_military(case), *_work(case)]


def of_own_income(case: Award) -> list[Text]:
    """A B that no career of insured incomes could have. It is still used."""
    career = case.claimant.career
    floors, caps = indexed.income_limits(career.years, career.months)
    factors, (floor, cap) = indexed.revaluation_factor(career.years), indexed.latest_income_limits()
    if career.own_income > max(cap, float(np.mean(caps * factors))):
        limit, side = cap, term("above the cap")
    elif career.own_income < min(floor, float(np.mean(floors * factors))):
        limit, side = floor, term("below the floor")
    else:
        return []
    return [message("career.impossible_b", side=side, limit=limit)]


def of_record(law: NationalLaw, history: Earnings) -> list[Text]:
    floors, caps = indexed.income_limits(history.years, history.months)
    unit = law.rule("income_rounding").value
    outside = int(np.sum((history.incomes < floors) | (history.incomes >= caps + unit)))
    notice = message("career.outside_limits", outside=outside)
    return [notice] if outside else []


def _birth(case: Award) -> Iterator[Text]:
    claimant, today = case.claimant, indexed.price_year()
    earliest = month_number(case.pension_year) + min(int(np.asarray(case.asked.shift_months)), 0)
    if not claimant.birth_year and earliest < month_number(today):
        yield message("career.not_drawn")
    december = least_months(case.law, replace(claimant, birth_month=MONTHS_A_YEAR))
    if not claimant.birth_month and case.right.least_months <= case.right.months < december:
        yield message("career.special_pension", born=case.birth_year)


def _claim(case: Award) -> Iterator[Text]:
    dates, asked = case.dates, int(np.asarray(case.asked.shift_months))
    claimant, average = case.claimant, case.right.average_income
    fixed, start = month_name(dates.fixed), month_name(dates.start)
    if dropped := len(case.claimant.career) - len(case.career):
        event = term("an early pension starts" if dates.shift < 0 else "the pension is set")
        yield message("career.dropped", event=event, dropped=dropped, fixed=fixed)
        same = award(case.law, replace(claimant, career=case.career), average).monthly_pension
        every = award(case.law, claimant, average).monthly_pension
        yield message("career.same_service", same=same, every=every)
    if not case.right.qualifies:
        return
    if case.right.pension * lasting_factor(case.law, case.claim) > case.right.ceiling:
        yield message("career.at_maximum")
    if dates.shift != asked:
        yield message("career.shift_cut", asked=asked, shift=dates.shift, start=start)
    elif not asked and dates.fixed > dates.of_age:
        yield message("career.late_start", start=start)
    if dates.shift > 0 and case.law.predates("deferral", dates.fixed):
        yield message("career.old_deferral", fixed=fixed)


def _children(case: Award) -> Iterator[Text]:
    born = case.claimant.children
    if late := [year for year in born if year > case.last_credit_year]:
        yield message("career.late_child", year=late[0])
    elif born and not child_credit(case.law, born).months:
        yield message("career.no_child_credit")


def _military(case: Award) -> Iterator[Text]:
    law, year, months = case.law, case.claimant.discharge_year, case.claimant.military_months
    if not months:
        return
    first = law.first_month("military_credit") // MONTHS_A_YEAR
    granted = military_credit(law, year, months).months
    if year > case.last_credit_year:
        yield message("career.late_discharge", year=year)
    elif began_too_early(law, year, months, 1) != began_too_early(law, year, months, MONTHS_A_YEAR):
        yield message("career.military_start", first=first, year=year, granted=granted)
    elif not granted:
        yield message("career.no_military_credit", months=months, year=year, first=first)


def _work(case: Award) -> Iterator[Text]:
    if not (case.claim.work_income and case.past_pension_age):
        return
    last = case.pension_year + case.law.earnings_test.months // MONTHS_A_YEAR
    if last <= indexed.price_year():
        yield message("career.test_over", last=last)
