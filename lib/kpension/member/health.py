"""Health and long-term care premiums. Amounts are monthly won, and broadcast."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import BoolArray, FloatArray
from kpension.law.old_age import OldAgeLaw, in_force, on_scale
from kpension.law.rules import MONTHS_A_YEAR
from kpension.member.basic_pension import Assets, Pensioner


def worker_premium(law: OldAgeLaw, wages: ArrayLike, pension: ArrayLike = 0.0) -> FloatArray:
    """The worker's half on wages, and the whole rate on a pension above an allowance."""
    rule, rate = law.premiums.rule, _amount(law, "health_rate")
    on_job = np.maximum(rate * np.asarray(wages), _amount(law, "least_premium"))
    own = np.minimum(rule("worker_share").value * on_job, _amount(law, "most_premium"))
    excess = np.maximum(np.asarray(pension) - rule("free_beside_wages").value / MONTHS_A_YEAR, 0)
    return np.where(np.asarray(wages) > 0, own + rate * rule("pension_share").value * excess, 0.0)


def insured_wages(law: OldAgeLaw, wages: ArrayLike) -> FloatArray:
    """Nothing, where pay is too low for the hours that bring health insurance."""
    least = law.premiums.rule("least_hours").value * _amount(law, "minimum_wage")
    return np.where(np.asarray(wages) >= least, wages, 0.0)


def property_base(law: OldAgeLaw, assets: Assets) -> float:
    """The property-tax base. Beside an only home, other property cannot be housing."""
    home, bands = assets.only_home, law.premiums.step("only_home_base", law.year)
    on_home = next(ratio for most, ratio in bands if home <= most)
    on_rest = law.premiums.rule("property_base").value["land_and_buildings" if home else "housing"]
    return float(round(on_home * home + on_rest * (assets.general - home)))


def regional_premium(law: OldAgeLaw, income: ArrayLike, base: ArrayLike) -> FloatArray:
    """What those not insured through a job pay on pensions and wages, and on a tax base."""
    rule = law.premiums.rule
    charged = _amount(law, "health_rate") * rule("pension_share").value * np.asarray(income)
    above = np.asarray(base) - rule("property_allowance").value
    on_property = _amount(law, "won_a_point") * on_scale(law.premiums, "property_points", above)
    on_income = np.maximum(charged, _amount(law, "least_premium"))
    return np.asarray(np.minimum(on_income + on_property, _amount(law, "most_premium")))


def may_be_dependant(law: OldAgeLaw, income: ArrayLike, base: float) -> BoolArray:
    """Whether an income and a tax base allow free cover under a working relative."""
    limits = law.premiums.rule("dependant_limits").value
    most = max((limit for limit, most_base in limits if base <= most_base), default=-1)
    return np.asarray(np.asarray(income) * MONTHS_A_YEAR <= most)


def household_premium(
    law: OldAgeLaw, people: Sequence[Pensioner], assets: Assets, working_child: bool = False
) -> FloatArray:
    """The health premium of one pensioner, or of two spouses who own their property equally.

    Whoever has no insured job is a dependant of a working spouse or child if the limits allow:
    those on income for both spouses, and those on property for each. The rest are regional members.
    """
    base = property_base(law, assets) / len(people)
    amounts = np.broadcast_arrays(*(x.wages for x in people), *(x.pension for x in people))
    wages, pensions = np.split(np.stack(amounts), 2)
    on_job, income = insured_wages(law, wages), wages + pensions
    works = on_job > 0
    low_incomes = (works | may_be_dependant(law, income, 0)).all(axis=0)
    free = (works.any(axis=0) | working_child) & low_incomes & may_be_dependant(law, income, base)
    pays = ~works & ~free
    regional = regional_premium(law, (income * pays).sum(axis=0), base * pays.sum(axis=0))
    own = worker_premium(law, on_job, pensions).sum(axis=0)
    return np.asarray(regional * pays.any(axis=0) + own)


def care_premium(law: OldAgeLaw, health_premium: ArrayLike) -> FloatArray:
    return np.asarray(_amount(law, "care_share") * np.asarray(health_premium))


def _amount(law: OldAgeLaw, name: str) -> float:
    return in_force(law.premiums, name, law.year)
