"""The parameters made into a claimant, the award, and the choices still open."""

import math
from dataclasses import replace

import numpy as np

from kpension.analysis import careers
from kpension.analysis.overview.declared import Declared
from kpension.errors import refusal
from kpension.inputs.earnings import Earnings, read_earnings
from kpension.law.national import CURRENT, NationalLaw, national_law
from kpension.law.reform import Reform
from kpension.law.rules import MONTHS_A_YEAR, month_name, month_number
from kpension.member import choices
from kpension.member.award import Award, Claimant, award
from kpension.member.career import Career, career_of, level_career, level_months
from kpension.member.entitlement import Claim
from kpension.messages import term

# Outside these ages a career is taken for a mistake in the dates.
YOUNGEST_AT_WORK = 15
OLDEST_ENTRANT = 64
OLDEST_PAYING = 75
_CHOICES = (
    "buy_back_months", "carry_on_months", "refunded_months", "top_up_income",
    "unemployment_months",
)  # fmt: skip


def case(p: Declared) -> Award:
    """The member's award under the chosen law, with any changes to it."""
    claim = Claim(
        p.claim_shift_months,
        p.deferred_share,
        p.work_income,
        p.dependent_spouse,
        p.other_dependants,
    )
    return award(reform(p), claimant(p, national_law(p.law)), p.average_income, claim)


def reform(p: Declared) -> Reform:
    return Reform.set_by(p)


def claimant(p: Declared, law: NationalLaw) -> Claimant:
    career = careers.own_career(p, law) or level_career(*level_span(p), p.monthly_income)
    if p.birth_year:
        _check_ages(p, career, p.birth_year)
    member = Claimant(
        careers.paid_on(p, law, career, p.birth_month),
        p.birth_year,
        p.birth_month if p.birth_year else None,
        p.member_type,
        p.children_born or (p.credit_year,) * p.children,
        p.share_child_credit,
        p.military_months,
        p.discharge_year or p.credit_year,
    )
    return choices.with_first_month(law, member) if p.first_month_at_18 else member


def chooser(p: Declared) -> Award:
    """The member under today's law, with a year of birth that the choices then cannot move."""
    dated = replace(claimant(p, national_law(p.law)), birth_year=case(p).birth_year)
    claim = Claim(p.claim_shift_months, p.deferred_share)
    return award(national_law(CURRENT), dated, p.average_income, claim)


def choices_open(p: Declared) -> dict[str, choices.TopUp]:
    """Each choice that the parameters or the record call for and the law allows, taken alone."""
    if not (p.birth_year or p.differences().keys() & _CHOICES):
        return {}
    member = chooser(p)
    if not choices.can_choose(member):
        return {}
    last = float(member.career.incomes[-1])
    income, history, found = (
        careers.insurable(member.law, p.top_up_income or last),
        history_of(p),
        {},
    )
    if months := min(_gaps(p, member), choices.most_bought_back(member)):
        found["buy_back"] = choices.buy_back(member, months, income)
    if len(dates := choices.carry_on_dates(member, p.carry_on_months)):
        found["carry_on"] = choices.carry_on(member, dates, income)
    if p.refunded_months:
        found["repay_refund"] = choices.repay_refund(
            member, _refunded(p, member, p.refunded_months)
        )
    elif p.refunded_months is None and history and history.refunded:
        refunded = career_of(member.law, history.refunded)
        found["repay_refund"] = choices.repay_refund(member, refunded, history.refund_amount)
    if p.unemployment_months and choices.today() < member.turns(member.law.insured_ages.stop):
        found["unemployment"] = choices.credit_unemployment(member, p.unemployment_months, last)
    return found


def marriage(p: Declared) -> tuple[Award, tuple[int, int, int, int]] | None:
    """The member, and the years and then the months of marriage and divorce."""
    if not (p.marriage_year and p.divorce_year):
        return None
    months = p.marriage_month or 1, p.divorce_month or MONTHS_A_YEAR
    return chooser(p) if p.birth_year else case(p), (p.marriage_year, p.divorce_year, *months)


def history_of(p: Declared) -> Earnings | None:
    return read_earnings(p.earnings) if p.earnings else None


def level_span(p: Declared) -> tuple[int, int]:
    """The year of entry and the years paid. A default that cannot be this person's gives way."""
    entry, years, born, given = p.entry_year, p.contribution_years, p.birth_year, p.differences()
    if not born or _possible(p, born, entry, entry + years - 1):
        return entry, years
    law = national_law()
    sixty = born + law.insured_ages.stop
    if "entry_year" not in given:
        in_time = sixty - years if "contribution_years" in given else sixty
        entry = max(min(born + careers.USUAL_ENTRY_AGE, in_time), law.first_year)
    return entry, years if "contribution_years" in given else max(sixty - entry, 1)


def _possible(p: Declared, born: int, first_year: int, last_year: int) -> bool:
    first, last = first_year - born, last_year - born
    late = math.ceil(max(p.claim_shift_months, 0) / MONTHS_A_YEAR)
    claim = int(national_law(p.law).pension_age(born)) + late
    too_old = last > claim and (first > OLDEST_ENTRANT or last > OLDEST_PAYING)
    return first >= YOUNGEST_AT_WORK and not too_old


def _check_ages(p: Declared, career: Career, born: int) -> None:
    first, last = (int(year) for year in career.years[[0, -1]])
    if not _possible(p, born, first, last):
        other = "career" if p.career else "entry_year and contribution_years"
        other = "the dates in the record" if p.earnings else other
        raise refusal(
            "career.wrong_ages",
            first=first,
            last=last,
            born=born,
            youngest=first - born,
            oldest=last - born,
            other=term(other),
        )
    if early := [
        year
        for year in (*(p.children_born or ()), p.discharge_year)
        if year and year - born < YOUNGEST_AT_WORK
    ]:
        raise refusal("career.too_young", born=born, year=early[0])


def _gaps(p: Declared, member: Award) -> int:
    if p.buy_back_months is not None:
        return p.buy_back_months
    history = history_of(p)
    return history.exempt_months if history and history.exempt_months else open_gaps(p, member)


def open_gaps(p: Declared, member: Award) -> int:
    """Past months with no contribution, of which the user has not said why."""
    history = history_of(p)
    said = history and (history.exempt_months or history.unpaid_months or history.refunded)
    if said or p.buy_back_months is not None or not (p.career or history):
        return 0
    return choices.gap_months(member)


def _refunded(p: Declared, member: Award, months: int) -> Career:
    """Refunded months at the member's B."""
    latest = min(int(member.career.dates[0]), choices.today()) - months
    first = month_number(p.refunded_from) if p.refunded_from else latest
    dates = first + np.arange(months)
    earliest = max(month_number(member.law.first_year), member.turns(YOUNGEST_AT_WORK))
    if (
        first < earliest
        or dates[-1] >= choices.today()
        or np.isin(dates, member.career.dates).any()
    ):
        raise refusal(
            "career.not_refunded",
            first=month_name(first),
            last=month_name(dates[-1]),
            earliest=month_name(earliest),
        )
    return level_months(dates, member.career.own_income)
