"""The parameters and the study's inputs as the arguments of the claiming formulas."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from kpension.actuarial.life_table import LifeTable, Sex
from kpension.analysis.early_deferred.parameters import Parameters, study_input
from kpension.arrays import FloatArray
from kpension.inputs.bundled import read_table
from kpension.law import indexed
from kpension.law.national import NationalLaw, national_law
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.benefit import claim_factor
from kpension.member.career import level_career
from kpension.member.claim_dates import ClaimChoice
from kpension.member.claiming import (
    neutral_factors,
    neutral_uplift_from_expectancy,
    neutral_uplift_from_table,
)
from kpension.member.entitlement import entitlement

# The version in force when the study was written, but for its rate of deferral.
STUDY_LAW = "2007"


def chosen_law(p: Parameters) -> NationalLaw:
    """Today's law, with any adjustment that the parameters set in place of its own."""
    law, years = national_law(), p.minimum_early_years
    changes: dict[str, dict[str, object]] = {
        "early": {
            "by_year" if isinstance(p.early_rate, tuple) else "yearly_rate": p.early_rate,
            "qualifying_months": years and years * MONTHS_A_YEAR,
        },
        "deferral": {"yearly_rate": p.deferral_rate},
    }
    for name, values in changes.items():
        rule, given = law.rule(name), {k: v for k, v in values.items() if v is not None}
        law = law.amended({name: replace(rule, value=rule.value | given)})
    return law


def legal_factors(p: Parameters) -> dict[str, FloatArray]:
    """Pensions at `claim_ages` under today's law and, last, under the chosen one if it differs."""
    laws = {"law_today": national_law()}
    if (chosen := chosen_law(p)).rules != national_law().rules:
        laws["law_chosen"] = chosen
    shifts = years_from_pension_age() * MONTHS_A_YEAR
    return {name: claim_factor(law, shifts) for name, law in laws.items()}


def study_table(p: Parameters, sex: Sex) -> LifeTable:
    """The user's table, or the bundled one for the year of the study's life expectancies."""
    return p.table(sex, study_input("life_table_year"))


def current_table(p: Parameters, sex: Sex) -> LifeTable:
    """The user's table, or the bundled one for today."""
    return p.table(sex, indexed.price_year())


def expectancy(p: Parameters, sex: Sex, age: ArrayLike) -> FloatArray:
    """The study's life expectancies, unless the user chose a table.

    Beyond the ages that the study prints, they change as the bundled table's do.
    """
    table = study_table(p, sex)
    if p.has_own_table:
        return table.expectancy(age)
    ages, printed = printed_expectancy(sex)
    nearest = np.clip(age, ages[0], ages[-1])
    beyond = table.expectancy(age) - table.expectancy(nearest)
    return np.asarray(np.interp(nearest, ages, printed) + beyond)


@cache
def printed_expectancy(sex: Sex) -> tuple[FloatArray, FloatArray]:
    table = read_table("studies/kim2011/inputs/life_expectancy.csv")
    return table["age"].to_numpy(dtype=float), table[sex].to_numpy(dtype=float)


def years_from_pension_age() -> pd.Index:
    """The whole years by which a claim can be moved."""
    law = national_law()
    first, last = -law.early.most_months, law.deferral.most_months
    return pd.Index(range(first // MONTHS_A_YEAR, last // MONTHS_A_YEAR + 1))


def claim_ages(p: Parameters) -> pd.Index:
    ages: pd.Index = years_from_pension_age() + p.pension_age
    return ages.rename("claim_age")


def uplift(p: Parameters, sex: Sex, method: str, age: ArrayLike, rate: ArrayLike) -> FloatArray:
    """The neutral rise for waiting from `age` until a year later."""
    if method == "life_table":
        return neutral_uplift_from_table(study_table(p, sex), age, rate)
    now, later = (expectancy(p, sex, np.asarray(age) + wait) for wait in (0, 1))
    return neutral_uplift_from_expectancy(now, later, rate)


def factors(p: Parameters, rises: FloatArray) -> FloatArray:
    """Neutral pensions at `claim_ages`, from the rises between them."""
    return neutral_factors(rises, int(p.pension_age - claim_ages(p)[0]))


def claimant(p: Parameters) -> ClaimChoice:
    """A member under the chosen law, whose contributions start this year."""
    career = level_career(indexed.price_year(), p.contribution_years, p.monthly_income)
    return ClaimChoice(
        right=entitlement(chosen_law(p), career, float(indexed.average_income())),
        table=current_table(p, p.sex).scaled(p.mortality_scale),
        pension_age=p.pension_age,
    )


def spouse_alive(p: Parameters, member: ClaimChoice) -> FloatArray:
    if p.sex == "male":
        table, age = current_table(p, "female"), member.first_age - p.spouse_age_gap
    else:
        table, age = current_table(p, "male"), member.first_age + p.spouse_age_gap
    return table.survival(age, member.times)
