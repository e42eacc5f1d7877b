"""From parameters and the study's tables to a projection."""

from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any

import numpy as np
import pandas as pd

from kpension.analysis.civil_service_fund.parameters import (
    FIRST_YEAR,
    LAST_YEAR,
    RATE_FROM,
    Parameters,
)
from kpension.arrays import FloatArray, overlaid
from kpension.fund.civil_service.assumptions import (
    Elections,
    Retirees,
    StaffAssumptions,
    StaffFinancing,
    Survivors,
    Workforce,
)
from kpension.fund.civil_service.projection import StaffProjection, project
from kpension.inputs.studies import choi1999_mortality, kim2000
from kpension.law.occupational import occupational_law

YEARS = np.arange(FIRST_YEAR, LAST_YEAR + 1)
AGES = np.arange(101)
YOUNGEST_PENSIONER = 40
# Years. An assumption: the study does not print the ages of the pensioners of 1997.
OPENING_AGE_SPREAD = 6.0
PAY_FREEZE_ENDS = 2000
CUTS_END = 2003


@lru_cache(maxsize=8)
def run(p: Parameters) -> StaffProjection:
    return project(assumptions(p))


def assumptions(p: Parameters) -> StaffAssumptions:
    law, bands, amounts = occupational_law("civil_service", "1999"), p.bands(), kim2000.amounts()
    path = paths(p)
    pay_index = np.cumprod(1 + path["pay_growth"], dtype=np.float64)
    rate = np.where(YEARS < RATE_FROM, law.member_rate(FIRST_YEAR), p.contribution_rate)
    return StaffAssumptions(
        years=YEARS,
        law=law,
        workforce=_workforce(p, bands, path, pay_index),
        financing=StaffFinancing(
            overlaid(rate, YEARS, p.contribution_schedule),
            p.employer_multiple,
            p.back_payment_multiple,
            p.repayment_multiple,
        ),
        elections=Elections(
            annuity_share=np.where(YEARS < CUTS_END, p.early_annuity_take_up, p.annuity_take_up),
            commuting_share=_by_period(bands, "commuting_share"),
            commuted_years=_by_period(bands, "commuted_years"),
            statutory_commutation=p.commutation_formula == "statutory",
        ),
        retirees=_retirees(p, bands, amounts, pay_index),
        survivors=_survivors(p, path["members"], amounts, pay_index),
        running_costs=amounts["running_costs"] * np.cumprod(1 + path["wage_growth"]),
        opening_fund=p.opening_fund,
        fund_return=path["fund_return"],
        # Constant prices are those of the start of 1999, so the first year is not deflated.
        prices=np.cumprod(1 + path["inflation"]) / (1 + path["inflation"][0]),
    )


def paths(p: Parameters) -> dict[str, FloatArray]:
    """Tables 3.2, 3.4 and 3.6 by year, with the user's changes."""
    staff, economy = kim2000.staff(), kim2000.economy()
    members = overlaid(_held(staff["members"].items()), YEARS, p.member_schedule)
    leavers = np.where(YEARS < CUTS_END, _held(staff["leavers"].items()), p.leaving_rate * members)
    # Staff cannot fall by more than the number who leave.
    leavers = np.maximum(
        overlaid(leavers, YEARS, p.leaver_schedule), -np.diff(members, prepend=members[0])
    )
    wages = overlaid(_held(economy["wage_growth"].items()), YEARS, p.wage_growth_schedule)
    thawed = YEARS >= PAY_FREEZE_ENDS
    pay = np.where(thawed, p.pay_elasticity * wages, _held(economy["pay_growth"].items()))
    interest = overlaid(_held(economy["interest_rate"].items()), YEARS, p.interest_schedule)
    fund_return = interest * return_multiple(p) * p.interest_scale
    first_year = kim2000.amounts()["first_year"]
    fund_return[0] = first_year["interest"] / first_year["opening_fund"]
    return {
        "members": members,
        "leavers": leavers,
        "wage_growth": wages,
        "pay_growth": overlaid(pay, YEARS, p.pay_growth_schedule) + thawed * p.pay_growth_shift,
        "inflation": overlaid(_held(economy["inflation"].items()), YEARS, p.inflation_schedule),
        "interest_rate": interest,
        "fund_return": fund_return,
    }


