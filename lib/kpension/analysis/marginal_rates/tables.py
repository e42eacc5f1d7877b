"""The tables and charts of Choi and Cho (1999), chapter VI, by either method."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from kpension.analysis.marginal_rates.case import MarginalCase
from kpension.analysis.marginal_rates.parameters import Parameters, study_input
from kpension.arrays import IntArray
from kpension.member.household import HOUSEHOLDS

AGES: tuple[int, ...] = tuple(study_input("ages"))
EARLIEST_CLAIM, PENSION_AGE = 55, 60
_CHARTED_DISCOUNT_RATES = np.arange(4, 21) / 200


def working_ages(p: Parameters) -> IntArray:
    return np.arange(AGES[0], min(p.claim_age, PENSION_AGE))


def by_age(ages: ArrayLike, columns: Mapping[str, Any]) -> pd.DataFrame:
    return pd.DataFrame(dict(columns), pd.Index(np.asarray(ages), name="age"))


def first_negative_age(rates: "pd.Series[float]") -> int | None:
    negative = rates.index[rates < 0]
    return int(negative[0]) if len(negative) else None


def national_by_discount_rate(p: Parameters) -> pd.DataFrame:
    """Table VI-1."""
    case = MarginalCase.of(p).at(age=AGES)
    blocks: dict[float, pd.DataFrame] = {
        rate: _households(case.at(discount_rate=rate)) for rate in study_input("discount_rates")
    }
    return pd.concat(blocks, names=["discount_rate"])


def national_by_age(p: Parameters) -> pd.DataFrame:
    """Chart VI-1."""
    return _households(MarginalCase.of(p).at(age=working_ages(p)))


def early_claim(p: Parameters) -> pd.DataFrame:
    """Table VI-2."""
    case = MarginalCase.of(p).at(age=AGES)
    blocks = {age: _households(case.at(claim_age=age)) for age in (EARLIEST_CLAIM, PENSION_AGE)}
    return pd.concat(blocks, names=["claim_age"])


def national_by_claim_age(p: Parameters) -> pd.DataFrame:
    """Chart VI-2."""
    claim_ages = np.arange(EARLIEST_CLAIM, PENSION_AGE + 1)
    case = MarginalCase.of(p).at(claim_age=claim_ages)
    columns = {f"age_{age}": case.at(age=age).national() for age in AGES}
    return pd.DataFrame(columns, pd.Index(claim_ages, name="claim_age"))


def national_discount_curves(p: Parameters) -> pd.DataFrame:
    """Chart VI-3, with a line for each age."""
    case = MarginalCase.of(p).at(discount_rate=_CHARTED_DISCOUNT_RATES)
    return _by_discount_rate({f"age_{age}": case.at(age=age).national() for age in AGES})


def schemes(p: Parameters) -> pd.DataFrame:
    """Table VI-3."""
    case = MarginalCase.of(p).at(age=AGES)
    rates = {name: case.at(household=name).by_scheme() for name in HOUSEHOLDS}
    blocks = {
        scheme: by_age(AGES, {name: rates[name][scheme] for name in HOUSEHOLDS})
        for scheme in rates[p.household]
    }
    return pd.concat(blocks, names=["scheme"])


def schemes_by_age(p: Parameters) -> pd.DataFrame:
    """Chart VI-4, up to the last year of work."""
    ages = np.arange(AGES[0], p.claim_age)
    return by_age(ages, MarginalCase.of(p).at(age=ages).by_scheme())


def civil_service_discount_curves(p: Parameters) -> pd.DataFrame:
    """Chart VI-5, at the youngest of the study's ages."""
    case = MarginalCase.of(p).at(age=AGES[0], discount_rate=_CHARTED_DISCOUNT_RATES)
    return _by_discount_rate({"annuity": case.annuity(), "lump_sum": case.lump_sum()})


def quintile_formula(p: Parameters) -> pd.DataFrame:
    """Table VI-4 and chart VI-6, at every working age."""
    case = MarginalCase.of(p).at(age=working_ages(p))
    quintiles = enumerate(p.alphas(), start=1)
    columns = {f"quintile_{rank}": case.national(income) for rank, income in quintiles}
    return by_age(case.age, columns | {"existing_formula": case.national()})


def career_average(p: Parameters) -> pd.DataFrame:
    """Table VI-5 and chart VI-7, at every working age."""
    case = MarginalCase.of(p).at(age=working_ages(p))
    columns = {
        "annuity_final_pay": case.annuity(),
        "annuity_career_average": case.annuity(career_average=True),
        "lump_sum_final_pay": case.lump_sum(),
        "lump_sum_career_average": case.lump_sum(career_average=True),
    }
    return by_age(case.age, columns)


def _households(case: MarginalCase) -> pd.DataFrame:
    return by_age(case.age, {name: case.at(household=name).national() for name in HOUSEHOLDS})


def _by_discount_rate(columns: Mapping[str, Any]) -> pd.DataFrame:
    return pd.DataFrame(dict(columns), pd.Index(_CHARTED_DISCOUNT_RATES, name="discount_rate"))
