"""The declared parameters, with the checks and notices that need the case worked out."""

from collections.abc import Iterator
from dataclasses import dataclass

from kpension.analysis import award_notices, careers
from kpension.analysis.retirement_income import case
from kpension.analysis.retirement_income.declared import Declared
from kpension.errors import refusal
from kpension.law.national import national_law
from kpension.law.old_age import old_age_law
from kpension.member.basic_pension import linked_amount
from kpension.member.health import insured_wages
from kpension.messages import message
from kpension.text import Text

_FIRST_YEARS = {
    "national_pension": "first_year_insured",
    "spouse_pension": "spouse_first_year_insured",
}


@dataclass(frozen=True, kw_only=True)
class Parameters(Declared):
    def check(self) -> None:
        if (self.earnings or self.career) and self.national_pension is not None:
            given = "career" if self.career else "earnings"
            raise refusal("retirement.two_pensions", given=given)
        if self.a_part is not None and self.national_pension is None:
            raise refusal("retirement.a_part_alone")
        of_a_spouse = [name for name in self.differences() if name.startswith("spouse_")]
        if self.household == "single" and of_a_spouse:
            raise refusal("retirement.no_spouse", name=of_a_spouse[0])
        if 0 < self.general_assets < (self.own_home or 0):
            raise refusal("retirement.home_too_dear")
        for name, born in zip(_FIRST_YEARS.values(), case.births(self), strict=True):
            if (first := getattr(self, name)) and first - born not in case.PAYING_AGES:
                raise refusal("retirement.entry_age", name=name, age=first - born)
        case.career(self)  # reads the file

    def notices(self) -> list[Text]:
        own = [*_on_the_career(self), *_on_known_pensions(self), *_on_the_household(self)]
        return super().notices() + own


def _say(applies: dict[str, object], **facts: object) -> Iterator[Text]:
    return (message(key, **facts) for key in filter(applies.get, applies))


def _on_the_career(p: Parameters) -> Iterator[Text]:
    law, level, born = national_law(), case.is_level_career(p), p.birth_year or 0
    if own := case.awarded(p):
        yield from (*careers.notices(p, law), *award_notices.of_award(own))
    elif p.pay_until_60:
        yield message("value.needs", name="pay_until_60", other="career")
    if level and case.insured(p.monthly_income) != p.monthly_income:
        yield message("career.held", name="monthly_income")
    age, pension = law.first_year - born, case.people(p)[0].pension
    held = (p.national_pension or 0) + (p.survivor_pension or 0)
    applies: dict[str, object] = {
        "retirement.too_short": p.national_pension is None and not pension,
        "retirement.own_case": not level,
        "retirement.model_career": level and born,
        "retirement.before_scheme": level
        and born
        and age + p.contribution_years > law.insured_ages.stop,
        "retirement.pay_assumed": p.national_pension and "monthly_income" not in p.differences(),
        "retirement.a_part": p.national_pension and p.a_part is None and _is_cut(held),
        "retirement.both_pensions": p.survivor_pension and pension,
    }
    share, year = law.rule("survivor_overlap").value, old_age_law().year
    yield from _say(applies, p=p, law=law, age=age, year=year, pension=pension, share=share)


def _on_known_pensions(p: Parameters) -> Iterator[Text]:
    since, taxed = old_age_law().tax.rule("taxable_from").value, case.budget(p).income_tax
    for name, who, born in zip(_FIRST_YEARS, case.people(p), case.births(p), strict=False):
        pension, first = getattr(p, name), getattr(p, _FIRST_YEARS[name])
        if first and not pension:
            yield message("value.needs", name=_FIRST_YEARS[name], other=name)
        old_enough = born + national_law().insured_ages.start < since
        applies = {
            "retirement.taxed_share": pension and first and first < since,
            "retirement.all_taxed": pension and not first and old_enough and taxed,
        }
        yield from _say(applies, name=name, first_year=_FIRST_YEARS[name], since=since, who=who)


def _on_the_household(p: Parameters) -> Iterator[Text]:
    law, balance, age = old_age_law(), float(case.budget(p).balance), case.age(p)
    of_age, hours = law.basic.rule("age").value, law.premiums.rule("least_hours").value
    applies = {
        "retirement.not_yet_of_age": p.birth_year and law.year - p.birth_year < of_age,
        "retirement.spouse_a_part": not p.spouse_a_part and _is_cut(p.spouse_pension),
        "retirement.spouse_a_part_unused": p.spouse_a_part and not p.spouse_pension,
        "retirement.spouse_age": p.household == "couple" and not p.spouse_age,
        "retirement.spouse_at_work": p.spouse_work_income and (p.spouse_age or age) < of_age,
        "retirement.own_home": p.general_assets and p.own_home is None,
        "retirement.small_job": any(
            x.wages and not insured_wages(law, x.wages) for x in case.people(p)
        ),
        "retirement.in_deficit": balance < 0,
        "retirement.bill": p.basic_pension_bill,
        "retirement.old_amounts": law.announced_year < law.year,
    }
    yield from _say(applies, p=p, law=law, age=age, of_age=of_age, hours=hours, deficit=-balance)


def _is_cut(pension: float) -> bool:
    """Whether its A part could matter."""
    return bool(linked_amount(old_age_law(), pension, pension) < old_age_law().standard)
