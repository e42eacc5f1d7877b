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
from kpension.errors import refusal
from kpension.law import indexed
from kpension.member.career import contributions
from kpension.member.choices import married_months
from kpension.member.entitlement import payment
from kpension.messages import joined, message, term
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
            raise refusal("career.divorce_first")
        choices_open(self)

    def notices(self) -> list[Text]:
        return super().notices() + _notices(self)


def _notices(p: Parameters) -> list[Text]:
    member, given = case(p), p.differences()
    found = list(careers.notices(p, member.law))
    found += [] if p.earnings else tell.of_own_income(member)
    found += tell.of_award(member)
    idle = ((a, b) for a, b in _NEEDS.items() if a in given and b not in given)
    found += [message("value.needs", name=name, other=other) for name, other in idle]
    for name, replaced in _REPLACES.items():
        unused = [each for each in replaced if name in given and each in given]
        if unused and not (name == "children_born" and p.children == len(p.children_born or ())):
            found.append(message("value.replaces", name=name, unused=joined(unused)))
    return [*_assumed_career(p), *found, *_assumed_dates(p), *_choice_notices(p)]


def _assumed_career(p: Parameters) -> Iterator[Text]:
    """A career that the defaults made, where the person's age says otherwise."""
    born, (entry, years) = p.birth_year, level_span(p)
    if not born or p.career or p.earnings:
        return
    last, given = entry + years - 1, p.differences()
    usual = born + careers.USUAL_ENTRY_AGE, born + case(p).law.insured_ages[-1]
    if (entry, years) != (p.entry_year, p.contribution_years):
        yield message("career.assumed", born=born, entry=entry, age=entry - born, last=last)
    elif last > usual[1] and not {"entry_year", "contribution_years"} <= given.keys():
        first = entry if "entry_year" in given else min(entry, usual[0])
        spell = f"{min(first, usual[1])}-{usual[1]}:{p.monthly_income:.0f}"
        pension = case(p.changed(career=spell)).monthly_pension if usual[1] >= first else 0
        yield message(
            "career.past_60",
            youngest=entry - born,
            oldest=last - born,
            spell=spell,
            pension=pension,
        )


def _assumed_dates(p: Parameters) -> Iterator[Text]:
    member, year = case(p), p.credit_year
    undated = "credit_year" not in p.differences() and year <= member.last_credit_year
    for name, missing, event in (
        ("discharge_year", p.military_months and not p.discharge_year, term("the discharge")),
        ("children_born", p.children and not p.children_born, term("every birth")),
    ):
        if missing and undated and (p.birth_year or member.entry_year < year):
            yield message("career.undated", event=event, year=year, name=name)
    if p.first_month_at_18 and p.birth_year:
        first = member.law.rule("first_month").value["born_from"]
        if p.birth_year < first:
            yield message("career.first_month", first=first)
    if married := marriage(p):
        member, dates = married
        most = len(married_months(member, *dates))
        months = p.marriage_month or 12, p.divorce_month or 1
        least = len(married_months(member, *dates[:2], *months))
        if least < (needed := member.law.rule("divorce_split").value["least_months"]) <= most:
            yield message("career.married_months", least=least, most=most, needed=needed)


def _choice_notices(p: Parameters) -> list[Text]:
    taken, born = choices_open(p), case(p).birth_year
    asked = {
        "buy_back": ("buy_back_months", p.buy_back_months),
        "carry_on": ("carry_on_months", p.carry_on_months),
        "repay_refund": ("refunded_months", p.refunded_months),
        "unemployment": ("unemployment_months", p.unemployment_months),
    }
    allowed = {key: taken[key].months if key in taken else 0 for key in asked}
    found = [
        message("career.choice_limited", name=name, asked=months, allowed=allowed[key], born=born)
        for key, (name, months) in asked.items()
        if months and months > allowed[key]
    ]
    if "buy_back" in taken and (gaps := open_gaps(p, chooser(p))):
        found.append(message("career.bought_back", months=allowed["buy_back"], gaps=gaps))
    if (
        p.top_up_income
        and np.clip(p.top_up_income, *indexed.latest_income_limits()) != p.top_up_income
    ):
        found.append(message("career.held", name="top_up_income"))
    return found
