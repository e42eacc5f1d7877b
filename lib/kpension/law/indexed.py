"""The National Pension amounts that are announced each year: A, revaluation, limits, rises.

Later dates keep the latest figures, so that amounts stay in the won of `price_year()`.
"""

import math
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from kpension.arrays import FloatArray
from kpension.errors import refusal
from kpension.inputs.bundled import read_table
from kpension.law.rules import MONTHS_A_YEAR, Rule, Statute, month_number


def price_year() -> int:
    """The report's current year: the latest for which A has been announced."""
    return max(_notices().rule("average_income").steps) // MONTHS_A_YEAR


def average_income(year: ArrayLike | None = None) -> FloatArray:
    """A for pensions that start in a year (by default the latest), in that year's won.

    Years before the published series come from the revaluation factors, to four digits.
    """
    return _notices().lookup("average_income", price_year() if year is None else year)


def revaluation_factor(year: ArrayLike) -> FloatArray:
    """What one won of a year's income counts for in a pension of `price_year()`."""
    return _notices().lookup("revaluation_factor", year)


def income_limits(year: ArrayLike, month: ArrayLike) -> tuple[FloatArray, FloatArray]:
    """The floor and the cap of insured income in a month."""
    notices = _notices()
    return notices.lookup("income_floor", year, month), notices.lookup("income_cap", year, month)


def latest_income_limits() -> tuple[float, float]:
    floors, caps = (_notices().rule(name).steps for name in ("income_floor", "income_cap"))
    return float(floors[max(floors)]), float(caps[max(caps)])


def pension_rise(since: int, until: int | None = None) -> float:
    """What one won of pension in a year had grown to by another, by default the latest."""
    rises = _notices().rule("pension_rise").steps
    years = range(since + 1, (until or price_year()) + 1)
    if missing := [year for year in years if month_number(year) not in rises]:
        raise refusal("law.no_rise", year=missing[0])
    return math.prod(1 + float(rises[month_number(year)]) for year in years)


def indexation(start_year: int) -> float:
    """A pension set in an earlier year and raised with prices since, over one set today.

    A and B were both lower then by the growth of A, so the whole pension scales alike.
    """
    if start_year >= price_year():
        return 1.0
    return float(average_income(start_year) / average_income()) * pension_rise(start_year)


def deposit_rate(year: ArrayLike) -> FloatArray:
    """The one-year deposit rate that the Service applies in a year."""
    return _notices().lookup("deposit_rate", year)


@cache
def _notices() -> Statute:
    published = read_table("law/indexed/average_income.csv")
    revaluation = read_table("law/indexed/revaluation.csv")
    limits = read_table("law/indexed/income_limits.csv")
    rises = read_table("law/indexed/pension_rises.csv")
    deposits = read_table("law/indexed/deposit_rates.csv")
    implied = published["average_income"].iloc[-1] / revaluation["factor"]
    averages = _steps(revaluation["year"] + 1, implied)
    rules = {
        "average_income": averages.amended(_steps(published["year"], published["average_income"])),
        "revaluation_factor": _steps(revaluation["year"], revaluation["factor"]),
        "income_floor": _steps(limits["from"], limits["floor"]),
        "income_cap": _steps(limits["from"], limits["cap"]),
        "pension_rise": _steps(rises["year"], rises["rise_pct"] / 100),
        "deposit_rate": _steps(deposits["year"], deposits["rate_pct"] / 100),
    }
    return Statute("National Pension", "current", rules)


def _steps(dates: ArrayLike, values: ArrayLike) -> Rule:
    pairs = zip(np.asarray(dates), np.asarray(values), strict=True)
    return Rule(steps={month_number(date): float(value) for date, value in pairs})
