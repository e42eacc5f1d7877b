"""The parameters, made into pensioners, assets and careers."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from kpension.analysis.retirement_income.declared import Declared
from kpension.arrays import FloatArray, IntArray
from kpension.errors import InputError
from kpension.inputs.earnings import read_earnings
from kpension.law import indexed
from kpension.law.national import national_law
from kpension.law.old_age import old_age_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member import tax
from kpension.member.award import recorded_award
from kpension.member.basic_pension import Assets, Pensioner
from kpension.member.career import cut_to, level_career
from kpension.member.entitlement import Claim, earnings_test_cut, entitlement, old_age_pension
from kpension.member.net_income import Budget, household_budget, net_pay
from kpension.national.basic_cost import Indexation
from kpension.national.coverage import INSURED_AGES
from kpension.national.members import Member, MemberValuation, value
from kpension.national.whole_system import WholeSystem, whole_system

_USUAL_FIRST_AGE = 18
_PAYING_AGES = range(15, 76)
_AVERAGE_A_SHARE = 0.5  # of the pension of someone whose B equals A


@dataclass(frozen=True)
class Earned:
    """A career's monthly pay and pension, at the current year's amounts."""

    pay: float
    pension: float
    a_part: float
    taxable_share: float = 1.0


def is_level_career(p: Declared) -> bool:
    return p.national_pension is None and p.earnings is None


def is_plain(p: Declared) -> bool:
    """Whether the household is one person with nothing but public pensions."""
    has_more = p.work_income or p.general_assets or p.financial_assets or p.working_child
    return p.household == "single" and not has_more


def career(p: Declared) -> Earned:
    """From a known pension, from the Service's record, or from level pay."""
    if p.national_pension is not None:
        assumed = _AVERAGE_A_SHARE * p.national_pension
        return Earned(
            p.monthly_income, p.national_pension, assumed if p.a_part is None else p.a_part
        )
    if p.earnings is None:
        return level_earned(p.monthly_income, p.contribution_years)
    history = read_earnings(p.earnings)
    try:
        _check_birth(history.years, p.birth_year)
        award = recorded_award(history, p.birth_year)
    except InputError as error:
        raise InputError(f"{p.earnings.name}: {error}") from None
    taxable = tax.taxable_share(old_age_law(), award.career)
    return Earned(award.career.own_income, award.monthly_pension, award.a_part, taxable)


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
    """Of both spouses: their age this year, or that of the Basic Pension if it is still to come."""
    law = old_age_law()
    return int(max(law.year - (p.birth_year or law.year), law.basic.rule("age").value))


def assets(p: Declared) -> Assets:
    return Assets(p.general_assets, p.financial_assets, p.debts, p.region)


def people(p: Declared) -> list[Pensioner]:
    """The member, then any spouse. Only a career's pension still meets the earnings test."""
    own = career(p)
    pension = own.pension if p.national_pension is not None else _while_working(p, own.pension)
    return _with_spouse(p, Pensioner(pension, own.a_part, p.work_income, own.taxable_share))


def budget(p: Declared) -> Budget:
    return household_budget(old_age_law(), people(p), assets(p), age(p), p.working_child)


def level_budgets(p: Declared, pay: ArrayLike, years: ArrayLike) -> Budget:
    """The same household with other level careers. Pay and years broadcast."""
    pays, lengths = np.broadcast_arrays(np.asarray(pay), np.asarray(years))
    earned = [level_earned(float(w), int(n)) for w, n in zip(pays.flat, lengths.flat, strict=True)]
    pensions = np.reshape([one.pension for one in earned], pays.shape)
    a_parts = np.reshape([one.a_part for one in earned], pays.shape)
    member = Pensioner(_while_working(p, pensions), a_parts, p.work_income)
    return household_budget(
        old_age_law(), _with_spouse(p, member), assets(p), age(p), p.working_child
    )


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


def system(p: Declared, life: MemberValuation, indexation: Indexation) -> WholeSystem:
    return whole_system(life, indexation, assets(p), p.working_child)


def _check_birth(years: IntArray, born: int | None) -> None:
    if born and not (years[0] - born in _PAYING_AGES and years[-1] - born in _PAYING_AGES):
        raise InputError(
            f"contributions from {years[0]} to {years[-1]} cannot belong to someone born in "
            f"{born}. Check birth_year."
        )


def _with_spouse(p: Declared, first: Pensioner) -> list[Pensioner]:
    spouse = Pensioner(p.spouse_pension, p.spouse_a_part, p.spouse_work_income)
    return [first, spouse] if p.household == "couple" else [first]


def _while_working(p: Declared, pension: ArrayLike) -> FloatArray:
    law = national_law()
    last_tested = (
        law.pension_age(p.birth_year or p.cohort) + law.earnings_test.months / MONTHS_A_YEAR
    )
    excess = tax.wage_income(old_age_law(), p.work_income) - indexed.average_income()
    cut = earnings_test_cut(law, pension, excess) * (age(p) < last_tested)
    return cut_to(np.asarray(pension) - cut, law.rule("pension_rounding").value)
