"""What a member must be told when the law does not take their facts as given."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from kpension.inputs.earnings import Earnings
from kpension.law import indexed
from kpension.law.national import NationalLaw
from kpension.law.rules import MONTHS_A_YEAR, month_name, month_number
from kpension.member.award import Award, award, least_months
from kpension.member.credits import began_too_early, child_credit, military_credit
from kpension.member.entitlement import lasting_factor
from kpension.text import Text


def of_award(case: Award) -> list[Text]:
    return [*_birth(case), *_claim(case), *_children(case), *_military(case), *_work(case)]


def of_own_income(case: Award) -> list[Text]:
    """A B that no career of insured incomes could have. It is still used."""
    career = case.claimant.career
    floors, caps = indexed.income_limits(career.years, career.months)
    factors, (floor, cap) = indexed.revaluation_factor(career.years), indexed.latest_income_limits()
    if career.own_income > max(cap, float(np.mean(caps * factors))):
        limit, ko, en = cap, "상한", "above the cap"
    elif career.own_income < min(floor, float(np.mean(floors * factors))):
        limit, ko, en = floor, "하한", "below the floor"
    else:
        return []
    return [
        Text(
            f"monthly_income이 기준소득월액 {ko}({limit:,.0f}원)을 벗어난다. 주어진 값을 B값으로 "
            "썼으나, 실제 가입자는 이 연금액을 받을 수 없다.",
            f"monthly_income is {en} of insured income ({limit:,.0f} won). It is used as B all the "
            "same, but no real member could earn this pension.",
        )
    ]


def of_record(law: NationalLaw, history: Earnings) -> list[Text]:
    floors, caps = indexed.income_limits(history.years, history.months)
    unit = law.rule("income_rounding").value
    outside = int(np.sum((history.incomes < floors) | (history.incomes >= caps + unit)))
    notice = Text(
        f"소득 이력 가운데 {outside}개월의 소득은 그달의 상·하한을 벗어나 상·하한으로 계산하였다.",
        f"In {outside} of the record's months, income is outside that month's floor and cap, and "
        "is counted at the floor or the cap.",
    )
    return [notice] if outside else []


def needs(name: str, other: str) -> Text:
    return Text(
        f"{name} 값은 {other} 값이 없어 쓰지 않았다.", f"{name} is not used without {other}."
    )


def replaces(name: str, unused: Sequence[str]) -> Text:
    names = ", ".join(unused)
    return Text(
        f"{name} 값이 있으므로 {names} 값은 쓰지 않았다.", f"{name} is used in place of {names}."
    )


def held_within_limits(name: str) -> Text:
    return Text(
        f"{name} 값은 기준소득월액의 상·하한으로 제한하였다.",
        f"{name} is held within the floor and cap of insured income.",
    )


def choice_limited(name: str, asked: int, allowed: int, born: int) -> Text:
    return Text(
        f"{name}: {born}년생인 이 가입자의 연령과 가입 이력으로는 {asked}개월 가운데 "
        f"{allowed}개월만 가능하다.",
        f"{name}: the age and career of this member, born in {born}, allow {allowed} of the "
        f"{asked} months.",
    )


def _birth(case: Award) -> Iterator[Text]:
    claimant, today = case.claimant, indexed.price_year()
    earliest = month_number(case.pension_year) + min(int(np.asarray(case.asked.shift_months)), 0)
    if not claimant.birth_year and earliest < month_number(today):
        yield Text(
            "birth_year가 없어 아직 급여를 받지 않는 사람으로 계산하였다. 이미 받고 있는 연금은 "
            "금액이 다르므로 birth_year를 지정해야 한다.",
            "Without birth_year, this member is taken not to have drawn anything yet. A pension "
            "that has already started is a different amount: give birth_year.",
        )
    december = least_months(case.law, replace(claimant, birth_month=MONTHS_A_YEAR))
    if not claimant.birth_month and case.right.least_months <= case.right.months < december:
        yield Text(
            f"{case.birth_year}년생의 특례노령연금 수급 여부는 생일에 달려 있다. 연초 출생으로 "
            "보았으므로 birth_month를 지정해 확인해야 한다.",
            f"For someone born in {case.birth_year}, the special old-age pension depends on the "
            "birthday, which is taken to be early in the year: give birth_month.",
        )


def _claim(case: Award) -> Iterator[Text]:
    dates, asked = case.dates, int(np.asarray(case.asked.shift_months))
    claimant, average = case.claimant, case.right.average_income
    fixed, start = month_name(dates.fixed), month_name(dates.start)
    if dropped := len(case.claimant.career) - len(case.career):
        ko, en = ("조기노령연금이 시작된", "an early pension starts") if dates.shift < 0 else (
            "연금액이 정해진", "the pension is set"
        )  # fmt: skip
        yield Text(
            f"{ko} 뒤({fixed} 이후)의 납부 {dropped}개월은 가입기간에 넣지 않았다. 조기수급자는 "
            "보험료를 낼 수 없고, 연기 가산은 연기할 때의 연금액에 붙는다.",
            f"Service ends when {en}, so {dropped} months of contributions from {fixed} do not "
            "count. An early pensioner cannot contribute, and a deferral raises the pension as it "
            "stood when it was put off.",
        )
        same = award(case.law, replace(claimant, career=case.career), average).monthly_pension
        every = award(case.law, claimant, average).monthly_pension
        yield Text(
            f"가입기간이 같을 때 수급개시연령의 연금은 월 {same:,.0f}원이다. 수급 시점을 옮기지 "
            f"않은 결과인 {every:,.0f}원은 가입기간이 더 길어 그대로 비교할 수 없다.",
            f"On the same service, the pension at pension age is {same:,.0f} won. The {every:,.0f} "
            "won that no shift gives rests on longer service, and is no like-for-like comparison.",
        )
    if not case.right.qualifies:
        return
    if case.right.pension * lasting_factor(case.law, case.claim) > case.right.ceiling:
        yield Text(
            "연금은 가입기간의 평균소득(연금액 상한)을 넘지 못하므로, 더 오래 내거나 늦게 받아도 "
            "상한 위로는 늘지 않는다.",
            "The pension is at its maximum, the member's own mean income, so longer service or a "
            "later claim cannot raise it.",
        )
    if dates.shift != asked:
        yield Text(
            f"수급 시점을 {asked}개월 옮기기에는 그때의 가입기간이 모자란다. {dates.shift}개월만 "
            f"옮겨 {start}부터 받는 것으로 계산하였다.",
            f"Service is too short at the time to move the claim by {asked} months. It is moved "
            f"by {dates.shift}, and the pension starts in {start}.",
        )
    elif not asked and dates.fixed > dates.of_age:
        yield Text(
            f"수급개시연령이 지나서도 납부하므로 연금은 납부를 마친 {start}부터 가산 없이 받는다.",
            f"Contributions run past pension age, so the pension starts after them, in {start}, "
            "with no rise for the wait.",
        )
    if dates.shift > 0 and case.law.predates("deferral", dates.fixed):
        yield Text(
            f"{fixed}에는 연기 가산율이 지금보다 낮았거나 연기 제도가 없었다. 현행 가산율을 "
            "적용하였으므로 실제 연금은 이보다 적다.",
            f"In {fixed} deferral earned less than it does now, or did not exist. Today's rate is "
            "used, so the real pension is smaller.",
        )


def _children(case: Award) -> Iterator[Text]:
    born = case.claimant.children
    if late := [year for year in born if year > case.last_credit_year]:
        yield Text(
            f"연금이 시작된 뒤인 {late[0]}년 이후의 출산에는 크레딧이 없다. 그 전에 태어난 "
            "자녀라면 children_born을 지정해야 한다.",
            f"A child born in {late[0]} or later comes after the pension began, and earns no "
            "credit. For children born earlier, give children_born.",
        )
    elif born and not child_credit(case.law, born).months:
        yield Text(
            "자녀의 출생연도와 출생 순위가 출산크레딧의 적용 대상이 아니다.",
            "By their years of birth and their order, these children earn no credit.",
        )


def _military(case: Award) -> Iterator[Text]:
    law, year, months = case.law, case.claimant.discharge_year, case.claimant.military_months
    if not months:
        return
    first = law.first_month("military_credit") // MONTHS_A_YEAR
    granted = military_credit(law, year, months).months
    if year > case.last_credit_year:
        yield Text(
            f"연금이 시작된 뒤인 {year}년의 전역에는 크레딧이 없다. 그 전에 전역하였다면 "
            "discharge_year를 지정해야 한다.",
            f"A discharge in {year} comes after the pension began, and earns no credit. For an "
            "earlier one, give discharge_year.",
        )
    elif began_too_early(law, year, months, 1) != began_too_early(law, year, months, MONTHS_A_YEAR):
        yield Text(
            f"군복무크레딧은 {first}년 이후에 입대한 사람만 받는다. {year}년 6월에 전역한 것으로 "
            f"보아 {granted}개월을 인정하였다.",
            f"Only military service begun from {first} earns a credit. Taking it to end in June "
            f"{year}, {granted} months are granted.",
        )
    elif not granted:
        yield Text(
            f"{year}년에 마친 {months}개월의 군복무는 {first}년 전에 시작하였거나 너무 짧아 "
            "크레딧이 없다.",
            f"{months} months of military service ended in {year} earn no credit: they began "
            f"before {first}, or are too few.",
        )


def _work(case: Award) -> Iterator[Text]:
    if not (case.claim.work_income and case.past_pension_age):
        return
    last = case.pension_year + case.law.earnings_test.months // MONTHS_A_YEAR
    if last <= indexed.price_year():
        yield Text(
            f"소득활동에 따른 감액은 {last}년의 생일까지만 적용된다. 그 뒤의 소득은 연금액을 "
            "줄이지 않는다.",
            f"The earnings test lasts only until the birthday in {last}. Income from work after "
            "that does not reduce the pension.",
        )
