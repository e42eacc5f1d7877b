"""The declared parameters, with the checks and notices that need the case worked out."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from kpension.analysis import award_notices as tell
from kpension.analysis import careers
from kpension.analysis.overview.case import (
    case,
    choices_open,
    chooser,
    level_span,
    marriage,
    open_gaps,
)
from kpension.analysis.overview.declared import Declared
from kpension.errors import InputError
from kpension.law import indexed
from kpension.member.career import contributions
from kpension.member.choices import married_months
from kpension.member.entitlement import payment
from kpension.text import Text

_NEEDS = {
    "birth_month": "birth_year",
    "discharge_year": "military_months",
    "refunded_from": "refunded_months",
    "first_month_at_18": "birth_year",
    "contribution_age": "birth_year",
    "rate_step": "final_rate",
    "pension_age_step": "pension_age",
    "pension_age_from": "pension_age",
    "marriage_month": "marriage_year",
    "divorce_month": "divorce_year",
    "marriage_year": "divorce_year",
    "divorce_year": "marriage_year",
}
_REPLACES = {
    "earnings": ("monthly_income", "entry_year", "contribution_years"),
    "career": ("monthly_income", "entry_year", "contribution_years"),
    "children_born": ("children",),
}


@dataclass(frozen=True, kw_only=True)
class Parameters(Declared):
    def check(self) -> None:
        member = case(self)
        # Each refuses a rule that the chosen version of the law does not record.
        contributions(member.law, member.career, self.member_type)
        payment(
            member.right, member.claim, tested=bool(self.work_income) and member.earnings_tested
        )
        if (married := marriage(self)) and married[1][1::2] < married[1][::2]:
            raise InputError("divorce_year comes before marriage_year. Change one of them.")
        choices_open(self)

    def notices(self) -> list[Text]:
        return super().notices() + _notices(self)


def _notices(p: Parameters) -> list[Text]:
    member, given = case(p), p.differences()
    found = list(careers.notices(p, member.law))
    found += [] if p.earnings else tell.of_own_income(member)
    found += tell.of_award(member)
    found += [tell.needs(a, b) for a, b in _NEEDS.items() if a in given and b not in given]
    for name, replaced in _REPLACES.items():
        unused = [each for each in replaced if name in given and each in given]
        if unused and not (name == "children_born" and p.children == len(p.children_born or ())):
            found.append(tell.replaces(name, unused))
    return [*_assumed_career(p), *found, *_assumed_dates(p), *_choice_notices(p)]


def _assumed_career(p: Parameters) -> Iterator[Text]:
    """A career that the defaults made, where the person's age says otherwise."""
    born, (entry, years) = p.birth_year, level_span(p)
    if not born or p.career or p.earnings:
        return
    last, given = entry + years - 1, p.differences()
    usual = born + careers.USUAL_ENTRY_AGE, born + case(p).law.insured_ages[-1]
    if (entry, years) != (p.entry_year, p.contribution_years):
        yield Text(
            f"{born}년생이 {entry}년({entry - born}세)부터 {last}년까지 {years}년을 빠짐없이 "
            "납부한다고 가정하였다. 실제 이력은 career로 지정한다.",
            f"Someone born in {born} is assumed to pay without a gap from {entry}, at "
            f"{entry - born}, to {last}. For the real spells, give career.",
        )
    elif last > usual[1] and not {"entry_year", "contribution_years"} <= given.keys():
        first = entry if "entry_year" in given else min(entry, usual[0])
        spell = f"{min(first, usual[1])}-{usual[1]}:{p.monthly_income:.0f}"
        pension = case(p.changed(career=spell)).monthly_pension if usual[1] >= first else 0
        yield Text(
            f"기본값대로 {entry - born}세부터 {last - born}세까지 납부한 결과이다. 의무가입이 "
            f"끝날 때까지만 내는 경우(career={spell})의 연금은 월 {pension:,.0f}원이다.",
            f"By default this member pays from the age of {entry - born} to {last - born}. Paying "
            f"until compulsory membership ends (career={spell}) gives {pension:,.0f} won a month.",
        )


def _assumed_dates(p: Parameters) -> Iterator[Text]:
    member, year = case(p), p.credit_year
    undated = "credit_year" not in p.differences() and year <= member.last_credit_year
    for name, missing, ko, en in (
        ("discharge_year", p.military_months and not p.discharge_year, "전역", "the discharge"),
        ("children_born", p.children and not p.children_born, "출산", "every birth"),
    ):
        if missing and undated and (p.birth_year or member.entry_year < year):
            yield Text(
                f"{ko} 연도가 없어 {year}년으로 보았다. 그 전이면 크레딧이 적거나 없으므로 "
                f"{name} 값을 지정해야 한다.",
                f"No year was given, so {en} is put in {year}. An earlier one earns less credit, "
                f"or none: give {name}.",
            )
    if p.first_month_at_18 and p.birth_year:
        first = member.law.rule("first_month").value["born_from"]
        if p.birth_year < first:
            ko = f"18세의 첫 보험료 지원은 {first}년생부터 받으므로 적용하지 않았다."
            yield Text(ko, f"The first month at 18 is for those born from {first}, so not used.")
    if married := marriage(p):
        member, dates = married
        most = len(married_months(member, *dates))
        months = p.marriage_month or 12, p.divorce_month or 1
        least = len(married_months(member, *dates[:2], *months))
        if least < (needed := member.law.rule("divorce_split").value["least_months"]) <= most:
            yield Text(
                f"혼인 중 가입기간은 {least}~{most}개월이어서 분할연금의 요건({needed}개월)은 달에 "
                "달려 있다. marriage_month와 divorce_month를 지정해야 한다.",
                f"Service while married is {least} to {most} months, so the right to a split "
                f"({needed}) turns on the months: give marriage_month and divorce_month.",
            )


def _choice_notices(p: Parameters) -> list[Text]:
    taken = choices_open(p)
    asked = {
        "buy_back": ("buy_back_months", p.buy_back_months),
        "carry_on": ("carry_on_months", p.carry_on_months),
        "repay_refund": ("refunded_months", p.refunded_months),
        "unemployment": ("unemployment_months", p.unemployment_months),
    }
    allowed = {key: taken[key].months if key in taken else 0 for key in asked}
    found = [
        tell.choice_limited(name, months, allowed[key], case(p).birth_year)
        for key, (name, months) in asked.items()
        if months and months > allowed[key]
    ]
    if "buy_back" in taken and (gaps := open_gaps(p, chooser(p))):
        found.append(
            Text(
                f"납부하지 않은 {gaps}개월 가운데 {allowed['buy_back']}개월의 추납을 선택의 표에 "
                "실었다. 납부예외, 무소득 배우자(1999년 4월부터), 군복무 기간만 추납할 수 있고 "
                "체납 기간은 할 수 없다.",
                f"The table of choices prices buying back {allowed['buy_back']} of the {gaps} "
                "months not paid. Only exempt months, those as a spouse without income (from April "
                "1999) and military service qualify; arrears do not.",
            )
        )
    if (
        p.top_up_income
        and np.clip(p.top_up_income, *indexed.latest_income_limits()) != p.top_up_income
    ):
        found.append(tell.held_within_limits("top_up_income"))
    return found
