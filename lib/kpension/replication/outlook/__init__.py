"""The outlook model against the 2023 valuation, estimates of the reform, and Kim et al. (2011)."""

from functools import cache
from typing import Any

from kpension.national import coverage, model
from kpension.national.assumptions import FITTED, GDP, MIGRATION, Behaviour
from kpension.national.valuation import given
from kpension.replication.ledger import Cell, printed
from kpension.replication.outlook import cases, early_claims, valuation
from kpension.replication.outlook.cases import cases_side_by_side, every_case, rates_side_by_side
from kpension.replication.outlook.early_claims import early_side_by_side
from kpension.replication.outlook.estimates import (
    debt_estimates,
    estimates,
    official_history,
    official_returns,
    rate_implied_by_kdi,
)
from kpension.replication.outlook.standards import benefit_kinds, rate_gaps, standards
from kpension.replication.outlook.valuation import STUDY, agreement, side_by_side

__all__ = [
    "agreement",
    "benefit_kinds",
    "cases_side_by_side",
    "cells",
    "debt_estimates",
    "early_side_by_side",
    "estimates",
    "every_case",
    "evidence",
    "fitted_numbers",
    "official_history",
    "rate_implied_by_kdi",
    "rates_side_by_side",
    "side_by_side",
    "standards",
]

TABLES = {"official_returns": lambda _: official_returns()}
_LEVELS_OF_MONEY = 3  # the wage, pensions in payment and running costs


def cells() -> list[Cell]:
    return list(_cells())


def fitted_numbers() -> dict[str, int]:
    """Coverage levels, qualifying shares, levels of money, constants, migration, GDP; the pool."""
    head_counts = len(given("head_counts", "members")[0]) + len(coverage.QUALIFYING_COHORTS) - 1
    return {
        STUDY: head_counts + _LEVELS_OF_MONEY + len(FITTED) + len(MIGRATION) + len(GDP),
        early_claims.STUDY: len(early_claims.POOL),
    }


def evidence() -> dict[str, Any]:
    opening = model.opening(Behaviour())
    moves = (cases.changes() - printed(STUDY, "changes"))[cases.YEAR_COLUMNS]
    rates = rates_side_by_side().iloc[0]
    return {
        **FITTED,
        **MIGRATION,
        **GDP,
        "fitted_numbers": fitted_numbers()[STUDY],
        "opening_pensions": opening.pensions,
        "opening_take_up": opening.survivor_take_up,
        "qualifying_share": float(model.qualifying_shares()[-1]),
        "largest_gap": valuation.largest_gaps(),
        "largest_year_gap": float(moves.abs().max().max()),
        "largest_rate_gap": float(rate_gaps().max().max()) / 100.0,
        "required_rate": {"official": float(rates.iloc[0]), "model": float(rates.iloc[1])},
        **early_claims.evidence(),
    }


@cache
def _cells() -> tuple[Cell, ...]:
    return (*valuation.cells(), *cases.cells(), *early_claims.cells())
