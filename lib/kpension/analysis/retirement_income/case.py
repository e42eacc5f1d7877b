"""The parameters, made into pensioners, assets and careers."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from kpension.analysis import careers
from kpension.analysis.retirement_income.declared import Declared
from kpension.arrays import FloatArray
from kpension.errors import refusal
from kpension.law import indexed
from kpension.law.national import national_law
from kpension.law.old_age import OldAgeLaw, old_age_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member import tax
from kpension.member.award import Award, Claimant, award
from kpension.member.basic_pension import Assets, Pensioner
from kpension.member.career import cut_to, level_career
from kpension.member.entitlement import Claim, earnings_test_cut, entitlement, old_age_pension
from kpension.member.net_income import Budget, household_budget, net_pay
from kpension.national.basic_cost import Indexation
from kpension.national.coverage import INSURED_AGES
from kpension.national.members import Member, MemberValuation, value
from kpension.national.whole_system import WholeSystem, whole_system

_USUAL_FIRST_AGE = 18
PAYING_AGES = range(15, 76)
_AVERAGE_A_SHARE = 0.5  # of the pension of someone whose B equals A


@dataclass(frozen=True)
class Earned:
    """A career's monthly pay and pension, at the current year's amounts."""

    pay: float
    pension: float
    a_part: float
    taxable_share: float = 1.0


def is_level_career(p: Declared) -> bool:
    return p.national_pension is None and not (p.earnings or p.career)


def is_plain(p: Declared) -> bool:
    """Whether the household is one person with nothing but public pensions."""
    has_more = p.work_income or assets(p).general or p.financial_assets or p.working_child
    return p.household == "single" and not (has_more or _survivor_beside_career(p))


def career(p: Declared) -> Earned:
    """From a known pension, from spells or the Service's record, or from level pay."""
    if p.national_pension is not None:
        a_part = _AVERAGE_A_SHARE * p.national_pension if p.a_part is None else p.a_part
        taxable = _taxable_share(p.first_year_insured, births(p)[0])
        return Earned(p.monthly_income, p.national_pension, a_part, taxable)
    if not (own := awarded(p)):
        return level_earned(p.monthly_income, p.contribution_years)
    taxable = tax.taxable_share(old_age_law(), own.career)
    return Earned(own.career.own_income, own.monthly_pension, own.a_part, taxable)


def awarded(p: Declared) -> Award | None:
    """Today's law on the spells or the record, claimed at pension age and without credits."""
    law, born = national_law(), p.birth_year
    if not (own := careers.own_career(p, law)):
        return None
    first, last = own.years[[0, -1]]
    if born and not (first - born in PAYING_AGES and last - born in PAYING_AGES):
        raise refusal("retirement.wrong_ages", first=first, last=last, born=born)
    return award(law, Claimant(careers.paid_on(p, law, own), born), float(indexed.average_income()))


@lru_cache(maxsize=1024)
def level_earned(pay: float, years: int) -> Earned:
    """A career that starts in the current year, on pay that keeps its ratio to A."""
    law, average = national_law(), float(indexed.average_income())
    months = level_career(indexed.price_year(), years, float(insured(pay)))
    right = entitlement(law, months, average)
    a_part = right.on_average_income * right.qualifies
    return Earned(pay, float(old_age_pension(right, Claim())), a_part)


def insured(pay: ArrayLike) -> FloatArray:
    return np.asarray(np.clip(np.asarray(pay), *indexed.latest_income_limits()))


def take_home(pay: ArrayLike) -> FloatArray:
    """Pay after this year's tax and social insurance."""
    rate = national_law().contribution_rate(indexed.price_year())
    return net_pay(old_age_law(), pay, rate * insured(pay))


def age(p: Declared) -> int:
    """The member's age this year, or that of the Basic Pension if it is still to come."""
    law = old_age_law()
    return int(max(law.year - (p.birth_year or law.year), law.basic.rule("age").value))


def births(p: Declared) -> tuple[int, int]:
    """The member's year of birth and a spouse's, from their ages where it is not given."""
    born = p.birth_year or old_age_law().year - age(p)
    return born, born + age(p) - (p.spouse_age or age(p))