def return_multiple(p: Parameters) -> float:
    """The fund's return over the interest rate, from its three sectors."""
    financial_share = 1 - p.public_share - p.welfare_share
    return (
        p.public_share * p.public_yield
        + financial_share * p.financial_yield
        + p.welfare_share * p.welfare_yield
    )


def constants(p: Parameters) -> dict[str, float]:
    """The three unpublished inputs: the user's, or else the fitted ones."""
    fitted = kim2000.fitted()
    names = ("opening_pensioners", "opening_mean_age", "entry_age")
    return {name: getattr(p, name) or fitted[name] for name in names}


def _workforce(
    p: Parameters, bands: pd.DataFrame, path: dict[str, FloatArray], pay_index: FloatArray
) -> Workforce:
    starts, service = bands.index.to_numpy(), bands["service"].to_numpy()
    return Workforce(
        band_starts=starts,
        service=service,
        credited_service=service if p.service_basis == "band_mean" else starts.astype(float),
        members=np.outer(path["members"], bands["member_share"]),
        leavers=path["leavers"][:, np.newaxis] * _by_period(bands, "leaver_share"),
        monthly_pay=np.outer(pay_index, bands["pay"]),
    )


def _retirees(p: Parameters, bands: pd.DataFrame, amounts: Any, pay_index: FloatArray) -> Retirees:
    count, mean_age, entry_age = constants(p).values()
    leaving_ages = entry_age + bands["service"].to_numpy()
    return Retirees(
        opening=count * _bell(mean_age, OPENING_AGE_SPREAD),
        opening_pension=amounts["pension"] * pay_index,
        leaver_ages=np.stack([_bell(age, p.leaver_age_spread) for age in leaving_ages]),
        mortality=1 - (1 - _mortality()) ** p.mortality_scale,
        first_waiting_cohort=amounts["first_waiting_cohort"],
        pension_ages=np.array([p.senior_pension_age, p.junior_pension_age]),
        grade_shares=np.array([p.senior_share, 1 - p.senior_share]),
    )


def _survivors(
    p: Parameters, members: FloatArray, amounts: Any, pay_index: FloatArray
) -> Survivors:
    doubling = np.interp(YEARS, amounts["survivor_slope_doubles"], [1, 2])
    return Survivors(
        deaths_in_service=members * p.death_in_service_rate,
        short_service_share=amounts["short_service_deaths"],
        annuity_share=p.survivor_take_up,
        intercept=amounts["survivor_intercept"],
        per_pensioner=amounts["survivor_slope"] * doubling,
        pension=amounts["survivor_pension"] * pay_index,
        lump_sum=amounts["survivor_lump_sum"] * pay_index,
        supplement=amounts["survivor_supplement"] * pay_index,
    )


@cache
def _mortality() -> FloatArray:
    """Each year before, the sexes weighted by their survivors at each age."""
    q = choi1999_mortality.death_probabilities(YEARS - 1)[..., : len(AGES)]
    alive = np.cumprod(1 - q, axis=-1) / (1 - q)
    both: FloatArray = np.average(q, axis=1, weights=alive)
    both[:, -1] = 1.0
    return both


def _bell(mean: float, spread: float) -> FloatArray:
    """Shares by age on a normal curve, cut at the youngest age that the study counts."""
    ages = AGES[YOUNGEST_PENSIONER:]
    exponent = -0.5 * ((ages - mean) / spread) ** 2
    weights = np.exp(exponent - exponent.max())
    return np.append(np.zeros(YOUNGEST_PENSIONER), weights / weights.sum())


def _by_period(bands: pd.DataFrame, column: str) -> FloatArray:
    return np.where((YEARS < CUTS_END)[:, np.newaxis], bands[f"early_{column}"], bands[column])


def _held(steps: Iterable[tuple[Any, float]]) -> FloatArray:
    return overlaid(np.zeros(len(YEARS)), YEARS, steps)
