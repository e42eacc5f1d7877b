"""One run of the projection, reduced to yearly figures."""

from dataclasses import dataclass
from functools import lru_cache

import pandas as pd

from kpension.analysis.pension_debt.case import DebtModel, model, opening_fund_shares
from kpension.analysis.pension_debt.parameters import Parameters
from kpension.arrays import FloatArray
from kpension.fund.debt import short_cut_debt
from kpension.fund.projection import Projection, invest, project
from kpension.fund.reserve import deficit_year, depletion_year
from kpension.inputs.studies.choi1999_projection import GROUPS, REPORTED, YEARS
from kpension.parameters import Summary

Milestones = dict[str, int | None]


@dataclass(frozen=True, eq=False)
class DebtOutcome:
    """Shared between callers: copy a frame before changing it."""

    yearly: pd.DataFrame  # finances and the appendix's debt
    milestones: Milestones
    by_group: dict[str, Milestones]  # if each group of members had its own fund


@lru_cache(maxsize=2)
def run(p: Parameters) -> tuple[DebtModel, Projection]:
    inputs = model(p)
    return inputs, project(inputs.demography, inputs.economy, inputs.scheme)


@lru_cache(maxsize=128)
def outcome(p: Parameters) -> DebtOutcome:
    inputs, projection = run(p)
    debt = short_cut_debt(projection, inputs.discount_rate, p.entry_age)
    reserve = projection.reserve
    contributions = projection.contributions.sum(axis=0)
    benefits, costs = projection.benefits.sum(axis=0), projection.running_costs.sum(axis=0)
    yearly = by_year_frame(
        income=contributions + reserve.investment_income,
        contributions=contributions,
        investment_income=reserve.investment_income,
        outgo=benefits + costs,
        benefits=benefits,
        running_costs=costs,
        balance=reserve.balance,
        subsidy=reserve.subsidy,
        fund=reserve.fund,
        gdp=inputs.gdp,
        gross_debt=debt.gross,
        members=debt.members,
        old_age=debt.old_age,
        disability=debt.disability,
        survivors=debt.survivors,
        net_debt=debt.gross - reserve.fund,
        net_debt_to_gdp=(debt.gross - reserve.fund) / inputs.gdp,
    )
    opening = inputs.scheme.opening_fund * opening_fund_shares()
    own = invest(opening, projection.cash_flow, inputs.economy)
    return DebtOutcome(
        yearly,
        _milestones(reserve.balance, reserve.fund),
        {group: _milestones(own.balance[g], own.fund[g]) for g, group in enumerate(GROUPS)},
    )


def summary(p: Parameters) -> Summary:
    result = outcome(p)
    return {
        **result.milestones,
        "gross_debt_2050": float(result.yearly["gross_debt"][2050]),
        "net_debt_to_gdp_2050": float(result.yearly["net_debt_to_gdp"][2050]),
    }


def _milestones(balance: FloatArray, fund: FloatArray) -> Milestones:
    """The first deficit and depletion within the horizon."""
    years = YEARS[:REPORTED]
    return {
        "deficit_year": deficit_year(years, balance[:REPORTED]),
        "depletion_year": depletion_year(years, fund[:REPORTED]),
    }


def by_year_frame(**columns: FloatArray) -> pd.DataFrame:
    """Yearly arrays, cut at the horizon."""
    return pd.DataFrame(
        {name: values[:REPORTED] for name, values in columns.items()},
        index=pd.Index(YEARS[:REPORTED], name="year"),
    )
