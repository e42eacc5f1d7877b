"""The parameters made into a claimant, the award, and the choices still open."""

import math
from dataclasses import replace

import numpy as np

from kpension.analysis.overview.declared import Declared
from kpension.errors import InputError
from kpension.inputs.earnings import Earnings, read_earnings
from kpension.law import indexed
from kpension.law.national import CURRENT, NationalLaw, national_law
from kpension.law.rules import MONTHS_A_YEAR, month_name, month_number
from kpension.member import choices
from kpension.member.award import Award, Claimant, award
from kpension.member.career import Career, career_of, insured_income, level_career, level_months
from kpension.member.entitlement import Claim

# Outside these ages a career is taken for a mistake in the dates.
_YOUNGEST_AT_WORK = 15
_OLDEST_ENTRANT = 64
_OLDEST_PAYING = 75
_CHOICES = (
    "buy_back_months", "carry_on_months", "refunded_months", "top_up_income",
    "unemployment_months",
)  # fmt: skip


def case(p: Declared) -> Award:
    """The member's award under the chosen law."""
    law = national_law(p.law)
    claim = Claim(
        p.claim_shift_months,
        p.deferred_share,
        p.work_income,
        p.dependent_spouse,
        p.other_dependants,
    )
    return award(law, claimant(p, law), p.average_income, claim)


def claimant(p: Declared, law: NationalLaw) -> Claimant:
    career = _career(p, law)
    if p.birth_year:
        _check_ages(p, law, career, p.birth_year)
    if p.birth_year and p.pay_until_60:
        end = month_number(p.birth_year + law.insured_ages.stop) + (p.birth_month or 0)
        dates = np.arange(max(career.end, choices.today()), end)
        career = career.joined(level_months(dates, _insurable(law, career.incomes[-1])))
    return Claimant(
        career,
        p.birth_year,
        p.birth_month if p.birth_year else None,
        p.member_type,
        p.children_born or (p.credit_year,) * p.children,
        p.share_child_credit,
        p.military_months,
        p.discharge_year or p.credit_year,
    )


def chooser(p: Declared) -> Award:
    """The member under today's law, with a year of birth that the choices then cannot move."""
    member = case(p)
    dated = replace(member.claimant, birth_year=member.birth_year)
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
    income, history, found = _insurable(member.law, p.top_up_income or last), history_of(p), {}
    if months := min(_gaps(p), choices.most_bought_back(member)):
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


def history_of(p: Declared) -> Earnings | None:
    return read_earnings(p.earnings) if p.earnings else None


def _career(p: Declared, law: NationalLaw) -> Career:
    if p.earnings is None:
        return level_career(p.entry_year, p.contribution_years, p.monthly_income)
    history = read_earnings(p.earnings)
    try:
        return career_of(law, history)
    except InputError as error:
        raise InputError(f"{p.earnings.name}: {error}") from None


def _check_ages(p: Declared, law: NationalLaw, career: Career, born: int) -> None:
    first, last = (int(year) - born for year in career.years[[0, -1]])
    claim = int(law.pension_age(born)) + math.ceil(max(p.claim_shift_months, 0) / MONTHS_A_YEAR)
    too_old = last > claim and (first > _OLDEST_ENTRANT or last > _OLDEST_PAYING)
    if first < _YOUNGEST_AT_WORK or too_old:
        raise InputError(
            f"Contributions from {born + first} to {born + last} cannot belong to someone born in "
            f"{born}, who would pay from the age of {first} to {last}. "
            "Change birth_year, or entry_year and contribution_years."
        )
    if early := [
        year
        for year in (*(p.children_born or ()), p.discharge_year)
        if year and year - born < _YOUNGEST_AT_WORK
    ]:
        raise InputError(
            f"Someone born in {born} cannot have had a child or left the forces in {early[0]}. "
            "Change birth_year, children_born or discharge_year."
        )


def _insurable(law: NationalLaw, income: float) -> float:
    """Within the latest floor and cap."""
    return float(insured_income(law, indexed.price_year() + 1, 1, income))


def _gaps(p: Declared) -> int:
    if p.buy_back_months is not None:
        return p.buy_back_months
    history = history_of(p)
    return history.exempt_months if history else 0


def _refunded(p: Declared, member: Award, months: int) -> Career:
    """Refunded months at the member's B."""
    latest = min(int(member.career.dates[0]), choices.today()) - months
    first = month_number(p.refunded_from) if p.refunded_from else latest
    dates = first + np.arange(months)
    earliest = max(month_number(member.law.first_year), member.turns(_YOUNGEST_AT_WORK))
    if (
        first < earliest
        or dates[-1] >= choices.today()
        or np.isin(dates, member.career.dates).any()
    ):
        raise InputError(
            f"Months from {month_name(first)} to {month_name(dates[-1])} cannot have been "
            f"refunded: they must be past, no earlier than {month_name(earliest)}, and outside the "
            "career. Change refunded_from or refunded_months."
        )
    return level_months(dates, member.career.own_income)
