"""The National Pension's benefit formula, and its adjustment for claiming early or late.

Everything broadcasts, and nothing is rounded. A pension is for the same period as the incomes
given: monthly incomes give a monthly pension. `average_income` is A and `own_income` is B.
"""

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray
from kpension.errors import refusal
from kpension.law.national import NationalLaw
from kpension.law.rules import MONTHS_A_YEAR
from kpension.messages import term

# Replacement rates are quoted for a career of this length, by convention and not by statute.
QUOTED_CAREER_YEARS = 40


def accrued_pension(
    law: NationalLaw,
    year: ArrayLike,
    average_income: ArrayLike,
    own_income: ArrayLike,
    months: ArrayLike = MONTHS_A_YEAR,
) -> FloatArray:
    """The pension earned by `months` of service in `year`, element by element."""
    base = np.asarray(average_income) + law.own_income_weight(year) * np.asarray(own_income)
    yearly = law.constant(year) * base * np.asarray(months) / law.reference_months
    return np.asarray(yearly / MONTHS_A_YEAR, dtype=float)


def career_pension(
    law: NationalLaw,
    years: ArrayLike,
    average_income: ArrayLike,
    own_income: ArrayLike,
    months: ArrayLike = MONTHS_A_YEAR,
) -> FloatArray:
    """The pension of a career: each year at its own constant, with one A and one B.

    The last axis of `years` and `months` runs over the career. No least service is required.
    """
    average, own = (np.asarray(income)[..., None] for income in (average_income, own_income))
    return np.asarray(accrued_pension(law, years, average, own, months).sum(axis=-1))


def replacement_rate(law: NationalLaw, year: ArrayLike) -> FloatArray:
    """The quoted replacement rate: an average earner's, over 40 years at one year's constant."""
    return accrued_pension(law, year, 1.0, 1.0, QUOTED_CAREER_YEARS * MONTHS_A_YEAR)


def basic_amount(law: NationalLaw, pension: ArrayLike, months: ArrayLike) -> FloatArray:
    """The base of survivors' and disability pensions, from the pension that `months` earned.

    Service short of the reference period counts as that period, at its own mean constant.
    """
    uplift = np.maximum(law.reference_months / np.asarray(months), 1.0)
    return np.asarray(np.asarray(pension) * uplift, dtype=float)


def claim_factor(law: NationalLaw, shift_months: ArrayLike) -> FloatArray:
    """What a pension is multiplied by when claimed before (negative) or after pension age."""
    shift = np.asarray(shift_months, dtype=float)
    early = law.early
    _refuse_beyond(law, -shift, early.most_months, "early")
    months_early = np.ceil(np.maximum(-shift, 0) / early.step_months) * early.step_months
    factor = 1 - early.yearly_rate * months_early / MONTHS_A_YEAR
    if early.by_year:
        cuts = np.cumsum([0.0, *early.by_year])
        factor = 1 - np.interp(months_early / MONTHS_A_YEAR, np.arange(len(cuts)), cuts)
    if (shift > 0).any():
        _refuse_beyond(law, shift, law.deferral.most_months, "late")
        factor = factor + law.deferral.yearly_rate * np.maximum(shift, 0) / MONTHS_A_YEAR
    return np.asarray(factor)


def _refuse_beyond(law: NationalLaw, months: FloatArray, most: int, direction: str) -> None:
    if (months > most).any():
        raise refusal(
            "law.shift_too_far", law=law.version, most=most, way=term(direction), asked=months.max()
        )
