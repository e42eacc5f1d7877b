"""The figures of the summary, the introduction and the conclusion."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from kpension.analysis import lifetime_replacement, outlook, reforms, registry, retirement_income
from kpension.analysis.reforms.packages import NO_ACTION
from kpension.law.reform import Reform
from kpension.national import valuation
from kpension.national.baseline import baseline

_ASSUMED_YEARS = (2030, 2050, 2070, valuation.LAST_YEAR)
CHOICES = ("by_rate", "by_accrual", "later_and_adjusted", "by_subsidy")


def parameters(changes: Mapping[str, Mapping[str, object]]) -> dict[str, Any]:
    names = dict.fromkeys([*registry.chapter_names(), *changes])
    return {name: registry.chapter(name).parse(changes.get(name, {})) for name in names}


def summaries(chapters: Mapping[str, Any]) -> dict[str, Any]:
    return {name: registry.chapter(name).summary(p) for name, p in chapters.items()}


def then_and_now(chapters: Mapping[str, Any], results: Mapping[str, Any]) -> pd.DataFrame:
    """The questions whose two answers are measured in the same way."""
    debt, outlook, marginal = (results[k] for k in ("pension_debt", "outlook", "marginal_rates"))
    joins_today = lifetime_replacement.today(chapters["lifetime_replacement"])
    rows = {
        "deficit_year": (debt["deficit_year"], outlook["deficit_year"]),
        "depletion_year": (debt["depletion_year"], outlook["depletion_year"]),
        "national_rate": (marginal["national_rate"], marginal["today_national_rate"]),
        "civil_service_rate": (
            marginal["civil_service_rate"],
            marginal["today_civil_service_rate"],
        ),
        "lifetime_rate": (
            results["lifetime_replacement"]["lifetime_rate"],
            lifetime_replacement.summary(joins_today)["lifetime_rate"],
        ),
    }
    frame = pd.DataFrame.from_dict(rows, orient="index", columns=["then", "now"], dtype=float)
    return frame.rename_axis("question")


def headline_law() -> dict[str, float]:
    """Today's law beside the one that the actuarial review assumed."""
    now, before = Reform(), Reform(law=valuation.LAW)
    years = valuation.years_to(valuation.LAST_YEAR)
    return {
        "final_rate": now.last_rate,
        "final_year": int(years[np.argmax(now.national_law().contribution_rate(years))]),
        "accrual": now.last_accrual,
        "old_rate": before.last_rate,
        "old_accrual": before.last_accrual,
        "deferral": now.national_law().deferral.yearly_rate,
    }


def fund_cases() -> dict[str, reforms.Parameters]:
    return {
        "after_reform": reforms.Parameters(),
        "before_reform": reforms.Parameters(law=valuation.LAW),
        "from_review": reforms.Parameters(start_from_actual_fund=False),
    }


def fund_paths() -> pd.DataFrame:
    paths = pd.DataFrame({name: reforms.finances(p)["fund"] for name, p in fund_cases().items()})
    last_above_zero = paths.index[(paths > 0).any(axis=1)][-1]
    return paths.loc[: last_above_zero + 6]


def baseline_paths() -> pd.DataFrame:
    years, base = list(_ASSUMED_YEARS), baseline()
    people = outlook.results.assumed_paths(outlook.Parameters()).loc[years]
    rates = ("inflation", "wage_growth", "fund_return", "bond_rate")
    economy = {name: getattr(base, name)(years) for name in rates}
    return people[["fertility", "life_expectancy"]].assign(**economy).T.rename_axis("assumption")


def system() -> dict[str, Any]:
    """The latest count of members, and rate of poverty in old age."""
    members, poverty = (
        valuation.outturns("members"),
        retirement_income.poverty()["korea_65"].dropna(),
    )
    return {
        "members": members.iloc[-1],
        "members_year": members.index[-1],
        "poverty": poverty.iloc[-1],
        "poverty_year": poverty.index[-1],
    }


def shares_of_cost(paid: pd.DataFrame) -> pd.DataFrame:
    """From the reforms chapter's table of who pays."""
    chosen = paid.loc[[*CHOICES, *NO_ACTION]]
    return chosen.drop(columns=["investment", "total"]).div(chosen["total"], axis=0).clip(lower=0)
