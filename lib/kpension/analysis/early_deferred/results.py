"""The chapter's summary, and the neutral adjustments by age and method."""

import pandas as pd

from kpension.actuarial.life_table import SEXES, Sex
from kpension.analysis.early_deferred import today
from kpension.analysis.early_deferred.case import claim_ages, study_table, uplift
from kpension.analysis.early_deferred.parameters import METHODS, Parameters
from kpension.member.claiming import (
    as_reduction,
    neutral_uplift_from_expectancy,
    neutral_uplift_from_table,
)
from kpension.parameters import Summary


def summary(p: Parameters) -> Summary:
    ages = [p.pension_age - 1, p.pension_age]
    before, after = uplift(p, p.sex, p.method, ages, p.discount_rate)
    values = today.values_alone(p)
    gains = today.gains(values)["alone"]
    return {
        "neutral_deferral_rate": float(after),
        "neutral_early_rate": float(as_reduction(before)),
        "value_at_pension_age": float(values["alone"][0]),
        "best_claim_shift": today.best_shift(values["alone"]),
        "best_gain": float(gains.max()),
        "gain_earliest": float(gains.iloc[0]),
        "gain_latest": float(gains.iloc[-1]),
    }


def by_age(p: Parameters) -> pd.DataFrame:
    """Each year's step, as a rise from the younger age and as a cut from the older."""
    ages = claim_ages(p).rename("age")
    rises = {sex: uplift(p, sex, p.method, ages, p.discount_rate) for sex in SEXES}
    return pd.DataFrame(
        {f"rise_{sex}": rise for sex, rise in rises.items()}
        | {f"cut_{sex}": as_reduction(rise) for sex, rise in rises.items()},
        index=ages,
    )


def by_method(p: Parameters, sex: Sex) -> pd.DataFrame:
    ages = claim_ages(p).rename("age")
    return pd.DataFrame({m: uplift(p, sex, m, ages, p.discount_rate) for m in METHODS}, index=ages)


def method_gap(p: Parameters) -> pd.DataFrame:
    """From the study's method to a life annuity at pension age, one change at a time."""
    age, rate, columns = p.pension_age, p.discount_rate, {}
    for sex in SEXES:
        table = study_table(p, sex)
        annuity = neutral_uplift_from_table(table, age, rate)
        columns[sex] = {
            "study_method": uplift(p, sex, "life_expectancy", age, rate),
            "table_expectancy": neutral_uplift_from_expectancy(
                table.expectancy(age), table.expectancy(age + 1), rate
            ),
            "annuity_if_alive": (1 + annuity) * table.survival(age, 1) - 1,
            "annuity": annuity,
        }
    return pd.DataFrame(columns).astype(float).rename_axis("calculation")
