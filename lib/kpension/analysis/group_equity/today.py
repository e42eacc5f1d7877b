"""Birth cohorts and income classes under the laws of 2007 and 2025, with life-table survival."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

import numpy as np
import pandas as pd

from kpension.analysis.group_equity.case import MEASURES, payment_shares, worth_frame
from kpension.analysis.group_equity.parameters import Parameters
from kpension.analysis.shared import load_households
from kpension.law.indexed import average_income, price_year
from kpension.law.national import NationalLaw, national_law
from kpension.law.reform import Reform
from kpension.member.moneys_worth import (
    CashFlows,
    Lives,
    SteadyCareer,
    SteadyEconomy,
    cash_flows,
    expected_cash_flows,
    lives_from,
    worths,
)
from kpension.national import members
from kpension.national.baseline import baseline
from kpension.national.coverage import INSURED_AGES
from kpension.national.futures import FUTURES

# For each income class, the first and last year of each unbroken run of cohorts.
Spans = dict[str, list[tuple[int, int]]]

BIRTH_YEARS = range(1960, 2011)
# An assumption: everyone contributes without a break until this birthday.
EXIT_AGE = INSURED_AGES.stop
# Assumptions too. Twice A is about the cap, and at half of A no pension reaches its ceiling.
INCOME_MULTIPLES = {"low_income": 0.5, "middle_income": 1.0, "high_income": 2.0}
_BEFORE, _AFTER = "2007", "2025"
LATER_TABLE_YEAR = 2070


@dataclass(frozen=True)
class HeaviestCost:
    """A net cost as a share of lifetime earnings, and the cohorts and class that bear it."""

    share: float
    income_class: str
    first_year: int
    last_year: int


def by_birth_year(p: Parameters, birth_years: Iterable[int] = BIRTH_YEARS) -> pd.DataFrame:
    """Ratio and return under each law, and what the reform changes, by cohort and income."""
    years = list(birth_years)
    before, after = (_worth(p, national_law(version), years) for version in (_BEFORE, _AFTER))
    change = after - before
    return pd.DataFrame(
        {
            "ratio_2007": before["benefit_ratio"],
            "ratio_2025": after["benefit_ratio"],
            "return_2007": before["internal_rate_of_return"],
            "return_2025": after["internal_rate_of_return"],
            "extra_contributions": change["contributions_pv"],
            "extra_benefits": change["benefits_pv"],
            "reform_gain": change["net_benefit"],
            "reform_gain_share": change["net_benefit"] / after["earnings_pv"],
        }
    )


def across_incomes(cohorts: pd.DataFrame, column: str) -> pd.DataFrame:
    """One column of `by_birth_year`, with a column for each income class."""
    classes = cohorts.index.unique("income_class")
    return cohorts[column].unstack()[classes].rename_axis(columns=None)


def across_laws(cohorts: pd.DataFrame, measure: Literal["ratio", "return"]) -> pd.DataFrame:
    """A column for each income class under today's law, and another under the law before."""
    before = across_incomes(cohorts, f"{measure}_{_BEFORE}").add_suffix(f"_{_BEFORE}")
    return across_incomes(cohorts, f"{measure}_{_AFTER}").join(before)


def reform_winners(cohorts: pd.DataFrame) -> Spans:
    """The years of birth in `by_birth_year` that the reform leaves at least one won ahead."""
    return _spans(across_incomes(cohorts, "reform_gain") >= 1)


def net_payers(cohorts: pd.DataFrame) -> Spans:
    """The years of birth in `by_birth_year` that draw less than they pay under today's law."""
    return _spans(across_incomes(cohorts, "ratio_2025") < 1)


def heaviest_cost(cohorts: pd.DataFrame) -> HeaviestCost | None:
    """Whom in `by_birth_year` the reform costs most, if it costs anyone."""
    # Cohorts whose whole career is at the final rate tie, but for rounding error.
    shares = -cohorts["reform_gain_share"].round(10)
    if shares.max() <= 0:
        return None
    (first_year, name), *_ = tied = shares.index[shares == shares.max()].tolist()
    return HeaviestCost(float(shares.max()), name, first_year, tied[-1][0])


def by_survival(p: Parameters) -> pd.DataFrame:
    """The chosen cohort's average earner under today's law, by what is assumed of survival."""
    before, after = (_by_survival(p, national_law(version)) for version in (_BEFORE, _AFTER))
    shown = ["old_age_payments", "survivor_payments", "benefit_ratio", "internal_rate_of_return"]
    return after[shown].assign(reform_gain=after["net_benefit"] - before["net_benefit"])


