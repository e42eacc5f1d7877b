"""The declared parameters, with the checks and notices that need the case worked out."""

from dataclasses import dataclass

import numpy as np

from kpension.analysis import award_notices as tell
from kpension.analysis import careers
from kpension.analysis.overview.case import case, choices_open
from kpension.analysis.overview.declared import Declared
from kpension.errors import InputError
from kpension.law import indexed
from kpension.member.career import contributions
from kpension.member.entitlement import payment
from kpension.text import Text

_NEEDS = {
    "birth_month": "birth_year",
    "discharge_year": "military_months",
    "refunded_from": "refunded_months",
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
        if self.marriage_year and self.divorce_year and self.divorce_year < self.marriage_year:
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
    return found + _choice_notices(p)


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
    if (
        p.top_up_income
        and np.clip(p.top_up_income, *indexed.latest_income_limits()) != p.top_up_income
    ):
        found.append(tell.held_within_limits("top_up_income"))
    return found
