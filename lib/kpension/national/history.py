"""Outturns by calendar year, as fractions. All rates but inflation are real."""

from functools import cache

import pandas as pd

from kpension.inputs.bundled import read_table
from kpension.law import indexed
from kpension.national.valuation import BASE_YEAR, FIRST_YEAR, years_to

MARKET_VALUE_FROM = 2008  # earlier returns may not be at market value


@cache
def inflation() -> "pd.Series[float]":
    return _column("cpi_gdp", "cpi_inflation_pct") / 100.0


@cache
def gdp() -> "pd.Series[float]":
    """Won at current prices, on today's base. Earlier years keep their growth on that of 2015."""
    older = _column("cpi_gdp", "gdp_bn_won_2015_base") * gdp_rebasing()
    return _column("cpi_gdp", "gdp_bn_won_2020_base").combine_first(older) * 1e9


def gdp_rebasing() -> float:
    """GDP on today's base of 2020 over GDP on the valuation's of 2015, in the base year."""
    new, old = (_column("cpi_gdp", f"gdp_bn_won_{base}_base")[BASE_YEAR] for base in (2020, 2015))
    return float(new / old)


@cache
def wage_growth() -> "pd.Series[float]":
    """The growth of A, which follows members' incomes about two years late."""
    years = years_to(indexed.price_year(), FIRST_YEAR + 1)
    return _real(pd.Series(indexed.average_income(years), years).pct_change())


@cache
def reported_returns() -> "pd.Series[float]":
    """Nominal, for the years whose return was found."""
    return _column("national_fund_return", "fund_return_pct") / 100.0


@cache
def fund_return() -> "pd.Series[float]":
    """The deposit rate stands in for the years whose return was not found."""
    return _real(reported_returns()).combine_first(deposit_rate())


@cache
def deposit_rate() -> "pd.Series[float]":
    return _real(_column("national_fund_return", "deposit_rate_pct") / 100.0)


def market_returns() -> "pd.Series[float]":
    """Real, for the unbroken run of years that the fund reported at market value."""
    return _real(reported_returns()).loc[MARKET_VALUE_FROM:]


def fertility() -> "pd.Series[float]":
    """Children per woman."""
    return _column("fertility", "fertility")


@cache
def benefit_kinds() -> pd.DataFrame:
    """Recipients and spending by kind of benefit, in the last year before the valuation."""
    return read_table("official/national_benefits_by_type.csv", index_col="kind")


def recipients(kind: str) -> float:
    kinds = benefit_kinds()
    return float((kinds["all_recipients"] * kinds["recipients_pct"])[kind]) / 100.0


def _real(nominal: "pd.Series[float]") -> "pd.Series[float]":
    return ((1.0 + nominal) / (1.0 + inflation()) - 1.0).dropna()


def _column(table: str, column: str) -> "pd.Series[float]":
    return read_table(f"official/{table}.csv", index_col="year")[column].dropna()