def on_baseline(p: Parameters) -> pd.DataFrame:
    """The chosen cohort's average earner here, then on the baseline by what follows depletion."""
    member = members.Member(
        birth_year=p.birth_year,
        entry_age=p.today_entry_age,
        household=p.household,
        spouse_age_gap=p.spouse_age_gap,
    )
    columns = ["ratio_2007", "ratio_2025", "reform_gain"]
    rows = {
        "constant_rates": by_birth_year(p, [p.birth_year])[columns]
        .xs("middle_income", level="income_class")
        .iloc[0]
        .tolist()
    }
    for future in FUTURES:
        before, after = (
            members.value(member, Reform(law=version), future=future)
            for version in (_BEFORE, _AFTER)
        )
        rows[future] = [
            before.benefit_ratio,
            after.benefit_ratio,
            after.net_benefit - before.net_benefit,
        ]
    return pd.DataFrame.from_dict(rows, orient="index", columns=columns).rename_axis("case")


def ratio_on_cohort_tables(p: Parameters) -> float:
    """Today's ratio with the baseline's mortality but this chapter's constant rates."""
    law = national_law(_AFTER)
    career = average_career(p, law, p.birth_year)
    household = baseline().households(p.birth_year, p.spouse_age_gap)[p.household]
    flows = _flows(p, law, career, lives_from(household, career.entry_year - p.birth_year))
    return float(worths([flows], _economy(p))[0].benefit_ratio)


def _by_survival(p: Parameters, law: NationalLaw) -> pd.DataFrame:
    career = average_career(p, law, p.birth_year)
    entry_age, pension_age = (y - p.birth_year for y in (career.entry_year, career.pension_year))
    households = p.households()
    cases = {
        "no_early_death": households[p.household].spared_until(pension_age),
        **households,
        "later_table": load_households(None, None, LATER_TABLE_YEAR, p.spouse_age_gap)[p.household],
    }
    rates = law.contribution_rate(career.years)
    careers = {"fixed_term": cash_flows(law, career, rates, payment_shares(p), _economy(p))}
    payments: list[tuple[float, float]] = [(p.old_age_years, p.survivor_years)]
    for name, household in cases.items():
        lives = lives_from(household, entry_age)
        careers[name] = _flows(p, law, career, lives)
        payments.append((lives.member[pension_age - entry_age :].sum(), lives.widowed.sum()))
    old_age, survivor = np.transpose(payments)
    worth = worth_frame(careers, _economy(p), "survival")
    return worth.assign(old_age_payments=old_age, survivor_payments=survivor)


def _spans(chosen: pd.DataFrame) -> Spans:
    spans = {}
    for name, column in chosen.items():
        runs = groupby(chosen.index.tolist(), key=column.get)
        years = [list(run) for is_chosen, run in runs if is_chosen]
        spans[str(name)] = [(run[0], run[-1]) for run in years]
    return spans


def _worth(p: Parameters, law: NationalLaw, birth_years: list[int]) -> pd.DataFrame:
    household = p.households()[p.household]
    careers = {}
    for birth_year in birth_years:
        average = average_career(p, law, birth_year)
        lives = lives_from(household, average.entry_year - birth_year)
        for name, multiple in INCOME_MULTIPLES.items():
            career = replace(average, income=multiple * average.income)
            careers[birth_year, name] = _flows(p, law, career, lives)
    measures = (*MEASURES, "earnings_pv")
    return worth_frame(careers, _economy(p), "birth_year", "income_class", measures=measures)


def average_career(p: Parameters, law: NationalLaw, birth_year: int) -> SteadyCareer:
    """The cohort's average earner, who cannot join before the scheme began."""
    entry_year = max(birth_year + p.today_entry_age, law.first_year)
    average = float(average_income())
    waiting_years = int(law.pension_age(birth_year)) - EXIT_AGE
    return SteadyCareer(
        entry_year, birth_year + EXIT_AGE - entry_year, average, average, waiting_years
    )


def _flows(p: Parameters, law: NationalLaw, career: SteadyCareer, lives: Lives) -> CashFlows:
    return expected_cash_flows(law, career, law.contribution_rate(career.years), lives, _economy(p))


def _economy(p: Parameters) -> SteadyEconomy:
    return SteadyEconomy(price_year(), p.today_wage_growth, p.today_discount_rate)
