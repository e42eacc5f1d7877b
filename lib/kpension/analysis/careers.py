"""A person's own career, from spells or a record, as `overview` and `retirement_income` take it."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, Protocol

import numpy as np

from kpension import parameters as declare
from kpension.analysis import award_notices as tell
from kpension.errors import refusal, refusals_of
from kpension.inputs.earnings import read_earnings
from kpension.law import indexed
from kpension.law.national import NationalLaw
from kpension.law.rules import month_number
from kpension.member import choices
from kpension.member.career import Career, career_of, insured_income, level_months
from kpension.messages import message
from kpension.spells import parse_spells
from kpension.text import Text

USUAL_ENTRY_AGE = 27  # an assumption, for someone who gives no career


class OwnCareer(Protocol):
    @property
    def career(self) -> str | None: ...
    @property
    def earnings(self) -> Path | None: ...
    @property
    def birth_year(self) -> int | None: ...
    @property
    def pay_until_60(self) -> bool: ...


def career() -> Any:
    return declare.spells(
        100_000,
        100_000_000,
        years=(1988, 2099),
        ko="납부 기간과 현재 임금 수준의 월 소득",
        en="Spells paid, with monthly pay at today's wage level",
    )


def pay_until_60() -> Any:
    return declare.flag(
        False,
        ko="앞으로 60세까지 마지막 소득으로 납부",
        en="Pay on from now until 60, on the last income",
    )


def own_career(p: OwnCareer, law: NationalLaw) -> Career | None:
    """The spells or the record as given, or None without either."""
    if p.career and p.earnings:
        raise refusal("career.two_careers")
    if p.career:
        limits = indexed.latest_income_limits()
        first, *rest = (
            level_months(np.arange(spell.first, spell.last + 1), np.clip(spell.pay, *limits))
            for spell in parse_spells(p.career)
        )
        for spell in rest:
            first = first.joined(spell)
        return first
    if p.earnings is None:
        return None
    history = read_earnings(p.earnings)
    with refusals_of(p.earnings.name):
        return career_of(law, history)


def paid_on(
    p: OwnCareer, law: NationalLaw, career: Career, birth_month: int | None = None
) -> Career:
    """With the months still to come before 60, if `pay_until_60` asks for them."""
    if not (p.birth_year and p.pay_until_60):
        return career
    end = month_number(p.birth_year + law.insured_ages.stop) + (birth_month or 0)
    dates = np.arange(max(career.end, choices.today()), end)
    return career.joined(level_months(dates, insurable(law, career.incomes[-1])))


def insurable(law: NationalLaw, income: float) -> float:
    """Within the latest floor and cap."""
    return float(insured_income(law, indexed.price_year() + 1, 1, income))


def notices(p: OwnCareer, law: NationalLaw) -> Iterator[Text]:
    if p.earnings:
        history = read_earnings(p.earnings)
        yield from (*history.warnings, *tell.of_record(law, history))
    floor, cap = indexed.latest_income_limits()
    if p.career and not all(floor <= spell.pay <= cap for spell in parse_spells(p.career)):
        yield message("career.held", name="career")
    if p.pay_until_60 and not p.birth_year:
        yield message("value.needs", name="pay_until_60", other="birth_year")
    elif p.birth_year and not p.pay_until_60 and (given := own_career(p, law)):
        year, sixty = given.years[-1], p.birth_year + law.insured_ages.stop
        if year <= indexed.price_year() < sixty - 1:
            yield message("career.stops", year=year)
