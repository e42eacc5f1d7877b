"""The assumptions of the 2023 valuation, as paths by year. Each holds its last value."""

from functools import cache

import numpy as np
import pandas as pd

from kpension.arrays import FloatArray, IntArray
from kpension.fund.cohorts import growth_index
from kpension.inputs.bundled import read_table, read_yaml, study_inputs
from kpension.inputs.prices import price_index
from kpension.inputs.review import BASE_YEAR as BASE_YEAR
from kpension.inputs.review import FURTHEST_YEAR as FURTHEST_YEAR
from kpension.inputs.review import INPUTS as INPUTS
from kpension.inputs.review import LAST_YEAR as LAST_YEAR
from kpension.inputs.review import LAW as LAW
from kpension.law import indexed
from kpension.law.rules import MONTHS_A_YEAR

EARLY_CLAIMS_YEAR = 2009
FIRST_YEAR = 1988
START = BASE_YEAR - FIRST_YEAR  # the base year's place in a path from the scheme's first year

assumed = study_inputs("valuation2023", "assumed")


def years_to(last: int, first: int = BASE_YEAR) -> IntArray:
    return np.arange(first, last + 1)


@cache
def given(table: str, column: str) -> tuple[IntArray, FloatArray]:
    """The years for which an input is printed, and its values."""
    values = read_table(f"{INPUTS}/{table}.csv", index_col=0)[column].dropna()
    return values.index.to_numpy(dtype=np.int64), values.to_numpy(dtype=float)


def between(table: str, column: str, years: IntArray) -> FloatArray:
    """Straight lines between the printed years."""
    return np.asarray(np.interp(years, *given(table, column)))


def economic_rate(column: str, years: IntArray) -> FloatArray:
    """Each period's average, as a fraction."""
    starts, values = given("economy", column)
    return np.asarray(
        values[np.maximum(np.searchsorted(starts, years, side="right") - 1, 0)] / 100.0
    )


def price_level(years: IntArray) -> FloatArray:
    """1 in the base year, which `years` must start from."""
    return growth_index(economic_rate("inflation", years))


def membership_mix(years: IntArray) -> tuple[FloatArray, FloatArray, FloatArray]:
    """The share of members who pay, their mean income, and that of all who report an income.

    Incomes are relative to a workplace member's.
    """
    share, exempt, collection, income = (
        between("regional_members", f"regional_{name}", years) / 100.0
        for name in ("share", "exempt", "collection", "income_level")
    )
    workplace, reporting = 1.0 - share, share * (1.0 - exempt)
    paying = reporting * collection
    return (
        workplace + paying,
        (workplace + paying * income) / (workplace + paying),
        (workplace + reporting * income) / (workplace + reporting),
    )


def workplace_share(years: IntArray) -> FloatArray:
    """The share of payroll that is workplace members'."""
    paying, income, _ = membership_mix(years)
    return (1.0 - between("regional_members", "regional_share", years) / 100.0) / (paying * income)


@cache
def starting_money(name: str) -> float:
    return float(read_yaml(f"{INPUTS}/start.yml")[name]) * 1e9


@cache
def past_average_income() -> FloatArray:
    """The announced A up to the base year, in won a year at its prices."""
    years = np.maximum(years_to(BASE_YEAR, FIRST_YEAR), FIRST_YEAR + 1)  # the first A is for 1989
    prices = price_index(BASE_YEAR).loc[years].to_numpy()
    return np.asarray(MONTHS_A_YEAR * indexed.average_income(years) / prices)


@cache
def outturns(series: str) -> "pd.Series[float]":
    """A series of the scheme's history, by calendar year."""
    history = read_table("official/national_pension_history.csv", dtype={"year": str})
    rows = history[history["series"] == series]
    return pd.Series(rows["value"].to_numpy(dtype=float), rows["year"].str[:4].astype(int))


@cache
def latest_fund_year() -> int:
    """The last year whose closing fund is known."""
    return int(outturns("fund").index.max())


def opening_fund() -> float:
    """The fund at the end of the year before the base year.

    The accounts deflate whatever they bring forward, so this is raised by a year's inflation.
    """
    return starting_money("fund_2022") * float(
        1.0 + economic_rate("inflation", years_to(BASE_YEAR))[0]
    )


def actual_fund(year: int) -> float:
    """Won at current prices."""
    return float(outturns("fund")[year]) * 1e12


@cache
def early_claims() -> FloatArray:
    """The shares of a cohort's pensioners who claim at each early age, from the earliest."""
    claims = read_yaml("studies/kim2011/inputs/early_claims.yml")
    by_age = np.array(list(claims["claims_by_age"]["value"].values()), dtype=float)
    take_up = claims["new_early_pensioners"]["value"] / claims["new_pensioners"]["value"]
    return np.asarray(take_up * by_age / by_age.sum())
