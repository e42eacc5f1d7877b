"""The valuation's other cases, its ten required rates, and estimates of what the reform gains."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

import pandas as pd

from kpension.fund.outlook.solver import Target
from kpension.law.reform import Reform
from kpension.national import people, runs, targets
from kpension.national.assumptions import AS_VALUATION, Assumptions
from kpension.national.cases import official_cases
from kpension.national.valuation import BASE_YEAR, LAST_YEAR
from kpension.replication.ledger import Cell, Tolerance, compare, printed
from kpension.replication.outlook.valuation import (
    COST_TOLERANCE,
    FOLLOWS_FIT,
    MONEY_TOLERANCE,
    PEOPLE_TOLERANCE,
    SETS_MIGRATION,
    STUDY,
)
from kpension.text import Text

REFORMS = {
    "ministry": Reform(law="2025"),
    "ministry_higher_return": Reform(law="2025", return_shift=0.01),
    "budget_office": Reform(law="2025"),
}
TARGETS = {
    **{f"ratio_{years}": Target("fund_ratio", LAST_YEAR, years) for years in (1, 2, 5)},
    "no_deficit": Target("no_deficit", LAST_YEAR, from_year=LAST_YEAR),
    "steady_ratio": targets.STEADY,
}
FITTED_CASE = "low_population"
YEAR_COLUMNS = ["deficit_year", "depletion_year"]
COMPARED_YEARS = (2060, 2070, LAST_YEAR)
COST_COLUMNS = [f"payg_rate_{year}" for year in COMPARED_YEARS]
YEAR_TOLERANCE, CHANGE_SHARE, CHANGE_POINTS, RATE_POINTS = 1, 1 / 3, 1.0, 0.4
_FIRST_RELEASED = ["baseline", "return_up", "return_down", "wage_up", "wage_down"]

_UNPRINTED_TROUGH = Text(
    "초저출산 시나리오는 2023~2030년의 경로가 공표되지 않았고, 모형은 기준안과 같은 2023년 "
    "인구에서 출발한다. 그 결과 생산연령인구가 재정계산보다 덜 줄어든 것으로 보인다.",
    "The ultra-low case's path between 2023 and 2030 is not printed, and the model starts it from "
    "the baseline's population. That is probably why its working-age population falls by less.",
)


@cache
def outcomes() -> pd.DataFrame:
    """Each case's years, and its rates in per cent."""
    frame = _outcomes(official_cases())
    return frame.assign(required_rate=pd.Series({"baseline": required_rates().iloc[0, 0]}))


@cache
def required_rates() -> pd.DataFrame:
    """In per cent, by the year in which the rate rises."""
    law, assumptions = official_cases()["baseline"]
    rows = {
        year: {
            name: targets.solve(law, assumptions, "contribution_rate", target, int(year)).value
            for name, target in TARGETS.items()
        }
        for year in printed(STUDY, "required_rates").index
    }
    return 100.0 * pd.DataFrame.from_dict(rows, orient="index", dtype=float)


def changes() -> pd.DataFrame:
    return (outcomes() - outcomes().loc["baseline"]).drop("baseline")


def cells() -> list[Cell]:
    reformed = _outcomes({name: (law, AS_VALUATION) for name, law in REFORMS.items()})
    gains = reformed - outcomes().loc["baseline"]
    level = Tolerance(absolute=RATE_POINTS, note=FOLLOWS_FIT, standing="derived")
    return [
        *compare(STUDY, "cases", outcomes(), _case_rule),
        *compare(STUDY, "changes", changes(), _change_rule),
        *compare(STUDY, "required_rates", required_rates(), level),
        *compare(STUDY, "reform", gains, _reform_rule),
    ]


def every_case() -> pd.DataFrame:
    """Official and modelled. Where no cost rate is printed, it is the baseline's."""
    official = printed(STUDY, "cases")
    official[COST_COLUMNS] = official[COST_COLUMNS].fillna(official.loc["baseline"])
    columns = {
        (name, source): frame[name] * (1.0 if name in YEAR_COLUMNS else 0.01)
        for name in (*YEAR_COLUMNS, *COST_COLUMNS)
        for source, frame in (("official", official), ("model", outcomes()))
    }
    return pd.DataFrame(columns).rename_axis("case")


def cases_side_by_side() -> pd.DataFrame:
    """The return and wage cases alone."""
    return every_case().loc[_FIRST_RELEASED].drop(columns="payg_rate_2070", level=0)


def rates_side_by_side() -> pd.DataFrame:
    """By target: the official and the modelled rate, for each year in which it may rise."""
    official = printed(STUDY, "required_rates")
    columns = {
        (f"from_{year}", source): frame.loc[year] / 100.0
        for year in official.index
        for source, frame in (("official", official), ("model", required_rates()))
    }
    return pd.DataFrame(columns).rename_axis("target")


def _outcomes(named: Mapping[str, tuple[Reform, Assumptions]]) -> pd.DataFrame:
    rows = {name: _outcome(*run) for name, run in named.items()}
    return pd.DataFrame.from_dict(rows, orient="index", dtype=float).fillna(math.inf)


def _outcome(reform: Reform, assumptions: Assumptions) -> dict[str, float | None]:
    accounts = runs.accounts(reform, assumptions)
    ages = people.broad_ages(assumptions.demographics, LAST_YEAR)
    row: dict[str, float | None] = {**runs.turning_years(accounts)}
    for year in COMPARED_YEARS:
        row[f"payg_rate_{year}"] = 100.0 * accounts.payg_rate[year - BASE_YEAR]
        row[f"old_age_ratio_{year}"] = 100.0 * ages["aged_65_plus"][year] / ages["aged_18_64"][year]
    return row


def _case_rule(row: str, column: str) -> Tolerance:
    """A case's money rests on the fit, so only its change from the baseline is a test."""
    why = _UNPRINTED_TROUGH if row == "ultra_low_fertility" else None
    if row == FITTED_CASE or (row == "baseline" and column.startswith("old_age")):
        return Tolerance(fitted=True, note=SETS_MIGRATION)
    if column.startswith("old_age"):
        return Tolerance(PEOPLE_TOLERANCE, why=why)
    derived = Tolerance(note=FOLLOWS_FIT, why=why, standing="derived")
    if column in YEAR_COLUMNS:
        return replace(derived, absolute=0 if row == "baseline" else YEAR_TOLERANCE, whole=True)
    if column == "required_rate":
        return replace(derived, absolute=RATE_POINTS, standing="repeat")
    return replace(derived, relative=COST_TOLERANCE if row == "baseline" else MONEY_TOLERANCE)


def _change_rule(row: str, column: str) -> Tolerance:
    if row == FITTED_CASE:
        return Tolerance(fitted=True, note=SETS_MIGRATION)
    if column in YEAR_COLUMNS:
        return Tolerance(absolute=YEAR_TOLERANCE, whole=True)
    why = _UNPRINTED_TROUGH if row == "ultra_low_fertility" else None
    return Tolerance(CHANGE_SHARE, CHANGE_POINTS, why=why)


def _reform_rule(row: str, _column: str) -> Tolerance:
    return Tolerance(absolute=3 if row == "ministry_higher_return" else 2, whole=True)