def assets(p: Declared) -> Assets:
    home = p.own_home or 0.0
    return Assets(p.general_assets or home, p.financial_assets, p.debts, p.region, home)


def rules(p: Declared) -> OldAgeLaw:
    """For a month at today's amounts. Measures over a life and the cost keep today's law."""
    return old_age_law().with_bill() if p.basic_pension_bill else old_age_law()


def people(p: Declared) -> list[Pensioner]:
    """The member, then any spouse. Only a career's pension still meets the earnings test."""
    own = career(p)
    pension = own.pension if p.national_pension is not None else _while_working(p, own.pension)
    first = Pensioner(pension, own.a_part, p.work_income, own.taxable_share)
    return _with_spouse(p, replace(first, survivor=p.survivor_pension or 0.0))


def budget(p: Declared) -> Budget:
    return household_budget(rules(p), people(p), assets(p), age(p), p.working_child)


def level_budgets(p: Declared, pay: ArrayLike, years: ArrayLike) -> Budget:
    """The same household with other level careers. Pay and years broadcast."""
    pays, lengths = np.broadcast_arrays(np.asarray(pay), np.asarray(years))
    earned = [level_earned(float(w), int(n)) for w, n in zip(pays.flat, lengths.flat, strict=True)]
    pensions = np.reshape([one.pension for one in earned], pays.shape)
    a_parts = np.reshape([one.a_part for one in earned], pays.shape)
    paid, survivor = _while_working(p, pensions), _survivor_beside_career(p)
    household = _with_spouse(p, Pensioner(paid, a_parts, p.work_income, survivor=survivor))
    return household_budget(rules(p), household, assets(p), age(p), p.working_child)


def member(p: Declared, pay: float, years: int) -> Member:
    """Someone alone, whose career ends at 60 unless it is too long for that."""
    pension_age = int(national_law().pension_age(p.cohort))
    entry_age = min(max(INSURED_AGES.stop - years, _USUAL_FIRST_AGE), pension_age - years)
    return Member(
        birth_year=p.cohort,
        entry_age=entry_age,
        household="single_man" if p.sex == "male" else "single_woman",
        service_years=years,
        income_multiple=pay / float(indexed.average_income()),
    )


def valued(p: Declared, who: Member) -> MemberValuation:
    return value(who, discount="fund_return" if p.discount_rate is None else p.discount_rate)


def one_more_year(p: Declared, pay: float, years: int) -> list[MemberValuation]:
    """A career of `years`, and the same with one more year at its end."""
    longer = member(p, pay, years + 1)
    return [valued(p, replace(longer, service_years=years)), valued(p, longer)]


def system(p: Declared, life: MemberValuation, how: Indexation, link: bool = False) -> WholeSystem:
    return whole_system(life, how, assets(p), p.working_child, link)


def _with_spouse(p: Declared, first: Pensioner) -> list[Pensioner]:
    taxable = _taxable_share(p.spouse_first_year_insured, births(p)[1])
    spouse = Pensioner(p.spouse_pension, p.spouse_a_part, p.spouse_work_income, taxable)
    return [first, replace(spouse, age=p.spouse_age)] if p.household == "couple" else [first]


def _taxable_share(first_year: int | None, born: int) -> float:
    """Of a known pension, taken to rest on level pay without a gap from its first year to 60."""
    if first_year is None:
        return 1.0
    years = max(born + INSURED_AGES.stop - first_year, 1)
    return tax.taxable_share(old_age_law(), level_career(first_year, years, 1.0))


def _survivor_beside_career(p: Declared) -> float:
    """What is paid of it depends on the person's own pension, so no model career inherits it."""
    return (p.survivor_pension or 0.0) * is_level_career(p)


def _while_working(p: Declared, pension: ArrayLike) -> FloatArray:
    law = national_law()
    last_tested = (
        law.pension_age(p.birth_year or p.cohort) + law.earnings_test.months / MONTHS_A_YEAR
    )
    excess = tax.wage_income(old_age_law(), p.work_income) - indexed.average_income()
    cut = earnings_test_cut(law, pension, excess) * (age(p) < last_tested)
    return cut_to(np.asarray(pension) - cut, law.rule("pension_rounding").value)
